//! Which engine searches a block, and with which tests.
//!
//! The compiler can only guess at the text, from the words. So a search starts from that guess, the
//! [`plan`], and then [watches](adaptive) how each stage does and changes its mind.

pub(crate) mod adaptive;
pub(crate) mod description;
pub(crate) mod plan;
