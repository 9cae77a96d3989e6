//! The engine for ordinary text: a prefilter lists candidates, and the trie verifies each.
//!
//! Its time goes by the candidates rather than the bytes. On text that follows the words far and
//! often it could be quadratic, so it works within a budget, and gives up when that is spent.

use core::ops::ControlFlow;

use super::interface::{Block, Buffers, Engine};
use super::rounds::Rounds;
use super::walk::{self, Budget, OverBudget};
use crate::prefilter::marks::Tests;
use crate::simd::{ByteMap, Cpu, with_vector};
use crate::tables::bloom::Bloom;
use crate::tables::payload::FilteredTrie;
use crate::tables::word_code::WordCode;
use crate::tables::words::Words;
use crate::text::load::{Load, PADDING, Padded};

/// Up to this many candidates are walked one after another, as rounds would cost more than they save.
const FEW_CANDIDATES: usize = 8;

/// Candidates that can be dropped, as the later stages would drop their occurrences.
#[derive(Clone, Copy)]
pub(crate) enum Narrowing<'t> {
    /// For whole words: those that follow one of these bytes.
    NeverAfter(&'t ByteMap),
    /// For leftmost-longest matches, given the bytes of the words. No match crosses another byte, so the
    /// longest word that follows one is sure to be taken, and nothing that starts inside it can be.
    ///
    /// ```text
    /// text          t h e r e   i s
    /// walked first  ^           ^          finds `there` and `is`
    /// dropped         x x x x     x        `here`, `ere` and the like
    /// ```
    LongestFirst(&'t ByteMap),
}

/// The engine, as it is set for one block.
#[derive(Clone, Copy)]
pub(crate) struct Verify<'t> {
    pub(crate) filtered: &'t FilteredTrie<'t>,
    pub(crate) words: &'t Words<'t>,
    pub(crate) tests: Tests<'t>,
    pub(crate) narrowing: Option<Narrowing<'t>>,
    pub(crate) bloom: Option<Bloom<'t>>,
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
    /// How many more the first tests passed, which lay inside the longest words.
    pub(crate) spared: usize,
    /// If so, the hits are not all there, and another engine must search the block.
    pub(crate) is_over_budget: bool,
}

impl Engine for Verify<'_> {
    type Report = Counts;

    /// Leaves `occurrences`, in no order but that those with one start come shortest first. Some may
    /// end before the block's own stretch.
    #[inline]
    fn search(&self, cpu: Cpu, block: &Block, buffers: &mut Buffers) -> Counts {
        let (text, first) = match block.owns_starts {
            true => (block.window, block.own.start),
            false => (&block.window[..block.own.end], 0),
        };
        let end = (block.own.end).min((text.len() + 1).saturating_sub(self.words.shortest));
        let [marks, others] = &mut buffers.marks;
        let by_others = marks.test(cpu, self.tests, block.readable, first..end);
        match self.narrowing {
            Some(Narrowing::NeverAfter(set)) => {
                marks.move_those_after(cpu, (set, false), text, others)
            }
            Some(Narrowing::LongestFirst(set)) => {
                marks.move_those_after(cpu, (set, true), text, others)
            }
            None => {}
        }

        let (mut counts, mut budget) = (Counts::default(), Budget(self.budget));
        buffers.occurrences.clear();
        buffers.are_by_length = !matches!(self.narrowing, Some(Narrowing::LongestFirst(_)));
        let mut outcome = self.verify_marked(
            cpu,
            (text, block.readable),
            buffers,
            &mut budget,
            &mut counts,
        );
        if let (Some(Narrowing::LongestFirst(_)), Ok(())) = (self.narrowing, &outcome) {
            buffers.marks.swap(0, 1);
            let (marks, [starts, codes]) = (&mut buffers.marks[0], buffers.occurrences.get());
            counts.spared = with_vector!(cpu, |_| {
                let before = marks.count();
                marks.unmark(
                    starts
                        .iter()
                        .zip(codes)
                        .map(|(&start, &code)| (start, WordCode(code).least_len())),
                );
                before - marks.count()
            });
            outcome = self.verify_marked(
                cpu,
                (text, block.readable),
                buffers,
                &mut budget,
                &mut counts,
            );
        }
        if self.tests.probe_count > 0 {
            counts.by_probes = counts.by_first_tests.saturating_sub(by_others);
        }
        (counts.hits, counts.is_over_budget) = (buffers.occurrences.len(), outcome.is_err());
        counts
    }
}

impl Verify<'_> {
    /// Adds the occurrences at the first marks. `readable` is the text and what may be read after it.
    #[inline(never)]
    fn verify_marked(
        &self,
        cpu: Cpu,
        (text, readable): (&[u8], &[u8]),
        buffers: &mut Buffers,
        budget: &mut Budget,
        counts: &mut Counts,
    ) -> Result<(), OverBudget> {
        buffers.candidates.list(cpu, &mut buffers.marks[0]);
        counts.by_first_tests += buffers.candidates.starts.len();
        let outcome = if buffers.candidates.starts.len() <= FEW_CANDIDATES {
            self.one_by_one(text, buffers, budget)
        } else if let Some(text) = Padded::new(readable, text.len()) {
            self.together(cpu, text, buffers, budget)
        } else {
            // At the end of a text there is nothing after the window to read, so it is copied.
            let mut copy = core::mem::take(&mut buffers.padded);
            copy.reset(text.len() + PADDING)[..text.len()].copy_from_slice(text);
            let padded = Padded::new(&copy, text.len()).expect("room was made");
            let outcome = self.together(cpu, padded, buffers, budget);
            buffers.padded = copy;
            outcome
        };
        counts.by_bloom += buffers.candidates.starts.len();
        outcome
    }

    fn one_by_one(
        &self,
        text: &[u8],
        buffers: &mut Buffers,
        budget: &mut Budget,
    ) -> Result<(), OverBudget> {
        buffers.are_by_length = false;
        buffers.candidates.starts.iter().try_for_each(|&start| {
            budget.spend(walk::from_one(
                self.filtered,
                self.words,
                text,
                start as usize,
                |hit| {
                    buffers.occurrences.push(hit.occurrence());
                    ControlFlow::Continue(())
                },
            ))
        })
    }

    fn together(
        &self,
        cpu: Cpu,
        text: Padded,
        buffers: &mut Buffers,
        budget: &mut Budget,
    ) -> Result<(), OverBudget> {
        if let Some(bloom) = self.bloom {
            budget.spend(buffers.candidates.starts.len())?;
            buffers
                .candidates
                .refine(cpu, bloom, self.filtered.key_lens, text);
        }
        if buffers.candidates.starts.len() <= 2 * FEW_CANDIDATES {
            return self.one_by_one(text.text(), buffers, budget);
        }
        let Self {
            filtered, words, ..
        } = *self;
        Rounds {
            filtered,
            words,
            text,
        }
        .run(cpu, buffers, budget)
    }
}
