//! A structure of arrays, which a vector can fill.

use crate::list::List;
use crate::simd::{LANES, U32x16, Vector};

/// Items of `N` numbers each, kept as `N` lists, so that a vector takes the same number of many.
pub(crate) struct Soa<const N: usize> {
    columns: [List<u32>; N],
}

impl<const N: usize> Default for Soa<N> {
    fn default() -> Self {
        Self {
            columns: core::array::from_fn(|_| List::default()),
        }
    }
}

impl<const N: usize> Soa<N> {
    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.columns[0].len()
    }

    #[inline(always)]
    pub(crate) fn get(&self) -> [&[u32]; N] {
        let mut columns = [&[][..]; N];
        for (column, list) in columns.iter_mut().zip(&self.columns) {
            *column = &list[..self.len()];
        }
        columns
    }

    /// The same as whole vectors, the last of them filled up with zeros.
    #[inline(always)]
    pub(crate) fn vectors(&mut self) -> [&[[u32; LANES]]; N] {
        let (count, mut columns) = (self.len().div_ceil(LANES), [&[][..]; N]);
        for (column, list) in columns.iter_mut().zip(&mut self.columns) {
            *column = &list.in_chunks()[..count];
        }
        columns
    }

    #[inline(always)]
    pub(crate) fn clear(&mut self) {
        self.columns.iter_mut().for_each(List::clear);
    }

    /// Room for `count` more items. They count once they are [kept](Self::keep).
    #[inline(always)]
    pub(crate) fn room(&mut self, count: usize) -> Room<'_, N> {
        let mut columns: [&mut [u32]; N] = core::array::from_fn(|_| Default::default());
        for (column, list) in columns.iter_mut().zip(&mut self.columns) {
            *column = &mut list.room(count + LANES)[..count + LANES];
        }
        Room { columns, len: 0 }
    }

    #[inline(always)]
    pub(crate) fn keep(&mut self, count: usize) {
        self.columns
            .iter_mut()
            .for_each(|column| column.keep(count));
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, item: [u32; N]) {
        (self.columns.iter_mut().zip(item)).for_each(|(column, number)| column.push(number));
    }
}

/// The room past the end of some [`Soa`], and how much of it is filled.
pub(crate) struct Room<'r, const N: usize> {
    columns: [&'r mut [u32]; N],
    pub(crate) len: usize,
}

impl<const N: usize> Room<'_, N> {
    /// Adds an item for each bit of `mask`, with that lane of each vector.
    #[inline(always)]
    pub(crate) fn append<V: Vector>(&mut self, vectors: [U32x16<V>; N], mask: u16) {
        if !V::HAS_QUICK_COMPRESS {
            let (mut arrays, mut rest) = ([[0; LANES]; N], mask);
            (0..N).for_each(|index| arrays[index] = vectors[index].to_array());
            while rest != 0 {
                let lane = rest.trailing_zeros() as usize % LANES;
                (0..N).for_each(|index| self.columns[index][self.len] = arrays[index][lane]);
                (self.len, rest) = (self.len + 1, rest & (rest - 1));
            }
            return;
        }
        for (vector, column) in vectors.iter().zip(&mut self.columns) {
            vector.compress(mask, column, self.len);
        }
        self.len += mask.count_ones() as usize;
    }
}
