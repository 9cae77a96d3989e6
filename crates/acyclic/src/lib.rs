//! Automata that accept exactly a finite set of words.
//!
//! ```
//! let words = ["aaa", "ba", "aab", "bb"];
//! assert_eq!(acyclic::trie(words)?.state_count(), 8);
//! assert_eq!(acyclic::online(words)?.state_count(), 5);
//!
//! let minimal = acyclic::dawg(words)?;
//! assert_eq!(minimal.state_count(), 4);
//! assert!(minimal.accepts("ba") && !minimal.accepts("aa"));
//! # Ok::<(), acyclic::Error>(())
//! ```
//!
//! | From | Use | Result |
//! |---|---|---|
//! | words, to look up, correct and save | [`WordSet`] | minimal, and packed |
//! | words with numbers or bytes as their values | [`WordMap`] | the same, with the values |
//! | words | [`trie()`] | a state for each prefix |
//! | words, with queries in between | [`online()`], [`OnlineBuilder`] | small (Crochemore and Giambruno) |
//! | words, or a sorted stream of them | [`dawg()`], [`DawgBuilder`] | minimal (Daciuk and others) |
//! | an automaton without cycles | [`minimize`] | minimal (Revuz) |
//! | the suffixes of a word | [`suffix_automaton`] | minimal |
//! | the same, for study | [`online_suffixes`], [`split_suffixes`] | in quadratic time |
//!
//! The empty word is a word like any other, and a repeated word counts once. No result has a dead
//! state, except that the empty set has a start state.

mod daciuk;
mod dense;
mod error;
mod graph;
mod lexicon;
mod map;
mod merge;
mod online;
mod packed;
mod revuz;
mod search;
mod serialize;
mod set;
mod suffixes;
mod trie;

pub use automata;
pub use automata::container::FileError;
pub use daciuk::{Dawg, DawgBuilder, dawg};
pub use error::Error;
pub use lexicon::words::Words;
pub use map::{Entries, Value, WordMap};
pub use online::{OnlineBuilder, online};
pub use revuz::minimize;
pub use search::automaton::Automaton;
pub use search::query::Query;
pub use set::WordSet;
pub use suffixes::{
    MAX_QUADRATIC_LEN, SuffixOrder, online_suffixes, split_suffixes, suffix_automaton,
};
pub use trie::trie;
