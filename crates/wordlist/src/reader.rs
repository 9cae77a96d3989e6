//! Choosing how to read a list.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use input::Layout;

use crate::collector::{Collector, WordOptions};
use crate::table::TableOptions;
use crate::{Column, Delimiter, Encoding, Error, Warning, WordList};
use crate::{compression, encoding, fasta, json, lines, table};

/// How words are laid out. Lines end in LF, CRLF or CR.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// One word a line, spaces included. Empty lines are skipped and take no index.
    Lines,
    /// One word a record: its sequence without white space, in the case it is written in.
    /// The header's first word is the label. Lines that start with `;` are comments.
    Fasta,
    /// One word a row of CSV or TSV, from the first [column](Reader::column) unless another is set.
    /// Rows where it is empty are skipped.
    Table,
    /// An array of words, an object of word to label, or rows: objects or arrays, with the word in a
    /// [column](Reader::column). Rows stand in an array, or one after another as in JSON Lines.
    Json,
}

impl Format {
    /// The format that a file's extension suggests, in any case and before one such as `.gz`.
    ///
    /// `.fa`, `.fas`, `.fasta`, `.fna`, `.faa` and `.ffn` are FASTA; `.csv` and `.tsv` are tables;
    /// `.json`, `.jsonl` and `.ndjson` are JSON.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        match &*input::extension(path.as_ref())? {
            "csv" | "tsv" => Some(Self::Table),
            "json" | "jsonl" | "ndjson" => Some(Self::Json),
            _ => (Layout::from_path(path)? == Layout::Fasta).then_some(Self::Fasta),
        }
    }
}

/// Reads word lists. Gzip, xz, bzip2, Zstandard and UTF-16 are recognized by their bytes.
///
/// Unless a [format](Self::format) is set, a list is [`Format::Json`] if its file is named so, and else
/// a [`Format::Table`] if a column, a delimiter or a header is set.
/// Otherwise it is read as [`Format::Lines`], or as [`Format::Fasta`] if its file
/// is [named so](Format::from_path), or its content leaves no doubt.
/// That is when it starts with a `>` header, its sequences hold only letters, `*` and `-`, and either:
///
/// - some line has at least 12 bases (`ACGTUN` in either case) and nothing else, or 50 letters; or
/// - there are several records, and their sequences are all capital bases.
#[derive(Clone, Debug, Default)]
pub struct Reader {
    format: Option<Format>,
    encoding: Option<Encoding>,
    max_bytes: Option<u64>,
    max_word_bytes: Option<u64>,
    skips_comments: bool,
    adds_verbatim_lines: bool,
    table: TableOptions,
    words: WordOptions,
}

impl Reader {
    /// The limit unless [`max_bytes`](Self::max_bytes) sets another: 1 GiB.
    pub const DEFAULT_MAX_BYTES: u64 = 1 << 30;

    /// A reader that detects the format.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads every list in this format, whatever its name and content.
    #[must_use]
    pub fn format(mut self, format: Format) -> Self {
        self.format = Some(format);
        self
    }

    /// Converts lists from this encoding to UTF-8, unless a byte order mark names another.
    #[must_use]
    pub fn encoding(mut self, encoding: Encoding) -> Self {
        self.encoding = Some(encoding);
        self
    }

    /// Refuses a list of more bytes than this, before or after it is decompressed.
    #[must_use]
    pub fn max_bytes(mut self, limit: u64) -> Self {
        self.max_bytes = Some(limit);
        self
    }

    /// Refuses a list of lines whose words have more bytes than this together, before any is copied. It is
    /// for a caller that would refuse them later.
    #[must_use]
    #[doc(hidden)]
    pub fn max_word_bytes(mut self, limit: u64) -> Self {
        self.max_word_bytes = Some(limit);
        self
    }

    /// Takes the words from this column of a table. A name implies a [header](Self::header).
    #[must_use]
    pub fn column(mut self, column: Column) -> Self {
        self.table.column = Some(column);
        self
    }

    /// Takes the labels from this column of a table. A name implies a [header](Self::header).
    #[must_use]
    pub fn label_column(mut self, column: Column) -> Self {
        self.table.label_column = Some(column);
        self
    }

    /// Splits a table's rows at this byte, in place of a detected tab, comma or semicolon.
    #[must_use]
    pub fn delimiter(self, delimiter: u8) -> Self {
        self.delimited_by(Delimiter::String(vec![delimiter]))
    }

    /// As [`delimiter`](Self::delimiter), at any string or at blanks.
    #[must_use]
    pub fn delimited_by(mut self, delimiter: Delimiter) -> Self {
        self.table.delimiter = Some(delimiter);
        self
    }

    /// Whether a table's first row is a header although no column is chosen by name.
    ///
    /// If one is, the header is always the first of the top 100 rows that has every name.
    #[must_use]
    pub fn header(mut self, yes: bool) -> Self {
        self.table.has_header = yes;
        self
    }

    /// Whether to skip the lines that start with `#`, after any blanks. Between [blanks](Delimiter::Blanks),
    /// a field that starts so ends its row too.
    #[must_use]
    pub fn comments(mut self, yes: bool) -> Self {
        self.skips_comments = yes;
        self
    }

    /// Whether a list of lines also gets, at its end, each line as it is written where that differs from its
    /// word: empty, or with a carriage return or a byte order mark. That is for comparing whole lines.
    #[must_use]
    #[doc(hidden)]
    pub fn verbatim_lines(mut self, yes: bool) -> Self {
        self.adds_verbatim_lines = yes;
        self
    }

