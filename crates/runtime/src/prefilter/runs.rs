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
//! A start must also have a byte that some word begins with, which in UTF-8 rules out those inside
//! a character.

use crate::simd::{Vector, WIDTH, prefetch_past};
use crate::tables::runs::Runs;

/// The starts among `bytes`. `here` and `next` have a bit for each of them, and of the 64 after, that
/// may be in a run.
#[inline(always)]
fn starts(runs: &Runs, bytes: impl Vector, here: u64, next: u64) -> u64 {
    let mut in_runs = u128::from(here) | u128::from(next) << WIDTH;
    // Each step at most doubles the length of run known.
    for known in [1, 2, 4] {
        in_runs &= in_runs >> (runs.len.saturating_sub(known).min(known) % 8);
    }
    in_runs as u64 & bytes.look_up(&runs.first_bytes).non_zero()
}

/// A bit for each of the 64 positions from `at` that passes. A run that reaches past those is taken to
/// go on.
#[inline(always)]
pub(crate) fn mask(v: impl Vector, runs: &Runs, text: &[u8], at: usize) -> u64 {
    let bytes = v.load_padded(text, at);
    if runs.len == 1 {
        return bytes.look_up(&runs.first_bytes).non_zero();
    }
    starts(runs, bytes, bytes.look_up(&runs.bytes).non_zero(), u64::MAX)
}

/// Sets each of `masks` as [`mask`] does, for 64 positions after another from `from` on. The text must
/// have them all.
#[inline(always)]
pub(crate) fn masks(v: impl Vector, runs: &Runs, text: &[u8], from: usize, masks: &mut [u64]) {
    let chunks = &text[from..].as_chunks().0[..masks.len()];
    if runs.len == 1 {
        for (own, chunk) in masks.iter_mut().zip(chunks) {
            *own = v.load(chunk).look_up(&runs.first_bytes).non_zero();
        }
        return;
    }
    for (own, chunk) in masks.iter_mut().zip(chunks) {
        prefetch_past(chunk);
        *own = v.load(chunk).look_up(&runs.bytes).non_zero();
    }
    let mut next = u64::MAX;
    for (own, chunk) in masks.iter_mut().zip(chunks).rev() {
        (*own, next) = (starts(runs, v.load(chunk), *own, next), *own);
    }
}
