//! Opening and saving a set or map.

use std::path::{Path, PathBuf};

use acyclic::{FileError, Value, WordMap, WordSet};
use automata::container::{self, Kind};

use crate::output::Output;
use crate::saving;
use crate::status::{Failure, InFile, Status};

#[derive(clap::Args)]
pub(super) struct Saved {
    /// A set or a map saved by 'dictomata set build'
    pub(super) saved: PathBuf,
}

impl Saved {
    /// The words, even of a map.
    pub(super) fn set(&self) -> Result<WordSet, Failure> {
        WordSet::open(&self.saved).in_file(&self.saved)
    }

    pub(super) fn open(&self) -> Result<Opened, Failure> {
        Opened::new(&self.saved)
    }
}

pub(super) enum Opened {
    Set(WordSet),
    Numbers(WordMap),
    Bytes(WordMap<Vec<u8>>),
}

impl Opened {
    pub(super) fn new(path: &Path) -> Result<Self, Failure> {
        let open = || {
            let bytes = container::open(path)?;
            Ok::<_, FileError>(match container::kind_of(bytes.as_ref()) {
                Ok(Kind::NumberMap) => Self::Numbers(WordMap::from_bytes(bytes)?),
                Ok(Kind::BytesMap) => Self::Bytes(WordMap::from_bytes(bytes)?),
                _ => Self::Set(WordSet::from_bytes(bytes)?),
            })
        };
        open().in_file(path)
    }
}

pub(super) fn has_no_values(path: &Path) -> Failure {
    Failure::new(
        path.display(),
        "a set has no values; 'set build' makes a map with --label-column or --values",
    )
}

pub(super) fn save_set(set: &WordSet, path: &Path, output: &mut Output) -> Result<Status, Failure> {
    saving::save(path, |path| set.save(path), || set.to_bytes(), output).map(|()| Status::Success)
}

pub(super) fn save_map(
    map: &WordMap<impl Value>,
    path: &Path,
    output: &mut Output,
) -> Result<Status, Failure> {
    saving::save(path, |path| map.save(path), || map.to_bytes(), output).map(|()| Status::Success)
}
