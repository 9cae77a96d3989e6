//! The actions that complete and correct a word.

use std::ffi::OsString;

use acyclic::{Query, Value, WordMap};

use super::print::{Field, print_each, print_entry, print_word};
use super::saved::{Opened, Saved, has_no_values};
use crate::output::Output;
use crate::status::{Failure, Status};

#[derive(clap::Args)]
struct Leeway {
    /// A swap of two neighbours is one edit
    #[arg(long)]
    transpositions: bool,

    /// Ignore case; the words are printed as they were listed
    #[arg(short, long)]
    ignore_case: bool,

    /// Print each word's distance and a tab before it
    #[arg(long)]
    show_distance: bool,
}

impl Leeway {
    fn query(&self, word: &OsString, distance: usize) -> Query {
        let query = Query::new(word.as_encoded_bytes()).distance(distance);
        query
            .transpositions(self.transpositions)
            .ignore_case(self.ignore_case)
    }

    fn start_line<'o>(&self, distance: usize, output: &'o mut Output) -> &'o mut Output {
        if self.show_distance {
            output.number(distance).tab()
        } else {
            output
        }
    }
}

#[derive(clap::Args)]
pub(super) struct Fuzzy {
    #[command(flatten)]
    set: Saved,

    /// The word to come near
    word: OsString,

    /// The most insertions, deletions and substitutions of code points
    #[arg(short, long, value_name = "D", default_value_t = 1)]
    distance: usize,

    /// Find the words that start with something near WORD
    #[arg(long)]
    prefix: bool,

    #[command(flatten)]
    leeway: Leeway,

    /// Print a tab and its value after each word of a map
    #[arg(long)]
    show_value: bool,

    /// Print the nearest first, not in byte order; any option but -d and --show-distance implies it
    #[arg(long)]
    nearest: bool,

    /// Print no more words than this
    #[arg(long, value_name = "K")]
    top: Option<usize>,
}

impl Fuzzy {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let query = self
            .leeway
            .query(&self.word, self.distance)
            .prefix(self.prefix);
        if self.show_value {
            return match self.set.open()? {
                Opened::Set(_) => Err(has_no_values(&self.set.saved)),
                Opened::Numbers(map) => Ok(self.entries(&map, &query, output)),
                Opened::Bytes(map) => Ok(self.entries(&map, &query, output)),
            };
        }
        let (set, word) = (self.set.set()?, self.word.as_encoded_bytes());
        let print = |(word, distance): (Vec<u8>, _)| {
            print_word(&word, self.leeway.start_line(distance, output))
        };
        Ok(
            match self.nearest
                || self.top.is_some()
                || query != Query::new(word).distance(self.distance)
            {
                true => print_each(
                    set.fuzzy_with(&query).take(self.top.unwrap_or(usize::MAX)),
                    print,
                ),
                false => print_each(set.fuzzy(word, self.distance), print),
            },
        )
    }

    fn entries<'m, V: Value<Ref<'m>: Field>>(
        &self,
        map: &'m WordMap<V>,
        query: &Query,
        output: &mut Output,
    ) -> Status {
        print_each(
            map.fuzzy_with(query).take(self.top.unwrap_or(usize::MAX)),
            |(word, value, distance)| {
                print_entry(&word, value, self.leeway.start_line(distance, output));
            },
        )
    }
}

#[derive(clap::Args)]
pub(super) struct Complete {
    #[command(flatten)]
    map: Saved,

    /// What the words start with
    prefix: OsString,

    /// Print no more words than this
    #[arg(long, value_name = "K", default_value_t = 10)]
    top: usize,

    /// Forgive this many edits in the prefix; the nearest words come first
    #[arg(short, long, value_name = "D", default_value_t = 0)]
    distance: usize,

    #[command(flatten)]
    leeway: Leeway,
}

impl Complete {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let map = match self.map.open()? {
            Opened::Numbers(map) => map,
            Opened::Set(_) => return Err(has_no_values(&self.map.saved)),
            Opened::Bytes(_) => {
                let cause = "the values are not numbers; 'set build --values numbers' names the line of one that is not";
                return Err(Failure::new(self.map.saved.display(), cause));
            }
        };
        let found = map.complete_with(&self.leeway.query(&self.prefix, self.distance));
        Ok(print_each(
            found.take(self.top),
            |(word, value, distance)| {
                print_entry(&word, value, self.leeway.start_line(distance, output));
            },
        ))
    }
}
