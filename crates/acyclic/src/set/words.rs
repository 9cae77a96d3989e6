//! Ranks, and the words in order.

use std::fmt;
use std::iter::FusedIterator;
use std::ops::{Bound, Range, RangeBounds};

use super::WordSet;
use super::cursor::Cursor;

impl WordSet {
    /// How many words come before `word`, if it is in the set. Ranks run from 0 with no gap, so
    /// they can index an array of values.
    pub fn rank(&self, word: impl AsRef<[u8]>) -> Option<usize> {
        let word = word.as_ref();
        self.contains(word).then(|| self.count_below(word))
    }

    /// The word of this rank, if there are that many.
    pub fn word(&self, rank: usize) -> Option<Vec<u8>> {
        (rank < self.word_count).then(|| Cursor::at_rank(self, rank).prefix().to_vec())
    }

    /// Every word, in byte order.
    pub fn iter(&self) -> Words<'_> {
        Words::new(self, 0..self.word_count)
    }

    /// The words that start with `prefix`, in byte order.
    pub fn with_prefix(&self, prefix: impl AsRef<[u8]>) -> Words<'_> {
        let prefix = prefix.as_ref();
        let first = self.count_below(prefix);
        let count = (self.cells.read(prefix)).map_or(0, |state| self.index().word_count(state));
        Words::new(self, first..first + count)
    }

    /// The words within `range`, in byte order. A range that ends before it starts has none.
    ///
    /// ```
    /// let set = acyclic::WordSet::new(["ant", "bee", "cat"])?;
    /// assert!(set.range("b".."cat").eq([b"bee"]));
    /// # Ok::<(), acyclic::Error>(())
    /// ```
    pub fn range<W: AsRef<[u8]>>(&self, range: impl RangeBounds<W>) -> Words<'_> {
        let below = |word: &W| self.count_below(word.as_ref());
        let up_to = |word: &W| below(word) + usize::from(self.contains(word));
        let start = match range.start_bound() {
            Bound::Included(word) => below(word),
            Bound::Excluded(word) => up_to(word),
            Bound::Unbounded => 0,
        };
        let end = match range.end_bound() {
            Bound::Included(word) => up_to(word),
            Bound::Excluded(word) => below(word),
            Bound::Unbounded => self.word_count,
        };
        Words::new(self, start..end)
    }

    /// How many words come before `word`, which need not be in the set.
    fn count_below(&self, word: &[u8]) -> usize {
        let (cells, index) = (&self.cells, self.index());
        let (mut state, mut count) = (cells.start(), 0);
        for &byte in word {
            let Some(target) = cells.next(state, byte) else {
                let greater = index.codes(state).find(|&code| cells.letter(code) > byte);
                return count
                    + greater.map_or(index.word_count(state), |code| {
                        index.words_before(state, code)
                    });
            };
            count += index.words_before(state, cells.code(byte));
            state = target;
        }
        count
    }
}

/// Words of a [`WordSet`], in byte order.
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Words<'s> {
    cursor: Cursor<'s>,
    /// Whether the word at the cursor has been handed out.
    has_begun: bool,
    left: usize,
}

const _: () = {
    const fn is_send_and_sync<T: Send + Sync>() {}
    is_send_and_sync::<(WordSet, Words)>();
};

impl<'s> Words<'s> {
    fn new(set: &'s WordSet, ranks: Range<usize>) -> Self {
        let cursor = match ranks.is_empty() {
            true => Cursor::new(set),
            false => Cursor::at_rank(set, ranks.start),
        };
        Self {
            cursor,
            has_begun: false,
            left: ranks.len(),
        }
    }

    /// As [`next`](Iterator::next), but lends the word and so does not allocate.
    #[inline]
    pub fn next_word(&mut self) -> Option<&[u8]> {
        self.left = self.left.checked_sub(1)?;
        if std::mem::replace(&mut self.has_begun, true) {
            while self.cursor.advance(false) && !self.cursor.is_word() {}
        }
        Some(self.cursor.prefix())
    }
}

impl Iterator for Words<'_> {
    type Item = Vec<u8>;

    #[inline]
    fn next(&mut self) -> Option<Vec<u8>> {
        self.next_word().map(Vec::from)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl ExactSizeIterator for Words<'_> {}

impl FusedIterator for Words<'_> {}

impl fmt::Debug for Words<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Words")
            .field("left", &self.left)
            .finish_non_exhaustive()
    }
}

impl<'s> IntoIterator for &'s WordSet {
    type Item = Vec<u8>;
    type IntoIter = Words<'s>;

    fn into_iter(self) -> Words<'s> {
        self.iter()
    }
}
