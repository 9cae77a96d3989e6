//! Prefilters: cheap tests that rule out most positions as the start of a word.
//!
//! A position that passes is a *candidate*, for [the trie](crate::engine::verify) to verify. A
//! prefilter may pass a position where no word starts, but never fails one where a word does.
//!
//! ```text
//! probes (few words, or short ones) ─┐
//!                                    ├─ either passes ─→ Bloom filter ─→ candidates
//! runs or grams (many longer words) ─┘
//! ```
//!
//! Each first test gives a mask for 64 positions, and [`candidates`] joins them. A new one is a file
//! here with such a function, a view in `tables`, and a line in [`candidates`] for long texts and one
//! for short.

pub(crate) mod candidates;
pub(crate) mod grams;
pub(crate) mod marks;
pub(crate) mod probes;
pub(crate) mod runs;
mod scalar;
pub(crate) mod short;
