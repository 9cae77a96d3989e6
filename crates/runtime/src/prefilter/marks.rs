//! Makes the first tests on a block, and keeps a bit for each position.

use core::ops::Range;

use super::probes::{Chosen, GROUP_LEN};
use super::{grams, runs};
use crate::list::List;
use crate::simd::{ByteMap, Cpu, Mask, Vector, WIDTH, first_bits, with_vector};
use crate::tables::payload::FirstTests;

/// The first tests, as far as a search makes them.
#[derive(Clone, Copy)]
pub(crate) struct Tests<'t> {
    pub(crate) all: &'t FirstTests<'t>,
    pub(crate) probe_count: usize,
    /// Whether to bet on most groups having no candidate.
    pub(crate) are_candidates_rare: bool,
}

/// A bit for each position of a stretch.
#[derive(Default)]
pub(crate) struct Marks {
    pub(crate) first: usize,
    pub(crate) masks: List<Mask>,
}

impl Marks {
    /// Becomes the positions in `range` that pass. Returns how many the runs or grams passed, where
    /// there are probes too.
    #[inline]
    pub(crate) fn test(
        &mut self,
        cpu: Cpu,
        tests: Tests,
        text: &[u8],
        range: Range<usize>,
    ) -> usize {
        let (
            FirstTests {
                probes,
                runs,
                grams,
            },
            from,
        ) = (tests.all, range.start);
        let probes = Chosen::new(probes, tests.probe_count);
        self.first = from;
        let masks = self.masks.reset(range.len().div_ceil(WIDTH));
        let own = &mut *masks;
        match (runs, grams) {
            (Some(runs), _) => with_vector!(cpu, |v| runs::masks(v, runs, text, from, own)),
            (_, Some(grams)) => with_vector!(cpu, |_| grams::masks(grams, text, from, own)),
            (None, None) if probes.is_empty() || tests.are_candidates_rare => own.fill([0; 8]),
            (None, None) => {}
        }
        let (mut by_others, own) = (0, &*masks);
        if probes.is_empty() {
            // The runs or grams stand for all the words.
        } else if runs.is_some() || grams.is_some() {
            by_others = with_vector!(cpu, |_| count(own));
            probes.mark(cpu, text, from, masks, true);
        } else if tests.are_candidates_rare {
            let mut at = from;
            while at < range.end {
                at = probes.skip_groups(cpu, text, at, range.end);
                let rest = &mut masks[(at - from) / WIDTH..];
                let len = rest.len().min(GROUP_LEN / WIDTH);
                probes.mark(cpu, text, at, &mut rest[..len], false);
                at += GROUP_LEN;
            }
        } else {
            probes.mark(cpu, text, from, masks, false);
        }
        if let Some(last) = masks.last_mut() {
            *last = (u64::from_le_bytes(*last) & first_bits((range.len() - 1) % WIDTH + 1))
                .to_le_bytes();
        }
        by_others
    }

    /// Moves to `moved` the positions that follow a byte which a lookup finds in `set`. The first
    /// position follows nothing, unless it is moved `anyway`.
    #[inline]
    pub(crate) fn move_those_after(
        &mut self,
        cpu: Cpu,
        (set, anyway): (&ByteMap, bool),
        text: &[u8],
        moved: &mut Self,
    ) {
        moved.first = self.first;
        let others = moved.masks.reset(self.masks.len());
        with_vector!(cpu, |v| {
            let (mut carry, mut at) = (u64::from(anyway), self.first);
            for (own, other) in self.masks.iter_mut().zip(others) {
                let members = v.load_at(text, at).look_up(set).non_zero();
                let (mask, after) = (u64::from_le_bytes(*own), members << 1 | carry);
                (*own, *other) = ((mask & !after).to_le_bytes(), (mask & after).to_le_bytes());
                (carry, at) = (members >> (WIDTH - 1), at + WIDTH);
            }
        });
    }

    /// How many positions are marked.
    #[inline(always)]
    pub(crate) fn count(&self) -> usize {
        count(&self.masks)
    }

    /// Unmarks the `spans`, as starts and lengths from 1 to 64, as far as each lies in one mask.
    #[inline(always)]
    pub(crate) fn unmark(&mut self, spans: impl Iterator<Item = (u32, u32)>) {
        let (masks, first) = (&mut *self.masks, self.first);
        for (start, len) in spans {
            let at = start as usize - first;
            let (mask, span) = (
                &mut masks[at / WIDTH],
                u64::MAX.wrapping_shr(len.wrapping_neg()),
            );
            *mask = (u64::from_le_bytes(*mask) & !(span << (at % WIDTH))).to_le_bytes();
        }
    }
}

#[inline(always)]
fn count(masks: &[Mask]) -> usize {
    let mut total = 0;
    for &mask in masks {
        total += u64::from_le_bytes(mask).count_ones() as usize;
    }
    total
}
