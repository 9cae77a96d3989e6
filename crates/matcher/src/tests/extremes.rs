//! Lists and readers that are legal to write but far from the usual.

use std::io::{self, Read};

use crate::testing::check::check_with;
use crate::testing::variants::options;
use crate::{Case, MatchKind, Matcher, Replacement};

fn check_whole_words(words: &[&[u8]], text: &[u8]) {
    let words = Vec::from_iter(words.iter().map(|word| word.to_vec()));
    check_with(&words, text, options(Case::Sensitive, true));
}

#[test]
fn a_suffix_counts_behind_many_duplicates_that_do_not() {
    let text = "ba-c a-c éa-c -c".repeat(3);
    for copies in [8, 9, 1100] {
        let mut words: Vec<&[u8]> = vec![b"a-c"; copies];
        // One of these begins inside `é`.
        words.extend([&b"c"[..], b"\xA9a-c", b"c"]);
        check_whole_words(&words, text.as_bytes());
    }
}

#[test]
fn the_lowest_id_may_not_count_where_a_word_ends_inside_a_character() {
    let mut words: [&[u8]; 4] = [b"a b-", b"a b-\xC3", b"a b", b"a"];
    for _ in 0..words.len() {
        check_whole_words(&words, "a b-é a b-× a b-".as_bytes());
        words.swap(2, 3);
        check_whole_words(&words, "a b-é a b-× a b-".as_bytes());
        words.rotate_left(1);
    }
}

struct Boastful;

impl Read for Boastful {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        Ok(buffer.len() + 1)
    }
}

#[test]
fn a_reader_that_claims_too_many_bytes_gets_an_error() {
    let (matcher, kind) = (Matcher::new(["a"]).unwrap(), MatchKind::Earliest);
    let found = matcher.find_reader(Boastful, kind).next().unwrap();
    assert_eq!(found.unwrap_err().kind(), io::ErrorKind::InvalidData);
    let replaced = matcher.replace_reader(Boastful, io::sink(), kind, Replacement::label());
    assert_eq!(replaced.unwrap_err().kind(), io::ErrorKind::InvalidData);
}

/// The words that go on as `e ` and `e\u{800}` do share no later end of a letter, and so have the key `e`.
#[test]
fn a_key_of_one_letter_stands_among_longer_keys() {
    let words = [
        "e\0ab",
        "e\u{301}",
        "e\u{30C}a",
        "e\u{1100}",
        "e ",
        "eab",
        "e\u{800}",
        "eé",
        "e\u{E0}b",
        "e#",
        "e\u{1800}a",
    ];
    let words = Vec::from_iter(words.map(|word| word.as_bytes().to_vec()));
    check_with(&words, &words.concat(), options(Case::Sensitive, false));
}
