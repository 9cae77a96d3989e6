//! What `find` and `replace` share: the choice of matches, and going through the texts.

use std::error::Error;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use dictomata::MatchKind;

use crate::input;
use crate::output::Output;
use crate::status::{Failure, Status};

pub(crate) fn kind_parser() -> impl TypedValueParser<Value = MatchKind> {
    let names = MatchKind::ALL.iter().map(MatchKind::to_string);
    PossibleValuesParser::new(names).try_map(|name| name.parse::<MatchKind>())
}

/// Calls `search`, which counts the matches, on each text. One that fails does not stop the others.
pub(crate) fn search_each(
    paths: &[PathBuf],
    output: &mut Output,
    mut search: impl FnMut(&Path, &mut Output) -> Result<u64, Box<dyn Error>>,
) -> Status {
    let (mut found, mut failed) = (false, false);
    for path in paths {
        let outcome = search(path, output);
        // The next text may be slow to come, and a message belongs after these lines.
        output.flush();
        match outcome {
            Ok(count) => found |= count > 0,
            Err(error) => {
                output.report(&Failure::new(name(path), error));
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
