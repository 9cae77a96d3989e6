//! What bytes mean as text: characters, their case, and the boundaries of words.
//!
//! A text is a row of *units*: characters in UTF-8, and single bytes that are part of none.

pub(crate) mod boundaries;
pub(crate) mod fold;
pub(crate) mod load;
mod lower;
pub(crate) mod units;
