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
//! Probes, runs and grams are the *first tests*. Each gives a mask for 64 positions.
//!
//! | text | joins the first tests | then |
//! |---|---|---|
//! | a block | [`marks`] | [`candidates`] lists the positions, and puts them to the Bloom filter |
//! | a line or so | [`short`]; without shuffles, [`scalar`] | [`short`] again, one candidate at a time |
//!
//! `docs/architecture.md` lists what a new first test takes.

pub(crate) mod candidates;
pub(crate) mod grams;
pub(crate) mod marks;
pub(crate) mod probes;
pub(crate) mod runs;
mod scalar;
pub(crate) mod short;
