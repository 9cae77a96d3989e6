//! Moves through a text block by block, and takes each through the stages.

use super::compiled::Compiled;
use super::from_ends::AtEnds;
use super::goal::Goal;
use super::progress::Progress;
use super::scratch::{Loan, Scratch};
use super::short::ShortScan;
use super::{anchored, blocks, duplicates, from_hits, from_starts};
use crate::engine::interface::Hit;
use crate::kind::MatchKind;
use crate::options::Case;
use crate::strategy::adaptive::{Outcome, Strategy};

/// A search in progress. The text is passed to each step, so that a stream can add to it.
pub(super) struct Scan<'c> {
    pub(super) compiled: &'c Compiled<'c>,
    /// It holds the progress too. So an iterator is a few words, which a short text's keeps in registers.
    state: Loan,
}

impl<'c> Scan<'c> {
    /// A search for the overlapping matches that end after `from`, or the others that start at or
    /// after it.
    #[inline(never)]
    pub(super) fn new(compiled: &'c Compiled<'c>, goal: Goal, from: usize) -> Self {
        let mut state = Loan::take();
        state.progress = Progress {
            goal,
            strategy: Strategy::new(&compiled.plan),
            scanned: from,
            resume: from,
            ..Progress::default()
        };
        Self { compiled, state }
    }

