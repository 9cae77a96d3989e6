//! A table's rows, with their lines.

use csv::ByteRecord;

use crate::collector::trim;
use crate::{Error, lines};

/// How a row is cut into fields.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect<'d> {
    /// At this byte, except in quotes.
    Quoted(u8),
    /// At this string. A quote is an ordinary character, here and below.
    Plain(&'d [u8]),
    /// At runs of these bytes.
    Runs(&'d [u8]),
}

/// A cursor over the rows that are not blank.
pub(super) struct Rows<'a> {
    pub(super) text: &'a [u8],
    reader: csv::Reader<&'a [u8]>,
    dialect: Dialect<'a>,
    /// Where the current row starts in `text`, and where the parser goes on.
    start: usize,
    end: usize,
    pub(super) line: usize,
    pub(super) fields: ByteRecord,
}

impl<'a> Rows<'a> {
    pub(super) fn new(text: &'a [u8], dialect: Dialect<'a>) -> Self {
        let mut reader = csv::ReaderBuilder::new();
        reader.has_headers(false).flexible(true);
        if let Dialect::Quoted(delimiter) = dialect {
            reader.delimiter(delimiter);
        }
        let reader = reader.from_reader(text);
        Self {
            text,
            reader,
            dialect,
            start: 0,
            end: 0,
            line: 1,
            fields: ByteRecord::new(),
        }
    }

    pub(super) fn restarted(&self) -> Self {
        Self::new(self.text, self.dialect)
    }

    /// Moves to the next row. Returns false if there is none.
    pub(super) fn advance(&mut self) -> Result<bool, Error> {
        loop {
            let is_ending = |byte: &&u8| b"\r\n".contains(byte);
            let start = self.end + self.text[self.end..].iter().take_while(is_ending).count();
            if start == self.text.len() {
                return Ok(false);
            }
            self.line += lines::number_after(&self.text[self.start..start]) - 1;
            self.start = start;
            self.read_fields()?;
            if self.width() > 0 {
                return Ok(true);
            }
        }
    }

    fn read_fields(&mut self) -> Result<(), Error> {
        let rest = &self.text[self.start..];
        let row = || &rest[..memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len())];
        self.fields.clear();
        self.end = match self.dialect {
            Dialect::Quoted(_) => {
                let has_row = self.reader.read_byte_record(&mut self.fields);
                let has_row = has_row.map_err(std::io::Error::from)?;
                if !self.are_quotes_closed() {
                    return Err(Error::UnclosedQuote { line: self.line });
                }
                if has_row {
                    self.reader.position().byte() as usize
                } else {
                    self.text.len()
                }
            }
            Dialect::Plain(delimiter) => {
                let (row, mut done) = (row(), 0);
                let places = memchr::memmem::find_iter(row, delimiter);
                for at in places
                    .take_while(|_| !delimiter.is_empty())
                    .chain([row.len()])
                {
                    self.fields.push_field(&row[done..at]);
                    done = at + delimiter.len();
                }
                self.start + row.len()
            }
            Dialect::Runs(bytes) => {
                let fields = row().split(|byte| bytes.contains(byte));
                self.fields.extend(fields.filter(|field| !field.is_empty()));
                self.start + row().len()
            }
        };
        Ok(())
    }

    /// Whether the current row starts with `#`.
    pub(super) fn is_comment(&self) -> bool {
        lines::is_comment(&self.text[self.start..self.end])
    }

    /// The number of fields up to the last that is not blank.
    pub(super) fn width(&self) -> usize {
        let blank = self
            .fields
            .iter()
            .rev()
            .take_while(|field| trim(field).is_empty());
        self.fields.len() - blank.count()
    }

    /// The parser forgives an open quote, and would make one field of all the rows after it.
    fn are_quotes_closed(&self) -> bool {
        let mut written = self.text[self.start..].iter();
        self.fields.iter().all(|field| {
            if written.as_slice().first() != Some(&b'"') {
                written.nth(field.len());
                return true;
            }
            written.next();
            let mut is_next = |byte: u8| written.next() == Some(&byte);
            let is_closed = field
                .iter()
                .all(|&byte| is_next(byte) && (byte != b'"' || is_next(byte)))
                && is_next(b'"');
            written.next();
            is_closed
        })
    }
}
