//! The actions that make a set.

use std::path::{Path, PathBuf};

use acyclic::WordSet;

use super::print::print_words;
use super::stream;
use crate::exchange::{FILE_HELP, Import};
use crate::output::Output;
use crate::saving::{self, SAVED_HELP};
use crate::status::{Failure, InFile, Status};
use crate::stranded::StrandedWords;
use crate::texts;

#[derive(clap::Args)]
pub(super) struct Build {
    #[arg(short = 'o', long = "output", help = SAVED_HELP)]
    saved: PathBuf,

    /// The words are in byte order; with no word list option, stream them, one a line
    #[arg(long)]
    sorted: bool,

    #[command(flatten)]
    list: StrandedWords,
}

impl Build {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let words = self.list.words();
        saving::check(words.lists(), &self.saved)?;
        let set = match words.only_list() {
            _ if !self.sorted => WordSet::new(self.list.read()?.iter()).in_file(words.place()),
            Some(path) if self.list.has_no_options() => {
                texts::announce("reading", path);
                stream::build(path).in_file(path)
            }
            _ => WordSet::from_sorted(self.list.read()?.iter()).in_file(words.place()),
        };
        save(&set?, &self.saved, output)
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
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        saving::check([self.file.as_path()], &self.saved)?;
        let set = WordSet::from_dfa(&self.import.read_dfa(&self.file)?).in_file(&self.file)?;
        save(&set, &self.saved, output)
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
            Some(saved) => saving::check([], saved).and_then(|()| save(&set, saved, output)),
            None => Ok(print_words(set.iter(), output)),
        }
    }
}

fn save(set: &WordSet, path: &Path, output: &mut Output) -> Result<Status, Failure> {
    saving::save(path, |path| set.save(path), || set.to_bytes(), output).map(|()| Status::Success)
}
