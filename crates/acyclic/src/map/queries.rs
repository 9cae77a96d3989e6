//! The questions that a map answers.

use std::ops::{Range, RangeBounds};

use super::entries::Entries;
use super::value::Value;
use super::word_map::WordMap;
use crate::lexicon::cells::State;
use crate::search::{automaton, fuzzy};
use crate::{Automaton, Query, Words};

impl<V: Value> WordMap<V> {
    /// The value of `word`.
    #[inline]
    pub fn get(&self, word: impl AsRef<[u8]>) -> Option<V::Ref<'_>> {
        Some(self.value(self.numbers.stored_for(&self.cells, word.as_ref())?))
    }

    /// Whether `word` has a value.
    #[inline]
    pub fn contains(&self, word: impl AsRef<[u8]>) -> bool {
        self.cells.after(word.as_ref()).is_some_and(State::is_final)
    }

    fn entries_at(&self, ranks: Range<usize>) -> Entries<'_, V> {
        Entries {
            map: self,
            words: self.cells.words_at(ranks),
        }
    }

    /// Every word with its value, in byte order.
    pub fn iter(&self) -> Entries<'_, V> {
        self.entries_at(0..self.len())
    }

    /// Every word, in byte order.
    pub fn words(&self) -> Words<'_> {
        self.cells.words()
    }

    /// The entries whose words start with `prefix`, in byte order.
    pub fn with_prefix(&self, prefix: impl AsRef<[u8]>) -> Entries<'_, V> {
        self.entries_at(self.cells.ranks_with_prefix(prefix.as_ref()))
    }

    /// The entries whose words are within `range`, in byte order. A range that ends before it starts has none.
    pub fn range<W: AsRef<[u8]>>(&self, range: impl RangeBounds<W>) -> Entries<'_, V> {
        self.entries_at(self.cells.ranks_in(range))
    }

    /// The words that a [`Query`] finds, each with its value and its distance: nearest first, and then in
    /// byte order.
    pub fn fuzzy_with(
        &self,
        query: &Query,
    ) -> impl Iterator<Item = (Vec<u8>, V::Ref<'_>, usize)> + use<'_, V> {
        (fuzzy::ranks(&self.cells, query).into_iter()).flat_map(|(ranks, distance)| {
            self.entries_at(ranks)
                .map(move |(word, value)| (word, value, distance))
        })
    }

    /// The entries whose words `automaton` accepts, in byte order.
    pub fn search<A: Automaton + ?Sized>(
        &self,
        automaton: &A,
    ) -> impl Iterator<Item = (Vec<u8>, V::Ref<'_>)> {
        automaton::search(&self.cells, automaton)
            .filter_map(|word| self.get(&word).map(|value| (word, value)))
    }
}

impl<'m, V: Value> IntoIterator for &'m WordMap<V> {
    type Item = (Vec<u8>, V::Ref<'m>);
    type IntoIter = Entries<'m, V>;

    fn into_iter(self) -> Entries<'m, V> {
        self.iter()
    }
}

impl<V: Value> PartialEq for WordMap<V> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().eq(other)
    }
}

impl<V: Value> Eq for WordMap<V> {}
