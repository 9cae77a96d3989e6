//! `dictomata borders`.

mod help;
mod read;

use std::ffi::OsString;
use std::fmt::Display;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use borders::{AlphabetSize, Graph, GraphFault, Skeleton, Witness};

use crate::output::Output;
use crate::status::{Failure, InFile, Status};

/// Compute, check, count and list border arrays and automaton skeletons
#[derive(clap::Args)]
#[command(after_help = help::BORDERS)]
pub(crate) struct Borders {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    /// Print the border array of a word
    #[command(after_help = help::ARRAY)]
    Array(Word),
    /// Check that numbers are a border array, and find a word that has it
    #[command(after_help = help::CHECK)]
    Check {
        /// The entries, set apart by spaces or commas; a lone '-' reads them from standard input
        #[arg(value_name = "N", required = true, allow_negative_numbers = true)]
        entries: Vec<String>,
        #[command(flatten)]
        alphabet: Alphabet,
    },
    /// Print the skeleton of a word's string matching automaton
    #[command(after_help = help::SKELETON)]
    Skeleton(Word),
    /// Check that a graph is a skeleton, and find a word that has it
    #[command(after_help = help::CHECK_GRAPH)]
    CheckGraph {
        /// The graph; '-' is standard input
        file: PathBuf,
        /// The start state [default: the vertex that no edge enters]
        #[arg(long, value_name = "VERTEX")]
        start: Option<u64>,
        #[command(flatten)]
        alphabet: Alphabet,
    },
    /// Count the border arrays of a length
    #[command(after_help = help::COUNT)]
    Count(Family),
    /// Print every border array of a length, in lexicographic order
    #[command(after_help = help::GENERATE)]
    Generate(Family),
}

#[derive(clap::Args)]
struct Word {
    /// The word; each byte is a letter
    word: OsString,
}

#[derive(clap::Args)]
struct Alphabet {
    /// Allow at most S different letters [default: any number]
    #[arg(long, value_name = "S")]
    alphabet: Option<NonZeroUsize>,
}

impl Alphabet {
    fn size(&self) -> AlphabetSize {
        self.alphabet.map_or(AlphabetSize::Unbounded, |size| {
            AlphabetSize::AtMost(size.get())
        })
    }
}

#[derive(clap::Args)]
struct Family {
    #[arg(value_name = "N", help = format!("The length, at most {}", borders::MAX_LEN))]
    length: usize,
    #[command(flatten)]
    alphabet: Alphabet,
}

impl Borders {
    pub(crate) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        match &self.action {
            Action::Array(Word { word }) => {
                print_array(&borders::border_array(word.as_encoded_bytes()), output);
            }
            Action::Check { entries, alphabet } => {
                match borders::check_array(read::array(entries)?, alphabet.size()) {
                    Ok(witness) => print_witness(&witness, output),
                    Err(invalid) => return Ok(print_invalid(invalid, output)),
                }
            }
            Action::Skeleton(Word { word }) => {
                let skeleton = Skeleton::from_word(word.as_encoded_bytes());
                output.line(skeleton.to_string().trim_end());
            }
            Action::CheckGraph {
                file,
                start,
                alphabet,
            } => {
                let graph: Graph = read::text(file)?.parse().in_file(file)?;
                if graph == Graph::new() {
                    return Err("no graph: expected lines such as \"0: 1\"").in_file(file);
                }
                let checked = match start {
                    Some(start) => borders::check_graph_from(&graph, *start, alphabet.size()),
                    None => borders::check_graph(&graph, alphabet.size()),
                };
                match checked {
                    Err(invalid) if invalid.fault() == GraphFault::NoStart => {
                        return Ok(print_invalid(
                            format_args!("{invalid}; name one with --start"),
                            output,
                        ));
                    }
                    Ok(valid) => {
                        print_witness(valid.witness(), output);
                        let path: Vec<_> = valid.vertices().iter().map(u64::to_string).collect();
                        output.bytes(b"path: ").line(&path.join(" "));
                    }
                    Err(invalid) => return Ok(print_invalid(invalid, output)),
                }
            }
            Action::Count(Family { length, alphabet }) => {
                let count = borders::count(*length, alphabet.size())
                    .map_err(|error| Failure::new("borders count", error))?;
                output.line(&count.to_string());
            }
            Action::Generate(Family { length, alphabet }) => {
                let mut arrays = borders::generate(*length, alphabet.size())
                    .map_err(|error| Failure::new("borders generate", error))?;
                while let Some(array) = arrays.next_array() {
                    print_array(array, output);
                }
            }
        }
        Ok(Status::Success)
    }
}

fn print_array(array: &[usize], output: &mut Output) {
    let mut separator = &b""[..];
    for &entry in array {
        output.bytes(separator).number(entry);
        separator = b" ";
    }
    output.end_line();
}

fn print_witness(witness: &Witness, output: &mut Output) {
    output.line("valid");
    output.bytes(b"word: ").bytes(witness.word()).end_line();
    output
        .bytes(b"letters: ")
        .number(witness.letter_count())
        .end_line();
}

fn print_invalid(reason: impl Display, output: &mut Output) -> Status {
    output.line(&reason.to_string());
    Status::NotFound
}
