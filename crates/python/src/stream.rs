//! Texts that come in chunks, or from a file.

use std::path::PathBuf;

use dictomata::{Encoding, MatchKind, OwnedStream};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use std::io::Read;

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

    fn feed_bytes(&mut self, py: Python, bytes: &[u8], form: Form) -> PyResult<Vec<Match>> {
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
    fn finish(&mut self) -> PyResult<Vec<Match>> {
        let (form, mut all) = (self.form.unwrap_or(Form::Str), Vec::new());
        self.take()?
            .finish(|found| all.push(Match::new(found, &self.matcher, form)));
        Ok(all)
    }
}

/// The matches in a file, found as it is read.
#[pyclass(module = "dictomata")]
pub(crate) struct FileMatches {
    path: PathBuf,
    text: std::sync::Mutex<dictomata::Text>,
    stream: Stream,
    form: Form,
    found: std::vec::IntoIter<Match>,
    chunk: Vec<u8>,
}

impl FileMatches {
    pub(crate) fn open(
        stream: Stream,
        path: PathBuf,
        encoding: Option<&str>,
        form: Form,
    ) -> PyResult<Self> {
        let mut text =
            dictomata::Text::open(&path).map_err(|error| errors::reading(&path, error))?;
        if let Some(name) = encoding {
            let unknown = || errors::value(format_args!("no encoding is named {name:?}"));
            text = text.encoding(Encoding::for_label(name).ok_or_else(unknown)?);
        }
        Ok(Self {
            path,
            text: text.into(),
            stream,
            form,
            found: Vec::new().into_iter(),
            chunk: vec![0; 256 << 10],
        })
    }
}

#[pymethods]
impl FileMatches {
    fn __iter__(own: PyRef<Self>) -> PyRef<Self> {
        own
    }

    fn __next__(&mut self, py: Python) -> PyResult<Option<Match>> {
        while self.found.len() == 0 && self.stream.stream.is_some() {
            py.check_signals()?;
            let (text, chunk) = (self.text.get_mut().map_err(errors::value)?, &mut self.chunk);
            let found = match py.detach(|| text.read(chunk)) {
                Ok(0) => self.stream.finish()?,
                Ok(len) => self.stream.feed_bytes(py, &self.chunk[..len], self.form)?,
                Err(error) if error.kind() == std::io::ErrorKind::Interrupted => continue,
                Err(error) => return Err(errors::reading(&self.path, error)),
            };
            self.found = found.into_iter();
        }
        Ok(self.found.next())
    }
}
