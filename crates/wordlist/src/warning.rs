//! What was read as it stands, but may not be what was meant.

use std::fmt;

/// A doubt about a list. Each kind is given once, for its first line. Lines count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Warning {
    /// The list is not UTF-8 text and no encoding was named, so its words are its bytes.
    #[non_exhaustive]
    NotUtf8 {
        /// The first line with a NUL or a byte that is not UTF-8.
        line: usize,
    },
    /// A word or a label starts or ends with white space, which was kept.
    #[non_exhaustive]
    SpaceAtEnd {
        /// The word's line.
        line: usize,
    },
    /// An accent is a character of its own after its letter (NFD), which most texts do not write.
    #[non_exhaustive]
    Decomposed {
        /// The accent's line.
        line: usize,
    },
    /// A table has rows, but no word in any of them.
    #[non_exhaustive]
    EmptyColumn {
        /// The line of the first row.
        line: usize,
    },
    /// Rows above a table's header were skipped.
    #[non_exhaustive]
    RowsAboveHeader {
        /// The header's line.
        line: usize,
    },
    /// The file is named `.csv` or `.tsv` and has delimiters or quotes, but was read as lines.
    #[non_exhaustive]
    TableAsLines {
        /// The first line with one.
        line: usize,
    },
    /// A line starts with `#`, and was taken for a word or a row.
    #[non_exhaustive]
    Comment {
        /// That line.
        line: usize,
    },
    /// The list is JSON, but is not named so, and was read as lines.
    #[non_exhaustive]
    JsonAsLines {
        /// Its first line.
        line: usize,
    },
    /// A row has more fields than the first, as when a field holds a delimiter and has no quotes.
    #[non_exhaustive]
    LongRow {
        /// The row's first line.
        line: usize,
    },
    /// A word in quotes holds what look like further rows, as when a quote is a stray one.
    #[non_exhaustive]
    RowsInQuotes {
        /// The word's first line.
        line: usize,
    },
}

impl fmt::Display for Warning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (line, doubt) = match self {
            Self::NotUtf8 { line } => (line, "not UTF-8 text, so the list is taken as bytes"),
            Self::SpaceAtEnd { line } => (line, "white space around a word or label is kept"),
            Self::Decomposed { line } => {
                (line, "a decomposed accent (NFD) matches no composed one")
            }
            Self::EmptyColumn { line } => (line, "the words' column is empty in every row"),
            Self::RowsAboveHeader { line } => (line, "the rows above this header are skipped"),
            Self::TableAsLines { line } => (line, "looks like a table, but each line is one word"),
            Self::Comment { line } => (line, "a line that starts with '#' is taken for a word"),
            Self::JsonAsLines { line } => (line, "looks like JSON, but each line is one word"),
            Self::LongRow { line } => (line, "the row has more fields than the first"),
            Self::RowsInQuotes { line } => (line, "a word in quotes takes in the rows after it"),
        };
        write!(formatter, "line {line}: {doubt}")
    }
}
