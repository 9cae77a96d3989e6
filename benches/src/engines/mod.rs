//! Dictomata and its peers, behind one interface.

mod aho_corasick;
mod daachorse;
mod engine;
mod entrants;
#[cfg(feature = "hyperscan")]
mod hyperscan;
mod ours;
mod tally;
mod task;
mod texts;

pub(crate) use engine::Engine;
pub use entrants::names;
pub(crate) use entrants::{ENTRANTS, Entrant};
pub(crate) use ours::kernels;
pub(crate) use tally::Tally;
pub use task::Task;
pub(crate) use texts::Texts;
