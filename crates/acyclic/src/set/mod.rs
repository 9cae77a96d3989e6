//! A set of words to query and to save.

mod combine;
mod queries;
mod version_1;
mod word_set;

pub use word_set::WordSet;
