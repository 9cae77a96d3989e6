//! Makes the first tests on a block, and keeps a bit for each position.

use core::ops::{ControlFlow, Range};

use super::probes::{Chosen, GROUP, GROUP_LEN};
use super::{grams, probes, runs};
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
        self.first = from;
        let masks = self.masks.reset(range.len().div_ceil(WIDTH));
        let own = &mut *masks;
        match (runs, grams) {
            (Some(runs), _) => with_vector!(cpu, |v| runs::masks(v, runs, text, from, own)),
            (_, Some(grams)) => with_vector!(cpu, |_| grams::masks(grams, text, from, own)),
            (None, None) => own.fill([0; 8]),
        }
        let (probes, mut by_others) = (Chosen::new(probes, tests.probe_count), 0);
        if !probes.is_empty() {
            let (own, has_others) = (&mut *masks, runs.is_some() || grams.is_some());
            by_others = with_vector!(cpu, |v| {
                let count = if has_others { count(own) } else { 0 };
                add_probes(v, probes, tests.are_candidates_rare, text, from, own);
                count
            });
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

#[inline(always)]
fn add_probes(
    v: impl Vector,
    probes: Chosen,
    are_rare: bool,
    text: &[u8],
    from: usize,
    masks: &mut [Mask],
) {
    let add = |mask: &mut Mask, bits: u64| *mask = (u64::from_le_bytes(*mask) | bits).to_le_bytes();
    let (end, mut groups) = (
        from + masks.len() * WIDTH,
        masks.as_chunks_mut::<GROUP>().0.iter_mut(),
    );
    let to = probes.sweep(
        v,
        (text, from, end),
        #[inline(always)]
        |buckets| {
            if let Some(group) = groups.next()
                && !(are_rare && probes::none(buckets))
            {
                for index in 0..GROUP {
                    add(&mut group[index], buckets[index].non_zero());
                }
            }
            ControlFlow::Continue(())
        },
    );
    for (mask, at) in masks[(to - from) / GROUP_LEN * GROUP..]
        .iter_mut()
        .zip((to..).step_by(WIDTH))
    {
        add(mask, probes.mask_at(v, text, at));
    }
}
