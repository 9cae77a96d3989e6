//! The words in order.

use std::fmt;
use std::iter::FusedIterator;
use std::ops::Range;

use super::cells::{Cells, State};
use super::codes::Codes;
use super::cursor::Cursor;

impl Cells {
    pub(crate) fn words(&self) -> Words<'_> {
        self.words_at(0..self.word_count)
    }

    pub(crate) fn words_at(&self, ranks: Range<usize>) -> Words<'_> {
        let cursor = match ranks.is_empty() {
            true => Cursor::new(self),
            false => Cursor::at_rank(self, ranks.start),
        };
        Words {
            cursor,
            has_begun: false,
            ranks,
        }
    }
}

/// Words of a [`WordSet`](crate::WordSet) or a [`WordMap`](crate::WordMap), in byte order.
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Words<'s> {
    cursor: Cursor<'s>,
    /// Whether the word at the cursor has been handed out.
    has_begun: bool,
    ranks: Range<usize>,
}

impl Words<'_> {
    /// As [`next`](Iterator::next), but lends the word and so does not allocate.
    #[inline]
    pub fn next_word(&mut self) -> Option<&[u8]> {
        self.next_in_full().map(|(word, ..)| word)
    }

    /// The next word, with its rank and its state.
    #[inline]
    pub(crate) fn next_in_full(&mut self) -> Option<(&[u8], usize, State)> {
        let rank = self.ranks.next()?;
        if std::mem::replace(&mut self.has_begun, true) {
            while self.cursor.advance(Codes::ALL) && !self.cursor.state().is_final() {}
        }
        Some((self.cursor.prefix(), rank, self.cursor.state()))
    }
}

impl Iterator for Words<'_> {
    type Item = Vec<u8>;

    #[inline]
    fn next(&mut self) -> Option<Vec<u8>> {
        self.next_word().map(Vec::from)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.ranks.size_hint()
    }
}

impl ExactSizeIterator for Words<'_> {}

impl FusedIterator for Words<'_> {}

impl fmt::Debug for Words<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Words")
            .field("left", &self.len())
            .finish_non_exhaustive()
    }
}
