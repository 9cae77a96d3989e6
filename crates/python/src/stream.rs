//! A text that comes in chunks.

use dictomata::{MatchKind, OwnedStream};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;

use crate::errors;
use crate::found::{Match, Shared};
use crate::search::sized;
use crate::signals::STEP_LEN;
use crate::text::{Form, Text};

/// A search that is fed the chunks of one text: all `str`, or all bytes.
#[pyclass(module = "dictomata")]
pub(crate) struct Stream {
    matcher: Shared,
    /// `None` once it is finished.
    stream: Option<OwnedStream>,
    form: Option<Form>,
}

impl Stream {
    pub(crate) fn new(matcher: &Shared, kind: MatchKind) -> Self {
        Self {
            matcher: matcher.clone(),
            stream: Some(matcher.owned_stream(kind)),
            form: None,
        }
    }

    pub(crate) fn has_ended(&self) -> bool {
        self.stream.is_none()
    }

    pub(crate) fn feed_bytes(
        &mut self,
        py: Python,
        bytes: &[u8],
        form: Form,
    ) -> PyResult<Vec<Match>> {
        if self.form.is_some_and(|first| first != form) {
            return Err(PyTypeError::new_err(
                "the chunks of a stream must all be str, or all bytes",
            ));
        }
        if self.form.replace(form).is_none() {
            self.stream = self.stream.take().map(|stream| stream.offsets(form.unit()));
        }
        // A stream that is interrupted has lost matches, so it stays taken.
        let (mut stream, mut all) = (self.take()?, Vec::new());
        for chunk in bytes.chunks(STEP_LEN) {
            sized(py, chunk.len(), || {
                stream.feed(chunk, |found| {
                    all.push(Match::new(found, &self.matcher, form))
                })
            });
            if chunk.len() == STEP_LEN {
                py.check_signals()?;
            }
        }
        self.stream = Some(stream);
        Ok(all)
    }

    fn take(&mut self) -> PyResult<OwnedStream> {
        self.stream
            .take()
            .ok_or_else(|| errors::value("the stream has ended"))
    }
}

#[pymethods]
impl Stream {
    /// Adds a chunk, and returns the matches that are now certain. Offsets count from the first chunk.
    fn feed(&mut self, chunk: &Bound<PyAny>) -> PyResult<Vec<Match>> {
        let text = Text::new(chunk)?;
        self.feed_bytes(chunk.py(), &text.bytes, text.form)
    }

    /// Ends the text, and returns the matches that were held back.
    pub(crate) fn finish(&mut self) -> PyResult<Vec<Match>> {
        let (form, mut all) = (self.form.unwrap_or(Form::Str), Vec::new());
        self.take()?
            .finish(|found| all.push(Match::new(found, &self.matcher, form)));
        Ok(all)
    }
}
