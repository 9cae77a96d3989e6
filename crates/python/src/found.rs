//! One match.

use std::ops::Range;
use std::sync::Arc;

use dictomata::{Strand, WordId};
use pyo3::prelude::*;

use crate::text::Form;

/// What the matches of one search share.
pub(crate) type Shared = Arc<dictomata::Matcher>;

/// Where a match's word and label are.
enum Source {
    Matcher(Shared),
    /// A match is pickled without its matcher.
    Own(Box<(Vec<u8>, Option<Vec<u8>>)>),
}

/// Start, end, id, word, label, whether it is on the reverse strand, and whether the text was bytes.
type Pickled = (u64, u64, u32, Vec<u8>, Option<Vec<u8>>, bool, bool);

/// An occurrence of a word: `text[start:end]`. Its word and label are of the text's type.
#[pyclass(frozen, module = "dictomata")]
pub(crate) struct Match {
    span: Range<u64>,
    id: WordId,
    strand: Strand,
    source: Source,
    form: Form,
}

impl Match {
    fn listed(&self) -> (&[u8], Option<&[u8]>) {
        match &self.source {
            Source::Matcher(matcher) => (
                matcher.word(self.id).unwrap_or_default(),
                matcher.label(self.id),
            ),
            Source::Own(own) => (&own.0, own.1.as_deref()),
        }
    }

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
            source: Source::Matcher(matcher.clone()),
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
        self.form.object(py, self.listed().0)
    }

    /// The word's label, or None if the list has none.
    #[getter]
    fn label<'py>(&self, py: Python<'py>) -> Option<Bound<'py, PyAny>> {
        self.listed().1.map(|label| self.form.object(py, label))
    }

    /// "-" for a word's reverse complement, and else "+".
    #[getter]
    fn strand(&self) -> &'static str {
        sign(self.strand)
    }

    fn __eq__(&self, other: &Self) -> bool {
        (&self.span, self.id, self.strand) == (&other.span, other.id, other.strand)
            && self.listed() == other.listed()
    }

    fn __reduce__<'py>(own: &Bound<'py, Self>) -> PyResult<(Bound<'py, PyAny>, (Pickled,))> {
        let (
            Self {
                span,
                id,
                strand,
                form,
                ..
            },
            (word, label),
        ) = (own.get(), own.get().listed());
        let pickled = (
            span.start,
            span.end,
            id.get(),
            word.into(),
            label.map(Vec::from),
            *strand == Strand::Reverse,
            *form == Form::Bytes,
        );
        Ok((own.get_type().getattr("_unpickle")?, (pickled,)))
    }

    #[staticmethod]
    fn _unpickle(pickled: Pickled) -> Self {
        let (start, end, id, word, label, is_reverse, is_bytes) = pickled;
        Self {
            span: start..end,
            id: WordId::new(id),
            strand: if is_reverse {
                Strand::Reverse
            } else {
                Strand::Forward
            },
            source: Source::Own(Box::new((word, label))),
            form: if is_bytes { Form::Bytes } else { Form::Str },
        }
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
