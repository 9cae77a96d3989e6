//! Chooses and fills the prefilters. The runtime's `prefilter` module tells how each works.

mod bloom;
mod buckets;
pub(super) mod choice;
mod costs;
mod grams;
mod probes;
pub(super) mod rare_bytes;
mod runs;
