//! The lines of FASTQ: a name, a sequence, a `+`, and a quality for each base.
//!
//! A line of qualities may start with `@` or `+`, so only their number tells where they end.

use crate::mark::UTF8_MARK;
use crate::record_error::RecordError;
use crate::scanner::{Scanner, copy_without_space};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Part {
    #[default]
    BetweenRecords,
    /// Just after an `@`.
    Header,
    Sequence,
    Qualities,
}

#[derive(Debug, Default)]
pub(crate) struct Fastq {
    part: Part,
    /// Whether a line has begun, and whether the rest of it does not count.
    is_in_line: bool,
    ignores_line: bool,
    is_after_cr: bool,
    /// How many lines have ended, in all and before the current record.
    lines_done: usize,
    lines_before_record: usize,
    base_count: u64,
    quality_count: u64,
}

impl Fastq {
    fn mismatch(&self) -> RecordError {
        RecordError::QualityCount {
            line: self.lines_before_record + 1,
            bases: self.base_count,
            qualities: self.quality_count,
        }
    }

    /// Takes a byte between two lines' contents. Returns false if it starts one.
    fn skips(&mut self, byte: u8) -> Result<bool, RecordError> {
        let follows_cr = std::mem::replace(&mut self.is_after_cr, byte == b'\r');
        if self.part == Part::Qualities && self.quality_count >= self.base_count {
            self.finish()?;
        }
        match (byte, self.part) {
            (b'\n', _) if follows_cr => {}
            (b'\n' | b'\r', _) => self.lines_done += 1,
            (b'@', Part::BetweenRecords) => {
                (self.part, self.lines_before_record) = (Part::Header, self.lines_done);
                (self.base_count, self.quality_count) = (0, 0);
            }
            (_, Part::BetweenRecords)
                if byte.is_ascii_whitespace() || UTF8_MARK.contains(&byte) => {}
            (_, Part::BetweenRecords) => {
                return Err(RecordError::MissingName { line: self.line() });
            }
            (b'@', Part::Sequence) => return Err(self.mismatch()),
            _ => {
                self.ignores_line = byte == b'+' && self.part == Part::Sequence;
                self.part = if self.ignores_line {
                    Part::Qualities
                } else {
                    self.part
                };
                self.is_in_line = true;
            }
        }
        Ok(!self.is_in_line)
    }
}

impl Scanner for Fastq {
    fn line(&self) -> usize {
        self.lines_done + 1
    }

    fn is_at_name(&self) -> bool {
        self.part == Part::Header
    }

    fn is_between_records(&self) -> bool {
        self.part == Part::BetweenRecords
    }

    fn pass_name(&mut self) {
        (self.part, self.is_in_line, self.ignores_line) = (Part::Sequence, true, true);
    }

    fn scan(&mut self, chunk: &[u8], out: &mut [u8]) -> Result<(usize, usize), RecordError> {
        let (mut used, mut written) = (0, 0);
        while used < chunk.len() && written < out.len() && self.part != Part::Header {
            if !self.is_in_line {
                used += usize::from(self.skips(chunk[used])?);
                continue;
            }
            let rest = &chunk[used..chunk.len().min(used + out.len() - written)];
            let end = memchr::memchr2(b'\n', b'\r', rest);
            let part = &rest[..end.unwrap_or(rest.len())];
            if !self.ignores_line {
                // Qualities are copied only to be counted.
                let len = copy_without_space(part, &mut out[written..]);
                match self.part {
                    Part::Qualities => self.quality_count += len as u64,
                    _ => (written, self.base_count) = (written + len, self.base_count + len as u64),
                }
            }
            (used, self.is_in_line) = (used + part.len(), end.is_none());
        }
        Ok((used, written))
    }

    fn finish(&mut self) -> Result<(), RecordError> {
        let is_whole = self.part == Part::Qualities && self.quality_count == self.base_count;
        if self.part != Part::BetweenRecords && !is_whole {
            return Err(self.mismatch());
        }
        self.part = Part::BetweenRecords;
        Ok(())
    }
}
