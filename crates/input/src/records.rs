//! FASTA as a stream, in bounded memory.

use std::io::{self, BufRead, ErrorKind, Read};

use crate::mark::UTF8_MARK;
use crate::record_error::RecordError;

const MAX_NAME_BYTES: usize = 64 * 1024;

/// Reads named sequences one by one, holding no more than one name in memory.
///
/// The source is neither decompressed nor decoded: a [`Text`](crate::Text) does that.
///
/// ```
/// let mut records = input::Records::fasta(&b">chr1 first\nGATT\nACA\n"[..]);
/// while let Some(record) = records.next_record()? {
///     assert_eq!(record.name(), b"chr1");
///     assert_eq!(std::io::read_to_string(record)?, "GATTACA");
/// }
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Debug)]
pub struct Records<R> {
    source: R,
    scanner: Scanner,
    name: Vec<u8>,
    has_record: bool,
}

/// One record. Reading it gives its sequence, without line breaks.
#[derive(Debug)]
pub struct Record<'a, R> {
    records: &'a mut Records<R>,
    line: usize,
}

impl<R: BufRead> Records<R> {
    /// Starts before the first record of FASTA.
    ///
    /// Lines end in LF, CRLF or CR. A UTF-8 byte order mark at a line's start, lines that start
    /// with `;`, and white space in sequences are skipped.
    pub fn fasta(source: R) -> Self {
        Self {
            source,
            scanner: Scanner {
                place: Place::LineStart,
                line: 1,
                is_after_cr: false,
            },
            name: Vec::new(),
            has_record: false,
        }
    }

    /// The next record, after skipping what is left of the last. Its sequence may be empty.
    ///
    /// # Errors
    /// If the source fails, a sequence comes before the first header, or a name is over 64 KiB.
    pub fn next_record(&mut self) -> Result<Option<Record<'_, R>>, RecordError> {
        if !self.has_record && self.read_sequence(&mut [0])? > 0 {
            let line = self.scanner.line;
            return Err(RecordError::MissingHeader { line });
        }
        while self.read_sequence(&mut [0; 512])? > 0 {}
        if self.scanner.place != Place::Header {
            return Ok(None);
        }
        self.has_record = true;
        self.scanner.place = Place::Ignored;
        self.read_name()?;
        Ok(Some(Record {
            line: self.scanner.line,
            records: self,
        }))
    }

    fn read_name(&mut self) -> Result<(), RecordError> {
        self.name.clear();
        while has_more(&mut self.source)? {
            let chunk = self.source.fill_buf()?;
            let is_indent = |byte: &&u8| self.name.is_empty() && b" \t".contains(byte);
            let indent = chunk.iter().take_while(is_indent).count();
            let end = chunk[indent..].iter().position(u8::is_ascii_whitespace);
            let part = &chunk[indent..end.map_or(chunk.len(), |end| indent + end)];
            if self.name.len() + part.len() > MAX_NAME_BYTES {
                let (line, limit) = (self.scanner.line, MAX_NAME_BYTES);
                return Err(RecordError::LongName { line, limit });
            }
            self.name.extend_from_slice(part);
            let used = indent + part.len();
            self.source.consume(used);
            if end.is_some() {
                break;
            }
        }
        Ok(())
    }

    /// Returns as soon as it has something, so that a slow source is not waited for.
    fn read_sequence(&mut self, out: &mut [u8]) -> io::Result<usize> {
        while !out.is_empty() && self.scanner.place != Place::Header && has_more(&mut self.source)?
        {
            let (used, written) = self.scanner.scan(self.source.fill_buf()?, out);
            self.source.consume(used);
            if written > 0 {
                return Ok(written);
            }
        }
        Ok(0)
    }
}

impl<R> Record<'_, R> {
    /// The header's first word, without the `>`.
    pub fn name(&self) -> &[u8] {
        &self.records.name
    }

    /// The header's line, from 1.
    pub fn line(&self) -> usize {
        self.line
    }
}

impl<R: BufRead> Read for Record<'_, R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        self.records.read_sequence(out)
    }
}

fn has_more(source: &mut impl BufRead) -> io::Result<bool> {
    loop {
        match source.fill_buf() {
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            filled => return filled.map(|chunk| !chunk.is_empty()),
        }
    }
}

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
struct Scanner {
    place: Place,
    line: usize,
    is_after_cr: bool,
}

impl Scanner {
    /// Copies bases until a header or the end of either buffer. Returns the bytes used and written.
    fn scan(&mut self, chunk: &[u8], out: &mut [u8]) -> (usize, usize) {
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
        (used, written)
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

fn copy_without_space(part: &[u8], out: &mut [u8]) -> usize {
    // A minimum has no early exit, so it compiles to vector instructions.
    if part.iter().copied().fold(u8::MAX, u8::min) > b' ' {
        out[..part.len()].copy_from_slice(part);
        return part.len();
    }
    let mut written = 0;
    for &byte in part.iter().filter(|byte| !byte.is_ascii_whitespace()) {
        out[written] = byte;
        written += 1;
    }
    written
}
