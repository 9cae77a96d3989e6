//! A set or a map, and the types that its words and values have in Python.

use std::ops::Bound as Limit;

use acyclic::automata::container::{self, Kind};
use acyclic::{FileError, Query, WordMap, WordSet};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyString};

use crate::errors;
use crate::text::Form;

#[derive(Clone)]
pub(super) enum Collection {
    Set(WordSet),
    Numbers(WordMap),
    Bytes(WordMap<Vec<u8>>),
}

#[derive(Clone, Copy)]
pub(super) enum Value<'m> {
    Number(u64),
    Bytes(&'m [u8]),
}

/// A word, with its value if it is in a map.
pub(super) type Entry<'m> = (Vec<u8>, Option<Value<'m>>);

/// Gives `$body` for whichever type `$collection` has.
macro_rules! either {
    ($collection:expr, $own:ident => $body:expr) => {
        match $collection {
            Collection::Set($own) => $body,
            Collection::Numbers($own) => $body,
            Collection::Bytes($own) => $body,
        }
    };
}
pub(super) use either;

impl Collection {
    pub(super) fn from_bytes(
        bytes: impl AsRef<[u8]> + Send + 'static,
        is_map: bool,
    ) -> Result<Self, FileError> {
        Ok(match container::kind_of(bytes.as_ref())? {
            _ if !is_map => Self::Set(WordSet::from_bytes(bytes)?),
            Kind::BytesMap => Self::Bytes(WordMap::from_bytes(bytes)?),
            _ => Self::Numbers(WordMap::from_bytes(bytes)?),
        })
    }

    pub(super) fn get(&self, word: &[u8]) -> Option<Value<'_>> {
        match self {
            Self::Set(_) => None,
            Self::Numbers(map) => map.get(word).map(Value::Number),
            Self::Bytes(map) => map.get(word).map(Value::Bytes),
        }
    }

    pub(super) fn range(
        &self,
        range: (Limit<&[u8]>, Limit<&[u8]>),
    ) -> Box<dyn Iterator<Item = Entry<'_>> + '_> {
        match self {
            Self::Set(set) => Box::new(set.range::<&[u8]>(range).map(|word| (word, None))),
            Self::Numbers(map) => Box::new(
                map.range::<&[u8]>(range)
                    .map(|(word, own)| (word, Some(Value::Number(own)))),
            ),
            Self::Bytes(map) => Box::new(
                map.range::<&[u8]>(range)
                    .map(|(word, own)| (word, Some(Value::Bytes(own)))),
            ),
        }
    }

    pub(super) fn fuzzy(
        &self,
        query: &Query,
    ) -> Box<dyn Iterator<Item = (Entry<'_>, usize)> + Send + '_> {
        match self {
            Self::Set(set) => Box::new(
                set.fuzzy_with(query)
                    .map(|(word, distance)| ((word, None), distance)),
            ),
            Self::Numbers(map) => Box::new(
                map.fuzzy_with(query)
                    .map(|(word, own, distance)| ((word, Some(Value::Number(own))), distance)),
            ),
            Self::Bytes(map) => Box::new(
                map.fuzzy_with(query)
                    .map(|(word, own, distance)| ((word, Some(Value::Bytes(own))), distance)),
            ),
        }
    }
}

#[derive(Clone)]
pub(super) struct Contents {
    pub(super) collection: Collection,
    pub(super) words: Form,
    pub(super) values: Form,
}

/// Unlike a match's word, a key must give itself back, so no byte is replaced.
fn exact<'py>(
    py: Python<'py>,
    bytes: &[u8],
    form: Form,
    keyword: &str,
) -> PyResult<Bound<'py, PyAny>> {
    match (form, str::from_utf8(bytes)) {
        (Form::Bytes, _) => Ok(PyBytes::new(py, bytes).into_any()),
        (Form::Str, Ok(text)) => Ok(PyString::new(py, text).into_any()),
        (Form::Str, Err(_)) => Err(errors::value(format_args!(
            "b'{}' is not UTF-8; pass {keyword}=True",
            bytes.escape_ascii()
        ))),
    }
}

impl Contents {
    pub(super) fn word<'py>(&self, py: Python<'py>, word: &[u8]) -> PyResult<Bound<'py, PyAny>> {
        exact(py, word, self.words, "binary")
    }

    pub(super) fn value<'py>(&self, py: Python<'py>, value: Value) -> PyResult<Bound<'py, PyAny>> {
        match value {
            Value::Number(number) => number.into_bound_py_any(py),
            Value::Bytes(bytes) => exact(py, bytes, self.values, "binary_values"),
        }
    }

    /// A tuple of the word, any value and any distance; or else the word alone.
    pub(super) fn item<'py>(
        &self,
        py: Python<'py>,
        (word, value): &Entry,
        distance: Option<usize>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (word, value) = (
            self.word(py, word)?,
            value.map(|own| self.value(py, own)).transpose()?,
        );
        match (value, distance) {
            (None, None) => Ok(word),
            (None, Some(distance)) => (word, distance).into_bound_py_any(py),
            (Some(value), None) => (word, value).into_bound_py_any(py),
            (Some(value), Some(distance)) => (word, value, distance).into_bound_py_any(py),
        }
    }
}
