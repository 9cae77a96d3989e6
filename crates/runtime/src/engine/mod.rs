//! The engines: the ways to find the occurrences in one block of text.
//!
//! | engine | finds | suits |
//! |---|---|---|
//! | [`verify`] | every occurrence, by a prefilter and then the trie | text in which most positions start no word |
//! | [`interleaved`], forward | the longest word at each end | dense matches; any text, in linear time |
//! | [`interleaved`], reverse | the longest word at each start | the same, for the leftmost kinds |
//!
//! All are behind [`Engine`](interface::Engine). They know nothing of case, and of equal words they give
//! the lowest id. Word boundaries and the match kind come after them, though [`verify`] may be told
//! of candidates that those would drop.
//!
//! [`verify`] walks the trie by [`walk`] from one candidate and by [`rounds`] from many. [`interleaved`] runs
//! its automaton by [`trace`].

pub(crate) mod interface;
pub(crate) mod interleaved;
pub(crate) mod rounds;
mod steps;
pub(crate) mod trace;
pub(crate) mod verify;
pub(crate) mod walk;
