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
        let is_repeated = self.0.last().is_some_and(|last| last.mapped == mapped);
        self.0.truncate(self.0.len() - usize::from(is_repeated));
        self.0.push(Shift {
            mapped,
            original,
            dropped: 0,
        });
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
