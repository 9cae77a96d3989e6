//! What the benchmarks share.

pub mod engines;
pub mod generated;
pub mod inputs;
pub mod race;
pub mod workloads;
