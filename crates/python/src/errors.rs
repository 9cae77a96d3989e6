//! The libraries' errors as Python's usual exceptions.

use std::ffi::CString;
use std::fmt::Display;
use std::io;
use std::path::Path;

use dictomata::FileError;
use pyo3::exceptions::{PyTypeError, PyUserWarning, PyValueError};
use pyo3::prelude::*;

pub(crate) fn value(cause: impl Display) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

pub(crate) fn wrong_type(expected: &str, found: &Bound<PyAny>) -> PyErr {
    let name = found.get_type().name().map(|name| name.to_string());
    PyTypeError::new_err(format!(
        "expected {expected}, found {}",
        name.unwrap_or_default()
    ))
}

/// The same complaint, of the item that `place` names.
pub(crate) fn at(py: Python, place: impl Display, error: PyErr) -> PyErr {
    let message = format!("{place}: {}", error.value(py));
    match error.is_instance_of::<PyTypeError>(py) {
        true => PyTypeError::new_err(message),
        false => PyValueError::new_err(message),
    }
}

/// Bad data is a `ValueError`. An exception that a signal raised passes through.
pub(crate) fn reading(path: &Path, error: io::Error) -> PyErr {
    match error.downcast::<PyErr>() {
        Ok(raised) => raised,
        Err(error) if error.kind() == io::ErrorKind::InvalidData => {
            value(format_args!("{}: {error}", path.display()))
        }
        Err(error) => io::Error::new(error.kind(), format!("{}: {error}", path.display())).into(),
    }
}

pub(crate) fn opening(path: &Path, error: FileError) -> PyErr {
    match error {
        FileError::Io(error) => error.into(),
        FileError::NotOurs | FileError::Checksum => {
            value(format_args!("{}: {error}", path.display()))
        }
        named => value(named),
    }
}

/// A `UserWarning` about a file.
pub(crate) fn warn(py: Python, path: &Path, doubt: impl Display) -> PyResult<()> {
    let message = CString::new(format!("{}: {doubt}", path.display()))?;
    PyErr::warn(py, &py.get_type::<PyUserWarning>(), &message, 1)
}

/// For an error that names no path.
pub(crate) fn in_file(path: &Path, error: FileError) -> PyErr {
    match error {
        FileError::Io(error) => reading(path, error),
        other => value(format_args!("{}: {other}", path.display())),
    }
}
