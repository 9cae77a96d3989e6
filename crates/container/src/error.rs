//! Why a file could not be saved or opened.

use alloc::string::String;
use core::fmt;

use crate::kind::Kind;

/// Why a file could not be saved or opened. Only the errors of opening a matcher name the path.
#[derive(Debug)]
#[non_exhaustive]
pub enum FileError {
    /// The system could not read or write the file.
    #[cfg(feature = "std")]
    Io(std::io::Error),
    /// The file does not begin with the magic bytes.
    NotOurs,
    /// The file ends too early.
    #[non_exhaustive]
    Truncated {
        /// The length the file should have.
        expected: u64,
        /// The length it has.
        found: u64,
        #[doc(hidden)]
        path: Option<String>,
    },
    /// The file goes on after its payload.
    #[non_exhaustive]
    TrailingBytes {
        /// The length the file should have.
        expected: u64,
        #[doc(hidden)]
        path: Option<String>,
    },
    /// The file is in a later version of the format.
    #[non_exhaustive]
    NewerVersion {
        /// The version in the file.
        found: u32,
        /// The latest version that is read, for the file's kind.
        latest: u32,
        #[doc(hidden)]
        path: Option<String>,
    },
    /// The file is in an earlier version of the format, which this reader cannot use in place.
    #[non_exhaustive]
    OlderVersion {
        /// The version in the file.
        found: u32,
        #[doc(hidden)]
        path: Option<String>,
    },
    /// The file holds a kind of thing that this version does not know.
    #[non_exhaustive]
    UnknownKind {
        /// The kind's number in the file.
        code: u32,
        #[doc(hidden)]
        path: Option<String>,
    },
    /// The file holds something other than what was asked for.
    #[non_exhaustive]
    WrongKind {
        /// What was asked for.
        expected: Kind,
        /// What the file holds.
        found: Kind,
        #[doc(hidden)]
        path: Option<String>,
    },
    /// The file is sound, but needs a Cargo feature that this program was built without.
    #[non_exhaustive]
    MissingFeature {
        /// The feature's name.
        feature: &'static str,
    },
    /// The contents are not those that were saved.
    Checksum,
    /// The contents break a rule of the format.
    #[non_exhaustive]
    Malformed {
        /// The rule that is broken, and where.
        reason: String,
        #[doc(hidden)]
        path: Option<String>,
    },
}

impl FileError {
    /// The error of a reader that takes only later versions than `found`.
    #[doc(hidden)]
    pub fn older_version(found: u32) -> Self {
        Self::OlderVersion { found, path: None }
    }

    /// The error of a reader that was built without `feature`.
    #[doc(hidden)]
    pub fn missing_feature(feature: &'static str) -> Self {
        Self::MissingFeature { feature }
    }

    /// The same variant, whose message names `file` if it has room for that.
    #[cfg(feature = "std")]
    #[doc(hidden)]
    #[must_use]
    pub fn in_file(mut self, file: &std::path::Path) -> Self {
        let name = alloc::format!("{}", file.display());
        match &mut self {
            Self::Io(error) => {
                *error = std::io::Error::new(error.kind(), alloc::format!("{name}: {error}"));
            }
            Self::Truncated { path, .. }
            | Self::TrailingBytes { path, .. }
            | Self::NewerVersion { path, .. }
            | Self::OlderVersion { path, .. }
            | Self::UnknownKind { path, .. }
            | Self::WrongKind { path, .. }
            | Self::Malformed { path, .. } => *path = Some(name),
            Self::NotOurs | Self::Checksum | Self::MissingFeature { .. } => {}
        }
        self
    }

    /// The error for a payload that fails its reader's checks.
    pub fn malformed(reason: impl Into<String>) -> Self {
        Self::Malformed {
            reason: reason.into(),
            path: None,
        }
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Self::Truncated { path, .. }
        | Self::TrailingBytes { path, .. }
        | Self::NewerVersion { path, .. }
        | Self::OlderVersion { path, .. }
        | Self::UnknownKind { path, .. }
        | Self::WrongKind { path, .. }
        | Self::Malformed { path, .. } = self
            && let Some(path) = path
        {
            write!(formatter, "{path}: ")?;
        }
        match self {
            #[cfg(feature = "std")]
            Self::Io(error) => error.fmt(formatter),
            Self::NotOurs => formatter.write_str("not a dictomata file"),
            Self::Truncated {
                expected, found, ..
            } => write!(
                formatter,
                "the file is truncated: it has {found} bytes and needs {expected}"
            ),
            Self::TrailingBytes { expected, .. } => write!(
                formatter,
                "the file has trailing bytes: it should end after {expected} bytes"
            ),
            Self::NewerVersion { found, latest, .. } => write!(
                formatter,
                "the file has format version {found}, but this dictomata reads only up to version {latest}"
            ),
            Self::OlderVersion { found, .. } => write!(
                formatter,
                "the file has the earlier format version {found}; open it with dictomata and save it again"
            ),
            Self::UnknownKind { code, .. } => write!(
                formatter,
                "the file holds an unknown kind of data (kind {code}); a newer dictomata may read it"
            ),
            Self::WrongKind {
                expected, found, ..
            } => write!(
                formatter,
                "wrong kind of file: expected a saved {expected}, found a saved {found}"
            ),
            Self::MissingFeature { feature } => write!(
                formatter,
                "the file needs the Cargo feature `{feature}`, which this program was built without"
            ),
            Self::Checksum => {
                formatter.write_str("the file is damaged: its checksum does not match")
            }
            Self::Malformed { reason, .. } => write!(formatter, "the file is malformed: {reason}"),
        }
    }
}

impl core::error::Error for FileError {
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        match self {
            // Its message is already ours, so only its own cause is left to tell.
            #[cfg(feature = "std")]
            Self::Io(error) => error.source(),
            _ => None,
        }
    }
}

#[cfg(feature = "std")]
impl From<std::io::Error> for FileError {
    fn from(error: std::io::Error) -> Self {
        Self::Io(error)
    }
}
