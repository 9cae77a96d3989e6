//! What `find`, `replace` and `scan` share: the choice of matches, and going through the texts.

use std::error::Error;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use dictomata::MatchKind;
use same_file::Handle;

use crate::input::{self, Opened};
use crate::output::{self, Output};
use crate::progress;
use crate::status::{Failure, Status};

pub(crate) fn kind_parser() -> impl TypedValueParser<Value = MatchKind> {
    let names = MatchKind::ALL.iter().map(MatchKind::to_string);
    PossibleValuesParser::new(names).try_map(|name| name.parse::<MatchKind>())
}

/// Calls `search`, which counts the matches, on each text. One that fails does not stop the others.
///
/// If it `prints_while_reading`, the file that it prints to is refused: it would never end.
pub(crate) fn search_each(
    paths: impl IntoIterator<Item = Result<PathBuf, Failure>>,
    prints_while_reading: bool,
    output: &mut Output,
    mut search: impl FnMut(&Path, &mut Output) -> Result<u64, Box<dyn Error>>,
) -> Status {
    let (mut found, mut failed) = (false, false);
    let output_file = output::regular_file().filter(|_| prints_while_reading);
    let is_output = |path: &Path| {
        let handle = || match input::is_stdin(path) {
            true => Handle::stdin().ok(),
            // Opening a pipe could wait, or end its writer.
            false => path.is_file().then(|| Handle::from_path(path).ok())?,
        };
        output_file.is_some() && handle() == output_file
    };
    for path in paths {
        let outcome = path.and_then(|path| {
            announce("searching", &path);
            let outcome = match is_output(&path) {
                true => Err(output::FEEDS_ITSELF.into()),
                false => search(&path, output),
            };
            outcome.map_err(|error| Failure::new(name(&path), error))
        });
        // The next text may be slow to come, and a message belongs after these lines.
        output.flush();
        match outcome {
            Ok(count) => found |= count > 0,
            Err(failure) => {
                output.report(&failure);
                failed = true;
            }
        }
    }
    match (failed, found) {
        (true, _) => Status::Error,
        (false, true) => Status::Success,
        (false, false) => Status::NotFound,
    }
}

/// Shows progress in reading `path`, unless someone is typing it.
pub(crate) fn announce(doing: &str, path: &Path) {
    match input::is_stdin(path) && io::stdin().is_terminal() {
        true => progress::pause(),
        false => progress::phase(doing, &name(path)),
    }
}

pub(crate) fn warn_if_packed(path: &Path, text: &Opened) {
    if let Some(format) = text.unsupported_format {
        warn(
            path,
            &format!("this is in {format}, which is not unpacked; --raw accepts that"),
        );
    }
}

pub(crate) fn warn(path: &Path, warning: &str) {
    Failure::new(name(path), format_args!("warning: {warning}")).report();
}

pub(crate) fn name(path: &Path) -> String {
    if input::is_stdin(path) {
        "standard input".to_owned()
    } else {
        path.display().to_string()
    }
}
