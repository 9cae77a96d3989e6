//! CheckArray: is this the border array of some word? (Section 6)

use std::fmt;

use crate::{AlphabetSize, Skeleton, Witness};

/// Checks that some word on `alphabet` has this border array, in linear time and space.
///
/// # Errors
/// At the first entry that no such word can have.
pub fn check_array(
    array: impl AsRef<[usize]>,
    alphabet: AlphabetSize,
) -> Result<Witness, InvalidArray> {
    let mut checker = Checker::new(alphabet);
    for &entry in array.as_ref() {
        checker.push(entry)?;
    }
    Ok(checker.into_witness())
}

impl Skeleton {
    /// The skeleton of the words with this border array, in linear time.
    ///
    /// # Errors
    /// If no word has this border array.
    pub fn from_border_array(array: impl AsRef<[usize]>) -> Result<Self, InvalidArray> {
        check_array(array, AlphabetSize::Unbounded).map(|witness| witness.skeleton)
    }
}

/// Checks a border array on-line, one entry at a time.
///
/// ```
/// let mut checker = borders::Checker::new(borders::AlphabetSize::Unbounded);
/// checker.push(0)?;
/// checker.push(1)?;
/// assert!(checker.candidates().eq([0, 2]));
/// assert!(checker.push(1).is_err());
/// checker.push(0)?;
/// assert_eq!(checker.witness().word(), b"aab");
/// assert_eq!(checker.delay(), 2);
/// # Ok::<(), borders::InvalidArray>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Checker {
    alphabet: AlphabetSize,
    witness: Witness,
    comparison_count: usize,
    delay: usize,
    longest_step: usize,
}

impl Checker {
    /// A checker that has read nothing.
    pub fn new(alphabet: AlphabetSize) -> Self {
        Self {
            alphabet,
            ..Self::default()
        }
    }

    /// Reads the next entry, in constant amortized time.
    ///
    /// # Errors
    /// If it is not one of the [`candidates`](Self::candidates). The checker is then unchanged.
    pub fn push(&mut self, entry: usize) -> Result<(), InvalidArray> {
        let targets = self.witness.open_targets();
        let probes = if entry == 0 {
            if !self.alphabet.exceeds(targets.len()) {
                return Err(self.refuse(ArrayFault::AlphabetTooSmall));
            }
            0
        } else {
            let found = targets.iter().position(|&target| target == entry);
            1 + found.ok_or_else(|| self.refuse(ArrayFault::ImpossibleBorder))?
        };
        self.comparison_count += 1 + probes;
        self.delay = self.delay.max(1 + probes);
        let edited = targets.len();
        self.witness.push(entry);
        // Line 14 scans and shifts the list, once to take a target out and once to put one in. Line 15 copies one.
        let visited =
            probes + (1 + usize::from(entry > 0)) * edited + self.witness.open_targets().len();
        self.longest_step = self.longest_step.max(1 + visited);
        Ok(())
    }

    /// The values that the next entry can take, in increasing order.
    pub fn candidates(&self) -> impl Iterator<Item = usize> {
        let skeleton = self.witness.skeleton();
        skeleton
            .successors(skeleton.last_state(), self.alphabet)
            .rev()
    }

    /// The witness for the entries accepted so far.
    pub fn witness(&self) -> &Witness {
        &self.witness
    }

    /// Ends the check, and keeps the witness.
    pub fn into_witness(self) -> Witness {
        self.witness
    }

    /// The comparisons made on all accepted entries: for each, one with 0 and one with every
    /// candidate tried, highest first.
    pub fn comparison_count(&self) -> usize {
        self.comparison_count
    }

    /// The most comparisons made on one accepted entry.
    ///
    /// After n entries on s letters it is at most 1 + min(s, 1 + log₂ n).
    pub fn delay(&self) -> usize {
        self.delay
    }

    /// The most work on one accepted entry: 1, and 1 for each target that is tried, moved or copied. It counts the
    /// scans that [`delay`](Self::delay), like the paper, leaves out.
    pub fn longest_step(&self) -> usize {
        self.longest_step
    }

    fn refuse(&self, fault: ArrayFault) -> InvalidArray {
        InvalidArray {
            position: self.witness.word().len() + 1,
            fault,
            candidates: self.candidates().collect(),
        }
    }
}

/// Why an entry cannot follow those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ArrayFault {
    /// No word has this entry here, on any alphabet.
    ImpossibleBorder,
    /// The entry is 0, which takes one more letter than the alphabet has.
    AlphabetTooSmall,
}

/// Where and why an array stops being a border array.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct InvalidArray {
    position: usize,
    fault: ArrayFault,
    candidates: Vec<usize>,
}

impl InvalidArray {
    /// The position of the first bad entry, counted from 1.
    pub fn position(&self) -> usize {
        self.position
    }

    /// What is wrong with it.
    pub fn fault(&self) -> ArrayFault {
        self.fault
    }

    /// The values that it could have had, in increasing order.
    pub fn candidates(&self) -> &[usize] {
        &self.candidates
    }
}

impl fmt::Display for InvalidArray {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fault = match self.fault {
            ArrayFault::ImpossibleBorder => "not a border array",
            ArrayFault::AlphabetTooSmall => "alphabet too small",
        };
        write!(formatter, "{fault} at position {}", self.position)?;
        let mut separator = ": the entry must be";
        for candidate in &self.candidates {
            write!(formatter, "{separator} {candidate}")?;
            separator = " or";
        }
        Ok(())
    }
}
