//! Words that have a given border array (Propositions 2 and 3).

use crate::Skeleton;

/// The letters of witnesses. The k-th is first needed at position 2^(k-1), so these are enough.
pub(crate) const LETTERS: &[u8; 64] =
    b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+/";

/// The proof that an array or a graph is valid: a word that has it, on the smallest alphabet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Witness {
    word: Vec<u8>,
    letter_count: usize,
    pub(crate) skeleton: Skeleton,
}

impl Witness {
    /// The word, on the letters `a`, `b`, `c` and so on.
    pub fn word(&self) -> &[u8] {
        &self.word
    }

    /// How many different letters the word has. No word with its border array has fewer.
    pub fn letter_count(&self) -> usize {
        self.letter_count
    }

    /// The skeleton of the word.
    pub fn skeleton(&self) -> &Skeleton {
        &self.skeleton
    }

    /// A word with the same border array that starts with `prefix`, in linear time.
    ///
    /// There is one exactly when the border array of `prefix` is a prefix of that array.
    ///
    /// ```
    /// let witness = borders::check_array([0, 0, 1, 2, 0], borders::AlphabetSize::Unbounded)?;
    /// assert_eq!(witness.word_with_prefix("xy").unwrap(), b"xyxya");
    /// assert_eq!(witness.word_with_prefix("xx"), None);
    /// # Ok::<(), borders::InvalidArray>(())
    /// ```
    pub fn word_with_prefix(&self, prefix: impl AsRef<[u8]>) -> Option<Vec<u8>> {
        let array = self.skeleton.to_border_array();
        let mut word = prefix.as_ref().to_vec();
        if !array.starts_with(&strings::border_array(&word)) {
            return None;
        }
        for (state, &border) in array.iter().enumerate().skip(word.len()) {
            let backward = &self.skeleton.targets(state)[1..];
            let is_free = |letter: &u8| backward.iter().all(|&to| word[to - 1] != *letter);
            let letter = match border {
                0 => LETTERS.iter().copied().find(is_free)?,
                _ => word[border - 1],
            };
            word.push(letter);
        }
        Some(word)
    }

    /// For each position, the first position that must hold the same letter in every word with this
    /// border array. These are the paper's F-classes.
    ///
    /// ```
    /// let witness = borders::check_array([0, 1, 0, 1, 0], borders::AlphabetSize::Unbounded)?;
    /// assert_eq!(witness.position_classes(), [1, 1, 3, 1, 5]);
    /// # Ok::<(), borders::InvalidArray>(())
    /// ```
    pub fn position_classes(&self) -> Vec<usize> {
        let mut classes = self.skeleton.to_border_array();
        for index in 0..classes.len() {
            classes[index] = match classes[index] {
                0 => index + 1,
                border => classes[border - 1],
            };
        }
        classes
    }

    /// The targets of the last state: the nonzero values that the next entry can take.
    pub(crate) fn open_targets(&self) -> &[usize] {
        self.skeleton.targets(self.word.len())
    }

    /// Adds the letter for one more entry, which must be 0 or an open target.
    pub(crate) fn push(&mut self, border: usize) {
        let letter = if border == 0 {
            // The k open targets are reached on the first k letters, so the next is free.
            let used = self.open_targets().len();
            self.letter_count = self.letter_count.max(used + 1);
            LETTERS[used]
        } else {
            self.word[border - 1]
        };
        self.word.push(letter);
        self.skeleton.push(border);
    }
}
