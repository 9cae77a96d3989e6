//! A `str` or bytes, read in place.

use std::borrow::Cow;

use dictomata::OffsetUnit;
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes, PyMemoryView, PyString};

use crate::errors;

/// What the caller passed, and so what offsets count and what comes back.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Form {
    Str,
    Bytes,
}

impl Form {
    pub(crate) fn unit(self) -> OffsetUnit {
        match self {
            Self::Str => OffsetUnit::Chars,
            Self::Bytes => OffsetUnit::Bytes,
        }
    }

    /// In a `str`, bytes that are not UTF-8 become U+FFFD.
    pub(crate) fn object<'py>(self, py: Python<'py>, bytes: &[u8]) -> Bound<'py, PyAny> {
        match self {
            Self::Str => PyString::new(py, &String::from_utf8_lossy(bytes)).into_any(),
            Self::Bytes => PyBytes::new(py, bytes).into_any(),
        }
    }
}

pub(crate) struct Text<'a> {
    pub(crate) bytes: Cow<'a, [u8]>,
    pub(crate) form: Form,
}

impl<'a> Text<'a> {
    /// What could change while the GIL is free is copied.
    #[inline]
    pub(crate) fn new(object: &'a Bound<PyAny>) -> PyResult<Self> {
        let (bytes, form) = if let Ok(text) = object.cast::<PyString>() {
            (text.to_str()?.as_bytes().into(), Form::Str)
        } else if let Ok(bytes) = object.cast::<PyBytes>() {
            (bytes.as_bytes().into(), Form::Bytes)
        } else if let Ok(bytes) = object.cast::<PyByteArray>() {
            (bytes.to_vec().into(), Form::Bytes)
        } else if object.is_instance_of::<PyMemoryView>() {
            (
                object
                    .call_method0("tobytes")?
                    .cast::<PyBytes>()?
                    .as_bytes()
                    .to_vec()
                    .into(),
                Form::Bytes,
            )
        } else {
            return Err(errors::wrong_type("str or bytes", object));
        };
        Ok(Self { bytes, form })
    }
}

/// Refuses one text where several are expected, which would be taken letter by letter.
pub(crate) fn check_not_single(object: &Bound<PyAny>, name: &str) -> PyResult<()> {
    let is_single = object.is_instance_of::<PyString>()
        || object.is_instance_of::<PyBytes>()
        || object.is_instance_of::<PyByteArray>();
    match is_single {
        true => Err(errors::wrong_type(
            &format!("a collection of {name}"),
            object,
        )),
        false => Ok(()),
    }
}
