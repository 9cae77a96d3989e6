//! The way back from a mapped text to the original.
//!
//! Most characters keep their length, so the two offsets advance together. A *shift* notes where they
//! are after one that does not. What is dropped belongs to the character before it.
//!
//! ```text
//! original   a  K (3 bytes)  B       offsets 0, 1, 4, 5
//! mapped     a  k            b       offsets 0, 1, 2, 3     one shift: mapped 2 is original 4
//! ```

use core::hint::select_unpredictable;
use core::ops::Range;

use crate::list::{List, last_before};
use crate::simd::{WIDTH, first_bits};

#[derive(Clone, Copy, Default)]
pub(super) struct Shift {
    pub(super) mapped: usize,
    pub(super) original: u64,
    /// A bit for each of the next 64 original bytes that is dropped. So indented text takes no shift for
    /// each run of spaces.
    pub(super) dropped: u64,
}

impl Shift {
    /// How many original bytes the next `len` mapped ones came from.
    #[inline(always)]
    fn original_len(self, mut len: usize) -> usize {
        let kept = !self.dropped;
        if len >= kept.count_ones() as usize || self.dropped == 0 {
            return len + self.dropped.count_ones() as usize;
        }
        // A binary search for the kept byte that has `len` before it.
        let mut place = 0;
        for width in [32, 16, 8, 4, 2, 1] {
            let count = (kept >> place & first_bits(width)).count_ones() as usize;
            place += select_unpredictable(len >= count, width, 0);
            len -= select_unpredictable(len >= count, count, 0);
        }
        place
    }
}

/// Invariant, once reset: both offsets ascend, and the first shift is at mapped offset 0.
#[derive(Clone, Default)]
pub(crate) struct Shifts(pub(super) List<Shift>);

impl Shifts {
    /// For a text that starts at this original offset.
    #[inline]
    pub(super) fn reset(&mut self, original: u64) {
        self.0.reset(1)[0] = Shift {
            original,
            ..Shift::default()
        };
    }

    /// Notes that the two offsets meet. However much is dropped at one place, it takes one shift.
    #[inline(always)]
    pub(super) fn note(&mut self, mapped: usize, original: u64) {
        self.push(Shift {
            mapped,
            original,
            dropped: 0,
        });
    }

    /// Adds one, in place of any at the same mapped offset.
    #[inline(always)]
    pub(super) fn push(&mut self, shift: Shift) {
        let is_repeated = self
            .0
            .last()
            .is_some_and(|last| last.mapped == shift.mapped);
        self.0.truncate(self.0.len() - usize::from(is_repeated));
        self.0.push(shift);
    }

    /// Sets `table` to the original offset of each of `mapped` and its end, less that of its start, which it
    /// returns. `None` if they do not fit.
    pub(crate) fn tabulate(&self, mapped: Range<usize>, table: &mut List<u32>) -> Option<u64> {
        /// So many are written at a time, and what is too much is written over.
        const STEP: usize = 16;

        let mut first = 0;
        let base = self.original(mapped.start, &mut first);
        let last = u32::try_from(self.original(mapped.end, &mut 0) - base).ok()?;
        let table = table.reset(mapped.len() + 1 + STEP);
        let mut count_up = |run: Range<usize>, original: u64| {
            let (start, end) = (run.start.max(mapped.start), run.end.min(mapped.end + 1));
            let mut value = (original + (start - run.start) as u64).wrapping_sub(base) as u32;
            for at in (start..end).step_by(STEP) {
                let values: [u32; STEP] =
                    core::array::from_fn(|index| value.wrapping_add(index as u32));
                table[at - mapped.start..][..STEP].copy_from_slice(&values);
                value = value.wrapping_add(STEP as u32);
            }
        };
        let shifts = self.0[first..]
            .iter()
            .take_while(|own| own.mapped <= mapped.end);
        for (index, own) in (first..).zip(shifts) {
            let (mut at, mut original, mut dropped) = (own.mapped, own.original, own.dropped);
            while dropped != 0 {
                let kept = dropped.trailing_zeros();
                let gap = (dropped >> kept).trailing_ones();
                count_up(at..at + kept as usize, original);
                (at, original) = (at + kept as usize, original + u64::from(kept + gap));
                dropped = dropped.unbounded_shr(kept + gap);
            }
            count_up(
                at..self.0.get(index + 1).map_or(usize::MAX, |next| next.mapped),
                original,
            );
        }
        table[mapped.len()] = last;
        Some(base)
    }

    /// The original offset of mapped offset 0, if all the others follow it.
    #[inline]
    pub(crate) fn as_one(&self) -> Option<u64> {
        match self.0[..] {
            [only] if only.dropped == 0 => Some(only.original),
            _ => None,
        }
    }

    /// The original offset for `mapped`. Inside what a character became, it is one inside that character
    /// or at its end. `near` is the index of the shift that was used last, which spares a search.
    #[inline(always)]
    pub(crate) fn original(&self, mapped: usize, near: &mut usize) -> u64 {
        *near = last_before(&self.0, *near, |shift| shift.mapped <= mapped);
        let (own, next) = (self.0[*near], self.0.get(*near + 1));
        let original = own.original + own.original_len(mapped - own.mapped) as u64;
        original.min(next.map_or(u64::MAX, |next| next.original))
    }

    /// The last mapped offset that is not past `original`, or 0.
    pub(super) fn last_up_to(&self, original: u64) -> usize {
        let index = last_before(&self.0, 0, |shift| shift.original <= original);
        let (own, next) = (self.0[index], self.0.get(index + 1));
        let len = original.saturating_sub(own.original) as usize;
        let dropped = own.dropped & first_bits(len.min(WIDTH) + 1);
        let mapped = (own.mapped + len).saturating_sub(dropped.count_ones() as usize);
        mapped.min(next.map_or(usize::MAX, |next| next.mapped.saturating_sub(1)))
    }

    /// Forgets the first `len` mapped bytes.
    pub(super) fn drop_prefix(&mut self, len: usize) {
        let mut index = self.0.len() - 1;
        let original = self.original(len, &mut index);
        self.0.drop_prefix(index);
        let first = &mut self.0[0];
        let passed = (original - first.original).min(WIDTH as u64);
        (first.mapped, first.original) = (len, original);
        first.dropped = first.dropped.unbounded_shr(passed as u32);
        self.0.iter_mut().for_each(|shift| shift.mapped -= len);
    }
}
