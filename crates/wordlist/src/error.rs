//! Why a word list could not be read.

/// Why a word list could not be read. Lines count from 1. Messages name no path: the caller knows it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The system could not read the file, or had no memory for it.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The first bytes show a compression or an encoding that would be misread as words.
    #[error("the list is in {name}, which is not supported; save it as plain UTF-8")]
    #[non_exhaustive]
    Unsupported {
        /// The compression or encoding.
        name: &'static str,
    },
    /// A FASTA record has no sequence, so its word would be empty.
    #[error("line {line}: the FASTA record has an empty sequence")]
    #[non_exhaustive]
    EmptyRecord {
        /// The line of the record's header.
        line: usize,
    },
    /// A FASTA file has a sequence before its first header.
    #[error("line {line}: expected a FASTA header, which starts with '>'")]
    #[non_exhaustive]
    MissingHeader {
        /// The line of the sequence.
        line: usize,
    },
    /// A FASTA record's name is too long to keep.
    #[error("line {line}: the FASTA record's name is longer than {limit} bytes")]
    #[non_exhaustive]
    LongName {
        /// The line of the record's header.
        line: usize,
        /// The most bytes a name may have.
        limit: usize,
    },
    /// The list is larger than [`Reader::max_bytes`](crate::Reader::max_bytes).
    #[error("the list is larger than the limit of {limit} bytes")]
    #[non_exhaustive]
    TooLarge {
        /// The limit, in bytes.
        limit: u64,
    },
    /// The words are larger than [`Reader::max_word_bytes`](crate::Reader::max_word_bytes).
    #[error("line {line}: the word takes the list past the limit of {limit} bytes of words")]
    #[non_exhaustive]
    #[doc(hidden)]
    TooManyWordBytes {
        /// The line of the first word that does not fit.
        line: usize,
        /// The limit, in bytes.
        limit: u64,
    },
    /// The list starts as gzip, but does not decompress.
    #[error("the gzip data is damaged or cut short: {cause}")]
    #[non_exhaustive]
    Gzip {
        /// What the decompressor found.
        cause: std::io::Error,
    },
    /// The list starts as xz, bzip2 or Zstandard, but does not decompress.
    #[error("the {name} data is damaged or cut short: {cause}")]
    #[non_exhaustive]
    Compressed {
        /// That of the compression.
        name: &'static str,
        /// What the decompressor found.
        cause: std::io::Error,
    },
    /// The list is not JSON, or a value in it is of the wrong type.
    #[error("line {line}: {reason}")]
    #[non_exhaustive]
    Json {
        /// The line of the fault.
        line: usize,
        /// What is wrong.
        reason: String,
    },
    /// The words are inside JSON objects or arrays, and no column says where.
    #[error("line {line}: the words could be any part of {found:?}")]
    #[non_exhaustive]
    MissingColumn {
        /// The line of the first such value.
        line: usize,
        /// The start of that value.
        found: String,
    },
    /// No encoding has this name.
    #[error("no encoding is named {name:?}; try windows-1252, shift_jis, utf-16le or bytes")]
    #[non_exhaustive]
    UnknownEncoding {
        /// The name given.
        name: String,
    },
    /// The bytes are not text in the encoding that was named or detected.
    #[error("line {line}: not valid {encoding}")]
    #[non_exhaustive]
    Malformed {
        /// The line of the first bad byte.
        line: usize,
        /// The encoding's name.
        encoding: &'static str,
    },
    /// A word is not hexadecimal.
    #[error("line {line}: expected pairs of hexadecimal digits, found {found:?}")]
    #[non_exhaustive]
    NotHex {
        /// The word's line.
        line: usize,
        /// The start of the part that is not.
        found: String,
    },
    /// A label is not a number, for [`WordList::numbers`](crate::WordList::numbers).
    #[error("{}expected a whole number from 0 to {} in plain digits, found {found:?}", place(*line), u64::MAX)]
    #[non_exhaustive]
    NotNumber {
        /// The label's line; 0 if that is not known.
        line: usize,
        /// The start of the label.
        found: String,
    },
    /// A word has no reverse complement.
    #[error("line {line}: '{}' is not an IUPAC nucleotide code, so it has no complement", .byte.escape_ascii())]
    #[non_exhaustive]
    NotNucleotide {
        /// The word's line.
        line: usize,
        /// Its first byte without a complement.
        byte: u8,
    },
    /// No row at the top of a table has the column's name.
    #[error("no column is named {name:?}; the first row is {first_row:?}")]
    #[non_exhaustive]
    UnknownColumn {
        /// The name given.
        name: String,
        /// The start of the table's first row.
        first_row: String,
    },
    /// Several columns have the name.
    #[error("line {line}: several columns are named {name:?}; choose one by its number")]
    #[non_exhaustive]
    AmbiguousColumn {
        /// The header's line.
        line: usize,
        /// The name given.
        name: String,
    },
    /// Commas and semicolons divide the table equally well.
    #[error("the fields could be separated by commas or by semicolons")]
    AmbiguousDelimiter,
    /// A row ends before a chosen column.
    #[error("line {line}: the row has no column {column}")]
    #[non_exhaustive]
    ShortRow {
        /// The row's first line.
        line: usize,
        /// The column's number, from 1.
        column: usize,
    },
    /// In a table with no header, most rows have one field and this one seems to have more.
    #[error(
        "line {line}: the row has more fields than the first; quote a field that holds {delimiter:?}"
    )]
    #[non_exhaustive]
    LongRow {
        /// The row's first line.
        line: usize,
        /// What separates the fields.
        delimiter: char,
    },
    /// A quoted field is not closed, or goes on after its closing quote.
    #[error("line {line}: a field starts with a quote but does not end with one")]
    #[non_exhaustive]
    UnclosedQuote {
        /// The row's first line.
        line: usize,
    },
}

fn place(line: usize) -> String {
    if line > 0 {
        format!("line {line}: ")
    } else {
        String::new()
    }
}

pub(crate) fn out_of_memory(_: std::collections::TryReserveError) -> Error {
    Error::Io(std::io::ErrorKind::OutOfMemory.into())
}

/// Enough of `text` to recognize it in a message.
pub(crate) fn excerpt(text: &[u8]) -> String {
    String::from_utf8_lossy(&text[..text.len().min(100)]).into_owned()
}
