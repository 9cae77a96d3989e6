//! Why the next record could not be read.

use std::{error, fmt, io};

/// Why the next record could not be read. Lines count from 1. It converts to an [`io::Error`].
#[derive(Debug)]
#[non_exhaustive]
pub enum RecordError {
    /// The source failed.
    Io(io::Error),
    /// A sequence comes before the first header.
    #[non_exhaustive]
    MissingHeader {
        /// The line of the sequence.
        line: usize,
    },
    /// A record's name is too long to keep.
    #[non_exhaustive]
    LongName {
        /// The line of the record's header.
        line: usize,
        /// The most bytes a name may have.
        limit: usize,
    },
    /// A line of FASTQ should start a record, and does not.
    #[non_exhaustive]
    MissingName {
        /// That line.
        line: usize,
    },
    /// A read of FASTQ has more or fewer qualities than bases.
    #[non_exhaustive]
    QualityCount {
        /// The line of the read's name.
        line: usize,
        /// The length of its sequence.
        bases: u64,
        /// The number of its qualities.
        qualities: u64,
    },
}

impl fmt::Display for RecordError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(formatter),
            Self::MissingHeader { line } => write!(
                formatter,
                "line {line}: expected a FASTA header, which starts with '>'"
            ),
            Self::LongName { line, limit } => write!(
                formatter,
                "line {line}: the FASTA record's name is longer than {limit} bytes"
            ),
            Self::MissingName { line } => write!(
                formatter,
                "line {line}: expected a FASTQ record, which starts with '@'"
            ),
            Self::QualityCount {
                line,
                bases,
                qualities,
            } => write!(
                formatter,
                "line {line}: the FASTQ record has {bases} bases, but {qualities} qualities follow"
            ),
        }
    }
}

impl error::Error for RecordError {}

impl From<io::Error> for RecordError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<RecordError> for io::Error {
    fn from(error: RecordError) -> Self {
        match error {
            RecordError::Io(error) => error,
            error => Self::new(io::ErrorKind::InvalidData, error),
        }
    }
}
