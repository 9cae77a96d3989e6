//! `dictomata automaton`.

use std::error::Error;

use ac::DictionaryAutomaton;
use automata::Dfa;
use clap::ValueEnum;
use wordlist::WordList;

use crate::exchange::Export;
use crate::output::Output;
use crate::status::{Failure, InFile, Status};
use crate::stranded::StrandedWords;

const AFTER_HELP: &str = "\
With ac, pseudo, tuples and minimal, the automaton accepts A*X: the texts that end with a word of
the list X. With trie, online and dawg, it accepts the words of X alone. Its letters are bytes.
To save something that 'dictomata find -a' can search with, use 'dictomata build'.

Examples:
  printf 'aa\\nba\\n' | dictomata automaton - --algorithm ac
  dictomata automaton -e aa -e aaba -e baba --algorithm pseudo --steps > steps.html
  dictomata automaton words.txt --algorithm minimal -o words.dfa
  dictomata automaton words.txt --algorithm dawg --format dot | dot -Tsvg > words.svg
  dictomata automaton words.txt --algorithm dawg --format att | fstcompile --acceptor > words.fst";

/// Build a word list's automaton and describe it
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub(crate) struct Automaton {
    /// The construction
    #[arg(long)]
    algorithm: Algorithm,

    /// Print an HTML page that goes through the construction step by step
    #[arg(long, conflicts_with_all = ["format", "saved"])]
    steps: bool,

    #[command(flatten)]
    export: Export,

    #[command(flatten)]
    list: StrandedWords,
}

#[derive(Clone, Copy, ValueEnum)]
enum Algorithm {
    /// A*X: the complete Aho-Corasick automaton, with a state for each prefix of a word
    Ac,
    /// A*X: Aho-Corasick, pseudo-minimized; usually minimal for long, unrelated words
    Pseudo,
    /// A*X: a state for each tuple of positions in the words; for few words, not always minimal
    Tuples,
    /// A*X: the automaton with the fewest states
    Minimal,
    /// X: the tree with a state for each prefix of a word
    Trie,
    /// X: Crochemore and Giambruno's on-line construction; small, not always minimal
    Online,
    /// X: the automaton with the fewest states
    Dawg,
}

impl Algorithm {
    fn page(self, list: &WordList, max_states: usize) -> Result<String, String> {
        let algorithm = match self {
            Self::Ac => steps::Algorithm::Ac,
            Self::Pseudo => steps::Algorithm::Pseudo,
            Self::Tuples => steps::Algorithm::Tuples,
            Self::Minimal => steps::Algorithm::Minimal,
            Self::Trie => steps::Algorithm::Trie,
            Self::Online => steps::Algorithm::Online,
            Self::Dawg => steps::Algorithm::Dawg,
        };
        steps::page(algorithm, list, max_states).map_err(|error| match error {
            steps::Error::TooManyStates { .. } => {
                format!("{error}; choose fewer words, or raise --max-states")
            }
            _ => error.to_string(),
        })
    }

    fn build(self, list: &WordList) -> Result<Dfa, Box<dyn Error>> {
        let words = list.iter();
        Ok(match self {
            Self::Ac => DictionaryAutomaton::new(words)?.into_dfa(),
            Self::Pseudo => pseudomin::minimize(&DictionaryAutomaton::new(words)?)?.into_dfa(),
            Self::Tuples => brzmin::tuples(words)?,
            Self::Minimal => brzmin::minimal(words)?,
            Self::Trie => acyclic::trie(words)?,
            Self::Online => acyclic::online(words)?,
            Self::Dawg => acyclic::dawg(words)?,
        })
    }
}

impl Automaton {
    pub(crate) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let source = self.list.words();
        self.export.check(source.lists())?;
        let words = self.list.read()?;
        if self.steps {
            output.long_bytes(
                self.algorithm
                    .page(&words, self.export.max_states)
                    .in_file(source.place())?
                    .as_bytes(),
            );
            return Ok(Status::Success);
        }
        let dfa = self.algorithm.build(&words).in_file(source.place())?;
        self.export
            .run(&dfa.into(), source.place(), Some(&words), output)?;
        Ok(Status::Success)
    }
}
