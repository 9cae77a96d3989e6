//! Reading a word list from a file.

use std::path::Path;

use pyo3::prelude::*;
use wordlist::{Reader, Warning, WordList};

use crate::{errors, signals};

pub(crate) fn read(py: Python, path: &Path, reader: Reader) -> PyResult<WordList> {
    let file = path.to_owned();
    signals::in_background(py, move || reader.open(file))?.map_err(|error| match error {
        wordlist::Error::Io(error) => errors::reading(path, error),
        other => errors::value(format_args!("{}: {other}", path.display())),
    })
}

/// Decomposed accents do no harm to what `normalizes`.
pub(crate) fn warn(
    py: Python,
    path: &Path,
    warnings: &[Warning],
    normalizes: bool,
) -> PyResult<()> {
    let matters = |own: &&Warning| !(normalizes && matches!(own, Warning::Decomposed { .. }));
    warnings
        .iter()
        .filter(matters)
        .try_for_each(|warning| errors::warn(py, path, warning))
}
