//! `dictomata convert`.

use std::path::PathBuf;

use crate::exchange::{Export, FILE_HELP, Import};
use crate::output::Output;
use crate::status::{Failure, Status};

const AFTER_HELP: &str = "\
A word set stands for its words, and a matcher for the texts that end with one of its words.
Weights in AT&T text are dropped.

Examples:
  dictomata convert words.dfa --format att | fstcompile --acceptor > words.fst
  fstprint --acceptor rules.fst | dictomata convert - --minimize -o rules.dfa
  dictomata convert nfa.json --determinize --format dot | dot -Tsvg > dfa.svg";

/// Determinize or minimize an automaton, and write it in another format
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub(crate) struct Convert {
    #[arg(help = FILE_HELP)]
    file: PathBuf,

    /// Turn an NFA into a DFA, by the subset construction
    #[arg(long)]
    determinize: bool,

    /// Give the DFA with the fewest states, determinizing first if need be
    #[arg(long)]
    minimize: bool,

    #[command(flatten)]
    import: Import,

    #[command(flatten)]
    export: Export,
}

impl Convert {
    pub(crate) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        self.export.check([self.file.as_path()])?;
        let machine = if self.minimize {
            self.import.read_dfa(&self.file)?.minimize().into()
        } else if self.determinize {
            self.import.read_dfa(&self.file)?.into()
        } else {
            self.import.read(&self.file)?
        };
        self.export.run(&machine, &self.file, None, output)?;
        Ok(Status::Success)
    }
}
