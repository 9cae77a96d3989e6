//! Word lists drawn from a text, so that every word occurs.

use std::cmp::Reverse;
use std::collections::HashMap;

use crate::inputs::{self, Words};

/// The `count` commonest runs of `least_len` or more characters that are `in_word`.
pub(super) fn commonest(
    text: &str,
    count: usize,
    least_len: usize,
    in_word: fn(char) -> bool,
) -> Words {
    let mut counts = HashMap::<_, usize>::new();
    for word in text.split(|letter| !in_word(letter)) {
        if word.chars().count() >= least_len {
            *counts.entry(word).or_default() += 1;
        }
    }
    let mut words = Vec::from_iter(counts);
    words.sort_unstable_by_key(|&(word, count)| (Reverse(count), word));
    words
        .iter()
        .take(count)
        .map(|&(word, _)| word.into())
        .collect()
}

/// Each different run of two or three ASCII words with single spaces between them.
pub(super) fn phrases(text: &str) -> Words {
    let mut phrases = Vec::new();
    for clause in text.split(|letter: char| !letter.is_ascii_alphabetic() && !" '".contains(letter))
    {
        let words = Vec::from_iter(clause.split(' '));
        let runs = words.windows(2).chain(words.windows(3));
        phrases.extend(
            runs.filter(|run| !run.contains(&""))
                .map(|run| run.join(" ")),
        );
    }
    inputs::distinct(phrases)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_commonest_come_first_and_ties_are_sorted() {
        let words = commonest("a a a to, be or not to be", 3, 2, char::is_alphabetic);
        assert_eq!(words, [&b"be"[..], b"to", b"not"]);
    }

    #[test]
    fn phrases_cross_no_punctuation() {
        assert_eq!(phrases("a b c, a b\nd"), [&b"a b"[..], b"b c", b"a b c"]);
    }
}
