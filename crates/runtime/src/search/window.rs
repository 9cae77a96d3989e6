//! The part of a stream that a search still needs.

use alloc::vec::Vec;

use super::batch::Batch;
use super::compiled::Compiled;
use super::goal::Goal;
use super::haystack::Haystack;
use super::pending::Pending;
use super::progress::Progress;
use super::replace::Replacement;
use super::scratch::{Loan, Scratch};
use crate::found::Match;
use crate::list::List;
use crate::mapping::characters::Characters;
use crate::mapping::mapped::Mapped;
use crate::text::counter::{Counter, OffsetUnit};
use crate::text::units::whole_len;

/// The most that is taken in at a time, unless the words are long. Less where memory may be scarce.
const INTAKE_LEN: usize = if cfg!(feature = "std") { 64 << 10 } else { 256 };

/// All that a stream keeps between two chunks. It borrows nothing.
#[derive(Clone, Default)]
pub struct StreamState {
    progress: Progress,
    pending: Pending,
    /// The original text, from `offset` on. It is the haystack, unless the matcher maps.
    bytes: List<u8>,
    offset: u64,
    /// Where in the stream the bytes end that the search has been shown.
    shown: u64,
    mapped: Mapped,
    counter: Option<Counter>,
    lines: Option<Counter>,
    /// How much of the stream has been written, if it is being replaced.
    replaced: Option<u64>,
    is_complete: bool,
}

impl StreamState {
    pub(crate) fn new(compiled: &Compiled, goal: Goal, replaces: bool) -> Self {
        let mut own = Self {
            progress: Progress::new(&compiled.plan, goal),
            replaced: replaces.then_some(0),
            ..Self::default()
        };
        if compiled.plan.maps {
            own.mapped.reset(0);
        }
        own
    }

    /// Counts in `unit` from here on.
    pub fn set_unit(&mut self, unit: OffsetUnit) {
        self.counter = (unit != OffsetUnit::Bytes).then(|| Counter::new(unit, self.shown));
    }

    fn index(&self, offset: u64) -> usize {
        (offset - self.offset) as usize
    }

    fn haystack(&self, compiled: &Compiled) -> Haystack<'_> {
        match compiled.plan.maps {
            true => Haystack::mapped(&self.mapped),
            false => Haystack::plain(&self.bytes[..self.index(self.shown)]),
        }
    }

    /// The offset in the stream for one in the haystack.
    fn original(&self, compiled: &Compiled, at: usize) -> u64 {
        match compiled.plan.maps {
            true => self.mapped.original(at),
            false => self.offset + at as u64,
        }
    }
}

/// Takes bytes in at one end, and lets them go at the other once they are searched.
pub struct SlidingWindow<'c> {
    compiled: &'c Compiled<'c>,
    /// Its progress is with the scanner meanwhile.
    state: StreamState,
    scratch: Loan,
    /// How far the scanner may go, and whether the bytes so far could take it further.
    limit: usize,
    may_go_on: bool,
    /// How much of the scanner's batch has been handed out.
    taken: usize,
}

impl<'c> SlidingWindow<'c> {
    pub(crate) fn new(compiled: &'c Compiled<'c>, state: StreamState) -> Self {
        let mut scratch = Loan::take();
        scratch.scanner.start(state.progress.clone());
        Self {
            compiled,
            state,
            scratch,
            limit: 0,
            may_go_on: false,
            taken: 0,
        }
    }

    /// What is needed to go on later, in little memory. Only for when there has just been no next match.
    pub fn suspend(mut self) -> StreamState {
        self.let_go();
        self.state.progress = self.scratch.scanner.progress.clone();
        self.state.bytes.shrink();
        self.state.mapped.shrink();
        self.state
    }

    /// Counts in `unit` from here on.
    pub fn set_unit(&mut self, unit: OffsetUnit) {
        self.state.set_unit(unit);
    }

    /// Whether the stream has ended.
    pub fn is_complete(&self) -> bool {
        self.state.is_complete
    }

    /// Notes that the stream has ended.
    pub fn complete(&mut self) {
        self.state.is_complete = true;
        self.show();
    }

    /// Room for up to `wanted` more bytes. Only for when there has just been no next match.
    pub fn room(&mut self, wanted: usize) -> &mut [u8] {
        self.let_go();
        let most = INTAKE_LEN.max(self.compiled.plan.block_len);
        self.state.bytes.room(wanted.min(most))
    }

    /// Adds the first `len` bytes of the last room to the stream.
    pub fn filled(&mut self, len: usize) {
        self.state.bytes.keep(len);
        self.state.pending.note_chunk(len);
        self.show();
    }

