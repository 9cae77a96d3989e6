//! The class `Matcher`.

use std::path::PathBuf;

use dictomata::{MatcherBuilder, WordId};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyMapping};
use wordlist::WordList;

use crate::files::{self, FileMatches};
use crate::found::{Match, Shared};
use crate::options::{self, Keywords};
use crate::replace::Substitute;
use crate::stream::Stream;
use crate::text::{Form, Text};
use crate::{errors, lists, rows, search, signals};

type Object<'py> = Bound<'py, PyAny>;

/// A list of words, compiled for searching.
///
/// `words` is an iterable of str or bytes, or a mapping of word to label. The keywords are the matching
/// options: ignore_case, ignore_ascii_case, whole_words, word_chars, script_boundaries, normalize,
/// ignore_accents, flexible_space, except_, both_strands and iupac.
#[pyclass(frozen, weakref, module = "dictomata")]
pub(crate) struct Matcher(Shared);

impl Matcher {
    fn build(
        py: Python,
        builder: MatcherBuilder,
        words: WordList,
        labels: Option<WordList>,
    ) -> PyResult<Self> {
        let built = signals::in_background(py, move || {
            let label = |index| {
                labels
                    .as_ref()
                    .map_or(words.label(index), |own| own.word(index))
            };
            match labels.is_some() || words.has_labels() {
                true => builder.build_labelled(words.iter().zip((0..).map_while(label))),
                false => builder.build(&words),
            }
        });
        Ok(Self(built?.map_err(errors::value)?.into()))
    }
}

#[pymethods]
impl Matcher {
    #[new]
    #[pyo3(signature = (words, **options))]
    fn new(words: &Object, options: Option<&Bound<PyDict>>) -> PyResult<Self> {
        let (builder, list) = (
            Keywords::new(options)?.builder()?,
            options::strings(words, "word")?,
        );
        let labels = words
            .cast::<PyMapping>()
            .ok()
            .map(|own| options::strings(own.values()?.as_any(), "label"));
        Self::build(words.py(), builder, list, labels.transpose()?)
    }

    /// Compiles the list in a file: lines, a table, JSON or FASTA, compressed or not.
    ///
    /// Besides the matching options it takes list_format, encoding, comments, trim, hex, column,
    /// label_column, header, delimiter and max_list_size. Doubts about the list are warnings.
    #[staticmethod]
    #[pyo3(signature = (path, **options))]
    fn from_list(py: Python, path: PathBuf, options: Option<&Bound<PyDict>>) -> PyResult<Self> {
        let keywords = Keywords::new(options)?;
        let (reader, builder) = (keywords.reader()?, keywords.builder()?);
        let list = lists::read(py, &path, reader)?;
        let warnings = list.warnings().to_vec();
        let matcher = Self::build(py, builder, list, None)?;
        let normalizes = matcher.0.normalize().is_some() || matcher.0.ignore_accents();
        lists::warn(py, &path, &warnings, normalizes).map(|()| matcher)
    }

    /// Opens what `save` or the command `dictomata build` wrote.
    ///
    /// With `mmap`, processes share one copy. As with Python's own mmap, the file must then not be written to
    /// or cut short while it is in use. Replacing it, as `save` does, is fine.
    #[staticmethod]
    #[pyo3(signature = (path, *, mmap = false))]
    #[allow(unsafe_code)]
    fn open(py: Python, path: PathBuf, mmap: bool) -> PyResult<Self> {
        let opened = py.detach(|| match mmap {
            // SAFETY: the caller has asked for it, and so vouches for the file as the docstring says.
            true => unsafe { dictomata::Matcher::open_mapped(&path) },
            false => dictomata::Matcher::open(&path),
        });
        Ok(Self(
            opened
                .map_err(|error| errors::opening(&path, error))?
                .into(),
        ))
    }

