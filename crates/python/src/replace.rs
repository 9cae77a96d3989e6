//! What replaces the matches.

use dictomata::{MatchKind, Offsets, Replacement};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyMapping;

use crate::errors;
use crate::found::{Match, Shared};
use crate::search::sized;
use crate::signals::{Interruptible, STEP_LEN};
use crate::text::{Form, Text};

/// A replacement that needs no Python, and so no GIL.
pub(crate) enum Fixed {
    String(Vec<u8>),
    Template(Vec<u8>),
    Mask(char),
    Label,
}

impl Fixed {
    pub(crate) fn get(&self) -> Replacement<'_> {
        match self {
            Self::String(bytes) => Replacement::string(bytes),
            Self::Template(bytes) => {
                Replacement::template(bytes).expect("it was checked when it was given")
            }
            Self::Mask(mask) => Replacement::mask(*mask),
            Self::Label => Replacement::label(),
        }
    }
}

pub(crate) enum Substitute<'py> {
    Fixed(Fixed),
    Mapping(Bound<'py, PyMapping>),
    Function(Bound<'py, PyAny>),
}

impl<'py> Substitute<'py> {
    pub(crate) fn new(
        matcher: &Shared,
        replacement: Option<Bound<'py, PyAny>>,
        template: Option<Bound<'py, PyAny>>,
        mask: Option<&str>,
    ) -> PyResult<Self> {
        let fixed = match (replacement, template, mask) {
            (Some(function), None, None) if function.is_callable() => {
                return Ok(Self::Function(function));
            }
            (Some(other), None, None) => match other.cast::<PyMapping>() {
                Ok(mapping) => return Ok(Self::Mapping(mapping.clone())),
                Err(_) => Fixed::String(
                    Text::new(&other)
                        .map_err(|error| errors::at(other.py(), "replacement", error))?
                        .bytes
                        .into(),
                ),
            },
            (None, Some(template), None) => {
                let template = Text::new(&template)?.bytes.into_owned();
                Replacement::template(&template).map_err(errors::value)?;
                Fixed::Template(template)
            }
            (None, None, Some(mask)) => Fixed::Mask(mask.parse().map_err(|_| {
                errors::value(format_args!("mask must be one character, not {mask:?}"))
            })?),
            (None, None, None) => Fixed::Label,
            _ => {
                return Err(PyTypeError::new_err(
                    "give one of replacement, template and mask",
                ));
            }
        };
        if !matcher.has_labels() && matcher.word_count() > 0 && fixed.get().uses_labels() {
            return Err(errors::value(
                "the words have no labels to replace them with",
            ));
        }
        Ok(Self::Fixed(fixed))
    }

    /// `bytes` with their matches replaced.
    pub(crate) fn apply(
        &self,
        py: Python<'py>,
        matcher: &Shared,
        (bytes, form): (&[u8], Form),
        kind: MatchKind,
    ) -> PyResult<Vec<u8>> {
        let call = match self {
            Self::Fixed(fixed) => {
                return sized(py, bytes.len(), || {
                    if bytes.len() <= STEP_LEN {
                        return Ok(matcher.replace_all(bytes, kind, fixed.get()));
                    }
                    let mut out = Vec::with_capacity(bytes.len());
                    matcher.replace_reader(
                        Interruptible::new(bytes),
                        &mut out,
                        kind,
                        fixed.get(),
                    )?;
                    Ok(out)
                });
            }
            Self::Mapping(mapping) => {
                &|found: Match| mapping.get_item(found.word(py)) as PyResult<_>
            }
            Self::Function(function) => {
                &(|found: Match| function.call1((found,))) as &dyn Fn(Match) -> _
            }
        };
        let (mut offsets, mut out) = (Offsets::new(bytes, form.unit()), Vec::new());
        let write = |found, _: &[u8], out: &mut Vec<u8>| {
            let value = call(Match::new(offsets.convert(found).into(), matcher, form))?;
            let text = Text::new(&value).map_err(|error| errors::at(py, "replacement", error))?;
            out.extend_from_slice(&text.bytes);
            py.check_signals()
        };
        matcher
            .try_replace_into(bytes, kind, write, &mut out)
            .map(|_| out)
    }
}
