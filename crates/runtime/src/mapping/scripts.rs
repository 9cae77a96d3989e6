//! Folds case a vector at a time, for as long as the text is of a script where that is arithmetic.
//!
//! The work on each lane is plain loops, of which the compiler makes a few vector instructions.

use super::ascii::{CASE_BIT, lower};
use crate::list::List;
use crate::simd::{Vector, WIDTH};

/// Whether [`lower_common_scripts`] knows most of the characters that start with `byte`.
#[inline(always)]
pub(super) fn is_common_script(byte: u8) -> bool {
    matches!(byte, 0xD0 | 0xD1 | 0xE3..=0xE9)
}

/// Appends the folding of `text` from `at` on, which follows a unit, and returns where it stops: before
/// a unit that it does not know, or after a whole vector of ASCII.
///
/// It knows ASCII, the Cyrillic of today's languages, and some ranges that have no case.
#[inline(always)]
pub(super) fn lower_common_scripts(
    v: impl Vector,
    text: &[u8],
    mut at: usize,
    out: &mut List<u8>,
) -> usize {
    while at < text.len() {
        let (before, own) = (v.load_at(text, at - 1).to_bytes(), v.load_at(text, at));
        let (bytes, next, third) = (
            own.to_bytes(),
            v.load_at(text, at + 1).to_bytes(),
            v.load_at(text, at + 2).to_bytes(),
        );
        let (mut folded, mut of_two, mut of_three) =
            (lower(bytes, CASE_BIT), [0; WIDTH], [0; WIDTH]);
        for lane in 0..WIDTH {
            let (a, b, c) = (bytes[lane], next[lane], third[lane]);
            // Cyrillic capitals are D0 80 to D0 AF. Their small letters are D1 9x, D0 Bx and D1 8x.
            let step = only_if(a & 0xF0 == 0x80, 0x10)
                | only_if(a & 0xF0 == 0x90, 0x20)
                | only_if(a & 0xF0 == 0xA0, 0xE0);
            folded[lane] = (folded[lane] | only_if((a == 0xD0) & (b & 0xD0 == 0x80), 1))
                .wrapping_add(only_if(before[lane] == 0xD0, step));
            // And Latin-1's signs, but for µ.
            of_two[lane] = only_if(
                (a == 0xD0) | (a == 0xD1) & (b & 0xE0 == 0x80) | (a == 0xC2) & (b != 0xB5),
                u8::MAX,
            );
            // Kana and Han; punctuation and boxes; wide punctuation.
            let is_sign = (a == 0xE2) & ((b & 0xFC == 0x80) | (b & 0xFC == 0x94))
                | (a == 0xEF) & (b == 0xBC) & (c & 0xE0 == 0x80);
            of_three[lane] = only_if((a.wrapping_sub(0xE3) < 7) | is_sign, u8::MAX);
        }
        let (of_two, of_three) = (v.load(&of_two).non_zero(), v.load(&of_three).non_zero());
        let past_ascii = own.and(v.splat(0x80)).non_zero();
        let continuations = own.and(v.splat(0xC0)).equal(v.splat(0x80)).non_zero();
        let expected = (of_two | of_three) << 1 | of_three << 2;
        let unknown = continuations ^ expected | past_ascii & !(continuations | of_two | of_three);
        // The last unit that starts by the first unknown byte, or by the last lane.
        let last = (unknown | 1 << (WIDTH - 1)).trailing_zeros();
        let len = ((!expected & u64::MAX >> (63 - last)).ilog2() as usize).min(text.len() - at);
        out.room(WIDTH).copy_from_slice(&folded);
        out.keep(len);
        at += len;
        if unknown != 0 || past_ascii == 0 {
            break;
        }
    }
    at
}

#[inline(always)]
fn only_if(holds: bool, value: u8) -> u8 {
    if holds { value } else { 0 }
}
