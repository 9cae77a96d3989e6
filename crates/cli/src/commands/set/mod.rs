//! `dictomata set`.

mod make;
mod print;
mod query;
mod stream;

use acyclic::WordSet;
use clap::Subcommand;

use crate::output::Output;
use crate::status::{Failure, Status};

const AFTER_HELP: &str = "\
Words are printed one a line, escaped as 'find' escapes them. Their order is that of their bytes,
as with 'LC_ALL=C sort'. 'dictomata find -a' searches texts for a set's words, and 'dictomata
convert' exports its automaton.

Examples:
  dictomata set build words.txt -o words.set
  dictomata set contains words.set colour color
  dictomata set list words.set --prefix auto
  dictomata set fuzzy words.set recieve --distance 2

Exit status: 0 if something was found or done, 1 if not, 2 on an error.";

/// Build compact word sets, and look words up in them
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub(crate) struct Set {
    #[command(subcommand)]
    action: Action,
}

#[derive(Subcommand)]
enum Action {
    /// Save the set of a list's words
    #[command(after_help = "Examples:
  dictomata set build words.txt -o words.set
  LC_ALL=C sort huge.txt | dictomata set build - --sorted -o huge.set")]
    Build(make::Build),
    /// Save the set of words that an automaton accepts, if they are finitely many
    #[command(after_help = "Example:
  fstprint --acceptor lexicon.fst | dictomata set from-automaton - -o lexicon.set")]
    FromAutomaton(make::FromAutomaton),
    /// Print the given words that are in the set; the status is 0 only if all are
    #[command(after_help = "Examples:
  dictomata set contains words.set colour color
  dictomata set contains words.set --missing -f essay-words.txt")]
    Contains(query::Contains),
    /// Print each word's place in byte order, from 0; '-' and status 1 for one not in the set
    #[command(after_help = "Example:\n  dictomata set rank words.set cat dog")]
    Rank(query::Rank),
    /// Print the word of each rank
    #[command(after_help = "Example:\n  dictomata set word words.set 0 1000")]
    Word(query::Word),
    /// Print the words in byte order: all, or those with a prefix or in a range
    #[command(after_help = "Examples:
  dictomata set list words.set --prefix auto
  dictomata set list words.set --from cat --to dog --count")]
    List(query::List),
    /// Print the words that a query starts with, shortest first
    #[command(after_help = "Example:\n  dictomata set prefixes words.set catalogues --longest")]
    Prefixes(query::Prefixes),
    /// Print the words within an edit distance of a word, in byte order
    #[command(after_help = "Example:\n  dictomata set fuzzy words.set recieve --distance 2")]
    Fuzzy(query::Fuzzy),
    /// Print or save the words of either set
    #[command(after_help = "Example:\n  dictomata set union us.set uk.set -o english.set")]
    Union(make::Combine),
    /// Print or save the words of both sets
    #[command(after_help = "Example:\n  dictomata set intersection english.set french.set")]
    Intersection(make::Combine),
    /// Print or save the words of A that B lacks
    #[command(after_help = "Example:\n  dictomata set difference uk.set us.set -o uk-only.set")]
    Difference(make::Combine),
}

impl Set {
    pub(crate) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        match &self.action {
            Action::Build(build) => build.run(output),
            Action::FromAutomaton(from) => from.run(output),
            Action::Contains(contains) => contains.run(output),
            Action::Rank(rank) => rank.run(output),
            Action::Word(word) => word.run(output),
            Action::List(list) => list.run(output),
            Action::Prefixes(prefixes) => prefixes.run(output),
            Action::Fuzzy(fuzzy) => fuzzy.run(output),
            Action::Union(sets) => sets.run(WordSet::union, output),
            Action::Intersection(sets) => sets.run(WordSet::intersection, output),
            Action::Difference(sets) => sets.run(WordSet::difference, output),
        }
    }
}
