//! Where `-o` saves to.

use std::fs;
use std::io::{self, IsTerminal};
use std::path::Path;

use automata::container::FileError;

use crate::input;
use crate::output::Output;
use crate::status::{Failure, InFile};

pub(crate) const SAVED_HELP: &str = "The file to write, or '-' for standard output; an old one is replaced only once the new one is complete";

pub(crate) fn is_stdout(path: &Path) -> bool {
    ["-", "/dev/stdout"]
        .iter()
        .any(|name| path == Path::new(name))
}

/// Refuses to save over an input, which could not be got back from every saved file, or to a terminal.
pub(crate) fn check<'p>(
    inputs: impl IntoIterator<Item = &'p Path>,
    saved: &Path,
) -> Result<(), Failure> {
    if is_stdout(saved) && io::stdout().is_terminal() {
        return Err(Failure::new(
            "-o",
            "a saved file is not written to a terminal",
        ));
    }
    let written = fs::canonicalize(saved)
        .ok()
        .filter(|_| !input::is_stdin(saved));
    let mut files = inputs.into_iter().filter(|path| !input::is_stdin(path));
    match written.is_some() && files.any(|path| fs::canonicalize(path).ok() == written) {
        true => Err("this is the input; choose another file for -o").in_file(saved),
        false => Ok(()),
    }
}

/// Saves by one of the two ways that everything saved has.
pub(crate) fn save(
    path: &Path,
    to_file: impl FnOnce(&Path) -> Result<(), FileError>,
    to_bytes: impl FnOnce() -> Vec<u8>,
    output: &mut Output,
) -> Result<(), Failure> {
    if !is_stdout(path) {
        return to_file(path).in_file(path);
    }
    output.unbuffered(&to_bytes());
    Ok(())
}
