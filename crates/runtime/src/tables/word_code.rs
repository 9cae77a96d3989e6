//! A word as an engine names it: its id and its length in one number.
//!
//! A match needs both, and in a large list a second lookup for the length would miss the cache.

use container::WordId;

use super::words::{MAX_WORDS, Words};
use crate::simd::{U32x16, Vector};

const LEN_SHIFT: u32 = MAX_WORDS.count_ones();

/// In place of the length less one: it is at least this, and must be looked up.
const LONG: u32 = u32::MAX >> LEN_SHIFT;

/// A word or none. The low 26 bits are its id plus 1, or 0, and the high 6 its length less one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct WordCode(pub u32);

impl WordCode {
    /// No word.
    pub const NONE: Self = Self(0);

    /// The length of a longer word must be looked up.
    pub(crate) const LONGEST_TOLD: usize = LONG as usize + 1;

    /// The code of a word that has `len` bytes, one at least.
    pub fn new(word: WordId, len: usize) -> Self {
        Self((word.get() + 1) | (len as u32).wrapping_sub(1).min(LONG) << LEN_SHIFT)
    }

    /// The same for sixteen words, from the id plus 1 of each and its length less one.
    #[inline(always)]
    pub(crate) fn of_each<V: Vector>(numbers: U32x16<V>, lens_less_one: U32x16<V>) -> U32x16<V> {
        numbers | lens_less_one.min(LONG) << LEN_SHIFT
    }

    /// The id plus 1, or 0.
    #[inline(always)]
    pub(crate) fn number(self) -> usize {
        self.0 as usize & MAX_WORDS
    }

    /// Whether a table of `word_count` words may hold it.
    #[inline(always)]
    pub(crate) fn is_sound(self, word_count: usize) -> bool {
        (self == Self::NONE) | (self.number().wrapping_sub(1) < word_count)
    }

    #[inline(always)]
    pub(crate) fn is_word(self) -> bool {
        self != Self::NONE
    }

    /// Meaningless unless it [is a word](Self::is_word).
    #[inline(always)]
    pub(crate) fn word(self) -> WordId {
        WordId::new((self.number() as u32).wrapping_sub(1))
    }

    /// The lesser of the word's length and 64.
    #[inline(always)]
    pub(crate) fn least_len(self) -> u32 {
        (self.0 >> LEN_SHIFT) + 1
    }

    /// The word's length; 1 for none.
    #[inline(always)]
    pub(crate) fn len(self, words: &Words) -> u32 {
        match self.0 >> LEN_SHIFT {
            LONG => long_len(words, self.word()),
            less_one => less_one + 1,
        }
    }
}

#[cold]
fn long_len(words: &Words, word: WordId) -> u32 {
    words.len_of(word)
}
