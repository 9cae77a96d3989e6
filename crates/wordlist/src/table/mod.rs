//! CSV and TSV: one column holds the words, and another may hold their labels.

mod dialect;
mod header;
mod options;
mod rows;

pub(crate) use self::options::TableOptions;
pub use self::options::{Column, Delimiter};
use self::rows::{Dialect, Rows};
use crate::collector::{Collector, trim};
use crate::{Error, Warning};

pub(crate) fn parse(
    text: &[u8],
    options: &TableOptions,
    words: &mut Collector,
) -> Result<(), Error> {
    if trim(text).is_empty() {
        return Ok(());
    }
    // Excel's way to declare the delimiter. The line's ending stays, so that it is counted.
    let (declared, text) = match text {
        [b's', b'e', b'p', b'=', delimiter, b'\r' | b'\n', ..] => {
            (Some(Delimiter::String(vec![*delimiter])), &text[5..])
        }
        _ => (None, text),
    };
    let given = options.delimiter.as_ref().or(declared.as_ref());
    let dialect = dialect::choose(text, given, options)?;
    let (mut rows, mut first_width) = (Rows::new(text, dialect), None);
    if options.expects_header() {
        if header::find(&mut rows, options)? {
            words.warn(Warning::RowsAboveHeader { line: rows.line });
        }
        first_width = Some(rows.fields.len());
    }
    let index = |column: &Option<Column>| {
        column
            .as_ref()
            .map(|column| column.index(&rows.fields, rows.line))
            .transpose()
    };
    let (word_index, label_index) = (index(&options.column)?, index(&options.label_column)?);

    let mut first_line = None;
    while rows.advance()? {
        let line = rows.line;
        first_line.get_or_insert(line);
        // Where the user has named the delimiter, only a header with names says how many fields there should be.
        let is_long = rows.width() > *first_width.get_or_insert(rows.fields.len());
        if is_long && (given.is_none() || options.names().next().is_some()) {
            words.warn(Warning::LongRow { line });
        }
        let field = |index: usize| {
            let column = index + 1;
            rows.fields
                .get(index)
                .ok_or(Error::ShortRow { line, column })
        };
        let word = field(word_index.unwrap_or(0))?;
        if let Dialect::Quoted(delimiter) = dialect
            && word.contains(&b'\n')
            && (word.contains(&delimiter) || delimiter == dialect::NO_DELIMITER)
        {
            words.warn(Warning::RowsInQuotes { line });
        }
        if rows.is_comment()
            && !word.is_empty()
            && (word_index.unwrap_or(0) == 0 || !options.expects_header())
        {
            words.warn(Warning::Comment { line });
        }
        words.push(line, word, label_index.map(field).transpose()?)?;
    }
    if let Some(line) = first_line.filter(|_| words.is_empty()) {
        words.warn(Warning::EmptyColumn { line });
    }
    Ok(())
}
