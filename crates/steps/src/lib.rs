//! The constructions of dictionary automata, step by step, as one HTML page.
//!
//! The steps are read off what the constructions give, so their own code knows nothing of pages.
//!
//! ```
//! let page = steps::page(steps::Algorithm::Ac, ["aa", "ba"], 100)?;
//! assert!(page.contains("<svg"));
//! # Ok::<(), steps::Error>(())
//! ```

mod algorithm;
mod error;
mod html;
mod picture;
mod render;
mod stories;

pub use algorithm::{Algorithm, page};
pub use error::Error;
