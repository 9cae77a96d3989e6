//! The words of the commands that only build from lists, and so report no strands.

use std::path::PathBuf;

use wordlist::{WordList, is_nucleotide, reverse_complement};

use crate::input::WORDS_HELP;
use crate::list::{ListOptions, Purpose};
use crate::status::Failure;
use crate::words::{self, Words};

#[derive(clap::Args)]
pub(crate) struct StrandedWords {
    #[arg(value_name = "WORDS", help = WORDS_HELP, required_unless_present_any = words::IDS)]
    operands: Vec<PathBuf>,

    #[command(flatten)]
    others: Words,

    /// The words are DNA or RNA: also take their reverse complements
    #[arg(long)]
    both_strands: bool,

    #[command(flatten)]
    options: ListOptions,
}

impl StrandedWords {
    pub(crate) fn words(&self) -> Words {
        self.others.after(&self.operands)
    }

    pub(crate) fn has_label_column(&self) -> bool {
        self.options.label_column.is_some()
    }

    pub(crate) fn has_no_options(&self) -> bool {
        !self.both_strands && self.options.is_default()
    }

    pub(crate) fn read(&self) -> Result<WordList, Failure> {
        let purpose = Purpose {
            adds_reverse_complements: self.both_strands,
            ..Purpose::default()
        };
        let finish = |word: Vec<u8>| match self.both_strands {
            false => Ok(WordList::from_iter([word])),
            true if word.iter().copied().all(is_nucleotide) => {
                Ok(WordList::from_iter([&word, &reverse_complement(&word)]))
            }
            true => Err(Failure::new(
                "-e",
                "with --both-strands a word must be DNA or RNA",
            )),
        };
        (self.words()).read(
            &self.options,
            |path| self.options.read(path, purpose),
            finish,
        )
    }
}
