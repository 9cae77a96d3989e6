//! Moves through a text block by block, and takes each through the stages.

use core::ops::Range;

use super::compiled::Compiled;
use super::from_ends::AtEnds;
use super::goal::Goal;
use super::scratch::{Loan, Scratch};
use super::short::ShortScan;
use super::{anchored, blocks, duplicates, from_hits, from_starts};
use crate::engine::interface::{Block, Hit};
use crate::kind::MatchKind;
use crate::options::Case;
use crate::prefilter::probes::Chosen;
use crate::strategy::adaptive::{Found, Strategy};

/// A shorter block is not worth aligning.
const ALIGNED_BLOCK_LEN: usize = 1024;

/// A search in progress. The text is passed to each step, so that a stream can add to it.
pub(super) struct Scan<'c> {
    pub(super) compiled: &'c Compiled<'c>,
    goal: Goal,
    strategy: Strategy,
    /// Where the next block starts.
    scanned: usize,
    /// The current block's part of the text.
    window: Range<usize>,
    /// Where in the text the last match ended.
    resume: usize,
    /// How many of the block's outputs have had their links followed.
    outputs_done: usize,
    /// How many of the matches that wait for their duplicates have got them.
    originals_done: usize,
    scratch: Loan,
}

impl<'c> Scan<'c> {
    /// A search for the overlapping matches that end after `from`, or the others that start at or
    /// after it.
    #[inline]
    pub(super) fn new(compiled: &'c Compiled<'c>, goal: Goal, from: usize) -> Self {
        Self {
            compiled,
            goal,
            strategy: Strategy::new(&compiled.plan),
            scanned: from,
            window: 0..0,
            resume: from,
            outputs_done: 0,
            originals_done: 0,
            scratch: Loan::take(),
        }
    }

    /// A search whose only matches are those that start at `at`.
    pub(super) fn anchored(
        compiled: &'c Compiled<'c>,
        kind: MatchKind,
        text: &[u8],
        at: usize,
    ) -> Self {
        let mut scan = Self::new(compiled, Goal::Matches(kind), text.len());
        if at < text.len() && blocks::align(compiled, text, at) == at {
            scan.window = blocks::window(compiled, Goal::Cover, text, &(at..at + 1));
            let block = scan.block(text, at..at);
            let scratch = &mut *scan.scratch;
            let block = blocks::map(compiled, block, &mut scratch.folded);
            scratch.widest_window = scratch.widest_window.max(block.window.len());
            anchored::search(&compiled.tables, kind, &block, &mut scratch.buffers.hits);
            scan.finish_batch();
        }
        scan
    }

    /// A search of a short text that must be mapped. If `goal` goes by start, its one batch has all the
    /// matches. If not, it is over at once where there are none.
    pub(super) fn short(compiled: &'c Compiled<'c>, goal: Goal, text: &[u8]) -> Self {
        let (mut scan, mut short) = (Self::new(compiled, goal, 0), ShortScan::default());
        let Scratch {
            folded, buffers, ..
        } = &mut *scan.scratch;
        folded.set(text, compiled.tables.options.case, compiled.plan.cpu);
        while let Some(hit) = short.next(compiled, goal, folded.bytes()) {
            if !goal.goes_by_start() {
                return scan;
            }
            buffers.hits.push(hit);
        }
        (scan.scanned, scan.window) = (text.len(), 0..text.len());
        if !scan.scratch.buffers.hits.is_empty() {
            scan.finish_batch();
        }
        scan
    }

    /// Notes that all the matches are wanted, so that there is no call to start with small blocks.
    #[inline]
    pub(super) fn will_finish(&mut self) {
        self.strategy.block_len = self
            .strategy
            .block_len
            .max(self.compiled.plan.block_len / 2);
    }

    /// Starts on another text, with what it has learnt from this one. Only for when
    /// [`advance`](Self::advance) has just returned false.
    pub(super) fn restart(&mut self) {
        (self.scanned, self.resume) = (0, 0);
    }

    #[inline]
    pub(super) fn scanned(&self) -> usize {
        self.scanned
    }

    /// Notes that the first `len` bytes of the text are gone. Only for when
    /// [`advance`](Self::advance) has just returned false.
    pub(super) fn drop_prefix(&mut self, len: usize) {
        self.scanned -= len;
        self.resume = self.resume.saturating_sub(len);
    }

    /// The current batch of results, and the offset in the text that they are relative to.
    #[inline]
    pub(super) fn batch(&self) -> (&[Hit], usize) {
        (&self.scratch.buffers.hits, self.window.start)
    }

    /// Moves to the next batch, which is not empty. Returns false when blocks have reached `limit`.
    pub(super) fn advance(&mut self, text: &[u8], limit: usize) -> bool {
        self.scratch.buffers.hits.clear();
        while self.scratch.buffers.hits.is_empty() {
            if self.originals_done < self.scratch.originals.len() {
                self.add_duplicates();
                continue;
            }
            if self.outputs_done < self.scratch.buffers.outputs.len() {
                self.follow_links(text);
            } else if self.skip(text, limit) {
                self.search_block(text, limit);
            } else {
                return false;
            }
            self.finish_batch();
        }
        true
    }

