//! Keyword arguments, as the libraries' options.

use std::num::NonZeroUsize;

use dictomata::{Case, MatchKind, MatcherBuilder, Normalization};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};
use wordlist::{Column, Delimiter, Format, Reader, WordList};

use crate::errors;
use crate::text::Text;

/// It is called for each row, so the usual kinds are tried first.
#[inline]
pub(crate) fn kind(name: &str) -> PyResult<MatchKind> {
    match name {
        "leftmost-longest" => Ok(MatchKind::LeftmostLongest),
        "overlapping" => Ok(MatchKind::Overlapping),
        _ => name.parse().map_err(errors::value),
    }
}

/// The label of an encoding, which may be named as Python does, such as latin-1.
pub(crate) fn encoding_label(py: Python, name: &str) -> String {
    let in_python = || {
        py.import("codecs")?
            .call_method1("lookup", (name,))?
            .getattr("name")?
            .extract::<String>()
    };
    match dictomata::TextEncoding::for_label(name) {
        Some(_) => name.to_owned(),
        None => in_python().map_or(name.to_owned(), |own| {
            own.replace("-sig", "")
                .replace("-le", "le")
                .replace("-be", "be")
        }),
    }
}

/// The items of `texts`. A message names one as `name` and its index.
pub(crate) fn strings(texts: &Bound<PyAny>, name: &str) -> PyResult<WordList> {
    let texts = texts
        .py()
        .import("dictomata._columns")?
        .call_method1("as_words", (texts,))?;
    let items = texts.try_iter()?.enumerate().map(|(index, item)| {
        let item = item?;
        let text = Text::new(&item)
            .map_err(|error| errors::at(item.py(), format_args!("{name} {index}"), error));
        Ok(text?.bytes.into_owned())
    });
    items.collect()
}

/// The keywords that have not been taken yet.
pub(crate) struct Keywords<'py>(Option<Bound<'py, PyDict>>);

impl<'py> Keywords<'py> {
    pub(crate) fn new(given: Option<&Bound<'py, PyDict>>) -> PyResult<Self> {
        given.map(|given| given.copy()).transpose().map(Self)
    }

    /// `None` counts as not given.
    fn take<T>(
        &self,
        name: &str,
        convert: impl FnOnce(&Bound<'py, PyAny>) -> PyResult<T>,
    ) -> PyResult<Option<T>> {
        let Some(given) = &self.0 else {
            return Ok(None);
        };
        let value = given.call_method1("pop", (name, given.py().None()))?;
        let converted = (!value.is_none()).then(|| convert(&value)).transpose();
        converted.map_err(|error| errors::at(given.py(), name, error))
    }

    fn flag(&self, name: &str) -> PyResult<bool> {
        Ok(self.take(name, |value| value.extract())?.unwrap_or(false))
    }

    fn string(&self, name: &str) -> PyResult<Option<String>> {
        self.take(name, |value| value.extract())
    }

    pub(crate) fn choice<T: Copy>(&self, name: &str, choices: &[(&str, T)]) -> PyResult<Option<T>> {
        self.take(name, |value| {
            let given: String = value.extract()?;
            let chosen = choices
                .iter()
                .find(|(own, _)| given.eq_ignore_ascii_case(own));
            let names = || Vec::from_iter(choices.iter().map(|(own, _)| own));
            chosen
                .map(|&(_, own)| own)
                .ok_or_else(|| errors::value(format_args!("{given:?} is none of {:?}", names())))
        })
    }

    fn column(&self, name: &str) -> PyResult<Option<Column>> {
        self.take(name, |value| match value.cast::<PyString>() {
            Ok(name) => Ok(Column::named(name.to_str()?)),
            Err(_) => NonZeroUsize::new(value.extract()?)
                .map(Column::Number)
                .ok_or_else(|| errors::value("columns count from 1")),
        })
    }

    pub(crate) fn reader(&self) -> PyResult<Reader> {
        let is_given = |name: &&str| {
            self.0
                .iter()
                .flat_map(|own| own.get_item(name))
                .flatten()
                .any(|own| own.is_truthy().unwrap_or(true))
        };
        let of_tables = ["column", "label_column", "header", "delimiter"]
            .into_iter()
            .find(is_given);
        let formats = [
            ("lines", Format::Lines),
            ("fasta", Format::Fasta),
            ("table", Format::Table),
            ("json", Format::Json),
        ];
        let mut reader = (Reader::new()
            .trim(self.flag("trim")?)
            .hex(self.flag("hex")?))
        .comments(self.flag("comments")?)
        .header(self.flag("header")?);
        if let Some(format) = self.choice("list_format", &formats)? {
            if let (Format::Lines | Format::Fasta, Some(name)) = (format, of_tables) {
                return Err(errors::value(format_args!(
                    "{name}: that list_format has no columns"
                )));
            }
            reader = reader.format(format);
        }
        if let Some(name) = self.take("encoding", |value| {
            Ok(encoding_label(value.py(), value.extract()?))
        })? {
            reader = reader.encoding(name.parse().map_err(errors::value)?);
        }
        if let Some(column) = self.column("column")? {
            reader = reader.column(column);
        }
        if let Some(column) = self.column("label_column")? {
            reader = reader.label_column(column);
        }
        if let Some(delimiter) = self.string("delimiter")? {
            reader = reader.delimited_by(match &*delimiter {
                "blanks" => Delimiter::Blanks,
                "tab" => Delimiter::String("\t".into()),
                own if ["", "\""].contains(&own) || own.contains(['\r', '\n']) => {
                    return Err(errors::value(
                        "delimiter: it must not be empty or a quote, or hold a line ending",
                    ));
                }
                _ => Delimiter::String(delimiter.into()),
            });
        }
        if let Some(mebibytes) = self.take("max_list_size", |value| value.extract::<u32>())? {
            reader = reader.max_bytes(u64::from(mebibytes) << 20);
        }
        Ok(reader)
    }

    /// Takes the matching options, and refuses any that are then left.
    pub(crate) fn builder(self) -> PyResult<MatcherBuilder> {
        let case = match (self.flag("ignore_case")?, self.flag("ignore_ascii_case")?) {
            (true, true) => {
                return Err(errors::value(
                    "choose ignore_case or ignore_ascii_case, not both",
                ));
            }
            (true, false) => Case::Unicode,
            (false, true) => Case::Ascii,
            (false, false) => Case::Sensitive,
        };
        let builder = dictomata::Matcher::builder()
            .case(case)
            .whole_words(self.flag("whole_words")?)
            .word_chars(&self.string("word_chars")?.unwrap_or_default())
            .script_boundaries(self.flag("script_boundaries")?)
            .normalize(self.choice(
                "normalize",
                &[("nfc", Normalization::Nfc), ("nfkc", Normalization::Nfkc)],
            )?)
            .ignore_accents(self.flag("ignore_accents")?)
            .flexible_space(self.flag("flexible_space")?)
            .except(
                &self
                    .take("except_", |value| strings(value, "word"))?
                    .unwrap_or_default(),
            )
            .both_strands(self.flag("both_strands")?)
            .iupac(self.flag("iupac")?);
        self.finish().map(|()| builder)
    }

    /// Refuses the keywords that are left.
    pub(crate) fn finish(self) -> PyResult<()> {
        match self.0.and_then(|rest| rest.iter().next()) {
            Some((name, _)) => Err(PyTypeError::new_err(format!(
                "unexpected keyword argument '{name}'"
            ))),
            None => Ok(()),
        }
    }
}
