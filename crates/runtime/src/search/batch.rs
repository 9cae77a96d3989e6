//! The last stage: from a scanner's hits to matches in the original text.

use core::ops::Range;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::compiled::Compiled;
use super::scanner::Scanner;
use crate::engine::interface::Hit;
use crate::found::Match;
use crate::list::List;
use crate::mapping::shifts::Shifts;

/// With a hit in this many bytes, a table of all offsets is quicker than a search of the shifts for each.
const DENSE_SPACING: usize = 48;

/// Where a scanner's hits lie in the original text.
#[derive(Default)]
pub(super) struct Place {
    /// The original offset of the haystack's start, if the hits need no more than that added.
    offset: Option<u64>,
    has_shifts: bool,
    /// The shift that was used last. It is no `Cell`, so that iterators are `Sync`.
    near: AtomicUsize,
    /// The offsets in one window, and the original offset that they count from.
    table: List<u32>,
    tabulated: Option<(Range<usize>, u64)>,
}

impl Place {
    /// For a haystack that is the original text from `offset` on.
    #[inline]
    pub(super) fn set(&mut self, offset: u64) {
        (self.offset, self.has_shifts) = (Some(offset), false);
    }

    /// For a mapped haystack, each time that it changes.
    #[inline]
    pub(super) fn set_by(&mut self, shifts: &Shifts) {
        (self.offset, self.tabulated) = (shifts.as_one(), None);
        (self.has_shifts, *self.near.get_mut()) = (self.offset.is_none(), 0);
    }

    /// Takes note of a new batch, and shifts its hits at once if they are many.
    #[inline]
    pub(super) fn prepare(&mut self, shifts: &Shifts, scanner: &mut Scanner) {
        if self.has_shifts {
            self.offset = self.shift_all(shifts, scanner);
        }
    }

    #[inline(never)]
    fn shift_all(&mut self, shifts: &Shifts, scanner: &mut Scanner) -> Option<u64> {
        let (window, hits) = (&scanner.progress.window, &mut scanner.buffers.hits);
        self.tabulated.take_if(|(own, _)| own != window);
        if self.tabulated.is_none() {
            (hits.len() > window.len() / DENSE_SPACING).then_some(())?;
            self.tabulated = Some((
                window.clone(),
                shifts.tabulate(window.clone(), &mut self.table)?,
            ));
        }
        let (table, last) = (&self.table[..], self.table[window.len()]);
        for hit in hits.iter_mut() {
            // Only in a forged file can a hit end inside a character, and so seem to end further on.
            hit.end = table[hit.end as usize].min(last);
            hit.start = table[hit.start as usize].min(hit.end);
        }
        self.tabulated
            .as_ref()
            .map(|(_, base)| base.wrapping_sub(window.start as u64))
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
            Some(offset) => {
                hit.to_match(self.both_strands, offset.wrapping_add(self.origin as u64))
            }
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
            let origin = offset.wrapping_add(self.origin as u64);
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