    /// A search of all of `text`; `None` if that lacks the words' rare bytes. For a text of a few pages,
    /// even borrowing the buffers would show beside that one sweep.
    #[inline]
    pub(super) fn of_whole(compiled: &'c Compiled<'c>, goal: Goal, text: &[u8]) -> Option<Self> {
        let Compiled { tables, plan } = compiled;
        let from = Strategy::new(plan).skip((tables, plan), text, 0..text.len());
        (from < text.len()).then(|| Self::new(compiled, goal, blocks::align(compiled, text, from)))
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
            let (state, own) = (&mut *scan.state, at..at + 1);
            state.progress.window = blocks::window(compiled, Goal::Cover, text, &own);
            let block = blocks::map(compiled, state.progress.block(text, own), &mut state.folded);
            anchored::search(&compiled.tables, kind, &block, &mut state.buffers.hits);
            scan.finish_batch();
        }
        scan
    }

    /// A search of all of a short text that must be mapped; `None` if there is no match. If `goal` goes
    /// by start, its first batch has all the matches.
    pub(super) fn of_short(compiled: &'c Compiled<'c>, goal: Goal, text: &[u8]) -> Option<Self> {
        let (mut scan, mut short) = (Self::new(compiled, goal, 0), ShortScan::default());
        let state = &mut *scan.state;
        (state.folded).set(text, compiled.tables.options.case, compiled.plan.cpu);
        while let Some(hit) = short.next(compiled, goal, state.folded.bytes()) {
            if !goal.goes_by_start() {
                return Some(scan);
            }
            state.buffers.hits.push(hit);
        }
        state.buffers.hits.first()?;
        (state.progress.scanned, state.progress.window) = (text.len(), 0..text.len());
        scan.finish_batch();
        Some(scan)
    }

    /// Notes that all the matches are wanted, so that there is no call to start with small blocks.
    #[inline]
    pub(super) fn will_finish(&mut self) {
        let block_len = &mut self.state.progress.strategy.block_len;
        *block_len = (self.compiled.plan.block_len / 2).max(*block_len);
    }

    /// Starts on another text, with what it has learnt from this one. Only for when
    /// [`advance`](Self::advance) has just returned false.
    pub(super) fn restart(&mut self) {
        (self.state.progress.scanned, self.state.progress.resume) = (0, 0);
    }

    #[inline]
    pub(super) fn scanned(&self) -> usize {
        self.state.progress.scanned
    }

    /// Notes that the first `len` bytes of the text are gone. Only for when
    /// [`advance`](Self::advance) has just returned false.
    pub(super) fn drop_prefix(&mut self, len: usize) {
        self.state.progress.scanned -= len;
        self.state.progress.resume = self.state.progress.resume.saturating_sub(len);
    }

    /// The current batch of results, and the offset in the text that they are relative to.
    #[inline]
    pub(super) fn batch(&self) -> (&[Hit], usize) {
        (&self.state.buffers.hits, self.state.progress.window.start)
    }

    /// Moves to the next batch, which is not empty. Returns false when blocks have reached `limit`.
    pub(super) fn advance(&mut self, text: &[u8], limit: usize) -> bool {
        self.state.buffers.hits.clear();
        while self.state.buffers.hits.is_empty() {
            if self.state.progress.originals_done < self.state.originals.len() {
                self.add_duplicates();
                continue;
            }
            if self.state.progress.outputs_done < self.state.buffers.outputs.len() {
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
        let (compiled, progress) = (self.compiled, &mut self.state.progress);
        if progress.scanned < limit && compiled.tables.rare_bytes.is_some() {
            // The next block may own an occurrence that starts before it.
            let (before, _) = blocks::context(compiled, progress.goal);
            let rest = progress.scanned.saturating_sub(before)..limit;
            let to = (progress.strategy).skip((&compiled.tables, &compiled.plan), text, rest);
            progress.scanned = progress.scanned.max(blocks::align(compiled, text, to));
        }
        progress.scanned < limit
    }

    /// Leaves the next block's results in `hits`, or in `outputs` for their links to be followed.
    #[inline]
    fn search_block(&mut self, text: &[u8], limit: usize) {
        let (compiled, state) = (self.compiled, &mut *self.state);
        let (Compiled { tables, plan }, progress) = (compiled, &mut state.progress);
        let (goal, buffers) = (progress.goal, &mut state.buffers);

        let own = blocks::next(
            compiled,
            goal,
            text,
            progress.scanned..limit,
            progress.strategy.block_len,
        );
        progress.window = blocks::window(compiled, goal, text, &own);
        (progress.scanned, progress.outputs_done) = (own.end, 0);
        let block = blocks::map(compiled, progress.block(text, own), &mut state.folded);
        state.widest_window = block.window.len().max(state.widest_window);

        buffers.outputs.clear();
        let wants_longest = goal == Goal::LEFTMOST_LONGEST;
        match (progress.strategy).search((tables, plan), (&block, wants_longest), buffers) {
            Outcome::All => {
                let room = (&mut state.sorter, &mut state.numbers);
                from_hits::choose((tables, plan.cpu), goal, &block, buffers, room);
            }
            Outcome::LongestAtEnds(forward) => {
                let at_ends = AtEnds {
                    tables,
                    forward,
                    window: block.window,
                };
                at_ends.choose(goal, &block, buffers, (&mut state.numbers, plan.cpu));
            }
            Outcome::LongestAtStarts(reverse) => {
                from_starts::choose((tables, reverse), goal, &block, buffers);
            }
        }
    }

    /// Makes the next overlapping matches from the forward automaton's outputs.
    fn follow_links(&mut self, text: &[u8]) {
        let (
            tables,
            Scratch {
                progress,
                folded,
                buffers,
                ..
            },
        ) = (&self.compiled.tables, &mut *self.state);
        let at_ends = AtEnds {
            tables,
            forward: tables.forward.as_ref().expect("only it leaves outputs"),
            window: match tables.options.case {
                Case::Sensitive => &text[progress.window.clone()],
                _ => folded.bytes(),
            },
        };
        let outputs = &mut buffers.outputs[progress.outputs_done..];
        progress.outputs_done += at_ends.expand(outputs, &mut buffers.hits);
    }

    /// Turns the hits' offsets into those of the original window, and sets the hits aside if they are
    /// to get their duplicates.
    #[inline]
    fn finish_batch(&mut self) {
        let (tables, state) = (&self.compiled.tables, &mut *self.state);
        let (progress, folded, hits) =
            (&mut state.progress, &state.folded, &mut state.buffers.hits);
        if tables.options.case == Case::Unicode && folded.has_shifts() {
            let len = progress.window.len() as u32;
            hits.retain(|hit| {
                hit.start = folded.original_offset(hit.start);
                hit.end = folded.original_offset(hit.end);
                // Only the words of a forged file can match part of a unit.
                hit.start < hit.end && hit.end <= len
            });
        }
        if let Some(last) = hits.last() {
            progress.resume = progress.window.start + last.end as usize;
        }
        if progress.goal == Goal::OVERLAPPING && tables.words.duplicates.is_some() {
            core::mem::swap(hits, &mut state.originals);
            hits.clear();
            progress.originals_done = 0;
        }
    }

    fn add_duplicates(&mut self) {
        let (links, state) = (self.compiled.tables.words.duplicates, &mut *self.state);
        let links = links.expect("hits wait only for those");
        let rest = &mut state.originals[state.progress.originals_done..];
        state.progress.originals_done += duplicates::expand(links, rest, &mut state.buffers.hits);
    }
}
