//! The actions that make a set.

use std::path::{Path, PathBuf};

use acyclic::WordSet;

use super::print::print_words;
use super::stream;
use crate::exchange::{FILE_HELP, Import};
use crate::input::{self, WORDS_HELP};
use crate::list::StrandedList;
use crate::output::Output;
use crate::status::{Failure, InFile, Status};

const SAVED_HELP: &str =
    "The file to write; an old one is replaced only once the new one is complete";

#[derive(clap::Args)]
pub(super) struct Build {
    #[arg(help = WORDS_HELP)]
    words: PathBuf,

    #[arg(short = 'o', long = "output", help = SAVED_HELP)]
    saved: PathBuf,

    /// The words are in byte order; with no word list option, stream them, one a line
    #[arg(long)]
    sorted: bool,

    #[command(flatten)]
    options: StrandedList,
}

impl Build {
    pub(super) fn run(&self) -> Result<Status, Failure> {
        let path = &self.words;
        input::check_not_overwritten(path, &self.saved)?;
        let set = if !self.sorted {
            WordSet::new(self.options.read(path)?.iter()).in_file(path)
        } else if self.options.is_default() {
            stream::build(path).in_file(path)
        } else {
            WordSet::from_sorted(self.options.read(path)?.iter()).in_file(path)
        };
        save(&set?, &self.saved)
    }
}

#[derive(clap::Args)]
pub(super) struct FromAutomaton {
    #[arg(help = FILE_HELP)]
    file: PathBuf,

    #[arg(short = 'o', long = "output", help = SAVED_HELP)]
    saved: PathBuf,

    #[command(flatten)]
    import: Import,
}

impl FromAutomaton {
    pub(super) fn run(&self) -> Result<Status, Failure> {
        input::check_not_overwritten(&self.file, &self.saved)?;
        let set = WordSet::from_dfa(&self.import.read_dfa(&self.file)?).in_file(&self.file)?;
        save(&set, &self.saved)
    }
}

#[derive(clap::Args)]
pub(super) struct Combine {
    /// A saved set
    #[arg(value_name = "A")]
    first: PathBuf,

    /// Another saved set
    #[arg(value_name = "B")]
    second: PathBuf,

    /// Save the result to this file, which may be A or B, and print nothing
    #[arg(short = 'o', long = "output")]
    saved: Option<PathBuf>,
}

impl Combine {
    pub(super) fn run(
        &self,
        combine: fn(&WordSet, &WordSet) -> Result<WordSet, acyclic::Error>,
        output: &mut Output,
    ) -> Result<Status, Failure> {
        let open = |path: &Path| WordSet::open(path).in_file(path);
        let set = combine(&open(&self.first)?, &open(&self.second)?).in_file(&self.first)?;
        match &self.saved {
            Some(saved) => save(&set, saved),
            None => Ok(print_words(set.iter(), output)),
        }
    }
}

fn save(set: &WordSet, path: &Path) -> Result<Status, Failure> {
    set.save(path).in_file(path).map(|()| Status::Success)
}
