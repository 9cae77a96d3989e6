//! Every engine on every workload, in alternation, with the results checked equal.

pub mod acceptors;
pub mod cliffs;
mod figure;
pub mod footprint;
pub mod grep;
mod large;
pub mod linearity;
pub mod maps;
pub mod options;
pub mod run;
pub mod sets;
mod timing;

pub use figure::record_kernels;
