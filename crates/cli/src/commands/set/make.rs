//! The actions that make a set or a map.

use std::path::PathBuf;

use acyclic::{Value, WordMap, WordSet};
use wordlist::WordList;

use super::saved::{save_map, save_set};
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

    /// Save a map whose values are of this type [default with --label-column: numbers, if every label is one]
    #[arg(long, value_name = "TYPE")]
    values: Option<Values>,

    #[command(flatten)]
    list: StrandedWords,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Values {
    Numbers,
    Bytes,
}

impl Build {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let words = self.list.words();
        saving::check(words.lists(), &self.saved)?;
        if self.values.is_some() || self.list.has_label_column() {
            return self.build_map(output);
        }
        let set = match words.only_list() {
            _ if !self.sorted => WordSet::new(self.list.read()?.iter()).in_file(words.place()),
            Some(path) if self.list.has_no_options() => {
                texts::announce("reading", path);
                stream::build(path).in_file(path)
            }
            _ => WordSet::from_sorted(self.list.read()?.iter()).in_file(words.place()),
        };
        save_set(&set?, &self.saved, output)
    }

    fn build_map(&self, output: &mut Output) -> Result<Status, Failure> {
        let (list, words) = (self.list.read()?, self.list.words());
        let place = words.place();
        if !list.has_labels() && list.word_count() > 0 {
            return Err(Failure::new(
                place.display(),
                "the words have no values; choose a --label-column",
            ));
        }
        let numbers = match self.values {
            Some(Values::Bytes) => None,
            Some(Values::Numbers) => Some(list.numbers().in_file(place)?),
            None => list.exact_numbers().unwrap_or_else(|doubt| {
                let advice = "the values are kept as bytes; choose --values numbers or bytes, or skip a --header";
                Failure::new(
                    place.display(),
                    format_args!("warning: {doubt}, so {advice}"),
                )
                .report();
                None
            }),
        };
        match numbers {
            Some(numbers) => save_map(
                &self.map(&list, numbers.into_iter()).in_file(place)?,
                &self.saved,
                output,
            ),
            None => {
                let labels = (0..).map_while(|index| list.label(index)).map(Vec::from);
                save_map(
                    &self.map(&list, labels).in_file(place)?,
                    &self.saved,
                    output,
                )
            }
        }
    }

    fn map<V: Value>(
        &self,
        list: &WordList,
        values: impl Iterator<Item = V>,
    ) -> Result<WordMap<V>, String> {
        let entries = list.iter().zip(values);
        let map = if self.sorted {
            WordMap::from_sorted(entries)
        } else {
            WordMap::new(entries)
        };
        map.map_err(|error| error.with_lines(|index| list.line(index)))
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
        save_set(&set, &self.saved, output)
    }
}
