//! `dictomata build`.

use std::path::PathBuf;

use crate::input::WORDS_HELP;
use crate::list::ListOptions;
use crate::matching::MatchingOptions;
use crate::output::Output;
use crate::saving::{self, SAVED_HELP};
use crate::source;
use crate::status::{Failure, Status};
use crate::words::{self, Words};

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
    #[arg(value_name = "WORDS", help = WORDS_HELP, required_unless_present_any = words::IDS)]
    operands: Vec<PathBuf>,

    #[command(flatten)]
    others: Words,

    #[arg(short = 'o', long = "output", value_name = "SAVED", help = SAVED_HELP)]
    saved: PathBuf,

    #[command(flatten)]
    matching: MatchingOptions,

    #[command(flatten)]
    options: ListOptions,
}

impl Build {
    pub(crate) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let (words, exceptions) = (
            self.others.after(&self.operands),
            self.matching.except.iter(),
        );
        saving::check(
            words.lists().chain(exceptions.map(PathBuf::as_path)),
            &self.saved,
        )?;
        let matcher = source::compile(&words, &self.options, &self.matching.read(&self.options)?)?;
        saving::save(
            &self.saved,
            |path| matcher.save(path),
            || matcher.to_bytes(),
            output,
        )?;
        Ok(Status::Success)
    }
}
