//! The base class of `WordSet` and `WordMap`, which have the documentation of its private methods.

use std::path::PathBuf;
use std::sync::Arc;

use acyclic::automata::container;
use acyclic::{Query, WordSet};
use pyo3::exceptions::{PyKeyError, PyTypeError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyList};

use super::contents::{Collection, Contents, Entry, Value, either};
use super::iterator::LexiconIterator;
use super::make;
use crate::errors;
use crate::text::{Form, Text};

type Object<'py> = Bound<'py, PyAny>;

/// Whether the words are bytes, and whether the values are.
type Forms = (bool, bool);

/// How many results are fetched between looks for a signal.
const BATCH_LEN: usize = 100_000;

#[pyclass(frozen, subclass, module = "dictomata._native")]
pub(crate) struct Lexicon(Arc<Contents>);

impl Lexicon {
    fn of(collection: Collection, (words, values): Forms) -> Self {
        let [words, values] =
            [words, values].map(|binary| if binary { Form::Bytes } else { Form::Str });
        Self(
            Contents {
                collection,
                words,
                values,
            }
            .into(),
        )
    }

    fn set(&self) -> PyResult<&WordSet> {
        match &self.0.collection {
            Collection::Set(set) => Ok(set),
            _ => Err(PyTypeError::new_err("expected a set, found a map")),
        }
    }

    /// The first `top` of what `search` finds, which runs without the GIL.
    fn listed<'m, 'py, I: Iterator<Item = (Entry<'m>, usize)> + Send>(
        &self,
        py: Python<'py>,
        top: Option<Object>,
        search: impl FnOnce() -> I + Send,
    ) -> PyResult<Vec<Object<'py>>> {
        let top = top.map_or(Ok(usize::MAX), |top| count("top", &top))?;
        let (mut found, mut all) = (py.detach(search).take(top), Vec::new());
        loop {
            let batch = py.detach(|| Vec::from_iter(found.by_ref().take(BATCH_LEN)));
            for (entry, distance) in &batch {
                all.push(self.0.item(py, entry, Some(*distance))?);
            }
            if batch.len() < BATCH_LEN {
                return Ok(all);
            }
            py.check_signals()?;
        }
    }
}

fn bytes_of(text: &Object) -> PyResult<Vec<u8>> {
    Ok(Text::new(text)?.bytes.into_owned())
}

/// The word, the distance, and whether to allow transpositions, to go by prefix and to ignore case.
type Sought<'py> = (Object<'py>, Object<'py>, bool, bool, bool);

fn count(name: &str, given: &Object) -> PyResult<usize> {
    given.extract().map_err(|error: PyErr| {
        if error.is_instance_of::<PyTypeError>(given.py()) {
            return errors::at(given.py(), name, error);
        }
        errors::value(format_args!("{name} is negative or too large: {given}"))
    })
}

fn query((word, distance, transpositions, prefix, ignore_case): Sought) -> PyResult<Query> {
    let query = Query::new(bytes_of(&word)?)
        .distance(count("distance", &distance)?)
        .transpositions(transpositions);
    Ok(query.prefix(prefix).ignore_case(ignore_case))
}

#[pymethods]
impl Lexicon {
    #[new]
    fn new(other: &Self) -> Self {
        Self(other.0.clone())
    }

    #[staticmethod]
    fn _of_objects(words: &Bound<PyList>, values: Option<&Bound<PyList>>) -> PyResult<Self> {
        Ok(Self(make::of_objects(words, values)?.into()))
    }

    #[staticmethod]
    fn _from_list(
        py: Python,
        path: PathBuf,
        is_map: bool,
        forms: Forms,
        options: &Bound<PyDict>,
    ) -> PyResult<Self> {
        Ok(Self::of(
            make::from_list(py, &path, is_map, Some(options))?,
            forms,
        ))
    }

    #[staticmethod]
    #[allow(unsafe_code)]
    fn _open(py: Python, path: PathBuf, is_map: bool, forms: Forms, mmap: bool) -> PyResult<Self> {
        let opened = py.detach(|| {
            let bytes = if mmap {
                // SAFETY: the caller has asked for it, and so vouches for the file as the docstring says.
                unsafe { container::open_mapped(&path) }
            } else {
                container::open(&path)
            };
            Collection::from_bytes(bytes?, is_map)
        });
        Ok(Self::of(
            opened.map_err(|error| errors::in_file(&path, error))?,
            forms,
        ))
    }

