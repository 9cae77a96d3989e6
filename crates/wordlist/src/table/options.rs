//! Which columns of a table are wanted, and finding them in its header.

use std::convert::Infallible;
use std::num::NonZeroUsize;
use std::str::FromStr;

use csv::ByteRecord;

use crate::Error;
use crate::collector::trim;

/// A column of a table. Parsed from text, it is a number if that is one from 1 up, and else a name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Column {
    /// The column at this position, from 1.
    Number(NonZeroUsize),
    /// The column with this name in the header. Case matters only if it tells two columns apart.
    Name(String),
}

impl Column {
    /// The column with this name, even if the name is a number.
    pub fn named(name: impl Into<String>) -> Self {
        Self::Name(name.into())
    }

    pub(crate) fn positions(name: &str, header: &ByteRecord) -> Vec<usize> {
        let matching = |normalize: fn(&str) -> String| -> Vec<usize> {
            let name = normalize(name.trim());
            (0..header.len())
                .filter(|&index| normalize(&String::from_utf8_lossy(trim(&header[index]))) == name)
                .collect()
        };
        // A header is often written as a comment.
        let bare = |name: &str| name.trim_start_matches('#').trim().to_lowercase();
        let ways: [fn(&str) -> String; 3] = [str::to_owned, str::to_lowercase, bare];
        (ways
            .into_iter()
            .map(matching)
            .find(|found| !found.is_empty()))
        .unwrap_or_default()
    }

    /// The column's index, from 0, given the `header` and its line.
    pub(super) fn index(&self, header: &ByteRecord, line: usize) -> Result<usize, Error> {
        match self {
            Self::Number(number) => Ok(number.get() - 1),
            Self::Name(name) => match Self::positions(name, header)[..] {
                [index] => Ok(index),
                _ => Err(Error::AmbiguousColumn {
                    line,
                    name: name.clone(),
                }),
            },
        }
    }
}

/// What separates the fields of a row.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Delimiter {
    /// These bytes. Fields can be in quotes only if it is one byte; with none, a row is one field.
    String(Vec<u8>),
    /// Any run of spaces and tabs. Those at the ends of a row do not count.
    Blanks,
}

impl FromStr for Column {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(text
            .parse()
            .map_or_else(|_| Self::named(text), Self::Number))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct TableOptions {
    pub(crate) column: Option<Column>,
    pub(crate) label_column: Option<Column>,
    pub(crate) delimiter: Option<Delimiter>,
    pub(crate) has_header: bool,
    pub(crate) is_named_tsv: bool,
}

impl TableOptions {
    pub(super) fn expects_header(&self) -> bool {
        self.has_header || self.names().next().is_some()
    }

    /// The columns that are chosen by number, from 1.
    pub(super) fn numbers(&self) -> impl Iterator<Item = usize> {
        [&self.column, &self.label_column]
            .into_iter()
            .filter_map(|column| match column {
                Some(Column::Number(number)) => Some(number.get()),
                _ => None,
            })
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        [&self.column, &self.label_column]
            .into_iter()
            .filter_map(|column| match column {
                Some(Column::Name(name)) => Some(name.as_str()),
                _ => None,
            })
    }
}
