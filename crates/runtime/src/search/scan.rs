//! A search of a slice: the mapping if there is one, the scanner, and the way back to the slice's offsets.

use super::batch::Batch;
use super::blocks;
use super::compiled::Compiled;
use super::goal::Goal;
use super::haystack::Haystack;
use super::mapper::Stretch;
use super::progress::Progress;
use super::scratch::{Loan, Scratch};
use super::short::ShortScan;
use crate::kind::MatchKind;
use crate::strategy::adaptive::Strategy;

/// A search in progress. The same text and stretch are passed to each step.
pub(super) struct Scan<'c> {
    compiled: &'c Compiled<'c>,
    /// It holds the progress too. So an iterator is a few words, which a short text's keeps in registers.
    state: Loan,
}

impl<'c> Scan<'c> {
    /// A search of a stretch that starts at `from`.
    #[inline(never)]
    pub(super) fn new(compiled: &'c Compiled<'c>, goal: Goal, from: usize) -> Self {
        let (mut state, plan) = (Loan::take(), &compiled.plan);
        state.scanner.start(Progress {
            never_skips: plan.maps && plan.skips_original,
            ..Progress::new(plan, goal)
        });
        let mut scan = Self { compiled, state };
        scan.restart(from);
        scan
    }

    /// Starts on another text, with what it has learnt from this one. Only for when
    /// [`advance`](Self::advance) has just returned false.
    #[inline]
    pub(super) fn restart(&mut self, from: usize) {
        self.state.scanner.progress.move_to(from);
        self.state.mapper.restart();
        self.state.place.set(0);
    }

    /// Where a search of all of `text` may start; `None` if that lacks the words' rare bytes. For a text
    /// of a few pages, even borrowing the buffers would show beside that one sweep.
    #[inline]
    pub(super) fn first_start(compiled: &Compiled, text: &[u8]) -> Option<usize> {
        let Compiled { tables, plan, .. } = compiled;
        let from = match plan.skips_original {
            true => Strategy::new(plan).skip((tables, plan), text, 0..text.len()),
            false => 0,
        };
        (from < text.len()).then_some(from)
    }

    /// A search whose only matches are those that start at `at`. Its stretch is empty.
    pub(super) fn anchored(
        compiled: &'c Compiled<'c>,
        kind: MatchKind,
        text: &[u8],
        at: usize,
    ) -> Option<Self> {
        text.get(at)?;
        let mut scan = Self::new(compiled, Goal::Matches(kind), 0);
        let Scratch {
            scanner,
            mapper,
            place,
        } = &mut *scan.state;
        let (text, start) = if compiled.plan.maps {
            let context = blocks::context(compiled, Goal::Cover);
            let start = mapper.map_around(compiled, (text, at), context);
            mapper.mapped.bytes().get(start)?;
            (mapper.mapped.original(start) == at as u64).then_some(())?;
            place.set_by(mapper.mapped.shifts());
            (mapper.haystack(), start)
        } else {
            (Haystack::plain(text), at)
        };
        scanner.search_anchored(compiled, &text, start, kind);
        Some(scan)
    }

    /// A search of all of a short text that must be mapped; `None` if there is no match.
    pub(super) fn of_short(compiled: &'c Compiled<'c>, goal: Goal, text: &[u8]) -> Option<Self> {
        let (mut scan, mut short) = (Self::new(compiled, goal, 0), ShortScan::default());
        let Scratch {
            scanner,
            mapper,
            place,
        } = &mut *scan.state;
        mapper.map_all(compiled, text);
        place.set_by(mapper.mapped.shifts());
        if !mapper.mapped.inner_offsets().is_empty() {
            return Some(scan);
        }
        while let Some(hit) = short.next(compiled, goal, mapper.mapped.bytes()) {
            if !goal.goes_by_start() {
                return Some(scan);
            }
            scanner.buffers.hits.push(hit);
        }
        scanner.buffers.hits.first()?;
        scanner.progress.scanned = mapper.limit;
        Some(scan)
    }

    /// Notes that all the matches are wanted, so that there is no call to start with small blocks.
    #[inline]
    pub(super) fn will_finish(&mut self) {
        let block_len = &mut self.state.scanner.progress.strategy.block_len;
        *block_len = (self.compiled.plan.block_len / 2).max(*block_len);
    }

    #[inline(always)]
    pub(super) fn batch(&self) -> Batch<'_> {
        let state = &*self.state;
        let shifts = state.mapper.mapped.shifts();
        Batch::new(self.compiled, &state.scanner, (&state.place, shifts))
    }

    /// Moves to the next batch, which is not empty. Returns false at the end of the stretch.
    pub(super) fn advance(&mut self, text: &[u8], stretch: &Stretch) -> bool {
        let (compiled, state) = (self.compiled, &mut *self.state);
        let (scanner, mapper) = (&mut state.scanner, &mut state.mapper);
        if !compiled.plan.maps {
            let text = Haystack::plain(text).within(stretch.limits());
            return scanner.advance(compiled, &text, stretch.own.end);
        }
        while !scanner.advance(compiled, &mapper.haystack(), mapper.limit) {
            if !mapper.advance(compiled, (text, stretch), &mut scanner.progress) {
                return false;
            }
            state.place.set_by(mapper.mapped.shifts());
        }
        state.place.prepare(mapper.mapped.shifts(), scanner);
        true
    }
}
