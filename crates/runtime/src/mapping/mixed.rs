//! Maps any script a vector at a time, for as long as each character becomes one that is no longer.
//!
//! The vector is mapped as ASCII. Then each other character is looked up and written over its own bytes, and
//! what is left of those is dropped:
//!
//! ```text
//! original   V  i  ệ  .  .  t          without case or accents
//! patched    v  i  e  .  .  t
//! dropped             x  x
//! ```

use super::ascii::{lower, plain_spaces};
use super::characters::Characters;
use super::shifts::{Shift, Shifts};
use crate::list::List;
use crate::simd::{Vector, WIDTH, first_bits};

/// A character that starts in these lanes ends in the vector.
const LANES: usize = WIDTH - 2;

/// Appends the mapping of `text` from `at`, which starts a segment, and returns where it stops. That is at a
/// vector of ASCII, or one character before one that it cannot map, as the two may compose.
#[inline(always)]
pub(super) fn map(
    v: impl Vector,
    (text, mut at, consumed): (&[u8], usize, u64),
    (all, case_bit): (&mut Characters, u8),
    (out, shifts): (&mut List<u8>, &mut Shifts),
) -> usize {
    loop {
        let own = v.load_at(text, at);
        let past_ascii = own.and(v.splat(0x80)).non_zero();
        if past_ascii == 0 {
            return at;
        }
        let (of_two, of_three) = (lanes_with(own, 0xE0, 0xC0), lanes_with(own, 0xF0, 0xE0));
        let (continuations, leads) = (lanes_with(own, 0xC0, 0x80), of_two | of_three);
        let faults =
            continuations ^ (leads << 1 | of_three << 2) | past_ascii & !(continuations | leads);
        let mut stop = (faults.trailing_zeros() as usize).min(LANES);

        let (mut original, mut patched) = ([0; WIDTH + 4], [0; WIDTH + 4]);
        original[..WIDTH].copy_from_slice(&own.to_bytes());
        let ascii = lower(own.to_bytes(), case_bit);
        let ascii = if all.mapping.flexible_space {
            plain_spaces(ascii)
        } else {
            ascii
        };
        patched[..WIDTH].copy_from_slice(&ascii);
        let unchanged = unchanged(own, all.mapping.ignore_accents);
        let (mut rest, mut dropped) = (leads & !unchanged & first_bits(stop), 0);
        while rest != 0 {
            let lane = rest.trailing_zeros() as usize % WIDTH;
            let bytes = u32::from_le_bytes(*original[lane..].first_chunk().expect("it is padded"));
            let is_long = (of_three >> lane & 1) as usize;
            let Some(patch) = all.patch(bytes, is_long) else {
                stop = lane;
                break;
            };
            patched[lane + 1 + is_long] = patch.bytes[2];
            patched[lane..lane + 2].copy_from_slice(&patch.bytes[..2]);
            (rest, dropped) = (
                rest & (rest - 1),
                dropped | u64::from(patch.dropped) << lane,
            );
        }

        let is_all = text.len() - at < stop;
        let len = match is_all {
            true => text.len() - at,
            false => (!continuations & first_bits(stop))
                .checked_ilog2()
                .unwrap_or(0) as usize,
        };
        if all.mapping.flexible_space {
            let spaces = v.load(&ascii).equal(v.splat(b' ')).non_zero();
            dropped |= spaces & (spaces << 1 | u64::from(out.last() == Some(&b' ')));
        }
        dropped &= first_bits(len);
        let (mapped, patched) = (out.len(), patched.first_chunk().expect("it is longer"));
        let room = out.room(WIDTH).first_chunk_mut().expect("room was made");
        if dropped == 0 {
            *room = *patched;
        } else {
            v.load(patched).compress_bytes(!dropped, room);
            shifts.push(Shift {
                mapped,
                original: consumed + at as u64,
                dropped,
            });
        }
        out.keep(len - dropped.count_ones() as usize);
        at += len;
        if is_all || stop < LANES {
            return at;
        }
    }
}

/// The first lanes of common characters that need no lookup: U+4000 to U+9FFF, and the small letters of
/// Russian, but for `й` if it `loses_accent`.
#[inline(always)]
fn unchanged(bytes: impl Vector, loses_accent: bool) -> u64 {
    let han = lanes_with(bytes, 0xFC, 0xE4) | lanes_with(bytes, 0xFE, 0xE8);
    let short_i = if loses_accent {
        lanes_with(bytes, 0xFF, 0xB9)
    } else {
        0
    };
    let a_to_pe = lanes_with(bytes, 0xFF, 0xD0) & (lanes_with(bytes, 0xF0, 0xB0) & !short_i) >> 1;
    let er_to_ya = lanes_with(bytes, 0xFF, 0xD1) & lanes_with(bytes, 0xF0, 0x80) >> 1;
    han | a_to_pe | er_to_ya
}

/// The lanes whose bits under `mask` are `bits`.
#[inline(always)]
fn lanes_with(bytes: impl Vector, mask: u8, bits: u8) -> u64 {
    bytes
        .and(bytes.splat(mask))
        .equal(bytes.splat(bits))
        .non_zero()
}
