//! The engine for ordinary text: a prefilter lists candidates, and the trie verifies each.
//!
//! Its time goes by the candidates rather than the bytes. On text that follows the words far and
//! often it could be quadratic, so it works within a budget, and gives up when that is spent.

use core::ops::ControlFlow;

use super::interface::{Block, Buffers, Engine};
use super::rounds::Rounds;
use super::walk::{self, Budget, OverBudget};
use crate::prefilter::candidates::Tests;
use crate::simd::Cpu;
use crate::tables::bloom::Bloom;
use crate::tables::payload::Filtered;
use crate::tables::word_code::WordCode;
use crate::tables::words::Words;
use crate::text::load::{PADDING, Padded};

/// Up to this many candidates are walked one after another, as rounds would cost more than they save.
const FEW_CANDIDATES: usize = 8;

/// The engine, as it is set for one block.
#[derive(Clone, Copy)]
pub(crate) struct Verify<'t> {
    pub(crate) filtered: &'t Filtered<'t>,
    pub(crate) tests: Tests<'t>,
    pub(crate) bloom: Option<Bloom<'t>>,
    pub(crate) words: &'t Words<'t>,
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

    /// Leaves `occurrences`, in no order but that those with one start come shortest first. Some may
    /// end before the block's own stretch.
    #[inline]
    fn search(&self, cpu: Cpu, block: &Block, buffers: &mut Buffers) -> Counts {
        let mut counts = Counts::default();
        let (text, first) = match block.owns_starts {
            true => (block.window, block.own.start),
            false => (&block.window[..block.own.end], 0),
        };
        let end = (block.own.end).min((text.len() + 1).saturating_sub(self.words.shortest));
        let by_others = buffers
            .marks
            .test(cpu, self.tests, block.readable, first..end);
        buffers.candidates.list(cpu, &mut buffers.marks);
        counts.by_first_tests = buffers.candidates.starts.len();
        if self.tests.probe_count > 0 {
            counts.by_probes = counts.by_first_tests.saturating_sub(by_others);
        }

        buffers.occurrences.clear();
        let outcome = match counts.by_first_tests {
            ..=FEW_CANDIDATES => self.one_by_one(text, buffers),
            _ => self.together(cpu, text, block.readable, buffers),
        };
        counts.is_over_budget = outcome.is_err();
        (counts.by_bloom, counts.hits) =
            (buffers.candidates.starts.len(), buffers.occurrences.len());
        counts
    }
}

impl Verify<'_> {
    #[inline]
    fn one_by_one(&self, text: &[u8], buffers: &mut Buffers) -> Result<(), OverBudget> {
        let mut budget = Budget(self.budget);
        buffers.candidates.starts.iter().try_for_each(|&start| {
            budget.spend(walk::from_one(
                self.filtered,
                self.words,
                text,
                start as usize,
                |hit| {
                    let code = WordCode::new(hit.word, (hit.end - hit.start) as usize);
                    buffers.occurrences.push([hit.start, code.0]);
                    ControlFlow::Continue(())
                },
            ))
        })
    }

    #[inline]
    fn together(
        &self,
        cpu: Cpu,
        text: &[u8],
        readable: &[u8],
        buffers: &mut Buffers,
    ) -> Result<(), OverBudget> {
        let (mut budget, len) = (Budget(self.budget), text.len());
        // At the end of a text there is nothing after the window to read, so it is copied.
        let mut copy = core::mem::take(&mut buffers.padded);
        let text = Padded::new(readable, len).unwrap_or_else(|| {
            copy.reset(len + PADDING)[..len].copy_from_slice(text);
            Padded::new(&copy, len).expect("room was made")
        });
        let mut run = || {
            if let Some(bloom) = self.bloom {
                budget.spend(buffers.candidates.starts.len())?;
                buffers
                    .candidates
                    .refine(cpu, bloom, self.filtered.key_lens, text);
            }
            if buffers.candidates.starts.len() <= FEW_CANDIDATES {
                return self.one_by_one(text.text(), buffers);
            }
            let Self {
                filtered, words, ..
            } = *self;
            Rounds {
                filtered,
                words,
                text,
            }
            .run(cpu, buffers, &mut budget)
        };
        let outcome = run();
        buffers.padded = copy;
        outcome
    }
}
