//! Numbers the characters of the words, where they are to be the trie's letters. The runtime's
//! `tables::alphabet` describes the table.

use runtime::internal::{LETTER_BITS, first_letter};

use super::sorted::Word;
use super::writer::Writer;

pub(super) struct Alphabet {
    /// By the letters' indices. The last is 0.
    numbers: Vec<u16>,
    /// The bytes in a letter, over all the words.
    pub(super) mean_len: f64,
}

/// Where each letter of `word` ends, and its index.
pub(super) fn letters(word: &[u8]) -> impl Iterator<Item = (usize, usize)> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let (len, index) = first_letter(Some(&word[end..]).filter(|rest| !rest.is_empty())?);
        end += len;
        Some((end, index as usize))
    })
}

impl Alphabet {
    /// `None` if a word is not made of whole letters, or the letters are too many.
    pub(super) fn new(words: &[Word]) -> Option<Self> {
        let (mut counts, mut byte_count, mut letter_count) = (vec![0u32], 0, 0usize);
        for word in words {
            // Such a word could start inside a letter of another, and end with it in more steps.
            counts[0] += u32::from(word.bytes[0] & 0xC0 == 0x80);
            byte_count += word.bytes.len();
            for (_, index) in letters(word.bytes) {
                counts.resize(counts.len().max(index + 2), 0);
                counts[index] += 1;
                letter_count += 1;
            }
        }
        let mut used = Vec::from_iter((0..counts.len()).filter(|&index| counts[index] > 0));
        if counts[0] > 0 || used.len() >= 1 << LETTER_BITS {
            return None;
        }
        used.sort_by_key(|&index| std::cmp::Reverse(counts[index]));
        let mut numbers = vec![0; counts.len()];
        used.into_iter()
            .zip(1..)
            .for_each(|(index, number)| numbers[index] = number);
        Some(Self {
            numbers,
            mean_len: byte_count as f64 / letter_count.max(1) as f64,
        })
    }

    /// The number and the length of the letter that `bytes`, part of a word, begin with.
    pub(super) fn first(&self, bytes: &[u8]) -> (u16, usize) {
        let (len, index) = first_letter(bytes);
        (self.numbers[index as usize], len)
    }

    pub(super) fn write(&self, writer: &mut Writer) {
        for (item, number) in writer
            .array(self.numbers.len())
            .iter_mut()
            .zip(&self.numbers)
        {
            *item = number.to_le_bytes();
        }
    }
}
