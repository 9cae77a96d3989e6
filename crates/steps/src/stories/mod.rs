//! The steps of each construction.

pub(crate) mod dictionary;
pub(crate) mod finite;
pub(crate) mod merging;
pub(crate) mod online;
pub(crate) mod tree;
pub(crate) mod tuples;