    /// Passes over text that lacks the words' rare bytes. Returns whether any is left before `limit`.
    #[inline]
    fn skip(&mut self, text: &[u8], limit: usize) -> bool {
        let Self { compiled, .. } = *self;
        if self.scanned < limit && compiled.tables.rare_bytes.is_some() {
            // The next block may own an occurrence that starts before it.
            let from = (self.scanned).saturating_sub(blocks::context(compiled, self.goal).0);
            let to = (self.strategy).skip((&compiled.tables, &compiled.plan), text, from..limit);
            self.scanned = self.scanned.max(blocks::align(compiled, text, to));
        }
        self.scanned < limit
    }

    /// The block for the stretch `own` of the current window.
    #[inline]
    fn block<'t>(&self, text: &'t [u8], own: Range<usize>) -> Block<'t> {
        let (origin, window) = (self.window.start, &text[self.window.clone()]);
        Block {
            window,
            readable: &text[origin..],
            own: own.start - origin..own.end - origin,
            owns_starts: self.goal.goes_by_start(),
            resume: self.resume.saturating_sub(origin).min(window.len()) as u32,
        }
    }

    /// Leaves the next block's results in `hits`, or in `outputs` for their links to be followed.
    #[inline]
    fn search_block(&mut self, text: &[u8], limit: usize) {
        let Self { compiled, goal, .. } = *self;
        let (tables, plan) = (&compiled.tables, &compiled.plan);
        // The margin keeps a block from shrinking to nothing when it is aligned.
        let mut end = self.scanned + self.strategy.block_len + plan.margin;
        if self.strategy.block_len >= ALIGNED_BLOCK_LEN {
            // Then the first probe of the next block reads whole cache lines.
            let before = if goal.goes_by_start() {
                0
            } else {
                blocks::context(compiled, goal).0
            };
            end += Chosen::new(&tables.filtered.first_tests.probes, 1)
                .misalignment(text, end.wrapping_sub(before));
        }
        let end = end.min(limit);
        let own = self.scanned..blocks::align(compiled, text, end);
        self.window = blocks::window(compiled, goal, text, &own);
        (self.scanned, self.outputs_done) = (own.end, 0);
        let block = self.block(text, own);
        let Scratch {
            folded,
            buffers,
            sorter,
            numbers,
            widest_window,
            ..
        } = &mut *self.scratch;

        let block = blocks::map(compiled, block, folded);
        *widest_window = block.window.len().max(*widest_window);
        buffers.outputs.clear();
        match self.strategy.search(
            (tables, plan),
            (&block, goal == Goal::LEFTMOST_LONGEST),
            buffers,
        ) {
            Found::All => {
                from_hits::choose((tables, plan.cpu), goal, &block, buffers, (sorter, numbers))
            }
            Found::LongestAtEnds(forward) => {
                let window = block.window;
                let at_ends = AtEnds {
                    tables,
                    forward,
                    window,
                };
                at_ends.choose(goal, &block, buffers, (numbers, plan.cpu));
            }
            Found::LongestAtStarts(reverse) => {
                from_starts::choose((tables, reverse), goal, &block, buffers);
            }
        }
    }

    /// Makes the next overlapping matches from the forward automaton's outputs.
    fn follow_links(&mut self, text: &[u8]) {
        let Scratch {
            folded, buffers, ..
        } = &mut *self.scratch;
        let tables = &self.compiled.tables;
        let at_ends = AtEnds {
            tables,
            forward: tables.forward.as_ref().expect("only it leaves outputs"),
            window: match tables.options.case {
                Case::Sensitive => &text[self.window.clone()],
                _ => folded.bytes(),
            },
        };
        let outputs = &mut buffers.outputs[self.outputs_done..];
        self.outputs_done += at_ends.expand(outputs, &mut buffers.hits);
    }

    /// Turns the hits' offsets into those of the original window, and sets the hits aside if they are
    /// to get their duplicates.
    #[inline]
    fn finish_batch(&mut self) {
        let Scratch {
            folded,
            buffers,
            originals,
            ..
        } = &mut *self.scratch;
        let tables = &self.compiled.tables;
        if tables.options.case == Case::Unicode && folded.has_shifts() {
            let len = self.window.len() as u32;
            buffers.hits.retain(|hit| {
                hit.start = folded.original_offset(hit.start);
                hit.end = folded.original_offset(hit.end);
                // Only the words of a forged file can match part of a unit.
                hit.start < hit.end && hit.end <= len
            });
        }
        if let Some(last) = buffers.hits.last() {
            self.resume = self.window.start + last.end as usize;
        }
        if self.goal == Goal::OVERLAPPING && tables.words.duplicates.is_some() {
            core::mem::swap(&mut buffers.hits, originals);
            buffers.hits.clear();
            self.originals_done = 0;
        }
    }

    fn add_duplicates(&mut self) {
        let Scratch {
            buffers, originals, ..
        } = &mut *self.scratch;
        let links = (self.compiled.tables.words.duplicates).expect("hits wait only for those");
        let rest = &mut originals[self.originals_done..];
        self.originals_done += duplicates::expand(links, rest, &mut buffers.hits);
    }
}
