//! The three automata of the suffixes of a word.

use acyclic::SuffixOrder::{LongestFirst, ShortestFirst};
use acyclic::{online_suffixes, split_suffixes, suffix_automaton};

use crate::oracle::{
    PlainOnline, Word, assert_minimal, check_property, language, sequences, set_of,
};

fn check(word: &[u8]) {
    let mut suffixes: Vec<Word> = (0..=word.len()).map(|k| word[k..].to_vec()).collect();
    let set = set_of(&suffixes);
    assert_minimal(&suffix_automaton(word).unwrap(), &set);
    assert_minimal(&split_suffixes(word).unwrap(), &set);
    for order in [LongestFirst, ShortestFirst] {
        let dfa = online_suffixes(word, order).unwrap();
        assert_eq!(language(&dfa), set);
        assert!(dfa.is_isomorphic(&PlainOnline::build(&suffixes)));
        suffixes.reverse();
    }
}

#[test]
fn all_short_words() {
    for (letters, max_len) in [("ab", 11), ("abc", 7), ("abcd", 5)] {
        for word in sequences(letters.as_bytes(), max_len) {
            check(&word);
        }
    }
}

#[test]
fn random_words() {
    fn property(word: Word, letter_count: u8) {
        let word: Word = word.iter().map(|b| b % (letter_count % 4 + 1)).collect();
        check(&word);
    }
    check_property(40, property as fn(_, _));
}

#[test]
fn splitting_is_minimal_on_longer_words() {
    fn property(word: Word) -> bool {
        let word: Word = word.iter().map(|b| b % 2).collect();
        let minimal = suffix_automaton(&word).unwrap();
        split_suffixes(&word).unwrap().is_isomorphic(&minimal)
    }
    check_property(1_000, property as fn(_) -> _);
}

#[test]
fn words_that_break_the_printed_modification() {
    for word in ["ababb", "abcb", "abcbac", "aabbabbba", "abb", "abab"] {
        check(word.as_bytes());
    }
    assert_eq!(split_suffixes("aabaaabaaaba").unwrap().state_count(), 13);
}

#[test]
fn state_counts() {
    for (word, expected) in [
        ("aba", [4, 5, 4]),
        ("abab", [6, 7, 5]),
        ("ababb", [7, 9, 7]),
        ("abcbc", [9, 10, 8]),
        ("banana", [12, 13, 10]),
        ("mississippi", [21, 28, 18]),
        ("aabaabaaba", [21, 25, 11]),
    ] {
        let built = [
            online_suffixes(word, LongestFirst),
            online_suffixes(word, ShortestFirst),
            split_suffixes(word),
        ];
        assert_eq!(
            built.map(|dfa| dfa.unwrap().state_count()),
            expected,
            "{word}"
        );
    }
}

/// The states of the on-line automaton and of the minimal one.
fn counts(word: impl AsRef<[u8]>, order: acyclic::SuffixOrder) -> (usize, usize) {
    (
        online_suffixes(&word, order).unwrap().state_count(),
        suffix_automaton(&word).unwrap().state_count(),
    )
}

#[test]
fn worst_words_give_the_papers_ratios_with_a_dead_state() {
    for (word, expected, hundredths) in [
        ("aabaabaaba", (21, 11), 183),
        ("aaaabaaaabaaaab", (40, 16), 241),
        ("aaaaabaaaaabaaaaabaa", (66, 21), 304),
    ] {
        let (built, minimal) = counts(word, LongestFirst);
        assert_eq!((built, minimal), expected);
        assert_eq!(100 * (built + 1) / (minimal + 1), hundredths);
    }
    assert_eq!(counts("aabcaabcaa", LongestFirst), (22, 11));
}

#[test]
fn greatest_ratios_over_binary_words() {
    for (len, order, expected) in [
        (10, LongestFirst, (21, 11)),
        (15, LongestFirst, (40, 16)),
        (10, ShortestFirst, (31, 11)),
        (15, ShortestFirst, (70, 17)),
    ] {
        // Swapping the letters changes nothing, so the first can be fixed.
        let words = sequences(b"ab", len).into_iter();
        let worst = words
            .filter(|word| word.len() == len && word[0] == b'a')
            .map(|word| counts(word, order))
            .max_by(|a, b| (a.0 * b.1).cmp(&(b.0 * a.1)));
        assert_eq!(worst, Some(expected));
    }
}

#[test]
fn the_counterexample_has_the_sizes_that_are_proved() {
    for k in 1..=80 {
        let word = ("a".repeat(k) + "b").repeat(3);
        assert_eq!(counts(word, LongestFirst), ((k + 1) * (k + 4), 3 * k + 4));
    }
}
