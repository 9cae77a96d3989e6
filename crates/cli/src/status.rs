//! How a command ends: its exit status, and the line that explains a failure.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use crate::progress;

/// Exit statuses, as grep's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Success = 0,
    NotFound = 1,
    Error = 2,
}

/// What went wrong, and where.
#[derive(Debug)]
pub(crate) struct Failure(String);

impl Failure {
    pub(crate) fn new(place: impl Display, cause: impl Display) -> Self {
        Self(format!("{place}: {cause}"))
    }

    #[must_use]
    pub(crate) fn with_advice(self, advice: &str) -> Self {
        Self(format!("{}; {advice}", self.0))
    }

    pub(crate) fn report(&self) -> Status {
        // If standard error is gone too, the exit status is all that is left.
        let _ = progress::aside(|| writeln!(io::stderr(), "dictomata: {}", self.0));
        Status::Error
    }
}

/// Adds the file to a library's error, which names none.
pub(crate) trait InFile<T> {
    fn in_file(self, path: &Path) -> Result<T, Failure>;
}

impl<T, E: Display> InFile<T> for Result<T, E> {
    fn in_file(self, path: &Path) -> Result<T, Failure> {
        self.map_err(|cause| Failure::new(path.display(), cause))
    }
}
