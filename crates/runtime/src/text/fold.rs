//! The mapping stage: case folding, with the way back to the original offsets.
//!
//! A caseless matcher is an ordinary one for the folded words, run on the folded text. So its
//! tables are no larger, however many ways there are to spell a word. Few characters change their
//! length, and each that does is noted:
//!
//! ```text
//! original   a  K (3 bytes)  B       offsets 0, 1, 4, 5
//! folded     a  k            b       offsets 0, 1, 2, 3     one shift: folded 2 is original 4
//! ```

use alloc::vec::Vec;

use super::units::first_char;
use crate::list::List;
use crate::options::Case;
use crate::simd::{Cpu, Vector, WIDTH, prefetch_past, with_vector};

/// A character can fold to one a third as long: K (the Kelvin sign) to k.
pub const MOST_SHRINKING: usize = 3;

/// In other scripts ASCII comes a byte or two at a time. A run of this many is worth a vector.
const ASCII_RUN: usize = 8;

/// The end of a unit whose length folding changed, in both texts.
#[derive(Clone, Copy)]
struct Shift {
    folded: u32,
    original: u32,
}

/// A folded text.
#[derive(Default)]
pub struct Folded {
    bytes: List<u8>,
    shifts: Vec<Shift>,
}

impl Folded {
    /// Becomes the folding of `text`.
    pub fn set(&mut self, text: &[u8], case: Case, cpu: Cpu) {
        self.bytes.clear();
        self.shifts.clear();
        let mut done = 0;
        while done < text.len() {
            let (rest, bytes) = (&text[done..], &mut self.bytes);
            done += match case {
                Case::Unicode => with_vector!(cpu, |v| lower_ascii::<true>(v, rest, bytes)),
                _ => with_vector!(cpu, |v| lower_ascii::<false>(v, rest, bytes)),
            };
            let mut ascii_run = 0;
            while ascii_run < ASCII_RUN && done < text.len() {
                ascii_run = (ascii_run + 1) * usize::from(text[done].is_ascii());
                done = self.push_unit(text, done);
            }
        }
    }

    /// Folds the unit at `start`, and returns where it ends.
    #[inline]
    fn push_unit(&mut self, text: &[u8], start: usize) -> usize {
        let room = self.bytes.room(4);
        let (original_len, folded_len) = match first_char(&text[start..]) {
            Some(original) => {
                let folded = unicode_case_mapping::case_folded(original)
                    .and_then(|code| char::from_u32(code.get()));
                let folded = folded.unwrap_or(original).encode_utf8(room);
                (original.len_utf8(), folded.len())
            }
            // Spelled as no character is, a stray byte cannot match a part of one.
            None => {
                room[..2].copy_from_slice(&[0xF8 | text[start] >> 6, text[start] & 0xBF]);
                (1, 2)
            }
        };
        self.bytes.keep(folded_len);
        if folded_len != original_len {
            self.shifts.push(Shift {
                folded: self.bytes.len() as u32,
                original: (start + original_len) as u32,
            });
        }
        start + original_len
    }

    /// The folded text.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The folded text, and stale bytes after it.
    #[inline]
    pub(crate) fn bytes_and_more(&self) -> &[u8] {
        self.bytes.with_stale()
    }

    /// Whether any offset differs between the two texts.
    #[inline]
    pub(crate) fn has_shifts(&self) -> bool {
        !self.shifts.is_empty()
    }

    /// Where the unit that starts at `original` starts in the folded text.
    pub(crate) fn folded_offset(&self, original: u32) -> u32 {
        let count = (self.shifts).partition_point(|shift| shift.original <= original);
        let last = self.shifts[..count].last();
        last.map_or(original, |shift| shift.folded + (original - shift.original))
    }

    /// The reverse of [`folded_offset`](Self::folded_offset).
    #[inline]
    pub(crate) fn original_offset(&self, folded: u32) -> u32 {
        let count = self.shifts.partition_point(|shift| shift.folded <= folded);
        let last = self.shifts[..count].last();
        last.map_or(folded, |shift| shift.original + (folded - shift.folded))
    }
}

/// Appends `text` with `A` to `Z` lowered, or if `ASCII_ONLY` its part before the first byte that is
/// not ASCII. Returns the length of that.
#[inline(always)]
fn lower_ascii<const ASCII_ONLY: bool>(v: impl Vector, text: &[u8], out: &mut List<u8>) -> usize {
    let (chunks, rest) = text.as_chunks::<WIDTH>();
    let room = out.room(text.len() + WIDTH).as_chunks_mut::<WIDTH>().0;
    let mut done = 0;
    for (chunk, room) in chunks.iter().zip(&mut *room) {
        if ASCII_ONLY && !v.load(chunk).and(v.splat(0x80)).is_zero() {
            break;
        }
        prefetch_past(chunk.as_ptr());
        *room = lower(*chunk);
        done += 1;
    }
    let last = v.load_padded(text, done * WIDTH);
    room[done] = lower(last.to_bytes());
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

/// The compiler makes a few vector instructions of this.
#[inline(always)]
fn lower(mut bytes: [u8; WIDTH]) -> [u8; WIDTH] {
    for byte in &mut bytes {
        // One signed comparison tells a capital, once `A` is moved to the least value.
        let is_capital = (byte.wrapping_add(0x80 - b'A') as i8) < i8::MIN + 26;
        *byte |= if is_capital { 0x20 } else { 0 };
    }
    bytes
}
