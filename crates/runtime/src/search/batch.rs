//! The last stage: from a scanner's hits to matches in the original text.

use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::compiled::Compiled;
use super::scanner::Scanner;
use crate::engine::interface::Hit;
use crate::found::Match;
use crate::mapping::shifts::Shifts;

/// Where a haystack lies in the original text.
#[derive(Default)]
pub(super) struct Place {
    /// The original offset of its start, if the two go on alike from there.
    offset: Option<u64>,
    /// Or else, the shift that was used last. It is no `Cell`, so that iterators are `Sync`.
    near: AtomicUsize,
}

impl Place {
    #[inline]
    pub(super) fn at(offset: u64) -> Self {
        Self {
            offset: Some(offset),
            near: AtomicUsize::new(0),
        }
    }

    #[inline]
    pub(super) fn by(shifts: &Shifts) -> Self {
        Self {
            offset: shifts.as_one(),
            near: AtomicUsize::new(0),
        }
    }
}

/// The matches that a scanner has just found.
#[derive(Clone, Copy)]
pub(super) struct Batch<'b> {
    hits: &'b [Hit],
    /// The offset in the haystack that the hits count from.
    origin: usize,
    place: &'b Place,
    shifts: &'b Shifts,
    both_strands: bool,
}

impl<'b> Batch<'b> {
    #[inline(always)]
    pub(super) fn new(
        compiled: &Compiled,
        scanner: &'b Scanner,
        (place, shifts): (&'b Place, &'b Shifts),
    ) -> Self {
        Self {
            hits: &scanner.buffers.hits,
            origin: scanner.progress.window.start,
            place,
            shifts,
            both_strands: compiled.tables.both_strands,
        }
    }

    #[inline(always)]
    pub(super) fn get(self, index: usize) -> Option<Match<u64>> {
        let hit = self.hits.get(index)?;
        Some(match self.place.offset {
            Some(offset) => hit.to_match(self.both_strands, offset + self.origin as u64),
            None => {
                let [start, end] = shifted(self.shifts, &self.place.near, self.origin, hit);
                Match::new(start..end, hit.word, self.both_strands)
            }
        })
    }

    /// Folds the matches from index `first` on.
    #[inline(always)]
    pub(super) fn fold<B>(
        self,
        first: usize,
        mut value: B,
        mut combine: impl FnMut(B, Match<u64>) -> B,
    ) -> B {
        let hits = self.hits.get(first..).unwrap_or_default();
        if let Some(offset) = self.place.offset {
            let origin = offset + self.origin as u64;
            for hit in hits {
                value = combine(value, hit.to_match(self.both_strands, origin));
            }
        } else {
            for hit in hits {
                let [start, end] = shifted(self.shifts, &self.place.near, self.origin, hit);
                value = combine(value, Match::new(start..end, hit.word, self.both_strands));
            }
        }
        value
    }
}

#[inline(never)]
fn shifted(shifts: &Shifts, near: &AtomicUsize, origin: usize, hit: &Hit) -> [u64; 2] {
    let mut index = near.load(Relaxed);
    let start = shifts.original(origin + hit.start as usize, &mut index);
    near.store(index, Relaxed);
    [
        start,
        shifts.original(origin + hit.end as usize, &mut index),
    ]
}
