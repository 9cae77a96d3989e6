//! The word lists and the texts of the race.

pub mod cases;
pub mod files;
pub mod real;
pub mod synthetic;
mod vocabulary;
mod workload;

pub use workload::Workload;
