//! Searching: the stages that a text goes through, in order and once each.
//!
//! | stage | where |
//! |---|---|
//! | cutting into blocks, and mapping (case folding) | [`blocks`] |
//! | prefilter, then verification or automaton | [`Strategy::search`](crate::strategy::adaptive::Strategy::search) |
//! | word boundaries, then the match kind | [`from_hits`], [`from_ends`] or [`from_starts`], by what the engine found |
//! | offsets in the original text; duplicates | [`scan`], [`duplicates`] |
//!
//! [`scan`] drives them, a block at a time; start reading there. [`short`] takes a text of a line or so
//! through the same stages one candidate at a time. The rest are ways to feed those two: [`iter`] and
//! [`is_match`] from a slice, [`rows`] from many, [`window`] and [`stream`] from pieces.

pub(crate) mod anchored;
pub(crate) mod blocks;
pub(crate) mod column;
pub(crate) mod compiled;
pub(crate) mod duplicates;
pub(crate) mod from_ends;
pub(crate) mod from_hits;
pub(crate) mod from_starts;
pub(crate) mod goal;
pub(crate) mod is_match;
pub(crate) mod iter;
pub(crate) mod pieces;
mod progress;
pub(crate) mod replace;
pub(crate) mod rows;
pub(crate) mod scan;
pub(crate) mod scratch;
pub(crate) mod short;
pub(crate) mod sort;
pub(crate) mod stream;
pub(crate) mod window;
