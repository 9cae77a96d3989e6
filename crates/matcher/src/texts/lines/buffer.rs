//! Reads a text as stretches of whole lines.

use std::io::{self, Read};
use std::ops::Range;

use memchr::{memchr, memrchr};

use super::newlines::Newlines;

/// As much as GNU grep reads at once, so that both take the same files for binary from the start.
/// It also stays in the cache between the read and the search.
const READ_LEN: usize = 96 * 1024;

/// The most bytes of a line with its context.
const MAX_LEN: usize = 2_000_000_000;

/// One allocation that serves every text. It grows only for long lines and long contexts.
#[derive(Default)]
pub(super) struct LineBuffer {
    bytes: Vec<u8>,
    /// The lines that the last `advance` brought. Context lies before them, part of a line after.
    fresh: Range<usize>,
    filled: usize,
    newlines: Newlines,
    /// Whether a zero byte makes the text binary.
    detects_binary: bool,
    is_binary: bool,
    has_ended: bool,
}

impl LineBuffer {
    /// Gets ready for another text.
    pub(super) fn reset(&mut self, newlines: Newlines, detects_binary: bool) {
        *self = Self {
            bytes: std::mem::take(&mut self.bytes),
            newlines,
            detects_binary: detects_binary && newlines.0 != 0,
            ..Self::default()
        };
    }

    /// The kept lines and then the fresh ones, each with a newline.
    pub(super) fn lines(&self) -> &[u8] {
        &self.bytes[..self.fresh.end]
    }

    pub(super) fn fresh_start(&self) -> usize {
        self.fresh.start
    }

    /// Whether a zero byte has been read. From then on it ends a line, as in GNU grep.
    pub(super) fn is_binary(&self) -> bool {
        self.is_binary
    }

    /// Drops the first `len` bytes and reads at least one more line. Returns false if there is none.
    pub(super) fn advance(&mut self, len: usize, reader: &mut dyn Read) -> io::Result<bool> {
        self.bytes.copy_within(len..self.filled, 0);
        self.filled -= len;
        self.fresh = self.fresh.end - len..self.fresh.end - len;
        while self.fresh.is_empty() && !self.has_ended {
            let start = self.filled;
            self.read(reader)?;
            let new = &mut self.bytes[start..self.filled];
            if self.detects_binary && memchr(0, new).is_some() {
                self.is_binary = true;
                for byte in new.iter_mut() {
                    *byte = if *byte == 0 { b'\n' } else { *byte };
                }
            }
            if let Some(last) = memrchr(self.newlines.0, new) {
                self.fresh.end = start + last + 1;
            }
        }
        if self.has_ended && self.fresh.end < self.filled {
            // The read that met the end had room, so the last line's newline does.
            self.bytes[self.filled] = self.newlines.0;
            self.filled += 1;
            self.fresh.end = self.filled;
        }
        Ok(!self.fresh.is_empty())
    }

    /// Reads once, as another read may wait.
    fn read(&mut self, reader: &mut dyn Read) -> io::Result<()> {
        if self.filled > MAX_LEN {
            let cause =
                format!("a line with its context is longer than the limit of {MAX_LEN} bytes");
            return Err(io::Error::other(cause));
        }
        let end = self.filled + READ_LEN;
        if self.bytes.len() < end {
            self.bytes
                .try_reserve(end - self.bytes.len())
                .map_err(|_| {
                    let len = self.filled;
                    io::Error::other(format!("not enough memory for a line of over {len} bytes"))
                })?;
            self.bytes.resize(end, 0);
        }
        match reader.read(&mut self.bytes[self.filled..end]) {
            Ok(len) => (self.filled, self.has_ended) = (self.filled + len, len == 0),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
        Ok(())
    }
}
