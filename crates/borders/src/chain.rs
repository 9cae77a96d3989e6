//! The validator that came before CheckArray (Section 3).

use crate::witness::LETTERS;
use crate::{AlphabetSize, ArrayFault};

/// Checks a border array on-line by walking the chain of borders, as Duval, Lecroq and Lefebvre did before they
/// had the skeleton. It agrees with [`Checker`](crate::Checker), but one entry can take linear time.
///
/// ```
/// let mut checker = borders::ChainChecker::new(borders::AlphabetSize::Unbounded);
/// for entry in [0, 1, 2, 3, 0] {
///     checker.push(entry).unwrap();
/// }
/// assert_eq!((checker.word(), checker.longest_step()), (&b"aaaab"[..], 5));
/// ```
#[derive(Clone, Debug, Default)]
pub struct ChainChecker {
    alphabet: AlphabetSize,
    array: Vec<usize>,
    word: Vec<u8>,
    longest_step: usize,
}

impl ChainChecker {
    /// A checker that has read nothing.
    pub fn new(alphabet: AlphabetSize) -> Self {
        Self {
            alphabet,
            ..Self::default()
        }
    }

    /// Reads the next entry.
    ///
    /// # Errors
    /// If no word on the alphabet can have it here. The checker is then unchanged.
    pub fn push(&mut self, entry: usize) -> Result<(), ArrayFault> {
        let (mut visited, mut taken, mut is_candidate) = (0, Vec::new(), entry == 0);
        for candidate in self.chain().take_while(|&candidate| candidate >= entry) {
            visited += 1;
            is_candidate |= candidate == entry;
            // Condition 2: the letter that extends `entry` must not extend a longer border too.
            if entry > 0 && self.array[candidate - 1] == entry {
                return Err(ArrayFault::ImpossibleBorder);
            }
            if !taken.contains(&self.word[candidate - 1]) {
                taken.push(self.word[candidate - 1]);
            }
        }
        let letter = match entry {
            _ if !is_candidate => return Err(ArrayFault::ImpossibleBorder),
            0 if !self.alphabet.exceeds(taken.len()) => return Err(ArrayFault::AlphabetTooSmall),
            0 => LETTERS[taken.len()],
            _ => self.word[entry - 1],
        };
        self.array.push(entry);
        self.word.push(letter);
        self.longest_step = self.longest_step.max(1 + visited);
        Ok(())
    }

    /// The paper's C(f, i): one more than each border so far, longest first.
    fn chain(&self) -> impl Iterator<Item = usize> {
        let shorter = |border: &usize| Some(self.array[border.checked_sub(1)?]);
        std::iter::successors(self.array.last().copied(), shorter).map(|border| border + 1)
    }

    /// A word with the entries accepted so far, on the smallest alphabet.
    pub fn word(&self) -> &[u8] {
        &self.word
    }

    /// The most work on one accepted entry: 1, and 1 for each border visited.
    pub fn longest_step(&self) -> usize {
        self.longest_step
    }
}
