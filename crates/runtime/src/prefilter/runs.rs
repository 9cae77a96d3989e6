//! Finds the runs of word bytes that are long enough to hold the shortest word.
//!
//! It suits thousands of words of a language, for which probes and grams pass nearly everything. In
//! prose, spaces and punctuation leave few such places. For words of four letters or more:
//!
//! ```text
//! text       a n   o t t e r   s w a m
//! in words   1 1 0 1 1 1 1 1 0 1 1 1 1      one lookup of 64 bytes
//! passes     0 0 0 1 1 0 0 0 0 1 0 0 0      ANDed with itself, shifted by 1, then by 2
//! ```
//!
//! A start may also need a byte that some word begins with, which in UTF-8 rules out those inside
//! a character.

use crate::simd::{Mask, Vector, WIDTH, prefetch_past};
use crate::tables::runs::Runs;

/// A bit for each of `bytes` that cannot be in a run.
#[inline(always)]
fn gaps(runs: &Runs, bytes: impl Vector) -> u64 {
    !bytes.look_up(&runs.bytes).non_zero()
}

/// The starts among `bytes`, which have these `gaps`. A run that reaches past them is taken to go on.
#[inline(always)]
fn starts(runs: &Runs, bytes: impl Vector, mut gaps: u64) -> u64 {
    for step in runs.steps {
        gaps |= gaps.wrapping_shr(step);
    }
    match &runs.first_bytes {
        Some(first_bytes) => !gaps & bytes.look_up(first_bytes).non_zero(),
        None => !gaps,
    }
}

/// A bit for each of `bytes` that passes. Without runs, none does.
#[inline(always)]
pub(crate) fn mask(runs: Option<&Runs>, bytes: impl Vector) -> u64 {
    let Some(runs) = runs else { return 0 };
    starts(runs, bytes, gaps(runs, bytes))
}

/// Sets each of `masks` as [`mask`] does, for 64 positions after another from `from` on.
#[inline(always)]
pub(crate) fn masks(v: impl Vector, runs: &Runs, text: &[u8], from: usize, masks: &mut [Mask]) {
    let (mut last, mut last_starts, mut at) = (&mut [0; 8], 0, from);
    for own in masks {
        let bytes = v.load_at(text, at);
        prefetch_past(text.as_ptr().wrapping_add(at));
        at += WIDTH;
        let gaps = gaps(runs, bytes);
        // The first gap cuts short the runs at the end of the mask before.
        let too_late = (runs.len as u32 - 1).saturating_sub(gaps.trailing_zeros());
        *last = (last_starts & u64::MAX.wrapping_shr(too_late)).to_le_bytes();
        (last, last_starts) = (own, starts(runs, bytes, gaps));
    }
    *last = last_starts.to_le_bytes();
}
