//! The actions that combine sets or maps.

use std::cell::Cell;
use std::path::{Path, PathBuf};

use acyclic::{Value, WordMap, WordSet};

use super::print::{Field, print_each, print_entry, print_word};
use super::saved::{Opened, has_no_values, save_map, save_set};
use crate::output::Output;
use crate::saving;
use crate::status::{Failure, InFile, Status};

#[derive(clap::Args)]
struct Destination {
    /// Save the result to this file, which may be one of the others, and print nothing
    #[arg(short = 'o', long = "output")]
    saved: Option<PathBuf>,
}

impl Destination {
    /// The words of a saved set or map.
    fn open(&self, path: &Path, advice: &str) -> Result<WordSet, Failure> {
        let set = match Opened::new(path)? {
            Opened::Set(set) => return Ok(set),
            Opened::Numbers(map) => map.to_set(),
            Opened::Bytes(map) => map.to_set(),
        };
        if self.saved.is_some() {
            Failure::new(
                path.display(),
                format_args!("warning: the result has none of its values{advice}"),
            )
            .report();
        }
        Ok(set)
    }

    fn words(
        &self,
        words: impl Iterator<Item = Vec<u8>>,
        output: &mut Output,
    ) -> Result<Status, Failure> {
        let Some(saved) = &self.saved else {
            return Ok(print_each(words, |word| print_word(&word, output)));
        };
        saving::check([], saved)?;
        save_set(&WordSet::from_sorted(words).in_file(saved)?, saved, output)
    }
}

#[derive(Clone, Copy)]
pub(super) enum Operation {
    Union,
    Intersection,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Merge {
    First,
    Last,
    Min,
    Max,
    Sum,
}

#[derive(clap::Args)]
pub(super) struct Combine {
    /// Two or more saved sets or maps
    #[arg(value_name = "SAVED", num_args = 1.., required = true)]
    operands: Vec<PathBuf>,

    /// Give a map, and make a word's value so from those that it has; bytes compare in byte order
    #[arg(long, value_name = "RULE")]
    merge: Option<Merge>,

    #[command(flatten)]
    destination: Destination,
}

impl Combine {
    pub(super) fn run(&self, operation: Operation, output: &mut Output) -> Result<Status, Failure> {
        let Some(merge) = self.merge else {
            let sets = self
                .operands
                .iter()
                .map(|path| self.destination.open(path, "; --merge keeps them"));
            let sets = sets.collect::<Result<Vec<_>, _>>()?;
            return match operation {
                Operation::Union => self.destination.words(WordSet::union_of(&sets), output),
                Operation::Intersection => self
                    .destination
                    .words(WordSet::intersection_of(&sets), output),
            };
        };
        let (mut numbers, mut bytes) = (Vec::new(), Vec::new());
        for path in &self.operands {
            match Opened::new(path)? {
                Opened::Set(_) => return Err(has_no_values(path)),
                Opened::Numbers(map) if bytes.is_empty() => numbers.push(map),
                Opened::Bytes(_) if matches!(merge, Merge::Sum) => {
                    return Err(Failure::new(
                        path.display(),
                        "its values are not numbers, so they have no sum",
                    ));
                }
                Opened::Bytes(map) if numbers.is_empty() => bytes.push(map),
                _ => {
                    return Err(Failure::new(
                        path.display(),
                        "a map of numbers cannot be merged with one of bytes",
                    ));
                }
            }
        }
        if numbers.is_empty() {
            return self.entries(
                (operation, &bytes),
                |values| merge.choose(values),
                Vec::from,
                output,
            );
        }
        let rule = |values: &[u64]| match merge {
            Merge::Sum => values.iter().copied().try_fold(0, u64::checked_add),
            _ => merge.choose(values),
        };
        self.entries((operation, &numbers), rule, u64::from, output)
    }

    /// `rule` gives `None` for a sum that is too large.
    fn entries<'m, V: Value<Ref<'m>: Field>>(
        &self,
        (operation, maps): (Operation, &'m [WordMap<V>]),
        rule: impl FnMut(&[V::Ref<'m>]) -> Option<V::Ref<'m>> + 'm,
        to_owned: fn(V::Ref<'m>) -> V,
        output: &mut Output,
    ) -> Result<Status, Failure> {
        let merged: Box<dyn Iterator<Item = _>> = match operation {
            Operation::Union => Box::new(WordMap::union_of(maps, rule)),
            Operation::Intersection => Box::new(WordMap::intersection_of(maps, rule)),
        };
        let overflow = Cell::new(Ok(()));
        let entries = merged.map_while(|(word, value)| {
            if value.is_none() {
                let cause = format!(
                    "the values of \"{}\" add up to more than {}",
                    word.escape_ascii(),
                    u64::MAX
                );
                overflow.set(Err(Failure::new("--merge", cause)));
            }
            Some((word, value?))
        });
        let Some(saved) = &self.destination.saved else {
            let status = print_each(entries, |(word, value)| print_entry(&word, value, output));
            return overflow.into_inner().map(|()| status);
        };
        saving::check([], saved)?;
        let map = WordMap::from_sorted(entries.map(|(word, value)| (word, to_owned(value))))
            .in_file(saved)?;
        overflow
            .into_inner()
            .and_then(|()| save_map(&map, saved, output))
    }
}

impl Merge {
    fn choose<T: Copy + Ord>(self, values: &[T]) -> Option<T> {
        match self {
            Self::First => values.first().copied(),
            Self::Last => values.last().copied(),
            Self::Min => values.iter().copied().min(),
            Self::Max => values.iter().copied().max(),
            Self::Sum => None,
        }
    }
}

#[derive(clap::Args)]
pub(super) struct Difference {
    /// A saved set
    #[arg(value_name = "A")]
    first: PathBuf,

    /// Another saved set
    #[arg(value_name = "B")]
    second: PathBuf,

    #[command(flatten)]
    destination: Destination,
}

impl Difference {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let first = self.destination.open(&self.first, "")?;
        let second = WordSet::open(&self.second).in_file(&self.second)?;
        self.destination.words(
            first.difference(&second).in_file(&self.first)?.iter(),
            output,
        )
    }
}
