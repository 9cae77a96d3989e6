//! What bytes mean as text: characters, their number, and the boundaries of words.
//!
//! A text is a row of *units*: characters in UTF-8, and single bytes that are part of none.

pub(crate) mod bases;
pub(crate) mod boundaries;
pub(crate) mod counter;
pub(crate) mod load;
pub(crate) mod units;
