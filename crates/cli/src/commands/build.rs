//! `dictomata build`.

use std::path::PathBuf;

use crate::input::{self, WORDS_HELP};
use crate::list::ListOptions;
use crate::matching::MatchingOptions;
use crate::source::compile_list;
use crate::status::{Failure, InFile, Status};

const AFTER_HELP: &str = "\
The saved matcher keeps its words, labels and options, serves every match kind, and opens without
being rebuilt.

Examples:
  dictomata build names.txt -o names.dma
  dictomata find -a names.dma story.txt
  dictomata build cities.csv --column name --label-column country -i -w -o cities.dma
  dictomata build primers.fa --both-strands -o primers.dma";

/// Compile a word list to a matcher and save it
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub(crate) struct Build {
    #[arg(help = WORDS_HELP)]
    words: PathBuf,

    /// The file to write; an old one is replaced only once the new one is complete
    #[arg(short = 'o', long = "output", value_name = "SAVED")]
    saved: PathBuf,

    #[command(flatten)]
    matching: MatchingOptions,

    #[command(flatten)]
    options: ListOptions,
}

impl Build {
    pub(crate) fn run(&self) -> Result<Status, Failure> {
        for list in self.matching.except.iter().chain([&self.words]) {
            input::check_not_overwritten(list, &self.saved)?;
        }
        compile_list(
            &self.words,
            &self.options,
            &self.matching.read(&self.options)?,
        )?
        .save(&self.saved)
        .in_file(&self.saved)?;
        Ok(Status::Success)
    }
}
