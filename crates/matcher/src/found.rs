//! One match.

use std::ops::Range;

use automata::WordId;

use crate::Strand;

/// One occurrence of a word in a text. Its offsets are `usize` in a slice, and `u64` in a stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Match<Offset = usize> {
    pub(crate) start: Offset,
    pub(crate) end: Offset,
    pub(crate) id: WordId,
    pub(crate) strand: Strand,
}

impl<Offset: Copy> Match<Offset> {
    /// The word's index in the list.
    #[inline]
    pub fn id(&self) -> WordId {
        self.id
    }

    /// The strand, which is forward unless the matcher has both.
    #[inline]
    pub fn strand(&self) -> Strand {
        self.strand
    }

    /// The offset of the first byte.
    #[inline]
    pub fn start(&self) -> Offset {
        self.start
    }

    /// The offset just past the last byte.
    #[inline]
    pub fn end(&self) -> Offset {
        self.end
    }

    /// `start..end`, to slice the text with.
    #[inline]
    pub fn span(&self) -> Range<Offset> {
        self.start..self.end
    }
}

impl Match<u64> {
    /// The same match in a text that has `len` more bytes in front.
    #[inline]
    #[must_use]
    pub fn offset(self, len: u64) -> Self {
        Self {
            start: self.start + len,
            end: self.end + len,
            ..self
        }
    }
}

impl From<Match> for Match<u64> {
    #[inline]
    fn from(found: Match) -> Self {
        Self {
            start: found.start as u64,
            end: found.end as u64,
            id: found.id,
            strand: found.strand,
        }
    }
}
