//! FASTA or FASTQ as a stream, in bounded memory.

use std::io::{self, BufRead, ErrorKind, Read};

use crate::fasta::Fasta;
use crate::fastq::Fastq;
use crate::record_error::RecordError;
use crate::scanner::Scanner;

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
    scanner: Box<dyn Scanner>,
    has_reads: bool,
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
        Self::new(source, Box::new(Fasta::new()), false)
    }

    /// Starts before the first record of FASTQ. Its qualities are counted, and not given.
    ///
    /// Lines end as in FASTA, and a sequence or its qualities may take several.
    pub fn fastq(source: R) -> Self {
        Self::new(source, Box::<Fastq>::default(), true)
    }

    /// Whether the records are reads, which are many and short.
    #[doc(hidden)]
    pub fn has_reads(&self) -> bool {
        self.has_reads
    }

    fn new(source: R, scanner: Box<dyn Scanner>, has_reads: bool) -> Self {
        Self {
            source,
            scanner,
            has_reads,
            name: Vec::new(),
            has_record: false,
        }
    }

    /// The next record, after skipping what is left of the last. Its sequence may be empty.
    ///
    /// # Errors
    /// If the source fails, a sequence comes before the first header, a name is over 64 KiB, or a read
    /// lacks its qualities.
    pub fn next_record(&mut self) -> Result<Option<Record<'_, R>>, RecordError> {
        if !self.has_record && self.read_sequence(&mut [0], false)? > 0 {
            let line = self.scanner.line();
            return Err(RecordError::MissingHeader { line });
        }
        while !self.scanner.is_at_name() && self.read_sequence(&mut [0; 512], false)? > 0 {}
        if !self.scanner.is_at_name() {
            return Ok(None);
        }
        self.has_record = true;
        self.scanner.pass_name();
        self.read_name()?;
        Ok(Some(Record {
            line: self.scanner.line(),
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
                let (line, limit) = (self.scanner.line(), MAX_NAME_BYTES);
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
    fn read_sequence(&mut self, out: &mut [u8], stops_between: bool) -> Result<usize, RecordError> {
        let is_done =
            |own: &dyn Scanner| own.is_at_name() || stops_between && own.is_between_records();
        while !out.is_empty() && !is_done(&*self.scanner) {
            if !has_more(&mut self.source)? {
                return self.scanner.finish().map(|()| 0);
            }
            let (used, written) = self.scanner.scan(self.source.fill_buf()?, out)?;
            self.source.consume(used);
            if written > 0 {
                return Ok(written);
            }
        }
        Ok(0)
    }
}

impl<R> Record<'_, R> {
    /// The header's first word, without the `>` or `@`.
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
        Ok(self.records.read_sequence(out, true)?)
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
