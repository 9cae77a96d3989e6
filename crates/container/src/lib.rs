//! The frame that every saved thing shares, a checked header and then a payload; and word ids.
//!
//! ```
//! use container::Kind;
//!
//! let bytes = container::to_bytes(Kind::Matcher, &[b"pay", b"load"]);
//! assert_eq!(container::payload(&bytes, Kind::Matcher)?, b"payload");
//! assert!(container::payload(&bytes[..bytes.len() - 1], Kind::Matcher).is_err());
//! # Ok::<(), container::FileError>(())
//! ```
//!
//! Without the default feature `std` the crate needs only `alloc`.

#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod error;
mod header;
mod kind;
mod word_id;

pub use error::FileError;
pub use header::{HEADER_LEN, declared_length, header, kind_of, payload, to_bytes, version_of};
pub use kind::{FORMAT_VERSION, Kind};
pub use word_id::WordId;
