//! The actions that read a set.

use std::ffi::OsString;
use std::ops::Bound;
use std::path::PathBuf;

use acyclic::WordSet;

use super::print::{print_word, print_words, status};
use crate::list::{ListOptions, Purpose};
use crate::output::Output;
use crate::status::{Failure, InFile, Status};
use crate::words::{self, Words};

#[derive(clap::Args)]
struct Saved {
    /// A set saved by 'dictomata set build'
    saved: PathBuf,
}

impl Saved {
    fn open(&self) -> Result<WordSet, Failure> {
        WordSet::open(&self.saved).in_file(&self.saved)
    }
}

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
}

impl Contains {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let set = self.set.open()?;
        self.queries.run(|word| {
            let found = set.contains(word);
            if found != self.missing {
                print_word(word, output);
            }
            found
        })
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
        let set = self.set.open()?;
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
        let set = self.set.open()?;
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
pub(super) struct List {
    #[command(flatten)]
    set: Saved,

    /// Only the words that start with this
    #[arg(long, value_name = "P", allow_hyphen_values = true, conflicts_with_all = ["from", "to"])]
    prefix: Option<OsString>,

    /// Start at this word, or where it would be
    #[arg(long, value_name = "WORD", allow_hyphen_values = true)]
    from: Option<OsString>,

    /// Stop before this word, or where it would be
    #[arg(long, value_name = "WORD", allow_hyphen_values = true)]
    to: Option<OsString>,

    /// Print only the number of words
    #[arg(short, long)]
    count: bool,
}

impl List {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let set = self.set.open()?;
        let [prefix, from, to] = [&self.prefix, &self.from, &self.to]
            .map(|word| word.as_ref().map(|word| word.as_encoded_bytes()));
        let words = match prefix {
            Some(prefix) => set.with_prefix(prefix),
            None => set.range::<&[u8]>((
                from.map_or(Bound::Unbounded, Bound::Included),
                to.map_or(Bound::Unbounded, Bound::Excluded),
            )),
        };
        if self.count {
            output.number(words.len()).end_line();
            return Ok(status(words.len() > 0));
        }
        Ok(print_words(words, output))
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
        let (set, query) = (self.set.open()?, self.query.as_encoded_bytes());
        let words = if self.longest {
            Vec::from_iter(set.longest_prefix_of(query))
        } else {
            Vec::from_iter(set.prefixes_of(query))
        };
        words.iter().for_each(|word| print_word(word, output));
        Ok(status(!words.is_empty()))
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

    /// Print each word's distance and a tab before it
    #[arg(long)]
    show_distance: bool,
}

impl Fuzzy {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let (set, mut found) = (self.set.open()?, false);
        for (word, distance) in set.fuzzy(self.word.as_encoded_bytes(), self.distance) {
            if self.show_distance {
                output.number(distance).tab();
            }
            print_word(&word, output);
            found = true;
        }
        Ok(status(found))
    }
}
