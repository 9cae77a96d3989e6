//! A vector to fill without branching.
//!
//! Whether an item is wanted often cannot be predicted. So the kernels write each item and then
//! count it or not, and an unwanted one is written over by the next. That needs room past the end
//! which is already initialized, and this list keeps it from one search to the next.

use alloc::vec::Vec;
use core::ops::{Deref, DerefMut};

#[derive(Clone, Default)]
pub(crate) struct List<T> {
    /// The first `len` count. The rest are stale.
    items: Vec<T>,
    len: usize,
}

impl<T: Copy + Default> List<T> {
    #[inline(always)]
    pub(crate) fn clear(&mut self) {
        self.len = 0;
    }

    /// `count` places past the end. What is written there counts once it is [kept](Self::keep).
    #[inline(always)]
    pub(crate) fn room(&mut self, count: usize) -> &mut [T] {
        let end = self.len + count;
        if self.items.len() < end {
            self.grow(end);
        }
        &mut self.items[self.len..end]
    }

    #[cold]
    fn grow(&mut self, len: usize) {
        self.items.resize(len, T::default());
    }

    /// Counts the first `count` places of the last room.
    #[inline(always)]
    pub(crate) fn keep(&mut self, count: usize) {
        self.len += count;
    }

    /// Becomes `len` stale items, to be written over.
    #[inline(always)]
    pub(crate) fn reset(&mut self, len: usize) -> &mut [T] {
        self.clear();
        self.room(len);
        self.len = len;
        self
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, item: T) {
        self.room(1)[0] = item;
        self.keep(1);
    }

    #[inline(always)]
    pub(crate) fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    /// Removes the first `count` items.
    pub(crate) fn drop_prefix(&mut self, count: usize) {
        self.items.copy_within(count..self.len, 0);
        self.len -= count;
    }

    /// Frees the room past the end, if that is most of the memory.
    pub(crate) fn shrink(&mut self) {
        if self.items.capacity() > 4 * self.len + 256 / size_of::<T>() {
            self.items = self.to_vec();
        }
    }

    /// The items in chunks, the last of them filled up with default ones.
    #[inline(always)]
    pub(crate) fn in_chunks<const N: usize>(&mut self) -> &mut [[T; N]] {
        self.room(N)[..N].fill(T::default());
        self.items[..self.len.next_multiple_of(N)].as_chunks_mut().0
    }

    /// The items, and all that is stale after them.
    #[inline(always)]
    pub(crate) fn with_stale(&self) -> &[T] {
        &self.items
    }

    /// Keeps the items that `keeps` says so of, as it leaves them.
    #[inline(always)]
    pub(crate) fn retain(&mut self, mut keeps: impl FnMut(&mut T) -> bool) {
        let (items, mut len) = (&mut self.items[..self.len], 0);
        for index in 0..items.len() {
            let mut item = items[index];
            let is_kept = keeps(&mut item);
            items[len] = item;
            len += usize::from(is_kept);
        }
        self.len = len;
    }
}

/// The index of the last item that `is_before`, or 0. It is quick if that is `near` or the next.
#[inline(always)]
pub(crate) fn last_before<T>(items: &[T], near: usize, is_before: impl Fn(&T) -> bool) -> usize {
    let is_past = |index: usize| items.get(index).is_none_or(|item| !is_before(item));
    let guess = near + usize::from(!is_past(near + 1));
    match !is_past(guess) && is_past(guess + 1) {
        true => guess,
        false => items.partition_point(is_before).saturating_sub(1),
    }
}

impl<T> Deref for List<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        &self.items[..self.len]
    }
}

impl<T> DerefMut for List<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.items[..self.len]
    }
}
