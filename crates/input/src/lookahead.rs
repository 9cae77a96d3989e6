//! A buffered reader that can look at the start of a stream without using it up.
//!
//! `BufReader` shows only what one read gave, which from a pipe may be a single byte.

use std::io::{self, BufRead, Read};

/// What a pipe holds.
const CHUNK_LEN: usize = 64 * 1024;

/// A read of this much goes straight to the source, and saves a copy.
const DIRECT_LEN: usize = 8 * 1024;

pub(crate) struct Lookahead<R> {
    pub(crate) source: R,
    /// `buffer[start..end]` is yet to be handed out.
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    /// A terminal would wait if it were asked again after its end.
    has_ended: bool,
}

impl<R: Read> Lookahead<R> {
    pub(crate) fn new(source: R) -> Self {
        Self {
            source,
            buffer: Vec::new(),
            start: 0,
            end: 0,
            has_ended: false,
        }
    }

    /// The bytes to come, read until `is_undecided` is false of them or the source ends.
    pub(crate) fn peek_while(&mut self, is_undecided: impl Fn(&[u8]) -> bool) -> io::Result<&[u8]> {
        if self.start == self.end {
            (self.start, self.end) = (0, 0);
        }
        while !self.has_ended && is_undecided(&self.buffer[self.start..self.end]) {
            let room = self.end..self.end + CHUNK_LEN;
            self.buffer.resize(self.buffer.len().max(room.end), 0);
            match self.source.read(&mut self.buffer[room]) {
                Ok(len) => (self.end, self.has_ended) = (self.end + len, len == 0),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(&self.buffer[self.start..self.end])
    }
}

impl<R: Read> Read for Lookahead<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        if self.start == self.end && out.len() >= DIRECT_LEN && !self.has_ended {
            let len = self.source.read(out)?;
            self.has_ended = len == 0;
            return Ok(len);
        }
        let len = self.fill_buf()?.read(out)?;
        self.consume(len);
        Ok(len)
    }
}

impl<R: Read> BufRead for Lookahead<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.peek_while(<[u8]>::is_empty)
    }

    fn consume(&mut self, len: usize) {
        self.start += len.min(self.end - self.start);
    }
}
