//! Union and intersection of maps.

use super::value::Value;
use super::word_map::WordMap;
use crate::merge;

impl<V: Value> WordMap<V> {
    /// The words of any of `maps`, in byte order, each with what `merge` makes of its values. It is given one
    /// for each map that has the word, in the order of the maps.
    ///
    /// The entries are streamed, and [`from_sorted`](Self::from_sorted) makes a map of them.
    ///
    /// ```
    /// use acyclic::WordMap;
    ///
    /// let days = [WordMap::new([("tea", 2), ("milk", 1)])?, WordMap::new([("tea", 3)])?];
    /// let total = WordMap::from_sorted(WordMap::union_of(&days, |counts| counts.iter().sum::<u64>()))?;
    /// assert!(total.iter().eq([("milk".into(), 1), ("tea".into(), 5)]));
    /// # Ok::<(), acyclic::Error>(())
    /// ```
    pub fn union_of<'m, T>(
        maps: impl IntoIterator<Item = &'m Self>,
        merge: impl FnMut(&[V::Ref<'m>]) -> T,
    ) -> impl Iterator<Item = (Vec<u8>, T)> {
        merge::merge(maps.into_iter().map(Self::iter).collect(), merge)
    }

    /// As [`union_of`](Self::union_of), for the words of all of `maps`; none if there is no map. Only the
    /// smallest map is listed.
    pub fn intersection_of<'m, T>(
        maps: impl IntoIterator<Item = &'m Self>,
        mut merge: impl FnMut(&[V::Ref<'m>]) -> T,
    ) -> impl Iterator<Item = (Vec<u8>, T)> {
        let (maps, mut values) = (Vec::from_iter(maps), Vec::new());
        let smallest = maps.iter().copied().min_by_key(|map| map.len());
        smallest
            .into_iter()
            .flat_map(Self::words)
            .filter_map(move |word| {
                values.clear();
                values.extend(maps.iter().map_while(|&map| map.get(&word)));
                (values.len() == maps.len()).then(|| (word, merge(&values)))
            })
    }
}
