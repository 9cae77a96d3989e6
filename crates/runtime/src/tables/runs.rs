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
    /// Shifts that add up to one less, each at most doubling the length of run that is known.
    pub(crate) steps: [u32; 3],
    /// The bytes that words begin with, if they are much fewer.
    pub(crate) first_bytes: Option<ByteMap>,
    /// The bytes among the first `len` of any word.
    pub(crate) bytes: ByteMap,
}

impl Runs {
    pub(crate) fn read(reader: &mut Reader) -> Result<Self, FileError> {
        let len = reader.number("the length of a run", 1..=LONGEST_RUN)?;
        let name = "the first bytes";
        Ok(Self {
            len,
            steps: [1, 2, 4].map(|known| (len as u32).saturating_sub(known).min(known)),
            first_bytes: reader
                .optional(name, |reader| reader.byte_table(name))?
                .map(ByteMap::of_set),
            bytes: ByteMap::of_set(reader.byte_table("the bytes of a run")?),
        })
    }
}