    /// Counts and maps the new bytes, and so adds them to the haystack.
    fn show(&mut self) {
        let (Compiled { tables, plan, .. }, state) = (self.compiled, &mut self.state);
        let reads_characters = tables.boundaries.is_some() || state.counter.is_some();
        let (start, len) = (state.index(state.shown), state.bytes.len());
        let end = match reads_characters && !state.is_complete {
            true => start + whole_len(&state.bytes[start..]),
            false => len,
        };
        state.shown += (end - start) as u64;
        if let Some(counter) = &mut state.counter {
            counter.extend(&state.bytes[start..end], true);
        }
        if let Some(lines) = &mut state.lines {
            lines.extend(&state.bytes[start..end], true);
        }
        if plan.maps {
            let rest = &state.bytes[state.index(state.mapped.consumed())..end];
            let mut characters = Characters::new(tables.mapping, &mut self.scratch.mapper.cache);
            (state.mapped).extend(&mut characters, plan.cpu, rest, state.is_complete);
        }
        match plan.maps {
            true => self.scratch.place.set_by(state.mapped.shifts()),
            false => self.scratch.place.set(state.offset),
        }
        self.may_go_on = true;
    }

    /// Drops what no match to come depends on. Moving no more bytes than are dropped keeps that linear.
    fn let_go(&mut self) {
        let (compiled, state) = (self.compiled, &mut self.state);
        let progress = &mut self.scratch.scanner.progress;
        let first_needed = state.pending.first_start.min(progress.scanned);
        let mut spent = first_needed.saturating_sub(compiled.plan.margin);
        let mut len = state.haystack(compiled).bytes.len();
        if spent < len - spent {
            spent = 0;
        }
        progress.drop_prefix(spent);
        state.pending.drop_prefix(spent);
        (self.limit, len) = (0, len - spent);

        let mut unneeded = spent;
        if compiled.plan.maps {
            if spent > 0 {
                state.mapped.drop_prefix(spent);
            }
            let needed = state.mapped.consumed();
            unneeded = state.index(needed.min(state.replaced.unwrap_or(needed)));
        }
        if unneeded > 0 && (!compiled.plan.maps || unneeded >= state.bytes.len() - unneeded) {
            state.bytes.drop_prefix(unneeded);
            state.offset += unneeded as u64;
        }
        let has_many = |counter: &Counter| counter.checkpoint_count() > 2 * len + 16;
        let mut counters = [state.counter.take(), state.lines.take()];
        for counter in counters.iter_mut().flatten().filter(|own| has_many(own)) {
            counter.keep_only((0..=len).map(|at| state.original(compiled, at)));
        }
        [state.counter, state.lines] = counters;
    }

    /// Counts lines from here on.
    pub fn count_lines(&mut self) {
        self.state.lines = Some(Counter::of_lines(self.state.shown));
    }

    /// The number of the line in which the last match starts, if lines are counted.
    pub fn line(&mut self) -> Option<u64> {
        let place = (&self.scratch.place, self.state.mapped.shifts());
        let found = Batch::new(self.compiled, &self.scratch.scanner, place)
            .get(self.taken.checked_sub(1)?)?;
        Some(self.state.lines.as_mut()?.line(found.start))
    }

    /// The next match that the bytes so far decide.
    #[inline]
    pub fn next_match(&mut self) -> Option<Match<u64>> {
        loop {
            let place = (&self.scratch.place, self.state.mapped.shifts());
            let batch = Batch::new(self.compiled, &self.scratch.scanner, place);
            if let Some(found) = batch.get(self.taken) {
                self.taken += 1;
                return Some(match &mut self.state.counter {
                    Some(counter) => counter.convert(found),
                    None => found,
                });
            }
            self.taken = 0;
            if !self.advance() {
                return None;
            }
        }
    }

    fn advance(&mut self) -> bool {
        let (compiled, Scratch { scanner, place, .. }) = (self.compiled, &mut *self.scratch);
        let mut pending = core::mem::take(&mut self.state.pending);
        let text = self.state.haystack(compiled);
        let has_batch = loop {
            if scanner.advance(compiled, &text, self.limit) {
                // A match that is taken closes the positions inside it.
                self.may_go_on |= scanner.progress.resume > self.limit;
                place.prepare(self.state.mapped.shifts(), scanner);
                break true;
            }
            if !core::mem::take(&mut self.may_go_on) {
                break false;
            }
            self.limit = match self.state.is_complete {
                true => text.bytes.len(),
                false => pending.limit(compiled, &scanner.progress, text.bytes),
            };
        };
        self.state.pending = pending;
        has_batch
    }

    /// Appends the text up to the next match, and its replacement, and returns true. If the bytes so
    /// far decide no more, it appends the text that no later match can touch.
    #[inline]
    pub fn replace_next(&mut self, replacement: &mut Replacement, out: &mut Vec<u8>) -> bool {
        let (found, state) = (self.next_match(), &mut self.state);
        let span = found.map_or_else(
            || match state.is_complete {
                true => state.shown..state.shown,
                false => {
                    let settled = state.original(self.compiled, state.pending.first_start);
                    settled..settled
                }
            },
            |found| found.span(),
        );
        let replaced = state.replaced.unwrap_or(state.offset);
        let [done, start, end] = [0, span.start, span.end].map(|at| state.index(at.max(replaced)));
        out.extend_from_slice(&state.bytes[done..start]);
        if let Some(found) = found {
            replacement.write(&self.compiled.tables, found, &state.bytes[start..end], out);
        }
        state.replaced = Some(state.offset + end as u64);
        found.is_some()
    }
}
