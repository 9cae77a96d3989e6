//! Joins the first tests, lists what passes, and puts that to the Bloom filter.
//!
//! Where a candidate will be cannot be predicted, so in a long text each step runs over the whole
//! block before the next begins, and writes what it keeps without a branch.

use core::ops::{ControlFlow, Range};

use super::probes::{Chosen, GROUP, GROUP_LEN};
use super::{grams, probes, runs};
use crate::list::List;
use crate::simd::{Cpu, Vector, WIDTH, first_bits, with_vector};
use crate::tables::bloom::{Bloom, BloomKey};
use crate::tables::key_lens::KeyLens;
use crate::tables::payload::FirstTests;
use crate::text::load::Padded;

/// The first tests, as far as a search makes them.
#[derive(Clone, Copy)]
pub(crate) struct Tests<'t> {
    pub(crate) all: &'t FirstTests<'t>,
    pub(crate) probe_count: usize,
}

/// 64 positions, some of which passed.
#[derive(Clone, Copy, Default)]
struct Chunk {
    first: u32,
    passed: u64,
}

/// The candidates of a block.
#[derive(Default)]
pub(crate) struct Candidates {
    /// Ascending.
    pub(crate) starts: List<u32>,
    /// How many of those the probes passed.
    pub(crate) by_probes: usize,
    refined: List<u32>,
    masks: List<u64>,
    chunks: List<Chunk>,
}

/// A mask with more bits is listed by table, and one with fewer bit by bit.
const FEW_BITS: usize = 3;

impl Tests<'_> {
    /// A bit for each of the `count` positions from `at`, 64 at most, that passes.
    #[inline(always)]
    pub(crate) fn mask(self, v: impl Vector, text: &[u8], at: usize, count: usize) -> u64 {
        let (probes, mut passed) = (Chosen::new(&self.all.probes, self.probe_count), 0);
        if !probes.is_empty() {
            passed |= probes.mask(v, text, at);
        }
        if let Some(runs) = &self.all.runs {
            passed |= runs::mask(v, runs, text, at);
        }
        if let Some(grams) = &self.all.grams {
            passed |= grams::mask(grams, text, at, count);
        }
        passed & first_bits(count)
    }
}

/// Chunks being listed.
struct Chunks<'c> {
    room: &'c mut [Chunk],
    len: usize,
    /// The bits in them.
    total: usize,
}

impl Chunks<'_> {
    #[inline(always)]
    fn add(&mut self, first: usize, passed: u64) {
        let first = first as u32;
        self.room[self.len] = Chunk { first, passed };
        self.len += usize::from(passed != 0);
        self.total += passed.count_ones() as usize;
    }
}

/// Adds the whole groups from `from` to `end`, and returns where those end and how many positions in
/// them the probes passed.
#[inline(never)]
fn add_groups(
    (cpu, tests, are_rare): (Cpu, Tests, bool),
    (text, from, end): (&[u8], usize, usize),
    masks: &mut List<u64>,
    chunks: &mut Chunks,
) -> (usize, usize) {
    let (probes, FirstTests { runs, grams, .. }) =
        (Chosen::new(&tests.all.probes, tests.probe_count), tests.all);
    let has_masks = runs.is_some() || grams.is_some();
    let masks = masks.reset(usize::from(has_masks) * (end - from) / GROUP_LEN * GROUP);
    let own = &mut *masks;
    match (runs, grams) {
        (Some(runs), _) => with_vector!(cpu, |v| runs::masks(v, runs, text, from, own)),
        (_, Some(grams)) => with_vector!(cpu, |_| grams::masks(grams, text, from, own)),
        (None, None) => {}
    }
    let masks = &*masks;
    with_vector!(cpu, |v| {
        // A copy, which can stay in registers.
        let mut own = Chunks {
            room: &mut *chunks.room,
            ..*chunks
        };
        let (mut to, mut by_probes) = (from + masks.len() * WIDTH, 0);
        if probes.is_empty() {
            (masks.iter().enumerate())
                .for_each(|(index, &passed)| own.add(from + index * WIDTH, passed));
        } else {
            let (mut groups, skips) = (masks.as_chunks::<GROUP>().0.iter(), are_rare && !has_masks);
            to = probes.sweep(
                v,
                (text, from, end),
                #[inline(always)]
                |first, buckets| {
                    if !(skips && probes::none(buckets)) {
                        let by_others = groups.next().unwrap_or(&[0; GROUP]);
                        for index in 0..GROUP {
                            own.add(
                                first + index * WIDTH,
                                buckets[index].non_zero() | by_others[index],
                            );
                        }
                    }
                    ControlFlow::Continue(())
                },
            );
            let by_others: usize = masks
                .iter()
                .map(|passed| passed.count_ones() as usize)
                .sum();
            by_probes = own.total.saturating_sub(by_others);
        }
        (chunks.len, chunks.total) = (own.len, own.total);
        (to, by_probes)
    })
}

