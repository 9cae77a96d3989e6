//! The packed automaton that word sets and maps share.

pub(crate) mod cells;
mod check;
pub(crate) mod codes;
mod convert;
pub(crate) mod cursor;
pub(crate) mod pack;
mod ranks;
pub(crate) mod words;
