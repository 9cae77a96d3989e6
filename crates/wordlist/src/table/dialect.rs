//! Finding what separates a table's fields, and whether they can be in quotes.

use std::iter::from_fn;

use super::header::find_named;
use super::options::{Delimiter, TableOptions};
use super::rows::{Dialect, Rows};
use crate::{Error, lines};

/// No UTF-8 has this byte, so it keeps each row whole.
pub(super) const NO_DELIMITER: u8 = 0xFF;

/// Delimiters are compared on this many rows.
const SAMPLE_ROWS: usize = 100;

pub(super) fn choose<'d>(
    text: &[u8],
    delimiter: Option<&'d Delimiter>,
    options: &TableOptions,
) -> Result<Dialect<'d>, Error> {
    let delimiter = match delimiter {
        Some(Delimiter::Blanks) => return Ok(Dialect::Runs(b" \t")),
        Some(Delimiter::String(given)) => return Ok(with_quotes_or_not(text, given)),
        None => detect(text, options)?,
    };
    Ok(match with_quotes_or_not(text, delimiter) {
        Dialect::Plain(b"\t") if are_tabs_aligning(text, options) => Dialect::Runs(b"\t"),
        dialect => dialect,
    })
}

/// What `measure` makes of each row that is no comment, up to the first fault.
fn measures<'t, T>(
    text: &'t [u8],
    dialect: Dialect<'t>,
    measure: impl Fn(&Rows) -> T,
) -> impl Iterator<Item = T> {
    let mut rows = Rows::new(text, dialect);
    from_fn(move || {
        rows.advance()
            .ok()?
            .then(|| (!rows.is_comment()).then(|| measure(&rows)))
    })
    .flatten()
}

/// With commas or semicolons, quotes always count. With other delimiters, spreadsheets quote fields and most
/// other programs write a quote as it is. So there they count unless that gives a fault, or swallows rows.
fn with_quotes_or_not<'d>(text: &[u8], delimiter: &'d [u8]) -> Dialect<'d> {
    let (plain, has_quote) = (
        Dialect::Plain(delimiter),
        memchr::memchr(b'"', text).is_some(),
    );
    let byte = match *delimiter {
        [byte @ (b',' | b';')] => return Dialect::Quoted(byte),
        [byte] if has_quote => byte,
        [] if has_quote && !text.contains(&NO_DELIMITER) => NO_DELIMITER,
        _ => return plain,
    };
    let (mut rows, mut may_be_stray) = (Rows::new(text, Dialect::Quoted(byte)), false);
    loop {
        match rows.advance() {
            Ok(true) => {}
            Ok(false) => break,
            Err(_) => return plain,
        }
        for field in rows
            .fields
            .iter()
            .filter(|own| memchr::memchr2(b'\n', b'\r', own).is_some())
        {
            let lines = Vec::from_iter(lines::split(field));
            let is_row = |line: &&[u8]| matches!(line, [first, inner @ .., _] if *first != byte && inner.contains(&byte));
            if lines[1..lines.len() - 1].iter().any(is_row) {
                return plain;
            }
            let has_text_at = |end: Option<&u8>| end.is_some_and(|&own| own != byte);
            may_be_stray |= lines
                .iter()
                .all(|line| has_text_at(line.first()) && has_text_at(line.last()));
        }
    }
    // A field that holds no whole row is taken for two only if all lines then have as many fields.
    let mut widths = measures(text, plain, |rows| rows.fields.len());
    match may_be_stray
        && widths
            .next()
            .is_some_and(|first| first > 1 && widths.all(|own| own == first))
    {
        true => plain,
        false => Dialect::Quoted(byte),
    }
}

/// Whether several tabs stand for one. All rows then have as many fields that are not empty, and either their
/// tabs differ in number or the last chosen column would be empty throughout.
fn are_tabs_aligning(text: &[u8], options: &TableOptions) -> bool {
    let chosen = options
        .numbers()
        .max()
        .filter(|_| !options.expects_header());
    let mut shapes = measures(text, Dialect::Plain(b"\t"), |rows| {
        let filled = rows.fields.iter().filter(|field| !field.is_empty()).count();
        let lacks_chosen = chosen == Some(filled) && rows.fields.get(filled - 1) == Some(b"");
        (
            filled,
            rows.fields.len(),
            lacks_chosen,
            rows.width() > filled,
        )
    });
    let Some((filled, len, mut lacks_chosen, mut has_gaps)) = shapes.next() else {
        return false;
    };
    let mut differ = false;
    let are_alike = shapes.all(|own| {
        (differ, lacks_chosen, has_gaps) = (
            differ | (own.1 != len),
            lacks_chosen & own.2,
            has_gaps | own.3,
        );
        own.0 == filled
    });
    are_alike && filled > 1 && has_gaps && (differ || lacks_chosen)
}

/// How well a delimiter fits. More is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    /// The number of fields in the named header, if it is found.
    header_width: usize,
    divided_rows: usize,
}

/// The delimiter that divides the header into most fields, or else that divides most rows. It is empty for
/// a table of one column.
fn detect(text: &[u8], options: &TableOptions) -> Result<&'static [u8], Error> {
    let has_names = options.names().next().is_some();
    let divides = |dialect| {
        measures(text, dialect, |rows| (rows.fields.len() > 1, rows.line)).take(SAMPLE_ROWS)
    };
    let [tabs, commas, semicolons] = [b"\t", b",", b";"].map(|delimiter| {
        let dialect = with_quotes_or_not(text, delimiter);
        let mut rows = Rows::new(text, dialect);
        let has_header = has_names && find_named(&mut rows, options).is_ok();
        Fit {
            header_width: if has_header { rows.fields.len() } else { 0 },
            divided_rows: divides(dialect)
                .filter(|&(is_divided, _)| is_divided)
                .count(),
        }
    });
    let best = tabs.max(commas).max(semicolons);
    let delimiter: &[u8; 1] = match () {
        () if best.header_width == 1 => return Ok(b""),
        () if best.divided_rows == 0
            && !has_names
            && !text.iter().any(|own| b",;".contains(own)) =>
        {
            return Ok(b"");
        }
        () if best.divided_rows == 0 => return Ok(b","),
        () if tabs == best => b"\t",
        () if commas == semicolons && !has_names => return Err(Error::AmbiguousDelimiter),
        () if commas == best => b",",
        () => b";",
    };
    let sample = Vec::from_iter(divides(with_quotes_or_not(text, delimiter)));
    let may_be_one_column = !has_names && options.numbers().all(|number| number == 1);
    // Words have semicolons too, as in `AT&amp;T`, and in a TSV file commas.
    let is_in_words = options.is_named_tsv && delimiter != b"\t" && tabs.divided_rows == 0
        || delimiter == b";" && !options.has_header && 2 * best.divided_rows <= sample.len();
    if may_be_one_column && is_in_words {
        return Ok(b"");
    }
    match sample.iter().find(|&&(is_divided, _)| is_divided) {
        Some(&(_, line))
            if may_be_one_column && !sample[0].0 && 2 * best.divided_rows <= sample.len() =>
        {
            let delimiter = delimiter[0].into();
            options
                .has_header
                .then_some(&b""[..])
                .ok_or(Error::LongRow { line, delimiter })
        }
        _ => Ok(delimiter),
    }
}