impl Candidates {
    /// Becomes the positions in `range` that pass. If they `are_rare`, it bets on groups having none.
    #[inline]
    pub(crate) fn find(
        &mut self,
        cpu: Cpu,
        tests: Tests,
        text: &[u8],
        range: Range<usize>,
        are_rare: bool,
    ) {
        with_vector!(cpu, |v| {
            let room = self.chunks.reset(range.len() / WIDTH + 2);
            let (mut chunks, mut at) = (
                Chunks {
                    room,
                    len: 0,
                    total: 0,
                },
                range.start,
            );
            let mut count = match range.len() > 2 * GROUP_LEN {
                true => Some(Chosen::new(&tests.all.probes, 1).misalignment(text, at)),
                false => None,
            };
            self.by_probes = 0;
            while at < range.end {
                chunks.add(at, tests.mask(v, text, at, count.unwrap_or(range.end - at)));
                at += count.unwrap_or(WIDTH);
                if count.take().is_some() {
                    let (how, stretch) = ((cpu, tests, are_rare), (text, at, range.end));
                    (at, self.by_probes) = add_groups(how, stretch, &mut self.masks, &mut chunks);
                }
            }
            let Chunks { len, total, .. } = chunks;
            self.chunks.truncate(len);
            self.list(v, total);
        });
    }

    /// Turns the masks, which have `total` bits, into positions.
    #[inline(always)]
    fn list(&mut self, v: impl Vector, total: usize) {
        let (starts, mut len) = (self.starts.reset(total + WIDTH + 8), 0);
        let have_many_bits = 2 * total > FEW_BITS * self.chunks.len();
        for &Chunk { first, passed } in self.chunks.iter() {
            let room = starts[len..].first_chunk_mut().expect("room was made");
            let count = passed.count_ones() as usize;
            if have_many_bits || count > FEW_BITS {
                v.list_bits(passed, first, room);
            } else {
                let mut rest = passed;
                for place in &mut room[..FEW_BITS] {
                    *place = first + rest.trailing_zeros();
                    rest &= rest.wrapping_sub(1);
                }
            }
            len += count;
        }
        self.starts.truncate(total);
    }

    /// Keeps the candidates that pass the Bloom filter.
    #[inline(always)]
    pub(crate) fn refine(&mut self, bloom: Bloom, key_lens: KeyLens, text: Padded) {
        // Into another list: writing to this one would make each load wait for the store before it.
        let (room, mut len) = (self.refined.reset(self.starts.len()), 0);
        let mut keep_by = core::convert::identity(
            #[inline(always)]
            |key| {
                for &at in self.starts.iter() {
                    room[len] = at;
                    len += usize::from(bloom.passes(key, key_lens, text, at as usize));
                }
            },
        );
        match bloom.key {
            BloomKey::Fixed(len) => keep_by(BloomKey::Fixed(len)),
            BloomKey::Narrow => keep_by(BloomKey::Narrow),
            BloomKey::Wide => keep_by(BloomKey::Wide),
        }
        self.refined.truncate(len);
        core::mem::swap(&mut self.starts, &mut self.refined);
    }
}
