//! Finding a table's header, above which there may be a title or comments.

use super::options::{Column, TableOptions};
use super::rows::Rows;
use crate::error::excerpt;
use crate::{Error, lines};

/// A header is looked for in this many rows.
const HEADER_ROWS: usize = 100;

/// Moves to the header. Returns whether rows came before it.
pub(super) fn find(rows: &mut Rows, options: &TableOptions) -> Result<bool, Error> {
    if options.names().next().is_some() {
        return find_named(rows, options);
    }
    if options.delimiter.is_some() {
        return rows.advance().map(|_| false);
    }
    // A title has one field, where the table has several.
    let mut ahead = rows.restarted();
    let widths = (0..HEADER_ROWS).map_while(|_| ahead.advance().ok()?.then(|| ahead.fields.len()));
    let is_divided = Vec::from_iter(widths.map(|width| width > 1));
    let titles = is_divided.iter().take_while(|&&own| !own).count();
    let titles = if 2 * titles < is_divided.len() && !is_divided[titles..].contains(&false) {
        titles
    } else {
        0
    };
    for _ in 0..=titles {
        rows.advance()?;
    }
    Ok(titles > 0)
}

/// Moves to the first row that has every named column. Returns whether rows came before it.
pub(super) fn find_named(rows: &mut Rows, options: &TableOptions) -> Result<bool, Error> {
    let mut fewest_missing: Vec<&str> = options.names().collect();
    for index in 0..HEADER_ROWS {
        if !rows.advance()? {
            break;
        }
        let is_missing = |name: &&str| Column::positions(name, &rows.fields).is_empty();
        let missing: Vec<&str> = options.names().filter(is_missing).collect();
        if missing.is_empty() {
            let later = later_header(rows, options, index).unwrap_or(index);
            for _ in index..later {
                rows.advance()?;
            }
            return Ok(later > 0);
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

/// A title or a comment may have the names too. Then the header is the first row of several fields that is no
/// comment, if that comes after `index` and has them.
fn later_header(rows: &Rows, options: &TableOptions, index: usize) -> Option<usize> {
    let mut ahead = rows.restarted();
    let is_table =
        |_: &usize| ahead.advance().unwrap_or(false) && ahead.width() > 1 && !ahead.is_comment();
    let first = (0..HEADER_ROWS).find(is_table)?;
    let has_names = options
        .names()
        .all(|name| !Column::positions(name, &ahead.fields).is_empty());
    (first > index && has_names).then_some(first)
}
