//! Searching a file: as a plain text, or as FASTA or FASTQ records.

use std::io::{self, BufReader, Read};
use std::path::{Path, PathBuf};

use dictomata::{Layout, MatchKind, Records, Text, TextEncoding};
use pyo3::prelude::*;

use crate::found::{Match, Shared};
use crate::signals::Interruptible;
use crate::stream::Stream;
use crate::text::Form;
use crate::{errors, options};

const CHUNK_LEN: usize = 256 << 10;

fn open(py: Python, path: &Path, encoding: Option<&str>) -> PyResult<(Text, Layout)> {
    let unknown = |name| errors::value(format_args!("no encoding is named {name:?}"));
    let encoding = encoding
        .map(|name| {
            TextEncoding::for_label(&options::encoding_label(py, name)).ok_or_else(|| unknown(name))
        })
        .transpose()?;
    let opened = py.detach(|| {
        let mut text = Text::open(path)?;
        if let Some(encoding) = encoding {
            text = text.encoding(encoding);
        }
        text.layout().map(|layout| (text, layout))
    });
    let (text, layout) = opened.map_err(|error| errors::reading(path, error))?;
    if let Some(name) = text.unsupported_format() {
        errors::warn(
            py,
            path,
            format_args!("it looks like {name}, which is searched without unpacking"),
        )?;
    }
    Ok((text, layout))
}

/// Each match in a FASTA or FASTQ file, after its record's name.
pub(crate) fn in_records(
    py: Python,
    matcher: &Shared,
    (path, encoding): (&Path, Option<&str>),
    kind: MatchKind,
) -> PyResult<Vec<(String, Match)>> {
    let ((text, layout), mut all) = (open(py, path, encoding)?, Vec::new());
    let text = BufReader::with_capacity(CHUNK_LEN, Interruptible::new(text));
    let searched = py.detach(|| {
        let records = match layout {
            Layout::Fastq | Layout::UnnamedFastq => Records::fastq(text),
            _ => Records::fasta(text),
        };
        matcher.find_records(records, kind, |record, found| {
            let name = String::from_utf8_lossy(record.name()).into_owned();
            all.push((name, Match::new(found, matcher, Form::Str)));
            io::Result::Ok(())
        })
    });
    searched
        .map(|()| all)
        .map_err(|error| errors::reading(path, error))
}

/// The matches in a file, found as it is read.
#[pyclass(module = "dictomata")]
pub(crate) struct FileMatches {
    path: PathBuf,
    text: std::sync::Mutex<Text>,
    stream: Stream,
    form: Form,
    found: std::vec::IntoIter<Match>,
    chunk: Vec<u8>,
}

impl FileMatches {
    pub(crate) fn open(
        py: Python,
        stream: Stream,
        path: PathBuf,
        encoding: Option<&str>,
        form: Form,
    ) -> PyResult<Self> {
        let (text, layout) = open(py, &path, encoding)?;
        if matches!(layout, Layout::Fasta | Layout::Fastq) {
            errors::warn(
                py,
                &path,
                "it looks like FASTA or FASTQ, but is searched as a plain text; see find_records",
            )?;
        }
        Ok(Self {
            path,
            text: text.into(),
            stream,
            form,
            found: Vec::new().into_iter(),
            chunk: vec![0; CHUNK_LEN],
        })
    }
}

#[pymethods]
impl FileMatches {
    fn __iter__(own: PyRef<Self>) -> PyRef<Self> {
        own
    }

    fn __next__(&mut self, py: Python) -> PyResult<Option<Match>> {
        while self.found.len() == 0 && !self.stream.has_ended() {
            py.check_signals()?;
            let (text, chunk) = (self.text.get_mut().map_err(errors::value)?, &mut self.chunk);
            let found = match py.detach(|| text.read(chunk)) {
                Ok(0) => self.stream.finish()?,
                Ok(len) => self.stream.feed_bytes(py, &self.chunk[..len], self.form)?,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Err(error) => return Err(errors::reading(&self.path, error)),
            };
            self.found = found.into_iter();
        }
        Ok(self.found.next())
    }
}
