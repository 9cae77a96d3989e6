//! Compiles words into the tables that the `runtime` crate searches with.
//!
//! | step | module |
//! |---|---|
//! | collect the words within the limits, map and sort them | [`list`], [`options`], [`sorted`] |
//! | for IUPAC codes, the seeds that stand in for the words | [`seeds`] |
//! | guess at the text from the words | [`text_model`] |
//! | the trie, its letters, and the shortcuts into it | [`trie`], [`alphabet`], [`keys`] |
//! | a prefilter for it | [`prefilter`] |
//! | the automata, where they are quicker or some text could make the trie slow | [`automaton`] |
//! | choose among those, and write the file | [`payload`] |
//!
//! No choice depends on the CPU, so the same words give the same bytes everywhere.

mod alphabet;
pub(crate) mod automaton;
mod keys;
pub(crate) mod list;
pub(crate) mod options;
pub(crate) mod payload;
mod perfect_hash;
mod prefilter;
mod seeds;
mod sorted;
mod text_model;
mod trie;
pub(crate) mod tuning;
mod writer;
