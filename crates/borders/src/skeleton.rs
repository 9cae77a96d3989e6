//! Skeletons, and their bijection with border arrays (Propositions 4 and 5).

use std::fmt;
use std::ops::Range;

use crate::AlphabetSize;

/// A [string matching automaton](crate::string_matching_automaton) without its letters and its
/// transitions to state 0.
///
/// Two words have the same skeleton exactly when they have the same border array. It displays as
/// the text that [`Graph`](crate::Graph) parses.
///
/// ```
/// let skeleton = borders::Skeleton::from_border_array([0, 1, 0, 1, 0])?;
/// assert_eq!(skeleton, borders::Skeleton::from_word("aabab"));
/// assert_eq!(skeleton.targets(4), [5, 2]);
/// assert_eq!(skeleton.to_border_array(), [0, 1, 0, 1, 0]);
/// # Ok::<(), borders::InvalidArray>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Skeleton {
    /// State `j` has the targets from `bounds[j]` to `bounds[j + 1]`, in decreasing order.
    bounds: Vec<usize>,
    targets: Vec<usize>,
}

impl Default for Skeleton {
    /// The skeleton of the empty word: one state and no edge.
    fn default() -> Self {
        Self {
            bounds: vec![0, 0],
            targets: Vec::new(),
        }
    }
}

impl Skeleton {
    /// The skeleton of `word`, in linear time whatever its alphabet.
    pub fn from_word(word: impl AsRef<[u8]>) -> Self {
        let mut skeleton = Self::default();
        for border in strings::border_array(word) {
            skeleton.push(border);
        }
        skeleton
    }

    /// The border array of the words with this skeleton, in linear time.
    pub fn to_border_array(&self) -> Vec<usize> {
        let mut array: Vec<usize> = Vec::with_capacity(self.last_state());
        for state in 0..self.last_state() {
            // A state has all the targets of its border but one at most: the next border.
            let inherited = array.last().map_or(&[][..], |&border| self.targets(border));
            let kept = &self.targets(state)[1..];
            let shared = inherited.iter().zip(kept).take_while(|(a, b)| a == b);
            array.push(inherited.get(shared.count()).copied().unwrap_or(0));
        }
        array
    }

    /// The Knuth-Morris-Pratt failure function of the words with this skeleton, as
    /// [`strings::kmp_failure`] gives it: one less than each state's highest backward target.
    pub fn kmp_failure(&self) -> Vec<Option<usize>> {
        let failure = |state| {
            let backward = self.targets(state).iter().find(|&&target| target <= state);
            backward.map(|target| target - 1)
        };
        (0..self.state_count()).map(failure).collect()
    }

    /// The number of states: one more than the length of the word.
    pub fn state_count(&self) -> usize {
        self.bounds.len() - 1
    }

    /// The number of edges: at most twice the length of the word.
    pub fn edge_count(&self) -> usize {
        self.targets.len()
    }

    /// Where the edges of `state` lead, in decreasing order; nowhere if there is no such state.
    pub fn targets(&self, state: usize) -> &[usize] {
        if state >= self.state_count() {
            return &[];
        }
        &self.targets[self.row(state)]
    }

    /// Every edge as (source, target), by source.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.state_count())
            .flat_map(|source| self.targets(source).iter().map(move |&to| (source, to)))
    }

    pub(crate) fn last_state(&self) -> usize {
        self.state_count() - 1
    }

    /// The values that can follow once the longest border is `state`, in decreasing order.
    ///
    /// Each target takes a letter of its own, and 0 takes yet another.
    pub(crate) fn successors(
        &self,
        state: usize,
        alphabet: AlphabetSize,
    ) -> impl DoubleEndedIterator<Item = usize> {
        let targets = self.targets(state);
        let zero = alphabet.exceeds(targets.len()).then_some(0);
        targets.iter().copied().chain(zero)
    }

    /// Adds the state for one more entry, which must be 0 or a target of the last state.
    pub(crate) fn push(&mut self, border: usize) {
        // The letter that led to `border` now leads forward.
        self.redirect_last(border, self.state_count());
        self.targets.extend_from_within(self.row(border));
        self.bounds.push(self.targets.len());
    }

    /// Undoes `push(border)`.
    pub(crate) fn pop(&mut self, border: usize) {
        self.bounds.pop();
        self.targets.truncate(self.bounds[self.state_count()]);
        self.redirect_last(self.state_count(), border);
    }

    /// Moves an edge of the last state from target `old` to `new`. Edges to 0 are not stored.
    fn redirect_last(&mut self, old: usize, new: usize) {
        let last = self.last_state();
        let start = self.bounds[last];
        let place = |targets: &[usize], target| {
            start + targets[start..].iter().take_while(|&&t| t > target).count()
        };
        if old != 0 {
            self.targets.remove(place(&self.targets, old));
        }
        if new != 0 {
            self.targets.insert(place(&self.targets, new), new);
        }
        self.bounds[last + 1] = self.targets.len();
    }

    fn row(&self, state: usize) -> Range<usize> {
        self.bounds[state]..self.bounds[state + 1]
    }
}

impl fmt::Display for Skeleton {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for state in 0..self.state_count() {
            write!(formatter, "{state}:")?;
            for target in self.targets(state).iter().rev() {
                write!(formatter, " {target}")?;
            }
            writeln!(formatter)?;
        }
        Ok(())
    }
}