    #[staticmethod]
    fn _from_bytes(py: Python, data: &[u8], is_map: bool, forms: Forms) -> PyResult<Self> {
        Ok(Self::of(
            py.detach(|| Collection::from_bytes(data.to_vec(), is_map))
                .map_err(errors::value)?,
            forms,
        ))
    }

    #[getter]
    fn _forms(&self) -> Forms {
        (self.0.words == Form::Bytes, self.0.values == Form::Bytes)
    }

    /// Saves it, for `open`, the command or Rust. If that fails, a file already there stays whole.
    fn save(&self, py: Python, path: PathBuf) -> PyResult<()> {
        py.detach(|| either!(&self.0.collection, own => own.save(&path)))
            .map_err(|error| errors::in_file(&path, error))
    }

    /// What `save` would write.
    fn to_bytes<'py>(&self, py: Python<'py>) -> Bound<'py, PyBytes> {
        PyBytes::new(py, &either!(&self.0.collection, own => own.to_bytes()))
    }

    fn __len__(&self) -> usize {
        either!(&self.0.collection, own => own.len())
    }

    fn __contains__(&self, word: &Object) -> bool {
        Text::new(word)
            .is_ok_and(|word| either!(&self.0.collection, own => own.contains(&word.bytes)))
    }

    fn __iter__(&self) -> LexiconIterator {
        LexiconIterator::new(&self.0, Vec::new(), [None, None], false)
    }

    fn _value<'py>(&self, word: &Object<'py>) -> PyResult<Object<'py>> {
        let value = Text::new(word)
            .ok()
            .and_then(|word| self.0.collection.get(&word.bytes));
        self.0.value(
            word.py(),
            value.ok_or_else(|| PyKeyError::new_err((word.clone().unbind(),)))?,
        )
    }

    fn _items(
        &self,
        prefix: &Object,
        start: Option<&Object>,
        stop: Option<&Object>,
    ) -> PyResult<LexiconIterator> {
        let limits = [
            start.map(bytes_of).transpose()?,
            stop.map(bytes_of).transpose()?,
        ];
        Ok(LexiconIterator::new(
            &self.0,
            bytes_of(prefix)?,
            limits,
            true,
        ))
    }

    fn _fuzzy<'py>(
        &self,
        py: Python<'py>,
        sought: Sought,
        top: Option<Object>,
    ) -> PyResult<Vec<Object<'py>>> {
        let query = query(sought)?;
        self.listed(py, top, || self.0.collection.fuzzy(&query))
    }

    fn _complete<'py>(
        &self,
        py: Python<'py>,
        sought: Sought,
        top: Option<Object>,
    ) -> PyResult<Vec<Object<'py>>> {
        let (Collection::Numbers(map), query) = (&self.0.collection, query(sought)?) else {
            return Err(PyTypeError::new_err("the values are not numbers"));
        };
        let entry = |(word, value, distance)| ((word, Some(Value::Number(value))), distance);
        self.listed(py, top, || map.complete_with(&query).map(entry))
    }

    fn _rank(&self, word: &Object) -> PyResult<Option<usize>> {
        Ok(self.set()?.rank(bytes_of(word)?))
    }

    fn _word<'py>(&self, py: Python<'py>, rank: usize) -> PyResult<Option<Object<'py>>> {
        self.set()?
            .word(rank)
            .map(|word| self.0.word(py, &word))
            .transpose()
    }

    fn _prefixes_of<'py>(&self, text: &Object<'py>) -> PyResult<Vec<Object<'py>>> {
        self.set()?
            .prefixes_of(&Text::new(text)?.bytes)
            .map(|word| self.0.word(text.py(), word))
            .collect()
    }

    fn _combine(
        &self,
        py: Python,
        others: Vec<PyRef<Self>>,
        is_union: bool,
        merge: Option<&Object>,
    ) -> PyResult<Self> {
        let all = Vec::from_iter(
            [&*self.0]
                .into_iter()
                .chain(others.iter().map(|own| &*own.0)),
        );
        Ok(Self(make::combine(py, &all, is_union, merge)?.into()))
    }
}
