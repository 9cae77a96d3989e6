//! Searching by lines, as grep does.
//!
//! `buffer` reads stretches of whole lines, `finder` finds those that hold a word, and `selection`
//! applies the options and hands out the lines with their context.

mod buffer;
mod finder;
mod fingerprints;
mod line;
mod newlines;
mod search;
mod selection;

pub use line::{Line, LineRole};
pub use search::LineSearch;
