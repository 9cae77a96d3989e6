//! The part of a stream that a search still needs.

use std::io::{self, Read};

use super::scan::Scan;
use super::{Goal, blocks};
use crate::Match;
use crate::engine::Engine;
use crate::text::units::LONGEST_UNIT;

/// The most that is taken in at a time, unless the words are long.
const INTAKE_LEN: usize = 64 << 10;

/// Each search rereads its context, so it waits until there is a new byte for this many of those.
const CONTEXT_PER_NEW_BYTE: usize = 256;

/// Takes bytes in at one end, and lets them go at the other once they are searched.
pub(super) struct SlidingWindow<'e> {
    engine: &'e Engine,
    scan: Scan<'e>,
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
}

impl<'e> SlidingWindow<'e> {
    pub(super) fn new(engine: &'e Engine, goal: Goal) -> Self {
        let (before, after) = blocks::context(engine, goal);
        Self {
            engine,
            scan: Scan::new(engine, goal, 0),
            context: (before + LONGEST_UNIT, after),
            buffer: Vec::new(),
            len: 0,
            offset: 0,
            is_complete: false,
            taken: 0,
        }
    }

    /// No match that is yet to come starts before this offset in the stream. It holds when
    /// [`next`](Self::next) has just given `None`.
    pub(super) fn settled(&self) -> u64 {
        self.offset
            + if self.is_complete {
                self.len
            } else {
                self.spent()
            } as u64
    }

    fn spent(&self) -> usize {
        self.scan.scanned().saturating_sub(self.context.0)
    }

    /// The bytes between two offsets in the stream, neither before what was last settled.
    #[inline]
    pub(super) fn bytes(&self, from: u64, to: u64) -> &[u8] {
        &self.buffer[(from - self.offset) as usize..(to - self.offset) as usize]
    }

    pub(super) fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// Notes that the stream has ended.
    pub(super) fn complete(&mut self) {
        self.is_complete = true;
    }

    /// Room for up to `wanted` more bytes. Only for when [`next`](Self::next) has just given `None`.
    fn room(&mut self, wanted: usize) -> &mut [u8] {
        let spent = self.spent();
        // Moving no more bytes than are dropped keeps this linear.
        if spent >= self.len - spent {
            self.buffer.copy_within(spent..self.len, 0);
            self.scan.drop_prefix(spent);
            (self.len, self.offset) = (self.len - spent, self.offset + spent as u64);
        }
        let end = self.len + wanted.min(INTAKE_LEN.max(self.engine.pacing.block_len));
        self.buffer.resize(self.buffer.len().max(end), 0);
        &mut self.buffer[self.len..end]
    }

    /// Takes a first part of `chunk`, and returns the rest.
    pub(super) fn take<'c>(&mut self, chunk: &'c [u8]) -> &'c [u8] {
        let room = self.room(chunk.len());
        let (taken, rest) = chunk.split_at(room.len());
        room.copy_from_slice(taken);
        self.len += taken.len();
        rest
    }

    /// Reads once.
    pub(super) fn read_from(&mut self, reader: &mut impl Read) -> io::Result<()> {
        let room = self.room(usize::MAX);
        match reader.read(room) {
            Ok(0) => self.complete(),
            Ok(len) if len > room.len() => {
                let fault = format!(
                    "the reader claims {len} bytes for a buffer of {}",
                    room.len()
                );
                return Err(io::Error::new(io::ErrorKind::InvalidData, fault));
            }
            Ok(len) => self.len += len,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
        Ok(())
    }

    /// The next match that the bytes so far decide.
    #[inline]
    pub(super) fn next(&mut self) -> Option<Match<u64>> {
        loop {
            let (batch, origin) = self.scan.batch();
            if let Some(hit) = batch.get(self.taken) {
                self.taken += 1;
                let origin = self.offset + origin as u64;
                let (id, strand) =
                    crate::strands::resolve(hit.word, self.engine.options.both_strands);
                return Some(Match {
                    start: origin + u64::from(hit.start),
                    end: origin + u64::from(hit.end),
                    id,
                    strand,
                });
            }
            self.taken = 0;
            if !self.advance() {
                return None;
            }
        }
    }

    fn advance(&mut self) -> bool {
        let (text, (before, after)) = (&self.buffer[..self.len], self.context);
        let decided = blocks::align(self.engine, text, self.len.saturating_sub(after));
        let limit = match decided.saturating_sub(self.scan.scanned()) {
            _ if self.is_complete => self.len,
            new if new.saturating_mul(CONTEXT_PER_NEW_BYTE) >= before + after => decided,
            _ => 0,
        };
        self.scan.advance(text, limit)
    }
}