    /// Whether to remove white space from the ends of words and labels.
    #[must_use]
    pub fn trim(mut self, yes: bool) -> Self {
        self.words.trim = yes;
        self
    }

    /// Whether words are written in hexadecimal, as `4d5a`, `4D 5A`, `0x4d,0x5a` or `\x4d\x5a`.
    #[must_use]
    pub fn hex(mut self, yes: bool) -> Self {
        self.words.hex = yes;
        self
    }

    /// Whether to add each word's [reverse complement](crate::reverse_complement), with its label.
    ///
    /// In a list of `n` words, that of word `i` gets index `n + i`, even if the two are equal.
    #[must_use]
    pub fn reverse_complements(mut self, yes: bool) -> Self {
        self.words.reverse_complements = yes;
        self
    }

    /// Reads the list in a file.
    ///
    /// # Errors
    /// If the file cannot be read, or as [`parse`](Self::parse).
    pub fn open(&self, path: impl AsRef<Path>) -> Result<WordList, Error> {
        let (file, limit) = (File::open(&path)?, self.limit());
        if file
            .metadata()
            .is_ok_and(|own| own.is_file() && own.len() > limit)
        {
            return Err(Error::TooLarge { limit });
        }
        self.parse_named(&compression::read_past(file, limit)?, Some(path.as_ref()))
    }

    /// Reads a list from a stream.
    ///
    /// # Errors
    /// If the stream fails, or as [`parse`](Self::parse).
    pub fn read(&self, source: impl Read) -> Result<WordList, Error> {
        self.parse(compression::read_past(source, self.limit())?)
    }

    /// Reads a list from memory.
    ///
    /// # Errors
    /// If it is over the limit, or is not valid in its compression, encoding or format.
    pub fn parse(&self, text: impl AsRef<[u8]>) -> Result<WordList, Error> {
        self.parse_named(text.as_ref(), None)
    }

    fn limit(&self) -> u64 {
        self.max_bytes.unwrap_or(Self::DEFAULT_MAX_BYTES)
    }

    fn parse_named(&self, bytes: &[u8], path: Option<&Path>) -> Result<WordList, Error> {
        let (mut words, named) = (Collector::new(self.words), path.and_then(Format::from_path));
        let bytes = compression::unpack(bytes, self.limit())?;
        let written = encoding::decode(&bytes, self.encoding, &mut words)?;
        let uncommented = (self.skips_comments).then(|| {
            lines::without_comments(&written, self.table.delimiter == Some(Delimiter::Blanks))
        });
        let text = input::without_mark(uncommented.as_deref().unwrap_or(&written));
        let format = self.format.unwrap_or_else(|| self.detect(text, named));
        if (self.format, format) == (None, Format::Lines) {
            doubts_of_lines(text, named).for_each(|doubt| words.warn(doubt));
        }
        let is_plain = !(self.words.hex || self.words.trim);
        if let Some(limit) = self
            .max_word_bytes
            .filter(|_| format == Format::Lines && is_plain)
        {
            lines::check_total_len(text, limit)?;
        }
        let extension = path.and_then(input::extension).unwrap_or_default();
        let table = TableOptions {
            is_named_tsv: extension == "tsv",
            ..self.table.clone()
        };
        match format {
            Format::Lines => lines::parse(text, &mut words)?,
            Format::Fasta => fasta::parse(text, &mut words)?,
            Format::Table => table::parse(text, &table, &mut words)?,
            Format::Json => {
                let has_rows = ["jsonl", "ndjson"].contains(&&*extension);
                json::parse(text, (&table, has_rows), &mut words)?;
            }
        }
        if self.adds_verbatim_lines && format == Format::Lines && is_plain && !self.skips_comments {
            lines::add_verbatim(&written, &mut words)?;
        }
        words.finish()
    }

    fn detect(&self, text: &[u8], named: Option<Format>) -> Format {
        if named == Some(Format::Json) && self.table.delimiter.is_none() {
            Format::Json
        } else if self.table != TableOptions::default() {
            match self.table.delimiter.is_none() && json::is_evident(text) {
                true => Format::Json,
                false => Format::Table,
            }
        } else if named == Some(Format::Fasta) || fasta::is_evident(text) {
            Format::Fasta
        } else {
            Format::Lines
        }
    }
}

/// What suggests that `text` was not meant as one word a line.
fn doubts_of_lines(text: &[u8], named: Option<Format>) -> impl Iterator<Item = Warning> {
    let is_table = named == Some(Format::Table);
    let delimiter = is_table.then(|| text.iter().position(|byte| b",;\t\"".contains(byte)));
    let table = delimiter.flatten().map(|offset| Warning::TableAsLines {
        line: lines::number_after(&text[..offset]),
    });
    // In a list of hashtags, every line starts so.
    let is_hashtag =
        |line: &[u8]| matches!(line, [] | [b'#', b'0'..=u8::MAX, ..]) && !line.contains(&b' ');
    let comment = lines::comments(text)
        .next()
        .filter(|_| !lines::split(text).all(is_hashtag));
    let json = json::is_evident(text).then_some(Warning::JsonAsLines { line: 1 });
    [
        table,
        comment.map(|(line, _)| Warning::Comment { line }),
        json,
    ]
    .into_iter()
    .flatten()
}
