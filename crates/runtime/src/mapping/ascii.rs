//! Maps ASCII a vector at a time. Only case and white space bear on it.
//!
//! The work on each lane is plain loops, of which the compiler makes a few vector instructions.

use super::shifts::{Shift, Shifts};
use crate::list::List;
use crate::simd::{Vector, WIDTH, first_bits, prefetch_past};

/// What tells a small letter from its capital. In its place, 0 leaves case alone.
pub(super) const CASE_BIT: u8 = 0x20;

#[inline(always)]
pub(super) fn lower(mut bytes: [u8; WIDTH], case_bit: u8) -> [u8; WIDTH] {
    for byte in &mut bytes {
        // One signed comparison tells a capital, once `A` is moved to the least value.
        let is_capital = (byte.wrapping_add(0x80 - b'A') as i8) < i8::MIN + 26;
        *byte |= if is_capital { case_bit } else { 0 };
    }
    bytes
}

#[inline(always)]
pub(super) fn plain_spaces(mut bytes: [u8; WIDTH]) -> [u8; WIDTH] {
    for byte in &mut bytes {
        *byte = if byte.wrapping_sub(b'\t') < 5 {
            b' '
        } else {
            *byte
        };
    }
    bytes
}

/// Appends `text`, or if `ASCII_ONLY` its part before the first byte that is not ASCII. Returns the
/// length of that.
#[inline(always)]
pub(super) fn copy<const ASCII_ONLY: bool>(
    v: impl Vector,
    (text, case_bit): (&[u8], u8),
    out: &mut List<u8>,
) -> usize {
    let (chunks, rest) = text.as_chunks::<WIDTH>();
    let room = out.room(text.len() + WIDTH).as_chunks_mut::<WIDTH>().0;
    let mut done = 0;
    for (chunk, room) in chunks.iter().zip(&mut *room) {
        if ASCII_ONLY && !v.load(chunk).and(v.splat(0x80)).is_zero() {
            break;
        }
        prefetch_past(chunk.as_ptr());
        *room = lower(*chunk, case_bit);
        done += 1;
    }
    let last = v.load_at(text, done * WIDTH);
    room[done] = lower(last.to_bytes(), case_bit);
    let in_last = match done < chunks.len() {
        true => WIDTH,
        false => rest.len(),
    };
    let ascii = match ASCII_ONLY {
        true => last.and(v.splat(0x80)).non_zero().trailing_zeros() as usize,
        false => WIDTH,
    };
    let len = done * WIDTH + in_last.min(ascii);
    out.keep(len);
    len
}

/// As [`copy`] of ASCII only, with one space for each run of white space. `original` is the offset of
/// `text`. Where the runs lie cannot be predicted, so nothing branches on that.
#[inline(always)]
pub(super) fn squeeze(
    v: impl Vector,
    (text, case_bit): (&[u8], u8),
    original: u64,
    (out, shifts): (&mut List<u8>, &mut Shifts),
) -> usize {
    let (start, mut follows_space) = (out.len(), u64::from(out.last() == Some(&b' ')));
    let (room, mut len) = (out.room(text.len() + WIDTH), 0);
    let (noted, mut noted_len) = (shifts.0.room(text.len() / WIDTH + 1), 0);
    let mut step = |at: usize, bytes: [u8; WIDTH], count: usize| {
        let bytes = plain_spaces(lower(bytes, case_bit));
        let spaces = v.load(&bytes).equal(v.splat(b' ')).non_zero() & first_bits(count);
        let dropped = spaces & (spaces << 1 | follows_space);
        let room = room[len..].first_chunk_mut().expect("room was made");
        v.load(&bytes).compress_bytes(!dropped, room);
        // After a vector that is dropped whole, the next shift takes the place of its one.
        if noted_len > 0 && noted[noted_len - 1].dropped == u64::MAX && dropped != 0 {
            let last: Shift = noted[noted_len - 1];
            noted_len -= usize::from(last.mapped == start + len);
        }
        noted[noted_len] = Shift {
            mapped: start + len,
            original: original + at as u64,
            dropped,
        };
        noted_len += usize::from(dropped != 0);
        len += count - dropped.count_ones() as usize;
        follows_space = spaces >> (WIDTH - 1);
    };
    let mut at = 0;
    loop {
        let bytes = v.load_at(text, at);
        let others = bytes.and(v.splat(0x80)).non_zero() | !first_bits(text.len() - at);
        let count = others.trailing_zeros() as usize;
        prefetch_past(text[at..].as_ptr());
        step(at, bytes.to_bytes(), count);
        if others != 0 {
            at += count;
            break;
        }
        at += WIDTH;
    }
    shifts.0.keep(noted_len);
    out.keep(len);
    if len == 0 && at > 0 {
        shifts.0.truncate(shifts.0.len() - noted_len);
        shifts.note(start, original + at as u64);
    }
    at
}
