//! The lines of FASTA: a header, and then a sequence.

use crate::mark::UTF8_MARK;
use crate::record_error::RecordError;
use crate::scanner::{Scanner, copy_without_space};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Place {
    LineStart,
    Sequence,
    /// In a comment, or after a name.
    Ignored,
    /// Just after a `>`.
    Header,
}

#[derive(Debug)]
pub(crate) struct Fasta {
    place: Place,
    line: usize,
    is_after_cr: bool,
}

impl Scanner for Fasta {
    fn line(&self) -> usize {
        self.line
    }

    fn is_at_name(&self) -> bool {
        self.place == Place::Header
    }

    fn pass_name(&mut self) {
        self.place = Place::Ignored;
    }

    fn scan(&mut self, chunk: &[u8], out: &mut [u8]) -> Result<(usize, usize), RecordError> {
        let (mut used, mut written) = (0, 0);
        while used < chunk.len() && written < out.len() && self.place != Place::Header {
            if self.place == Place::LineStart {
                used += usize::from(self.skips(chunk[used]));
                continue;
            }
            let rest = &chunk[used..chunk.len().min(used + out.len() - written)];
            let end = memchr::memchr2(b'\n', b'\r', rest);
            let part = &rest[..end.unwrap_or(rest.len())];
            if self.place == Place::Sequence {
                written += copy_without_space(part, &mut out[written..]);
            }
            used += part.len();
            if end.is_some() {
                self.place = Place::LineStart;
            }
        }
        Ok((used, written))
    }

    fn finish(&mut self) -> Result<(), RecordError> {
        Ok(())
    }
}

impl Fasta {
    pub(crate) fn new() -> Self {
        Self {
            place: Place::LineStart,
            line: 1,
            is_after_cr: false,
        }
    }

    /// Takes a byte between two lines' contents. Returns false if it starts a sequence.
    fn skips(&mut self, byte: u8) -> bool {
        match byte {
            b'\n' if self.is_after_cr => {}
            b'\n' | b'\r' => self.line += 1,
            b'>' => self.place = Place::Header,
            b';' => self.place = Place::Ignored,
            _ if byte.is_ascii_whitespace() || UTF8_MARK.contains(&byte) => {}
            _ => self.place = Place::Sequence,
        }
        self.is_after_cr = byte == b'\r';
        self.place != Place::Sequence
    }
}
