//! The paths on a command line, among which `-` is standard input.

use std::path::Path;

use crate::status::Failure;

/// The path that stands for standard input.
pub(crate) const STDIN: &str = "-";

/// Help for every argument that names a word list.
pub(crate) const WORDS_HELP: &str =
    "The word list: one word a line, a table, JSON or FASTA records; '-' is standard input";

pub(crate) fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == STDIN
}

/// Whether `path` names a regular file, whose reads never wait.
pub(crate) fn is_regular_file(path: &Path) -> bool {
    !is_stdin(path) && path.is_file()
}

/// The failure of a command line that names standard input twice.
pub(crate) fn stdin_cannot_hold(both: &str) -> Failure {
    Failure::new("standard input", format_args!("it cannot hold both {both}"))
}
