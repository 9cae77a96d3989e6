//! `dictomata set`.

mod combine;
mod list;
mod lookup;
mod make;
mod near;
mod print;
mod saved;
mod stream;

use clap::Subcommand;

use crate::output::Output;
use crate::status::{Failure, Status};

const AFTER_HELP: &str = "\
Words are printed one a line, escaped as 'find' escapes them. Their order is that of their bytes,
as with 'LC_ALL=C sort'. 'dictomata find -a' searches texts for a set's words, and 'dictomata
convert' exports its automaton. A map serves wherever a set does.

Examples:
  dictomata set build words.txt -o words.set
  dictomata set contains words.set colour color
  dictomata set list words.set --prefix auto
  dictomata set fuzzy words.set recieve --transpositions

Exit status: 0 if something was found or done, 1 if not, 2 on an error.";

/// Build compact word sets and maps, and look words up in them
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub(crate) struct Set {
    #[command(subcommand)]
    action: Action,
}

#[derive(Subcommand)]
enum Action {
    /// Save the set of a list's words, or with --label-column the map to their labels
    #[command(after_help = "Examples:
  dictomata set build words.txt -o words.set
  dictomata set build counts.csv --column word --label-column count -o counts.map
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
    Contains(lookup::Contains),
    /// Print each word's value in a map; '-' and status 1 for one not in it
    #[command(after_help = "Example:\n  dictomata set get counts.map cat dog")]
    Get(lookup::Get),
    /// Print the words of a map that start with a prefix, highest value first
    #[command(after_help = "Example:\n  dictomata set complete counts.map aut --top 5 -i")]
    Complete(near::Complete),
    /// Print each word's place in byte order, from 0; '-' and status 1 for one not in the set
    #[command(after_help = "Example:\n  dictomata set rank words.set cat dog")]
    Rank(lookup::Rank),
    /// Print the word of each rank
    #[command(after_help = "Example:\n  dictomata set word words.set 0 1000")]
    Word(lookup::Word),
    /// Print the words in byte order: all, or those with a prefix or in a range
    #[command(after_help = "Examples:
  dictomata set list words.set --prefix auto
  dictomata set list words.set --from cat --to dog --count")]
    List(list::List),
    /// Print the words that a query starts with, shortest first
    #[command(after_help = "Example:\n  dictomata set prefixes words.set catalogues --longest")]
    Prefixes(lookup::Prefixes),
    /// Print the words within an edit distance of a word
    #[command(after_help = "Examples:
  dictomata set fuzzy words.set recieve --distance 2 --nearest
  dictomata set fuzzy words.set recieve --transpositions
  dictomata set fuzzy words.set reseiv --prefix")]
    Fuzzy(near::Fuzzy),
    /// Print or save the words of any of the sets or maps
    #[command(after_help = "Examples:
  dictomata set union us.set uk.set -o english.set
  dictomata set union jan.map feb.map mar.map --merge sum -o quarter.map")]
    Union(combine::Combine),
    /// Print or save the words of all of the sets or maps
    #[command(after_help = "Example:\n  dictomata set intersection english.set french.set")]
    Intersection(combine::Combine),
    /// Print or save the words of A that B lacks
    #[command(after_help = "Example:\n  dictomata set difference uk.set us.set -o uk-only.set")]
    Difference(combine::Difference),
}

impl Set {
    pub(crate) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        match &self.action {
            Action::Build(build) => build.run(output),
            Action::FromAutomaton(from) => from.run(output),
            Action::Contains(contains) => contains.run(output),
            Action::Get(get) => get.run(output),
            Action::Complete(complete) => complete.run(output),
            Action::Rank(rank) => rank.run(output),
            Action::Word(word) => word.run(output),
            Action::List(list) => list.run(output),
            Action::Prefixes(prefixes) => prefixes.run(output),
            Action::Fuzzy(fuzzy) => fuzzy.run(output),
            Action::Union(sets) => sets.run(combine::Operation::Union, output),
            Action::Intersection(sets) => sets.run(combine::Operation::Intersection, output),
            Action::Difference(sets) => sets.run(output),
        }
    }
}
