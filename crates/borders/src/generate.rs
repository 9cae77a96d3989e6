//! Every border array of a length (Theorem 3).

use crate::limit::check_length;
use crate::{AlphabetSize, Skeleton, TooLong};

/// The border arrays of the words of `length` letters on `alphabet`, in lexicographic order.
///
/// It takes linear space. [`next_array`](BorderArrays::next_array) lends them all in time proportional to their
/// number; the iterator copies each, which takes `length` times as long.
///
/// ```
/// let arrays = borders::generate(3, borders::AlphabetSize::Unbounded)?;
/// assert!(arrays.eq([[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 2]]));
/// # Ok::<(), borders::TooLong>(())
/// ```
///
/// # Errors
/// If `length` is over [`MAX_LEN`](crate::MAX_LEN).
pub fn generate(length: usize, alphabet: AlphabetSize) -> Result<BorderArrays, TooLong> {
    check_length(length)?;
    Ok(BorderArrays {
        length,
        search: Search::new(alphabet),
    })
}

/// The iterator of [`generate`].
#[derive(Clone, Debug)]
pub struct BorderArrays {
    length: usize,
    search: Search,
}

impl BorderArrays {
    /// The next array, lent instead of copied.
    pub fn next_array(&mut self) -> Option<&[usize]> {
        while self.search.advance(self.search.array.len() < self.length) {
            if self.search.array.len() == self.length {
                return Some(&self.search.array);
            }
        }
        None
    }
}

impl Iterator for BorderArrays {
    type Item = Vec<usize>;

    fn next(&mut self) -> Option<Vec<usize>> {
        self.next_array().map(<[usize]>::to_vec)
    }
}

impl std::iter::FusedIterator for BorderArrays {}

/// A depth-first walk of the tree of border arrays, where a child has one more entry.
#[derive(Clone, Debug)]
pub(crate) struct Search {
    pub(crate) array: Vec<usize>,
    pub(crate) skeleton: Skeleton,
    alphabet: AlphabetSize,
    progress: Progress,
}

#[derive(Clone, Copy, Debug)]
enum Progress {
    NotStarted,
    Walking,
    Finished,
}

impl Search {
    pub(crate) fn new(alphabet: AlphabetSize) -> Self {
        Self {
            array: Vec::new(),
            skeleton: Skeleton::default(),
            alphabet,
            progress: Progress::NotStarted,
        }
    }

    /// Moves to the next array, if there is one. The first is the empty array, and the children of
    /// the current one are skipped unless `descend` is set.
    pub(crate) fn advance(&mut self, descend: bool) -> bool {
        let moved = match self.progress {
            Progress::NotStarted => true,
            Progress::Walking => (descend && self.push_at_least(0)) || self.backtrack(),
            Progress::Finished => false,
        };
        self.progress = if moved {
            Progress::Walking
        } else {
            Progress::Finished
        };
        moved
    }

    /// Raises the last entry that can be raised, and drops those after it.
    fn backtrack(&mut self) -> bool {
        while let Some(entry) = self.array.pop() {
            self.skeleton.pop(entry);
            if self.push_at_least(entry + 1) {
                return true;
            }
        }
        false
    }

    /// Appends the smallest valid entry from `lowest` up, if there is one.
    fn push_at_least(&mut self, lowest: usize) -> bool {
        let candidates = self.skeleton.successors(self.array.len(), self.alphabet);
        let Some(entry) = candidates.rev().find(|&entry| entry >= lowest) else {
            return false;
        };
        self.array.push(entry);
        self.skeleton.push(entry);
        true
    }
}
