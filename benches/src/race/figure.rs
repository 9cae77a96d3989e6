//! The race's output, which `cargo xtask race` reads.

use std::fmt::Display;

use anyhow::Result;

/// Prints one figure as a line: workload, engine, metric and value, with tabs between.
pub(super) fn record(workload: &str, engine: &str, metric: &str, value: impl Display) {
    println!("{workload}\t{engine}\t{metric}\t{value}");
}

/// Prints the instruction set in use.
pub fn record_kernels() -> Result<()> {
    record("", "dictomata", "kernels", crate::engines::kernels()?);
    Ok(())
}
