//! Searches that walk the prefixes of the words, and turn back where no word can match.

pub(crate) mod automaton;
mod edits;
pub(crate) mod fuzzy;
pub(crate) mod query;
mod units;
