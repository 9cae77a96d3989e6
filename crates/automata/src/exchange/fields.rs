//! The lines and fields of AT&T text, whatever its labels.

use std::str::FromStr;

use super::draft::Name;

/// How many characters of a field a message shows.
const SHOWN_LEN: usize = 30;

/// Lines end in LF, CRLF or CR.
pub(super) fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines()
        .flat_map(|line| line.trim_end_matches('\r').split('\r'))
}

pub(super) fn state(field: &str) -> Result<Name, String> {
    parse(field, "a state's number, from 0 to 2^64 - 1")
}

/// In OpenFst's tropical and log semirings, a path of infinite weight is no path.
pub(super) fn is_finite(field: &str) -> Result<bool, String> {
    match parse::<f64>(field, "a weight")? {
        weight if weight.is_nan() => Err(unexpected(field, "a weight")),
        weight => Ok(weight != f64::INFINITY),
    }
}

pub(super) fn parse<T: FromStr>(field: &str, expected: &str) -> Result<T, String> {
    field.parse().map_err(|_| unexpected(field, expected))
}

pub(super) fn unexpected(field: &str, expected: &str) -> String {
    let shown: String = field.chars().take(SHOWN_LEN).collect();
    let ellipsis = if shown.len() < field.len() { "..." } else { "" };
    format!("found {shown:?}{ellipsis}, expected {expected}")
}
