//! Printing words, and the status that says whether there were any.

use acyclic::Words;

use crate::escape;
use crate::output::Output;
use crate::status::Status;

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

pub(super) fn print_words(mut words: Words, output: &mut Output) -> Status {
    let found = words.len() > 0;
    while let Some(word) = words.next_word() {
        print_word(word, output);
    }
    status(found)
}
