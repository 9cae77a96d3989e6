//! The part of a stream that a search still needs.

use alloc::vec::Vec;

use super::blocks;
use super::compiled::Compiled;
use super::goal::Goal;
use super::iter::place;
use super::replace::Replacement;
use super::scan::Scan;
use crate::found::Match;
use crate::text::units::LONGEST_UNIT;

/// The most that is taken in at a time, unless the words are long.
const INTAKE_LEN: usize = 64 << 10;

/// Each search rereads its context, so it waits until there is a new byte for this many of those.
const CONTEXT_PER_NEW_BYTE: usize = 256;

/// Takes bytes in at one end, and lets them go at the other once they are searched.
pub struct SlidingWindow<'c> {
    scan: Scan<'c>,
    /// How many bytes are kept before the next block, and are needed after a block.
    context: (usize, usize),
    /// The first `len` bytes count. The rest are room to read into.
    buffer: Vec<u8>,
    len: usize,
    /// How many bytes of the stream came before the buffer.
    offset: u64,
    is_complete: bool,
    /// How much of the scan's batch has been handed out.
    taken: usize,
    /// How much of the stream [`replace_next`](Self::replace_next) has written.
    replaced: u64,
}

impl<'c> SlidingWindow<'c> {
    pub(crate) fn new(compiled: &'c Compiled<'c>, goal: Goal) -> Self {
        let (before, after) = blocks::context(compiled, goal);
        Self {
            scan: Scan::new(compiled, goal, 0),
            context: (before + LONGEST_UNIT, after),
            buffer: Vec::new(),
            len: 0,
            offset: 0,
            is_complete: false,
            taken: 0,
            replaced: 0,
        }
    }

    /// How many bytes of the buffer no match that is yet to come can start in.
    fn spent(&self) -> usize {
        self.scan.scanned().saturating_sub(self.context.0)
    }

    /// Whether the stream has ended.
    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// Notes that the stream has ended.
    pub fn complete(&mut self) {
        self.is_complete = true;
    }

    /// Room for up to `wanted` more bytes. Only for when there has just been no next match.
    pub fn room(&mut self, wanted: usize) -> &mut [u8] {
        let spent = self.spent();
        // Moving no more bytes than are dropped keeps this linear.
        if spent >= self.len - spent {
            self.buffer.copy_within(spent..self.len, 0);
            self.scan.drop_prefix(spent);
            (self.len, self.offset) = (self.len - spent, self.offset + spent as u64);
        }
        let end = self.len + wanted.min(INTAKE_LEN.max(self.scan.compiled.plan.block_len));
        self.buffer.resize(self.buffer.len().max(end), 0);
        &mut self.buffer[self.len..end]
    }

    /// Adds the first `len` bytes of the last room to the stream.
    pub fn filled(&mut self, len: usize) {
        self.len += len;
    }

    /// The next match that the bytes so far decide.
    #[inline]
    pub fn next_match(&mut self) -> Option<Match<u64>> {
        loop {
            let (batch, origin) = self.scan.batch();
            if let Some(hit) = batch.get(self.taken) {
                self.taken += 1;
                let found = place(self.scan.compiled.tables.options.both_strands, hit, origin);
                return Some(found.map(|offset| self.offset + offset as u64));
            }
            self.taken = 0;
            if !self.advance() {
                return None;
            }
        }
    }

    fn advance(&mut self) -> bool {
        let (text, (before, after)) = (&self.buffer[..self.len], self.context);
        let decided = blocks::align(self.scan.compiled, text, self.len.saturating_sub(after));
        let limit = match decided.saturating_sub(self.scan.scanned()) {
            _ if self.is_complete => self.len,
            new if new.saturating_mul(CONTEXT_PER_NEW_BYTE) >= before + after => decided,
            _ => 0,
        };
        self.scan.advance(text, limit)
    }

    /// Appends the text up to the next match, and its replacement, and returns true. If the bytes so
    /// far decide no more, it appends the text that no later match can touch.
    #[inline]
    pub fn replace_next(&mut self, replacement: &mut Replacement, out: &mut Vec<u8>) -> bool {
        let found = self.next_match();
        let in_buffer = |offset: u64| (offset.max(self.replaced) - self.offset) as usize;
        let settled = if self.is_complete {
            self.len
        } else {
            self.spent()
        };
        let settled = self.offset + settled as u64;
        let span = found.map_or(settled..settled, |found| found.span());
        let (done, start, end) = (in_buffer(0), in_buffer(span.start), in_buffer(span.end));
        out.extend_from_slice(&self.buffer[done..start]);
        if let Some(found) = found {
            replacement.write(
                &self.scan.compiled.tables,
                found,
                &self.buffer[start..end],
                out,
            );
        }
        self.replaced = self.offset + end as u64;
        found.is_some()
    }
}
