//! The bytes that words begin with, and those that they go on with.
//!
//! [The prefilter](crate::prefilter::runs) tells how they are used.

use container::FileError;

use super::sections::Reader;
use crate::simd::ByteMap;

/// No more of a word is looked at.
pub const LONGEST_RUN: usize = 8;

#[derive(Clone)]
pub(crate) struct Runs {
    /// Each word has this many bytes at least.
    pub(crate) len: usize,
    pub(crate) first_bytes: ByteMap,
    /// The bytes among the first `len` of any word.
    pub(crate) bytes: ByteMap,
}

impl Runs {
    pub(crate) fn read(reader: &mut Reader) -> Result<Self, FileError> {
        Ok(Self {
            len: reader.number("the length of a run", 1..=LONGEST_RUN)?,
            first_bytes: ByteMap::of_set(reader.byte_table("the first bytes")?),
            bytes: ByteMap::of_set(reader.byte_table("the bytes of a run")?),
        })
    }
}
