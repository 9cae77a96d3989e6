//! The engine for ordinary text: a prefilter lists candidates, and the trie verifies each.
//!
//! Its time goes by the candidates rather than the bytes. On text that follows the words far and
//! often it could be quadratic, so it works within a budget, and gives up when that is spent.

use core::ops::ControlFlow;

use super::interface::{Block, Buffers, Engine};
use super::walk::{self, Budget, OverBudget};
use crate::prefilter::candidates::FirstTests;
use crate::simd::{Cpu, Vector, with_vector};
use crate::tables::bloom::Bloom;
use crate::tables::trie::Trie;
use crate::tables::words::Words;

/// Up to this many candidates are walked one after another, as rounds would cost more than they save.
const FEW_CANDIDATES: usize = 4;

/// A lookup in the Bloom filter costs about this much less than a step.
const BLOOM_LOOKUPS_PER_STEP: usize = 2;

/// The engine, as it is set for one block.
#[derive(Clone, Copy)]
pub(crate) struct Verify<'t> {
    pub(crate) first_tests: FirstTests<'t>,
    pub(crate) bloom: Option<Bloom<'t>>,
    pub(crate) trie: &'t Trie<'t>,
    pub(crate) words: &'t Words<'t>,
    /// Whether the block before had hardly any candidates.
    pub(crate) are_candidates_rare: bool,
    /// The most steps down the trie that it may take.
    pub(crate) budget: usize,
}

/// How many positions were left after each stage.
#[derive(Clone, Copy, Default)]
pub(crate) struct Counts {
    pub(crate) by_probes: usize,
    pub(crate) by_first_tests: usize,
    pub(crate) by_bloom: usize,
    pub(crate) hits: usize,
    /// If so, the hits are not all there, and another engine must search the block.
    pub(crate) is_over_budget: bool,
}

impl Engine for Verify<'_> {
    type Report = Counts;

    /// Leaves `hits`, in no order but that those with one start come shortest first.
    #[inline]
    fn search(&self, cpu: Cpu, block: &Block, buffers: &mut Buffers) -> Counts {
        with_vector!(cpu, |v| {
            let mut counts = Counts::default();
            counts.is_over_budget = self.run(v, block, buffers, &mut counts).is_err();
            counts
        })
    }
}

impl Verify<'_> {
    #[inline(always)]
    fn run(
        &self,
        v: impl Vector,
        block: &Block,
        buffers: &mut Buffers,
        counts: &mut Counts,
    ) -> Result<(), OverBudget> {
        let Buffers {
            candidates,
            walkers,
            hits,
            ..
        } = buffers;
        let (text, first) = match block.owns_starts {
            true => (block.window, block.own.start),
            false => (&block.window[..block.own.end], 0),
        };
        let end = (block.own.end).min((text.len() + 1).saturating_sub(self.words.shortest));
        let (tests, mut budget) = (self.first_tests, Budget(self.budget));
        hits.clear();

        candidates.find(v, tests, text, first..end, self.are_candidates_rare);
        (counts.by_probes, counts.by_first_tests) = (candidates.by_probes, candidates.starts.len());
        if let Some(bloom) = self.bloom {
            counts.by_bloom = counts.by_first_tests;
            budget.spend(candidates.starts.len() / BLOOM_LOOKUPS_PER_STEP)?;
            candidates.refine(bloom, self.trie.key_lens, text);
        }
        let starts = &*candidates.starts;
        counts.by_bloom = starts.len();

        if starts.len() > FEW_CANDIDATES {
            let tables = (self.trie, self.words);
            walk::from_many(tables, text, starts, walkers, hits, &mut budget)?;
        } else {
            for &start in starts {
                budget.spend(walk::from_one(self.trie, self.words, text, start, |hit| {
                    hits.push(hit);
                    ControlFlow::Continue(())
                }))?;
            }
        }
        counts.hits = hits.len();
        if first < block.own.start {
            // The block before had those that end in it.
            hits.retain(|hit| hit.end as usize > block.own.start);
        }
        Ok(())
    }
}
