//! The actions that look up whole words.

use std::ffi::OsString;

use acyclic::{Query, Value, WordMap};

use super::print::{Field, print_each, print_entry, print_word, status};
use super::saved::{Opened, Saved, has_no_values};
use crate::list::{ListOptions, Purpose};
use crate::output::Output;
use crate::status::{Failure, InFile, Status};
use crate::words::{self, Words};

#[derive(clap::Args)]
struct Queries {
    /// The words to look up
    #[arg(value_name = "WORD", required_unless_present_any = words::IDS)]
    operands: Vec<OsString>,

    #[command(flatten)]
    others: Words,
}

impl Queries {
    /// Calls `look_up` on every word, and succeeds if it finds them all.
    fn run(&self, mut look_up: impl FnMut(&[u8]) -> bool) -> Result<Status, Failure> {
        let options = ListOptions::default();
        let read = |path: &std::path::Path| options.read(path, Purpose::default());
        let list = (self.others).read(&options, read, |word| Ok([word].into_iter().collect()))?;
        let typed = self.operands.iter().map(|word| word.as_encoded_bytes());
        let words = typed.chain(&list);
        Ok(status(words.filter(|word| !look_up(word)).count() == 0))
    }
}

#[derive(clap::Args)]
pub(super) struct Contains {
    #[command(flatten)]
    set: Saved,

    #[command(flatten)]
    queries: Queries,

    /// Print the words that are not in the set instead; the status stays the same
    #[arg(long)]
    missing: bool,

    /// Ignore case, and print the words as they were listed
    #[arg(short, long)]
    ignore_case: bool,
}

impl Contains {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let set = self.set.set()?;
        self.queries.run(|word| {
            if self.ignore_case {
                let mut listed = set
                    .fuzzy_with(&Query::new(word).ignore_case(true))
                    .peekable();
                let found = listed.peek().is_some();
                match self.missing {
                    true if !found => print_word(word, output),
                    true => {}
                    false => listed.for_each(|(word, _)| print_word(&word, output)),
                }
                return found;
            }
            let found = set.contains(word);
            if found != self.missing {
                print_word(word, output);
            }
            found
        })
    }
}

#[derive(clap::Args)]
pub(super) struct Get {
    #[command(flatten)]
    map: Saved,

    #[command(flatten)]
    queries: Queries,

    /// Ignore case, and print each word as it was listed before its value
    #[arg(short, long)]
    ignore_case: bool,
}

impl Get {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        match self.map.open()? {
            Opened::Set(_) => Err(has_no_values(&self.map.saved)),
            Opened::Numbers(map) => self.queries.run(|word| self.print(&map, word, output)),
            Opened::Bytes(map) => self.queries.run(|word| self.print(&map, word, output)),
        }
    }

    fn print<'m, V: Value<Ref<'m>: Field>>(
        &self,
        map: &'m WordMap<V>,
        word: &[u8],
        output: &mut Output,
    ) -> bool {
        let outcome = if self.ignore_case {
            let listed = map.fuzzy_with(&Query::new(word).ignore_case(true));
            print_each(listed, |(word, value, _)| print_entry(&word, value, output))
        } else {
            print_each(map.get(word).into_iter(), |value| {
                value.print(output);
                output.end_line();
            })
        };
        if outcome != Status::Success {
            output.line("-");
        }
        outcome == Status::Success
    }
}

#[derive(clap::Args)]
pub(super) struct Rank {
    #[command(flatten)]
    set: Saved,

    #[command(flatten)]
    queries: Queries,
}

impl Rank {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let set = self.set.set()?;
        self.queries.run(|word| {
            let rank = set.rank(word);
            match rank {
                Some(rank) => output.number(rank).end_line(),
                None => output.line("-"),
            }
            rank.is_some()
        })
    }
}

#[derive(clap::Args)]
pub(super) struct Word {
    #[command(flatten)]
    set: Saved,

    /// Places in byte order, from 0
    #[arg(value_name = "RANK", required = true)]
    ranks: Vec<usize>,
}

impl Word {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let set = self.set.set()?;
        let count = set.word_count();
        let word = |&rank| {
            (set.word(rank)).ok_or_else(|| {
                format!("there is no rank {rank} among {count} words, ranked from 0")
            })
        };
        let words: Result<Vec<_>, _> = self.ranks.iter().map(word).collect();
        for word in words.in_file(&self.set.saved)? {
            print_word(&word, output);
        }
        Ok(Status::Success)
    }
}

#[derive(clap::Args)]
pub(super) struct Prefixes {
    #[command(flatten)]
    set: Saved,

    /// The text whose beginnings are looked up
    query: OsString,

    /// Print only the longest
    #[arg(long)]
    longest: bool,
}

impl Prefixes {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let (set, query) = (self.set.set()?, self.query.as_encoded_bytes());
        let words = if self.longest {
            Vec::from_iter(set.longest_prefix_of(query))
        } else {
            Vec::from_iter(set.prefixes_of(query))
        };
        words.iter().for_each(|word| print_word(word, output));
        Ok(status(!words.is_empty()))
    }
}
