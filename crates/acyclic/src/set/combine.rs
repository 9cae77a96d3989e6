//! Union, intersection and difference.

use super::word_set::WordSet;
use crate::Error;
use crate::merge::merge;

impl WordSet {
    /// The words of any of `sets`, in byte order. They are streamed, and [`from_sorted`](Self::from_sorted)
    /// makes a set of them.
    ///
    /// ```
    /// use acyclic::WordSet;
    ///
    /// let sets = [WordSet::new(["a", "b"])?, WordSet::new(["b", "c"])?, WordSet::new(["b"])?];
    /// assert!(WordSet::union_of(&sets).eq([b"a", b"b", b"c"]));
    /// assert_eq!(WordSet::from_sorted(WordSet::intersection_of(&sets))?, sets[2]);
    /// # Ok::<(), acyclic::Error>(())
    /// ```
    pub fn union_of<'s>(sets: impl IntoIterator<Item = &'s Self>) -> impl Iterator<Item = Vec<u8>> {
        let streams = sets
            .into_iter()
            .map(|set| set.iter().map(|word| (word, ())));
        merge(streams.collect(), |_| ()).map(|(word, ())| word)
    }

    /// The words of all of `sets`, in byte order; none if there is no set. Only the smallest set is listed.
    pub fn intersection_of<'s>(
        sets: impl IntoIterator<Item = &'s Self>,
    ) -> impl Iterator<Item = Vec<u8>> {
        let mut sets = Vec::from_iter(sets);
        sets.sort_by_key(|set| set.len());
        let words = sets.first().copied().into_iter().flatten();
        words.filter(move |word| sets[1..].iter().all(|set| set.contains(word)))
    }

    /// The words of either set.
    ///
    /// This lists words, as [`intersection`](Self::intersection) and [`difference`](Self::difference) do, so it
    /// takes time by their total length.
    ///
    /// # Errors
    /// If the result is too large.
    pub fn union(&self, other: &Self) -> Result<Self, Error> {
        Self::from_sorted(Self::union_of([self, other]))
    }

    /// The words of both sets.
    ///
    /// # Errors
    /// If the result is too large.
    pub fn intersection(&self, other: &Self) -> Result<Self, Error> {
        Self::from_sorted(Self::intersection_of([self, other]))
    }

    /// The words of this set that `other` lacks.
    ///
    /// # Errors
    /// If the result is too large.
    pub fn difference(&self, other: &Self) -> Result<Self, Error> {
        Self::from_sorted(self.iter().filter(|word| !other.contains(word)))
    }
}
