//! Searching: the stages that a text goes through, in order and once each.
//!
//! | stage | where |
//! |---|---|
//! | mapping: case, normalization, accents, white space | [`mapper`] for a slice, [`window`] for a stream |
//! | cutting into blocks | [`blocks`] |
//! | prefilter, then verification or automaton | [`Strategy::search`](crate::strategy::adaptive::Strategy::search); for IUPAC codes, [`seeds`] |
//! | which occurrences count | [`conditions`] |
//! | the match kind; duplicates | [`from_hits`], [`from_ends`] or [`from_starts`], by what the engine found; [`duplicates`] |
//! | offsets in the original text | [`batch`] |
//!
//! [`scanner`] drives the middle ones, a block at a time; start reading there. [`short`] takes a text of a
//! line or so through the same stages one candidate at a time. The rest are ways to feed those two: [`scan`],
//! [`iter`] and [`is_match`] from a slice, [`rows`] from many, [`window`] and [`stream`] from pieces.

pub(crate) mod anchored;
mod batch;
pub(crate) mod blocks;
pub(crate) mod column;
pub(crate) mod compiled;
mod conditions;
pub(crate) mod duplicates;
pub(crate) mod from_ends;
pub(crate) mod from_hits;
pub(crate) mod from_starts;
pub(crate) mod goal;
mod haystack;
pub(crate) mod is_match;
pub(crate) mod iter;
mod mapper;
mod pending;
pub(crate) mod pieces;
mod progress;
pub(crate) mod replace;
pub(crate) mod rows;
pub(crate) mod scan;
mod scanner;
pub(crate) mod scratch;
mod seeds;
pub(crate) mod short;
pub(crate) mod sort;
pub(crate) mod stream;
pub(crate) mod template;
pub(crate) mod window;
