//! A text as the engines see it.

use core::ops::Range;

use crate::mapping::mapped::Mapped;

/// The original text or, for a matcher that maps, a part of the mapped one.
#[derive(Clone)]
pub(super) struct Haystack<'t> {
    pub(super) bytes: &'t [u8],
    /// The bytes, and whatever lies after them in memory that may be read.
    pub(super) readable: &'t [u8],
    /// Where no occurrence may start or end, ascending.
    pub(super) inner_offsets: &'t [usize],
    /// An occurrence counts only within these.
    pub(super) limits: Range<usize>,
}

impl<'t> Haystack<'t> {
    pub(super) const NO_LIMITS: Range<usize> = 0..usize::MAX;

    #[inline(always)]
    pub(super) fn plain(bytes: &'t [u8]) -> Self {
        Self {
            bytes,
            readable: bytes,
            inner_offsets: &[],
            limits: Self::NO_LIMITS,
        }
    }

    #[inline(always)]
    pub(super) fn mapped(mapped: &'t Mapped) -> Self {
        Self {
            bytes: mapped.bytes(),
            readable: mapped.bytes_and_more(),
            inner_offsets: mapped.inner_offsets(),
            limits: Self::NO_LIMITS,
        }
    }

    #[inline(always)]
    pub(super) fn within(self, limits: Range<usize>) -> Self {
        Self { limits, ..self }
    }
}
