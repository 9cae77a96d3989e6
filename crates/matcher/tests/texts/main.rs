//! Searches of readers by lines, by records, on both strands and on threads, against plain loops.

mod lines;
mod opening;
#[cfg(feature = "threads")]
mod parallel;
mod readers;
mod records;
mod strands;
