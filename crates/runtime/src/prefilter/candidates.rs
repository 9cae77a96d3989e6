//! Joins the first tests, lists what passes, and puts that to the Bloom filter.
//!
//! Where a candidate will be cannot be predicted, so in a long text each step runs over the whole
//! block before the next begins, and writes what it keeps without a branch.

use core::ops::Range;

use super::probes::{GROUP, GROUP_LEN};
use super::{grams, probes};
use crate::list::List;
use crate::simd::{Vector, WIDTH, first_bits};
use crate::tables::bloom::{Bloom, key_hash};
use crate::tables::grams::Grams;
use crate::tables::key_lens::KeyLens;
use crate::tables::probes::Probe;

/// The first tests to make. A position passes if it passes the probes, or the grams.
#[derive(Clone, Copy)]
pub(crate) struct FirstTests<'t> {
    /// With none, no position passes them.
    pub(crate) probes: &'t [Probe],
    pub(crate) grams: Option<&'t Grams<'t>>,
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
    gram_masks: List<u64>,
    chunks: List<Chunk>,
}

/// A mask with more bits is listed by table, and one with fewer bit by bit.
const FEW_BITS: usize = 3;

impl FirstTests<'_> {
    /// A bit for each of the `count` positions from `at`, 64 at most, that passes.
    #[inline(always)]
    pub(crate) fn mask(self, v: impl Vector, text: &[u8], at: usize, count: usize) -> u64 {
        let mut passed = 0;
        if !self.probes.is_empty() {
            passed |= probes::mask(v, self.probes, text, at) & first_bits(count);
        }
        if let Some(grams) = self.grams {
            passed |= grams::mask(grams, text, at, count);
        }
        passed
    }
}

impl Candidates {
    /// Becomes the positions in `range` that pass. If `are_rare`, it bets on groups having none.
    #[inline(always)]
    pub(crate) fn find(
        &mut self,
        v: impl Vector,
        tests: FirstTests,
        text: &[u8],
        range: Range<usize>,
        are_rare: bool,
    ) {
        let room = self.chunks.reset(range.len() / WIDTH + 2);
        let (mut len, mut total, mut at) = (0, 0, range.start);
        let mut add = |first: usize, passed: u64| {
            let first = first as u32;
            room[len] = Chunk { first, passed };
            len += usize::from(passed != 0);
            total += passed.count_ones() as usize;
        };
        let mut by_grams = 0;
        if range.len() > 2 * GROUP_LEN {
            let count = probes::misalignment(tests.probes, text, at);
            add(at, tests.mask(v, text, at, count));
            at += count;

            let gram_masks = self.gram_masks.reset(match tests.grams {
                Some(_) => (range.end - at) / GROUP_LEN * GROUP,
                None => 0,
            });
            if let Some(grams) = tests.grams {
                grams::masks(grams, text, at, gram_masks);
                by_grams = gram_masks.iter().map(|own| own.count_ones() as usize).sum();
            }
            let mut gram_masks = gram_masks.as_chunks::<GROUP>().0.iter();
            while at + GROUP_LEN <= range.end
                && let Some(bytes) = text[at..].first_chunk()
            {
                let mut passed = gram_masks.next().copied().unwrap_or_default();
                at += GROUP_LEN;
                if !tests.probes.is_empty() {
                    let buckets = probes::group(v, tests.probes, bytes);
                    if are_rare && tests.grams.is_none() && probes::none(buckets) {
                        continue;
                    }
                    for (passed, buckets) in passed.iter_mut().zip(buckets) {
                        *passed |= buckets.non_zero();
                    }
                }
                for (index, passed) in passed.into_iter().enumerate() {
                    add(at - GROUP_LEN + index * WIDTH, passed);
                }
            }
        }
        while at < range.end {
            add(at, tests.mask(v, text, at, range.end - at));
            at += WIDTH;
        }
        self.chunks.truncate(len);
        self.by_probes = total.saturating_sub(by_grams);
        self.list(v, total);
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
    pub(crate) fn refine(&mut self, bloom: Bloom, key_lens: KeyLens, text: &[u8]) {
        match bloom.is_wide {
            true => self.starts.retain(
                #[inline(always)]
                |&mut at| bloom.may_hold(key_hash::<true>(key_lens, text, at as usize)),
            ),
            false => self.starts.retain(
                #[inline(always)]
                |&mut at| bloom.may_hold(key_hash::<false>(key_lens, text, at as usize)),
            ),
        }
    }
}
