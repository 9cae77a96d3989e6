//! Printing words and values, and the status that says whether there were any.

use acyclic::Words;

use crate::escape;
use crate::output::Output;
use crate::status::Status;

/// A map's value.
pub(super) trait Field {
    fn print(self, output: &mut Output);
}

impl Field for u64 {
    fn print(self, output: &mut Output) {
        output.number64(self);
    }
}

impl Field for &[u8] {
    fn print(self, output: &mut Output) {
        escape::field(self, output);
    }
}

pub(super) fn status(found: bool) -> Status {
    if found {
        Status::Success
    } else {
        Status::NotFound
    }
}

pub(super) fn print_word(word: &[u8], output: &mut Output) {
    escape::field(word, output);
    output.end_line();
}

pub(super) fn print_entry(word: &[u8], value: impl Field, output: &mut Output) {
    escape::field(word, output);
    value.print(output.tab());
    output.end_line();
}

pub(super) fn print_words(mut words: Words, output: &mut Output) -> Status {
    let found = words.len() > 0;
    while let Some(word) = words.next_word() {
        print_word(word, output);
    }
    status(found)
}

pub(super) fn print_each<T>(items: impl Iterator<Item = T>, print: impl FnMut(T)) -> Status {
    status(items.map(print).count() > 0)
}
