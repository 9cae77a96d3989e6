//! Printing and saving an automaton.

use std::io;
use std::path::{Path, PathBuf};

use automata::DotError;
use clap::ValueEnum;
use wordlist::WordList;

use super::machine::Machine;
use crate::output::Output;
use crate::status::{Failure, InFile};
use crate::{saving, summary};

#[derive(clap::Args)]
pub(crate) struct Export {
    /// What to print
    #[arg(long, default_value = "summary")]
    format: Format,

    /// The most states that will be drawn
    #[arg(long, value_name = "N", default_value_t = 100)]
    pub(crate) max_states: usize,

    /// Also save the automaton to this file, in dictomata's own format; '-' prints that alone
    #[arg(short = 'o', long = "output", value_name = "SAVED")]
    saved: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// The numbers of states, final states, transitions and byte classes
    Summary,
    /// A drawing for Graphviz: states named by prefixes, a list's failure transitions dashed
    Dot,
    /// Text for OpenFst's 'fstcompile --acceptor'; label 0 is ε, and label b + 1 is byte b
    Att,
    /// The start states, the final states, and a line for each pair of joined states
    Json,
}

impl Export {
    pub(crate) fn check<'p>(
        &self,
        inputs: impl IntoIterator<Item = &'p Path>,
    ) -> Result<(), Failure> {
        match &self.saved {
            Some(saved) if saving::is_stdout(saved) && !matches!(self.format, Format::Summary) => {
                Err(Failure::new(
                    "-o",
                    "standard output cannot take both the saved file and --format",
                ))
            }
            Some(saved) => saving::check(inputs, saved),
            None => Ok(()),
        }
    }

    /// Saves and prints what was made from `source`, which holds `words` if it is a list.
    pub(crate) fn run(
        &self,
        machine: &Machine,
        source: &Path,
        words: Option<&WordList>,
        output: &mut Output,
    ) -> Result<(), Failure> {
        if let Some(saved) = &self.saved {
            match machine {
                Machine::Dfa(dfa) => {
                    saving::save(saved, |path| dfa.save(path), || dfa.to_bytes(), output)
                }
                Machine::Nfa(nfa) => {
                    saving::save(saved, |path| nfa.save(path), || nfa.to_bytes(), output)
                }
            }?;
            if saving::is_stdout(saved) {
                return Ok(());
            }
        }
        match (self.format, machine) {
            (Format::Summary, _) => {
                describe(machine, words, output);
                Ok(())
            }
            (Format::Dot, _) => self.draw(machine, words, output),
            (Format::Att, Machine::Dfa(dfa)) => dfa.write_att(output),
            (Format::Att, Machine::Nfa(nfa)) => nfa.write_att(output),
            (Format::Json, Machine::Dfa(dfa)) => dfa.write_json(output),
            (Format::Json, Machine::Nfa(nfa)) => nfa.write_json(output),
        }
        .in_file(source)
    }

    fn draw(
        &self,
        machine: &Machine,
        words: Option<&WordList>,
        output: &mut Output,
    ) -> io::Result<()> {
        let drawn = match machine {
            Machine::Dfa(dfa) => {
                let mut dot = dfa.dot().prefix_names();
                if let Some(words) = words {
                    dot = dot.dash_failures(words.iter());
                }
                dot.max_states(self.max_states).write(output)
            }
            Machine::Nfa(nfa) => nfa.dot().max_states(self.max_states).write(output),
        };
        drawn.map_err(|error| match error {
            DotError::TooManyStates { state_count, .. } => {
                io::Error::other(format!("{error}; --max-states {state_count} lifts it"))
            }
            other => io::Error::other(other),
        })
    }
}

fn describe(machine: &Machine, words: Option<&WordList>, output: &mut Output) {
    match (words, machine) {
        (Some(words), _) => output.line(&format!("words: {}", words.word_count())),
        (None, Machine::Dfa(_)) => output.line("kind: DFA"),
        (None, Machine::Nfa(_)) => output.line("kind: NFA"),
    }
    match machine {
        Machine::Dfa(dfa) => summary::dfa(dfa, output),
        Machine::Nfa(nfa) => summary::nfa(nfa, output),
    }
}
