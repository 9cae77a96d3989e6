//! The questions that a set answers.

use std::ops::RangeBounds;

use super::word_set::WordSet;
use crate::lexicon::cells::State;
use crate::search::{automaton, fuzzy};
use crate::{Automaton, Query, Words};

impl WordSet {
    /// Whether `word` is in the set.
    #[inline]
    pub fn contains(&self, word: impl AsRef<[u8]>) -> bool {
        self.cells.after(word.as_ref()).is_some_and(State::is_final)
    }

    /// The words that are prefixes of `query`, shortest first.
    pub fn prefixes_of<'q>(
        &self,
        query: &'q (impl AsRef<[u8]> + ?Sized),
    ) -> impl Iterator<Item = &'q [u8]> {
        let (query, cells) = (query.as_ref(), &self.cells);
        let mut bytes = query.iter();
        let states = std::iter::successors(Some(cells.start), move |&state| {
            cells.next(state, *bytes.next()?)
        });
        (states.enumerate())
            .filter(|(_, state)| state.is_final())
            .map(move |(len, _)| &query[..len])
    }

    /// The longest word that is a prefix of `query`.
    pub fn longest_prefix_of<'q>(
        &self,
        query: &'q (impl AsRef<[u8]> + ?Sized),
    ) -> Option<&'q [u8]> {
        self.prefixes_of(query).last()
    }

    /// How many words come before `word`, if it is in the set. Ranks run from 0 with no gap, so
    /// they can index an array of values.
    #[inline]
    pub fn rank(&self, word: impl AsRef<[u8]>) -> Option<usize> {
        self.cells.rank(word.as_ref()).map(|(rank, _)| rank)
    }

    /// The word of this rank, if there are that many.
    pub fn word(&self, rank: usize) -> Option<Vec<u8>> {
        self.cells.words_at(rank..self.len()).next()
    }

    /// Every word, in byte order.
    pub fn iter(&self) -> Words<'_> {
        self.cells.words()
    }

    /// The words that start with `prefix`, in byte order.
    pub fn with_prefix(&self, prefix: impl AsRef<[u8]>) -> Words<'_> {
        self.cells
            .words_at(self.cells.ranks_with_prefix(prefix.as_ref()))
    }

    /// The words within `range`, in byte order. A range that ends before it starts has none.
    ///
    /// ```
    /// let set = acyclic::WordSet::new(["ant", "bee", "cat"])?;
    /// assert!(set.range("b".."cat").eq([b"bee"]));
    /// # Ok::<(), acyclic::Error>(())
    /// ```
    pub fn range<W: AsRef<[u8]>>(&self, range: impl RangeBounds<W>) -> Words<'_> {
        self.cells.words_at(self.cells.ranks_in(range))
    }

    /// The words within `distance` insertions, deletions and substitutions of `query`, in byte order
    /// and each with its own distance.
    ///
    /// Edits count code points. A byte that is not part of a UTF-8 character counts as one.
    ///
    /// ```
    /// let set = acyclic::WordSet::new(["cafe", "café", "safe", "sofa"])?;
    /// let near = Vec::from_iter(set.fuzzy("café", 1));
    /// assert_eq!(near, [("cafe".into(), 1), ("café".into(), 0)]);
    /// # Ok::<(), acyclic::Error>(())
    /// ```
    pub fn fuzzy<W: AsRef<[u8]>>(
        &self,
        query: W,
        distance: usize,
    ) -> impl Iterator<Item = (Vec<u8>, usize)> + use<'_, W> {
        fuzzy::Walk::new(&self.cells, &Query::new(query).distance(distance))
            .map(|near| (near.bytes, near.distance))
    }

    /// The words that a [`Query`] finds, each with its distance: nearest first, and then in byte order.
    pub fn fuzzy_with(&self, query: &Query) -> impl Iterator<Item = (Vec<u8>, usize)> + use<'_> {
        (fuzzy::ranks(&self.cells, query).into_iter()).flat_map(|(ranks, distance)| {
            self.cells.words_at(ranks).map(move |word| (word, distance))
        })
    }

    /// The words that `automaton` accepts, in byte order.
    pub fn search<A: Automaton + ?Sized>(&self, automaton: &A) -> impl Iterator<Item = Vec<u8>> {
        automaton::search(&self.cells, automaton)
    }
}

impl<'s> IntoIterator for &'s WordSet {
    type Item = Vec<u8>;
    type IntoIter = Words<'s>;

    fn into_iter(self) -> Words<'s> {
        self.iter()
    }
}
