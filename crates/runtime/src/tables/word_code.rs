//! A word as an engine names it: its id and its length in one number.
//!
//! A match needs both, and in a large list a second lookup for the length would miss the cache.

use container::WordId;

use super::words::{MAX_WORDS, Words};

const LEN_SHIFT: u32 = MAX_WORDS.count_ones();

/// In place of the length less one: it is at least this, and must be looked up.
const LONG: u32 = u32::MAX >> LEN_SHIFT;

/// A word or none. The low 26 bits are its id plus 1, or 0, and the high 6 its length less one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct WordCode(pub u32);

impl WordCode {
    /// No word.
    pub const NONE: Self = Self(0);

    /// The code of a word that has `len` bytes, one at least.
    pub fn new(word: WordId, len: usize) -> Self {
        Self::of_number(word.get() + 1, len as u32)
    }

    /// The same from the id plus 1.
    #[inline(always)]
    pub(crate) fn of_number(number: u32, len: u32) -> Self {
        Self(number | len.wrapping_sub(1).min(LONG) << LEN_SHIFT)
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

    /// The word's length; 1 for none.
    #[inline(always)]
    pub(crate) fn len(self, words: &Words) -> u32 {
        match self.0 >> LEN_SHIFT {
            LONG => words.len_of(self.word()),
            less_one => less_one + 1,
        }
    }
}
