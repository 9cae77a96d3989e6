//! Byte strings end to end, collected within the limits.

use runtime::WordId;
use runtime::internal::{MAX_TOTAL_LEN, MAX_WORD_LEN, MAX_WORDS};

use super::writer::Writer;
use crate::error::BuildError;

/// The words of a list, or their labels.
pub(crate) struct List {
    bytes: Vec<u8>,
    /// String `i` is `bytes[offsets[i]..offsets[i + 1]]`.
    offsets: Vec<u32>,
}

impl Default for List {
    fn default() -> Self {
        Self {
            bytes: Vec::new(),
            offsets: vec![0],
        }
    }
}

/// Fails for the word at `index` if `amount` is past `limit`.
fn check(index: usize, amount: usize, limit: usize, unit: &'static str) -> Result<(), BuildError> {
    match amount <= limit {
        true => Ok(()),
        false => Err(BuildError::TooLarge { index, limit, unit }),
    }
}

impl List {
    pub(crate) fn of_words(
        words: impl IntoIterator<Item: AsRef<[u8]>>,
    ) -> Result<Self, BuildError> {
        let mut list = Self::default();
        for (index, word) in words.into_iter().enumerate() {
            list.push_word(index, word.as_ref())?;
        }
        Ok(list)
    }

    fn push(&mut self, index: usize, string: &[u8], unit: &'static str) -> Result<(), BuildError> {
        check(index, self.bytes.len() + string.len(), MAX_TOTAL_LEN, unit)?;
        self.bytes.extend_from_slice(string);
        self.offsets.push(self.bytes.len() as u32);
        Ok(())
    }

    pub(crate) fn push_label(&mut self, label: &[u8]) -> Result<(), BuildError> {
        self.push(self.len(), label, "bytes of labels")
    }

    /// An error names `index`, which is the word's place in the user's list.
    pub(crate) fn push_word(&mut self, index: usize, word: &[u8]) -> Result<(), BuildError> {
        if word.is_empty() {
            return Err(BuildError::EmptyWord { index });
        }
        check(index, self.len() + 1, MAX_WORDS, "words")?;
        check(index, word.len(), MAX_WORD_LEN, "bytes in one word")?;
        self.push(index, word, "bytes of words")
    }

    pub(super) fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    /// All the strings, end to end.
    pub(super) fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    #[inline]
    pub(super) fn get(&self, id: WordId) -> &[u8] {
        &self.bytes[self.offsets[id.index()] as usize..self.offsets[id.index() + 1] as usize]
    }

    pub(super) fn ids(&self) -> impl ExactSizeIterator<Item = WordId> + Clone + use<> {
        (0..self.len() as u32).map(WordId::new)
    }

    pub(super) fn iter(&self) -> impl ExactSizeIterator<Item = &[u8]> + Clone {
        self.ids().map(|id| self.get(id))
    }

    pub(super) fn write(&self, writer: &mut Writer) {
        writer.bytes(&self.bytes);
        writer.numbers(self.offsets.iter().copied());
    }
}
