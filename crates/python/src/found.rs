//! One match.

use std::sync::Arc;

use dictomata::Strand;
use pyo3::prelude::*;

use crate::text::Form;

/// What the matches of one search share.
pub(crate) type Shared = Arc<dictomata::Matcher>;

/// An occurrence of a word: `text[start:end]`. Its word and label are of the text's type.
#[pyclass(frozen, module = "dictomata")]
pub(crate) struct Match {
    found: dictomata::Match<u64>,
    matcher: Shared,
    form: Form,
}

impl Match {
    #[inline]
    pub(crate) fn new(found: dictomata::Match<u64>, matcher: &Shared, form: Form) -> Self {
        Self {
            found,
            matcher: matcher.clone(),
            form,
        }
    }
}

pub(crate) fn sign(strand: Strand) -> &'static str {
    match strand {
        Strand::Forward => "+",
        Strand::Reverse => "-",
    }
}

#[pymethods]
impl Match {
    /// The offset of its first character, or in bytes its first byte.
    #[getter]
    fn start(&self) -> u64 {
        self.found.start()
    }

    /// The offset just past it.
    #[getter]
    fn end(&self) -> u64 {
        self.found.end()
    }

    /// The word's index in the list.
    #[getter]
    fn id(&self) -> usize {
        self.found.id().index()
    }

    /// The word as it was listed.
    #[getter]
    pub(crate) fn word<'py>(&self, py: Python<'py>) -> Bound<'py, PyAny> {
        self.form
            .object(py, self.matcher.word(self.found.id()).unwrap_or_default())
    }

    /// The word's label, or None if the list has none.
    #[getter]
    fn label<'py>(&self, py: Python<'py>) -> Option<Bound<'py, PyAny>> {
        self.matcher
            .label(self.found.id())
            .map(|label| self.form.object(py, label))
    }

    /// "-" for a word's reverse complement, and else "+".
    #[getter]
    fn strand(&self) -> &'static str {
        sign(self.found.strand())
    }

    fn __eq__(&self, other: &Self) -> bool {
        let id = self.found.id();
        self.found == other.found && self.matcher.word(id) == other.matcher.word(id)
    }

    fn __hash__(&self) -> u64 {
        self.start() << 24 ^ self.id() as u64
    }

    fn __repr__(&self, py: Python) -> PyResult<String> {
        let (start, end, id, word) = (self.start(), self.end(), self.id(), self.word(py).repr()?);
        Ok(format!(
            "Match(start={start}, end={end}, id={id}, word={word})"
        ))
    }
}
