//! One match.

use core::ops::Range;

use container::WordId;

/// Which strand of DNA or RNA a match reads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Strand {
    /// The text has the word itself.
    #[default]
    Forward,
    /// The text has the word's reverse complement.
    Reverse,
}

/// One occurrence of a word in a text. Its offsets are `usize` in a slice, and `u64` in a stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Match<Offset = usize> {
    pub(crate) start: Offset,
    pub(crate) end: Offset,
    pub(crate) id: WordId,
    pub(crate) strand: Strand,
}

impl<Offset: Copy> Match<Offset> {
    /// The match of a word of the tables, which has a word for each strand if there are both.
    #[inline(always)]
    pub(crate) fn new(span: Range<Offset>, word: WordId, both_strands: bool) -> Self {
        let strand_bit = u32::from(both_strands);
        Self {
            start: span.start,
            end: span.end,
            id: WordId::new(word.get() >> strand_bit),
            strand: match word.get() & strand_bit {
                0 => Strand::Forward,
                _ => Strand::Reverse,
            },
        }
    }

    /// The same match with each offset passed through `change`.
    #[inline(always)]
    pub(crate) fn map<New>(self, mut change: impl FnMut(Offset) -> New) -> Match<New> {
        Match {
            start: change(self.start),
            end: change(self.end),
            id: self.id,
            strand: self.strand,
        }
    }

    /// The word's index in the list.
    #[inline]
    pub fn id(&self) -> WordId {
        self.id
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

    /// Always [`Strand::Forward`], unless the matcher was built for both strands.
    #[inline]
    pub fn strand(&self) -> Strand {
        self.strand
    }
}

impl Match<u64> {
    /// The match, which must be in a slice.
    #[inline(always)]
    pub(crate) fn in_slice(self) -> Match {
        self.map(|offset| offset as usize)
    }

    /// The same match in a text that has `len` more bytes in front. For `dictomata`'s threads.
    #[doc(hidden)]
    #[inline]
    #[must_use]
    pub fn offset(self, len: u64) -> Self {
        self.map(|offset| offset + len)
    }
}

impl From<Match> for Match<u64> {
    #[inline]
    fn from(found: Match) -> Self {
        found.map(|offset| offset as u64)
    }
}
