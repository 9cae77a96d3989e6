//! `dictomata set list`.

use std::ffi::OsString;
use std::ops::Bound;

use acyclic::{Query, Value, WordMap, WordSet};

use super::print::{Field, print_each, print_entry, print_word, print_words, status};
use super::saved::{Opened, Saved, has_no_values};
use crate::output::Output;
use crate::status::{Failure, Status};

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

    /// Ignore case in the prefix; the words are printed as they were listed
    #[arg(short, long, requires = "prefix")]
    ignore_case: bool,

    /// Print a tab and its value after each word of a map
    #[arg(long, conflicts_with = "count")]
    show_value: bool,
}

impl List {
    pub(super) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        if !self.show_value {
            return Ok(self.words(&self.set.set()?, output));
        }
        match self.set.open()? {
            Opened::Set(_) => Err(has_no_values(&self.set.saved)),
            Opened::Numbers(map) => Ok(self.entries(&map, output)),
            Opened::Bytes(map) => Ok(self.entries(&map, output)),
        }
    }

    fn prefix(&self) -> Option<&[u8]> {
        self.prefix.as_ref().map(|own| own.as_encoded_bytes())
    }

    fn range(&self) -> (Bound<&[u8]>, Bound<&[u8]>) {
        let [from, to] =
            [&self.from, &self.to].map(|word| word.as_ref().map(|own| own.as_encoded_bytes()));
        (
            from.map_or(Bound::Unbounded, Bound::Included),
            to.map_or(Bound::Unbounded, Bound::Excluded),
        )
    }

    fn in_any_case(&self) -> Option<Query> {
        let prefix = self.prefix().filter(|_| self.ignore_case)?;
        Some(Query::new(prefix).prefix(true).ignore_case(true))
    }

    fn words(&self, set: &WordSet, output: &mut Output) -> Status {
        let words = self.prefix().map_or_else(
            || set.range::<&[u8]>(self.range()),
            |own| set.with_prefix(own),
        );
        let count = match self.in_any_case().map(|query| set.fuzzy_with(&query)) {
            Some(found) if self.count => found.count(),
            Some(found) => return print_each(found, |(word, _)| print_word(&word, output)),
            None if self.count => words.len(),
            None => return print_words(words, output),
        };
        output.number(count).end_line();
        status(count > 0)
    }

    fn entries<'m, V: Value<Ref<'m>: Field>>(
        &self,
        map: &'m WordMap<V>,
        output: &mut Output,
    ) -> Status {
        if let Some(query) = self.in_any_case() {
            return print_each(map.fuzzy_with(&query), |(word, value, _)| {
                print_entry(&word, value, output)
            });
        }
        let entries = self.prefix().map_or_else(
            || map.range::<&[u8]>(self.range()),
            |own| map.with_prefix(own),
        );
        print_each(entries, |(word, value)| print_entry(&word, value, output))
    }
}
