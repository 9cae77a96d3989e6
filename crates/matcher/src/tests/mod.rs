//! One table of cases and one set of properties, run against every representation and kernel.

mod cases;
mod extremes;
mod iupac;
mod options;
#[cfg(unix)]
mod page_edge;
mod prefilters;
mod properties;
mod rows;
mod saved;
mod writing;
