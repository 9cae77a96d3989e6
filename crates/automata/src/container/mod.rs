//! The file container that every saved thing shares: a checked header, then a payload.
//!
//! ```
//! use automata::container::{self, Kind};
//!
//! let bytes = container::to_bytes(Kind::Matcher, &[b"pay", b"load"]);
//! assert_eq!(container::payload(&bytes, Kind::Matcher)?, b"payload");
//! assert!(container::payload(&bytes[..bytes.len() - 1], Kind::Matcher).is_err());
//! # Ok::<(), container::FileError>(())
//! ```

mod read;
mod save;

pub use ::container::{
    FORMAT_VERSION, FileError, HEADER_LEN, Kind, kind_of, payload, to_bytes, version_of,
};
pub use read::{FileBytes, map, open, open_mapped};
pub use save::save;
