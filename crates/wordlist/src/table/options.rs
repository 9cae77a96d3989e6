//! Which columns of a table are wanted, and finding them in its header.

use std::convert::Infallible;
use std::num::NonZeroUsize;
use std::str::FromStr;

use csv::ByteRecord;

use super::rows::Rows;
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

    pub(super) fn positions(name: &str, header: &ByteRecord) -> Vec<usize> {
        let matching = |normalize: fn(&str) -> String| -> Vec<usize> {
            let name = normalize(name.trim());
            (0..header.len())
                .filter(|&index| normalize(&String::from_utf8_lossy(trim(&header[index]))) == name)
                .collect()
        };
        let exact = matching(str::to_owned);
        if exact.is_empty() {
            matching(str::to_lowercase)
        } else {
            exact
        }
    }

    /// The column's index, from 0, when `header` is at the header row.
    pub(super) fn index(&self, header: &Rows) -> Result<usize, Error> {
        match self {
            Self::Number(number) => Ok(number.get() - 1),
            Self::Name(name) => match Self::positions(name, &header.fields)[..] {
                [index] => Ok(index),
                _ => Err(Error::AmbiguousColumn {
                    line: header.line,
                    name: name.clone(),
                }),
            },
        }
    }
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
    pub(crate) delimiter: Option<u8>,
    pub(crate) has_header: bool,
}

impl TableOptions {
    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        [&self.column, &self.label_column]
            .into_iter()
            .filter_map(|column| match column {
                Some(Column::Name(name)) => Some(name.as_str()),
                _ => None,
            })
    }
}
