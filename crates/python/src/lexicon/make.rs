//! Making a set or a map: from Python's objects, from a list in a file, or from others.

use std::path::Path;

use acyclic::{WordMap, WordSet};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyString};
use wordlist::WordList;

use super::contents::{Collection, Contents, Value};
use crate::options::{self, Keywords};
use crate::text::{Form, Text};
use crate::{errors, lists, signals};

enum Values {
    Numbers(Vec<u64>),
    Bytes(Vec<Vec<u8>>),
}

fn build(
    py: Python,
    words: WordList,
    values: Option<Values>,
) -> PyResult<Result<Collection, String>> {
    signals::in_background(py, move || {
        let built = match values {
            None => WordSet::new(&words).map(Collection::Set),
            Some(Values::Numbers(all)) => {
                WordMap::new(words.iter().zip(all)).map(Collection::Numbers)
            }
            Some(Values::Bytes(all)) => WordMap::new(words.iter().zip(all)).map(Collection::Bytes),
        };
        built.map_err(|error| error.with_lines(|index| words.line(index)))
    })
}

/// Bytes, if any of `items` is not a `str`.
fn form(items: &Bound<PyList>) -> Form {
    if items.iter().all(|item| item.is_instance_of::<PyString>()) {
        Form::Str
    } else {
        Form::Bytes
    }
}

fn values_of(items: &Bound<PyList>) -> PyResult<Values> {
    if items
        .iter()
        .next()
        .is_some_and(|first| Text::new(&first).is_ok())
    {
        return Ok(Values::Bytes(
            options::strings(items, "value")?
                .iter()
                .map(Vec::from)
                .collect(),
        ));
    }
    let number = |(index, item): (usize, Bound<PyAny>)| {
        item.extract()
            .map_err(|error| errors::at(items.py(), format_args!("value {index}"), error))
    };
    items
        .iter()
        .enumerate()
        .map(number)
        .collect::<PyResult<_>>()
        .map(Values::Numbers)
}

pub(super) fn of_objects(
    words: &Bound<PyList>,
    values: Option<&Bound<PyList>>,
) -> PyResult<Contents> {
    let built = build(
        words.py(),
        options::strings(words, "word")?,
        values.map(values_of).transpose()?,
    )?;
    Ok(Contents {
        collection: built.map_err(errors::value)?,
        words: form(words),
        values: values.map_or(Form::Str, form),
    })
}

pub(super) fn from_list(
    py: Python,
    path: &Path,
    is_map: bool,
    options: Option<&Bound<PyDict>>,
) -> PyResult<Collection> {
    let in_file =
        |cause: &dyn std::fmt::Display| errors::value(format_args!("{}: {cause}", path.display()));
    let keywords = Keywords::new(options)?;
    let are_numbers = if is_map {
        keywords.choice("values", &[("numbers", true), ("bytes", false)])?
    } else {
        None
    };
    let reader = keywords.reader()?;
    keywords.finish()?;
    let list = lists::read(py, path, reader)?;
    lists::warn(py, path, list.warnings(), false)?;
    if is_map && !list.has_labels() && list.word_count() > 0 {
        return Err(in_file(&"the words have no values; choose a label_column"));
    }
    let numbers = match are_numbers {
        Some(true) => Some(list.numbers().map_err(|error| in_file(&error))?),
        None if is_map => list.exact_numbers().or_else(|doubt| {
            errors::warn(
                py,
                path,
                format_args!("{doubt}, so the values are kept as strings"),
            )
            .map(|()| None)
        })?,
        _ => None,
    };
    let labels = || {
        Values::Bytes(
            (0..)
                .map_while(|index| list.label(index))
                .map(Vec::from)
                .collect(),
        )
    };
    let values = is_map.then(|| numbers.map_or_else(labels, Values::Numbers));
    build(py, list, values)?.map_err(|cause| in_file(&cause))
}

/// The union or the intersection of sets, or of maps with `merge`.
pub(super) fn combine(
    py: Python,
    all: &[&Contents],
    is_union: bool,
    merge: Option<&Bound<PyAny>>,
) -> PyResult<Contents> {
    let (mut sets, mut numbers, mut bytes, first) = (Vec::new(), Vec::new(), Vec::new(), all[0]);
    for own in all {
        match &own.collection {
            Collection::Set(set) => sets.push(set.clone()),
            Collection::Numbers(map) => numbers.push(map),
            Collection::Bytes(map) => bytes.push(map),
        }
    }
    let words = if all.iter().all(|own| own.words == Form::Str) {
        Form::Str
    } else {
        Form::Bytes
    };
    let Some(merge) = merge else {
        let set = signals::in_background(py, move || match is_union {
            true => WordSet::from_sorted(WordSet::union_of(&sets)),
            false => WordSet::from_sorted(WordSet::intersection_of(&sets)),
        });
        return Ok(Contents {
            collection: Collection::Set(set?.map_err(errors::value)?),
            words,
            values: first.values,
        });
    };
    let call = |values: &mut dyn Iterator<Item = Value>| {
        py.check_signals()?;
        merge.call1((values
            .map(|own| first.value(py, own))
            .collect::<PyResult<Vec<_>>>()?,))
    };
    let of_numbers = |values: &[u64]| call(&mut values.iter().copied().map(Value::Number));
    let of_bytes = |values: &[&[u8]]| call(&mut values.iter().copied().map(Value::Bytes));
    // An empty map has no values to tell their type by.
    let merged: Box<dyn Iterator<Item = _>> = match (
        numbers.iter().all(|map| map.is_empty()),
        bytes.iter().all(|map| map.is_empty()),
    ) {
        (false, false) => {
            return Err(PyTypeError::new_err(
                "a map of numbers cannot be merged with one of strings",
            ));
        }
        _ if !is_union && !numbers.is_empty() && !bytes.is_empty() => Box::new(std::iter::empty()),
        (false, _) if is_union => Box::new(WordMap::union_of(numbers, of_numbers)),
        (false, _) => Box::new(WordMap::intersection_of(numbers, of_numbers)),
        _ if is_union => Box::new(WordMap::union_of(bytes, of_bytes)),
        _ => Box::new(WordMap::intersection_of(bytes, of_bytes)),
    };
    let values = PyList::empty(py);
    let list = merged
        .map(|(word, value)| values.append(value?).map(|()| word))
        .collect::<PyResult<_>>()?;
    let collection = build(py, list, Some(values_of(&values)?))?.map_err(errors::value)?;
    Ok(Contents {
        collection,
        words,
        values: form(&values),
    })
}
