//! Searching texts as they are stored: by lines, by records, and on several threads.
//!
//! Everything here takes a reader and uses only what a [`Matcher`](crate::Matcher) offers anyone.
//! To search a file, compressed or not, the reader is a [`Text`](crate::Text).

mod lines;
#[cfg(any(test, feature = "threads"))]
mod parallel;
mod records;

pub use lines::{Line, LineRole, LineSearch};