    /// Saves the words, labels and options. If that fails, a file already there stays whole.
    fn save(&self, py: Python, path: PathBuf) -> PyResult<()> {
        py.detach(|| self.0.save(&path))
            .map_err(|error| errors::in_file(&path, error))
    }

    /// As `open`, from the contents of a file.
    #[staticmethod]
    fn from_bytes(py: Python, data: &[u8]) -> PyResult<Self> {
        let opened = py.detach(|| dictomata::Matcher::from_bytes(data.to_vec()));
        Ok(Self(opened.map_err(errors::value)?.into()))
    }

    /// What `save` would write.
    fn to_bytes<'py>(&self, py: Python<'py>) -> Bound<'py, PyBytes> {
        PyBytes::new(py, &self.0.to_bytes())
    }

    fn __reduce__<'py>(own: &Bound<'py, Self>) -> PyResult<(Object<'py>, (Bound<'py, PyBytes>,))> {
        Ok((
            own.get_type().getattr("from_bytes")?,
            (own.get().to_bytes(own.py()),),
        ))
    }

    fn __len__(&self) -> usize {
        self.0.word_count()
    }

    fn __repr__(&self) -> String {
        format!("<dictomata.Matcher of {} words>", self.0.word_count())
    }

    /// Whether the words have labels.
    #[getter]
    fn has_labels(&self) -> bool {
        self.0.has_labels()
    }

    /// Whether it also finds reverse complements.
    #[getter]
    fn both_strands(&self) -> bool {
        self.0.both_strands()
    }

    /// The words by id: as str, or as bytes if any is not UTF-8.
    fn words<'py>(&self, py: Python<'py>) -> Vec<Object<'py>> {
        let words = (0..).map_while(|id| self.0.word(WordId::new(id)));
        let form = if words.clone().all(|word| str::from_utf8(word).is_ok()) {
            Form::Str
        } else {
            Form::Bytes
        };
        words.map(|word| form.object(py, word)).collect()
    }

    /// Whether any word occurs in the text.
    fn is_match(&self, text: &Object) -> PyResult<bool> {
        search::is_match(text.py(), &self.0, &Text::new(text)?.bytes)
    }

    /// The first match, or None.
    #[pyo3(signature = (text, *, kind = "leftmost-longest"))]
    fn find(&self, text: &Object, kind: &str) -> PyResult<Option<Match>> {
        let (py, text, mut first) = (text.py(), Text::new(text)?, None);
        search::for_each(py, &self.0, (&text, options::kind(kind)?, 1), |found| {
            first = Some(found)
        })?;
        Ok(first.map(|found| Match::new(found, &self.0, text.form)))
    }

    /// The matches. `kind` is "leftmost-longest", "leftmost-first", "earliest" or "overlapping".
    #[pyo3(signature = (text, *, kind = "leftmost-longest"))]
    fn find_all(&self, text: &Object, kind: &str) -> PyResult<Vec<Match>> {
        let (py, text, mut all) = (text.py(), Text::new(text)?, Vec::new());
        let add = |found| all.push(Match::new(found, &self.0, text.form));
        search::for_each(py, &self.0, (&text, options::kind(kind)?, usize::MAX), add).map(|()| all)
    }

    /// The number of matches.
    #[pyo3(signature = (text, *, kind = "leftmost-longest"))]
    fn count(&self, text: &Object, kind: &str) -> PyResult<usize> {
        search::count(
            text.py(),
            &self.0,
            &Text::new(text)?.bytes,
            options::kind(kind)?,
        )
    }

    /// The text with each match replaced.
    ///
    /// `replacement` is a string, a mapping from the word as listed, or a function of the match. Or else
    /// `template` has {match}, {word}, {label} and {id} filled in, or `mask` stands for each character. With
    /// none of the three, each word becomes its label.
    #[pyo3(signature = (text, replacement = None, *, template = None, mask = None, kind = "leftmost-longest"))]
    fn replace<'py>(
        &self,
        text: &Object<'py>,
        replacement: Option<Object<'py>>,
        template: Option<Object<'py>>,
        mask: Option<&str>,
        kind: &str,
    ) -> PyResult<Object<'py>> {
        let (py, text) = (text.py(), Text::new(text)?);
        let substitute = Substitute::new(&self.0, replacement, template, mask)?;
        let replaced =
            substitute.apply(py, &self.0, (&text.bytes, text.form), options::kind(kind)?)?;
        Ok(text.form.object(py, &replaced))
    }

    /// `is_match` for each of a list of texts, or of a column of pyarrow, polars or pandas.
    ///
    /// The result is of the same library, and a null gives a null.
    #[pyo3(signature = (texts, *, threads = 1))]
    fn is_match_many<'py>(&self, texts: &Object<'py>, threads: isize) -> PyResult<Object<'py>> {
        rows::with(texts, threads, |rows| rows.is_match(&self.0))
    }

    /// `find_all` for each text. In a column a match is a struct of start, end, id and word, with label and
    /// strand if the matcher has those.
    #[pyo3(signature = (texts, *, kind = "leftmost-longest", threads = 1))]
    fn find_all_many<'py>(
        &self,
        texts: &Object<'py>,
        kind: &str,
        threads: isize,
    ) -> PyResult<Object<'py>> {
        rows::with(texts, threads, |rows| {
            rows.find_all(&self.0, options::kind(kind)?)
        })
    }

    /// `count` for each text.
    #[pyo3(signature = (texts, *, kind = "leftmost-longest", threads = 1))]
    fn count_many<'py>(
        &self,
        texts: &Object<'py>,
        kind: &str,
        threads: isize,
    ) -> PyResult<Object<'py>> {
        rows::with(texts, threads, |rows| {
            rows.count(&self.0, options::kind(kind)?)
        })
    }

    /// `replace` for each text. A mapping or a function takes one thread, and holds the GIL.
    #[pyo3(signature = (texts, replacement = None, *, template = None, mask = None, kind = "leftmost-longest", threads = 1))]
    fn replace_many<'py>(
        &self,
        texts: &Object<'py>,
        replacement: Option<Object<'py>>,
        template: Option<Object<'py>>,
        mask: Option<&str>,
        kind: &str,
        threads: isize,
    ) -> PyResult<Object<'py>> {
        let substitute = Substitute::new(&self.0, replacement, template, mask)?;
        rows::with(texts, threads, |rows| {
            rows.replace(&self.0, options::kind(kind)?, &substitute)
        })
    }

    /// A search to be fed a text in chunks.
    #[pyo3(signature = (*, kind = "leftmost-longest"))]
    fn stream(&self, kind: &str) -> PyResult<Stream> {
        Ok(Stream::new(&self.0, options::kind(kind)?))
    }

    /// The matches in a FASTA or FASTQ file, each after its record's name. Offsets count that record's bases.
    #[pyo3(signature = (path, *, kind = "leftmost-longest", text_encoding = None))]
    fn find_records(
        &self,
        py: Python,
        path: PathBuf,
        kind: &str,
        text_encoding: Option<&str>,
    ) -> PyResult<Vec<(String, Match)>> {
        files::in_records(py, &self.0, (&path, text_encoding), options::kind(kind)?)
    }

    /// The matches in a file, found as it is read and unpacked.
    ///
    /// Offsets count characters, and words are str. With `binary` they are bytes of the unpacked text.
    #[pyo3(signature = (path, *, kind = "leftmost-longest", text_encoding = None, binary = false))]
    fn find_file(
        &self,
        py: Python,
        path: PathBuf,
        kind: &str,
        text_encoding: Option<&str>,
        binary: bool,
    ) -> PyResult<FileMatches> {
        FileMatches::open(
            py,
            self.stream(kind)?,
            path,
            text_encoding,
            if binary { Form::Bytes } else { Form::Str },
        )
    }
}
