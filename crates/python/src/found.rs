//! One match.

use std::ops::Range;
use std::sync::Arc;

use dictomata::{Strand, WordId};
use pyo3::prelude::*;

use crate::text::Form;

/// What the matches of one search share.
pub(crate) type Shared = Arc<dictomata::Matcher>;

/// An occurrence of a word: `text[start:end]`. Its word and label are of the text's type.
#[pyclass(frozen, module = "dictomata")]
pub(crate) struct Match {
    span: Range<u64>,
    id: WordId,
    strand: Strand,
    matcher: Shared,
    form: Form,
}

impl Match {
    #[inline]
    pub(crate) fn new(found: dictomata::Match<u64>, matcher: &Shared, form: Form) -> Self {
        Self::of_parts(
            found.start()..found.end(),
            found.id(),
            found.strand(),
            matcher,
            form,
        )
    }

    #[inline]
    pub(crate) fn of_parts(
        span: Range<u64>,
        id: WordId,
        strand: Strand,
        matcher: &Shared,
        form: Form,
    ) -> Self {
        Self {
            span,
            id,
            strand,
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
        self.span.start
    }

    /// The offset just past it.
    #[getter]
    fn end(&self) -> u64 {
        self.span.end
    }

    /// The word's index in the list.
    #[getter]
    fn id(&self) -> usize {
        self.id.index()
    }

    /// The word as it was listed.
    #[getter]
    pub(crate) fn word<'py>(&self, py: Python<'py>) -> Bound<'py, PyAny> {
        self.form
            .object(py, self.matcher.word(self.id).unwrap_or_default())
    }

    /// The word's label, or None if the list has none.
    #[getter]
    fn label<'py>(&self, py: Python<'py>) -> Option<Bound<'py, PyAny>> {
        self.matcher
            .label(self.id)
            .map(|label| self.form.object(py, label))
    }

    /// "-" for a word's reverse complement, and else "+".
    #[getter]
    fn strand(&self) -> &'static str {
        sign(self.strand)
    }

    fn __eq__(&self, other: &Self) -> bool {
        (&self.span, self.id, self.strand) == (&other.span, other.id, other.strand)
            && self.matcher.word(self.id) == other.matcher.word(self.id)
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
