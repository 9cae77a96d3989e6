//! The native part of `WordSet` and `WordMap`.

mod class;
mod contents;
mod iterator;
mod make;

pub(crate) use class::Lexicon;
pub(crate) use iterator::LexiconIterator;
