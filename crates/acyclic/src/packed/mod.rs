//! Arrays of integers in few bits, which are read in place from a saved file.

pub(crate) mod bits;
pub(crate) mod blocks;
pub(crate) mod fixed;
pub(crate) mod lines;
pub(crate) mod source;
mod sparse;
