//! The entries in order.

use std::fmt;
use std::iter::FusedIterator;

use super::value::Value;
use super::word_map::WordMap;
use crate::Words;

/// Words of a [`WordMap`] with their values, in byte order.
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Entries<'m, V = u64> {
    pub(super) map: &'m WordMap<V>,
    pub(super) words: Words<'m>,
}

impl<'m, V: Value> Entries<'m, V> {
    /// As [`next`](Iterator::next), but lends the word and so does not allocate.
    #[inline]
    pub fn next_entry(&mut self) -> Option<(&[u8], V::Ref<'m>)> {
        let (word, rank, state) = self.words.next_in_full()?;
        Some((word, self.map.value(self.map.numbers.stored(rank, state))))
    }
}

impl<'m, V: Value> Iterator for Entries<'m, V> {
    type Item = (Vec<u8>, V::Ref<'m>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_entry()
            .map(|(word, value)| (word.to_vec(), value))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.words.size_hint()
    }
}

impl<V: Value> ExactSizeIterator for Entries<'_, V> {}

impl<V: Value> FusedIterator for Entries<'_, V> {}

impl<V> fmt::Debug for Entries<'_, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Entries")
            .field("left", &self.words.len())
            .finish_non_exhaustive()
    }
}
