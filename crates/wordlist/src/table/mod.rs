//! CSV and TSV: one column holds the words, and another may hold their labels.

mod layout;
mod options;
mod rows;

pub use self::options::Column;
pub(crate) use self::options::TableOptions;
use self::rows::Rows;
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
        [b's', b'e', b'p', b'=', delimiter, b'\r' | b'\n', ..] => (Some(*delimiter), &text[5..]),
        _ => (None, text),
    };
    let delimiter = match options.delimiter.or(declared) {
        Some(delimiter) => delimiter,
        None => layout::delimiter(text, options)?,
    };
    let mut rows = Rows::new(text, layout::dialect(text, delimiter));
    let mut first_width = None;
    if options.has_header || options.names().next().is_some() {
        if layout::find_header(&mut rows, options)? {
            words.warn(Warning::RowsAboveHeader { line: rows.line });
        }
        first_width = Some(rows.fields.len());
    }
    let index = |column: &Option<Column>| {
        column
            .as_ref()
            .map(|column| column.index(&rows))
            .transpose()
    };
    let (word_index, label_index) = (index(&options.column)?, index(&options.label_column)?);

    let mut first_line = None;
    while rows.advance()? {
        let line = rows.line;
        first_line.get_or_insert(line);
        if rows.width() > *first_width.get_or_insert(rows.fields.len()) {
            let delimiter = delimiter.into();
            return Err(Error::LongRow { line, delimiter });
        }
        let field = |index: usize| {
            let column = index + 1;
            rows.fields
                .get(index)
                .ok_or(Error::ShortRow { line, column })
        };
        words.push(
            line,
            field(word_index.unwrap_or(0))?,
            label_index.map(field).transpose()?,
        )?;
    }
    if let Some(line) = first_line.filter(|_| words.is_empty()) {
        words.warn(Warning::EmptyColumn { line });
    }
    Ok(())
}
