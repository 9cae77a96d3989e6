//! Finding a table's delimiter and header.

use super::options::{Column, TableOptions};
use super::rows::{Dialect, Rows};
use crate::error::excerpt;
use crate::{Error, lines};

/// A header is looked for in this many rows, since a title may stand above it.
const HEADER_ROWS: usize = 10;

/// Delimiters are compared on this many rows.
const SAMPLE_ROWS: usize = 100;

pub(super) fn dialect(text: &[u8], delimiter: u8) -> Dialect {
    let quoted = Dialect {
        delimiter,
        has_quotes: true,
    };
    // Spreadsheets quote fields between tabs; most other programs write a quote as it is.
    if delimiter == b'\t' && memchr::memchr(b'"', text).is_some() {
        let mut rows = Rows::new(text, quoted);
        let end = std::iter::repeat_with(|| rows.advance()).find(|row| !matches!(row, Ok(true)));
        let has_quotes = matches!(end, Some(Ok(_)));
        return Dialect {
            has_quotes,
            ..quoted
        };
    }
    quoted
}

/// The delimiter that divides the header into most fields, or else that divides most rows.
pub(super) fn delimiter(text: &[u8], options: &TableOptions) -> Result<u8, Error> {
    let [tabs, commas, semicolons] = [b'\t', b',', b';'].map(|delimiter| {
        let dialect = dialect(text, delimiter);
        let mut rows = Rows::new(text, dialect);
        let has_header =
            options.names().next().is_some() && find_header(&mut rows, options).is_ok();
        let header_width = if has_header { rows.fields.len() } else { 0 };

        let mut rows = Rows::new(text, dialect);
        let divided_count = (0..SAMPLE_ROWS)
            .map_while(|_| rows.advance().ok()?.then(|| rows.fields.len()))
            .filter(|&field_count| field_count > 1)
            .count();
        (header_width, divided_count)
    });
    let best = tabs.max(commas).max(semicolons);
    match best {
        (0 | 1, 0) if commas == best => Ok(b','),
        _ if tabs == best => Ok(b'\t'),
        (0, _) if commas == semicolons && options.names().next().is_none() => {
            Err(Error::AmbiguousDelimiter)
        }
        _ if commas == best => Ok(b','),
        _ => Ok(b';'),
    }
}

/// Moves to the first row that has every named column. Returns whether rows came before it.
pub(super) fn find_header(rows: &mut Rows, options: &TableOptions) -> Result<bool, Error> {
    let mut fewest_missing: Vec<&str> = options.names().collect();
    for index in 0..HEADER_ROWS {
        if !rows.advance()? {
            break;
        }
        let is_missing = |name: &&str| Column::positions(name, &rows.fields).is_empty();
        let missing: Vec<&str> = options.names().filter(is_missing).collect();
        if missing.is_empty() {
            return Ok(index > 0);
        }
        if missing.len() < fewest_missing.len() {
            fewest_missing = missing;
        }
    }
    let first_row = lines::split(rows.text).find(|line| !line.is_empty());
    Err(Error::UnknownColumn {
        name: fewest_missing.first().copied().unwrap_or_default().into(),
        first_row: excerpt(first_row.unwrap_or_default()),
    })
}
