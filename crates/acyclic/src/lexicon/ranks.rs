//! The places of words in byte order, from the counts in the cells.

use std::ops::{Bound, Range, RangeBounds};

use super::cells::{Cells, State};

impl Cells {
    /// The rank and the state of `word`, if it is accepted.
    #[inline]
    pub(crate) fn rank(&self, word: &[u8]) -> Option<(usize, State)> {
        let (mut state, mut rank) = (self.start, 0);
        for &byte in word {
            let code = self.code(state, byte)?;
            rank += self.words_before(state, code);
            state = self.target(state, code);
        }
        state.is_final().then_some((rank as usize, state))
    }

    /// The ranks of the words that start with `prefix`. If there are none, it starts where they would.
    pub(crate) fn ranks_with_prefix(&self, prefix: &[u8]) -> Range<usize> {
        let (mut state, mut ranks) = (self.start, 0..self.word_count);
        for &byte in prefix {
            if let Some(greater) = self
                .codes(state)
                .find(|&code| self.letters.letter(code) > byte)
            {
                ranks.end = ranks.start + self.words_before(state, greater) as usize;
            }
            let Some(code) = self.code(state, byte) else {
                return ranks.end..ranks.end;
            };
            ranks.start += self.words_before(state, code) as usize;
            state = self.target(state, code);
        }
        ranks
    }

    /// The ranks of the words within `range`.
    pub(crate) fn ranks_in<W: AsRef<[u8]>>(&self, range: impl RangeBounds<W>) -> Range<usize> {
        let below = |word: &W| self.ranks_with_prefix(word.as_ref()).start;
        let up_to = |word: &W| {
            self.rank(word.as_ref())
                .map_or_else(|| below(word), |(rank, _)| rank + 1)
        };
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
        start..end.max(start)
    }
}
