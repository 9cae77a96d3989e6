//! Tests positions by hashing a *gram*, a few bytes of text, once in every *stride*.
//!
//! A word covers several offsets, so one lookup tells of several starts: the longer the words, the
//! more of the text is stepped over. With grams of 3 bytes and a stride of 2:
//!
//! ```text
//! word       o t t e r       has `ter` at offset 2, `tte` at 1 and `ott` at 0
//! text     a o t t e r s
//! lookups      ^   ^         `tte`: a word may start one byte back, and nowhere else near
//! ```
//!
//! A slot has a bit for each offset, set if no word has the gram there. The slots are shifted into
//! place and ORed, as in shift-or and Hyperscan's FDR, so a start that several lookups cover must
//! pass them all. It needs no vector instructions.

use crate::simd::{Mask, WIDTH, prefetch_past};
use crate::tables::grams::Grams;
use crate::text::load::eight_bytes;

/// The most bytes that the lookups for 64 positions read.
const BYTES_READ: usize = WIDTH + 24;

/// A bit for each of the `count` positions from `at`, 64 at most, that passes, and any bits after.
/// Without grams, none does.
#[inline(always)]
pub(crate) fn mask(grams: Option<&Grams>, text: &[u8], at: usize, count: usize) -> u64 {
    let Some(grams) = grams else { return 0 };
    match grams.shape().is_wide() {
        true => mask_by::<true>(*grams, text, at, count),
        false => mask_by::<false>(*grams, text, at, count),
    }
}

#[inline(always)]
fn mask_by<const WIDE: bool>(grams: Grams, text: &[u8], at: usize, count: usize) -> u64 {
    let (shape, mut failed, mut done) = (grams.shape(), 0, 0);
    let (first, bytes_read) = (at + shape.offset, shape.len.max(8));
    let rest = text.get(first..).unwrap_or_default();
    let end = count.min((rest.len() + 1).saturating_sub(bytes_read));
    while done < end {
        let bytes = &rest[done..done + if WIDE { bytes_read } else { 8 }];
        let load = |offset| {
            let eight = if offset == 0 {
                bytes.first_chunk()
            } else {
                bytes.last_chunk()
            };
            u64::from_le_bytes(*eight.expect("eight bytes at least were taken"))
        };
        failed |= grams.rules_out::<WIDE>(load).wrapping_shl(done as u32);
        done += shape.stride;
    }
    // The last grams have under eight bytes after their starts. As many are tried as there may be, so
    // that this loop can be predicted.
    for _ in 0..grams.late_lookups() {
        let slot = grams.rules_out::<false>(|_| eight_bytes(text, first + done));
        failed |= slot.unbounded_shl(done as u32);
        done += shape.stride;
    }
    !failed
}

/// Sets each of `masks` as [`mask`] does, for 64 positions after another from `from` on.
#[inline(always)]
pub(crate) fn masks(grams: &Grams, text: &[u8], from: usize, masks: &mut [Mask]) {
    macro_rules! by_stride {
        ($($stride:literal)*) => {
            match (grams.shape().stride, grams.shape().is_wide()) {
                $(
                    ($stride, false) => unrolled::<$stride, false>(*grams, text, from, masks),
                    ($stride, true) => unrolled::<$stride, true>(*grams, text, from, masks),
                )*
                _ => 0,
            }
        };
    }
    let done = by_stride!(1 2 3 4 6 8);
    for (index, own) in masks.iter_mut().enumerate().skip(done) {
        *own = mask(Some(grams), text, from + index * WIDTH, WIDTH).to_le_bytes();
    }
}

/// Fills the masks that are far enough from the end of the text, and returns how many those are.
#[inline(always)]
fn unrolled<const STRIDE: usize, const WIDE: bool>(
    grams: Grams,
    text: &[u8],
    from: usize,
    masks: &mut [Mask],
) -> usize {
    let text = text.get(from + grams.shape().offset..).unwrap_or_default();
    let mut done = 0;
    while let Some(own) = masks.get_mut(done)
        && let Some(bytes) = text
            .get(done * WIDTH..)
            .and_then(<[u8]>::first_chunk::<BYTES_READ>)
    {
        prefetch_past(bytes.as_ptr());
        // Two halves, as each is a chain of shifts that wait for one another.
        let (mut halves, half) = ([0; 2], WIDTH.div_ceil(2 * STRIDE));
        for lookup in (0..half).rev() {
            for (failed, first) in halves.iter_mut().zip([0, half]) {
                let at = (first + lookup) * STRIDE;
                let load = |offset: usize| {
                    let eight = bytes[at + offset..at + offset + 8].try_into();
                    u64::from_le_bytes(eight.expect("eight bytes were taken"))
                };
                *failed <<= STRIDE;
                if at < WIDTH {
                    *failed |= grams.rules_out::<WIDE>(load);
                }
            }
        }
        *own = (!(halves[0] | halves[1] << (half * STRIDE))).to_le_bytes();
        done += 1;
    }
    done
}
