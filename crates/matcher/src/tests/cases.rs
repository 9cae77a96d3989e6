//! The table of cases.

use crate::compile::options::Options;

use crate::testing::check::{Checker, check};
use crate::testing::check_search;
use crate::testing::variants::EVERY_OPTION;
use crate::{BuildError, MatchKind, Matcher, WordId};

pub(super) fn list(words: &[&str]) -> Vec<Vec<u8>> {
    words.iter().map(|&word| word.into()).collect()
}

const CASES: &[(&[&str], &str)] = &[
    (&[], ""),
    (&[], "no words"),
    (&["a"], ""),
    (&["a"], "a"),
    (&["longer than the text"], "longer"),
    (&["he", "she", "his", "hers"], "ushers and his shes"),
    (&["t", "at", "cat", "a"], "cat"),
    (&["ab", "ab", "b", "ab", "b"], "abab b"),
    (&["duplicate", "cate", "duplicate"], "a duplicate duplicat"),
    (&["to", "tomtoms"], "tomtoms tomtom"),
    (&["abcd", "bc", "b", "cde"], "abcde abce"),
    (&["a", "aa", "aaa", "aaaa"], "aaaaaaaaabaaa"),
    (&["aaaa", "aaa", "aa", "a"], "aaaaaaaaabaaa"),
    (&["a", "aaaaaaaab"], "aaaaaaaaaaaaaaaaaaaaaaabaaa"),
    (&["abab", "bab", "ba"], "abababababab"),
    (&["\0", "\0\0a", "a\0"], "\0\0a\0\0\0a"),
    (&["naïve", "ï", "日本", "本語"], "naïve 日本語"),
    (
        &["prefix-one-tail", "prefix-two"],
        "prefix-one-tai prefix-two",
    ),
];

#[test]
fn the_table_of_cases() {
    for &(words, text) in CASES {
        check(&list(words), text.as_bytes());
        check(&list(words), text.repeat(60).as_bytes());
        for options in 1..6 {
            check_search(
                &list(words),
                format!("{text} {} ", text.to_uppercase())
                    .repeat(3)
                    .as_bytes(),
                options,
                None,
                None,
            );
        }
    }
}

#[test]
fn each_kind_means_what_its_docs_say() {
    let matcher = Matcher::new(["ab", "abcd", "b", "abc"]).unwrap();
    let ids = |kind| Vec::from_iter(matcher.find_iter("abcd", kind).map(|m| m.id().get()));
    assert_eq!(ids(MatchKind::Overlapping), [0, 2, 3, 1]);
    assert_eq!(ids(MatchKind::Earliest), [0]);
    assert_eq!(ids(MatchKind::LeftmostLongest), [1]);
    assert_eq!(ids(MatchKind::LeftmostFirst), [0]);
}

#[test]
fn a_match_at_every_offset_crosses_every_lane_and_vector_edge() {
    for words in [list(&["needle", "dle"]), list(&["a needle in a haystack"])] {
        let checker = Checker::new(&words, Options::default());
        for (len, step) in [(22, 1), (40, 1), (70, 1), (230, 1), (1100, 13)] {
            for start in (0..=len - words[0].len()).rev().step_by(step) {
                let mut text = vec![b'.'; len];
                text[start..][..words[0].len()].copy_from_slice(&words[0]);
                checker.in_memory(&text);
            }
        }
    }
}

#[test]
fn matches_cross_the_edges_of_full_size_blocks() {
    check(
        &list(&["abcdefg", "gab", "fgabc"]),
        &b"abcdefg".repeat(5000),
    );
    // Blocks are longest where candidates are few.
    let word: String = [
        "start".into(),
        (100..150)
            .map(|number| number.to_string())
            .collect::<String>(),
    ]
    .concat();
    Checker::new(&list(&[&word]), EVERY_OPTION[0]).in_memory(word.repeat(1400).as_bytes());
}

#[test]
fn words_longer_than_a_lane_or_a_block() {
    let counting: String = (0..6000).map(|number| number.to_string()).collect();
    for len in [300, 3000, 20_000] {
        let word = &counting[..len];
        let text = format!("{word}..{}{word}", &word[..len - 1]);
        let words = list(&[word, &word[len / 2..], &word[..len / 3], "99"]);
        check(&words, text.as_bytes());
    }
}

#[test]
fn all_256_byte_values() {
    let text = Vec::from_iter((0..=255).chain((0..=255).rev()));
    for len in [1, 2, 5, 9] {
        check(&Vec::from_iter(text.windows(len).map(Vec::from)), &text);
    }
}

#[test]
fn more_words_end_at_one_place_than_fit_in_a_batch() {
    check(&vec![b"ab".to_vec(); 2500], b"abab");
}

#[test]
fn an_empty_word_is_refused_by_index() {
    let error = Matcher::new(["a", "b", ""]).unwrap_err();
    assert_eq!(error, BuildError::EmptyWord { index: 2 });
    assert_eq!(error.to_string(), "the word at index 2 is empty");
}

#[test]
fn a_matcher_keeps_its_words() {
    let matcher = Matcher::new(["one", "two", "one"]).unwrap();
    assert_eq!(matcher.word_count(), 3);
    assert_eq!(matcher.word(WordId::new(2)), Some(&b"one"[..]));
    assert_eq!(matcher.word(WordId::new(3)), None);
}

#[test]
fn searches_nest_and_cross_threads() {
    let matcher = Matcher::new(["a", "b"]).unwrap();
    let mut outer = matcher.ends("a.b");
    assert_eq!(outer.next(), Some(1));
    assert!(matcher.ends("..ab").eq([3, 4]));
    let rest = std::thread::scope(|scope| scope.spawn(|| Vec::from_iter(outer)).join());
    assert_eq!(rest.unwrap(), [3]);
}

#[test]
fn kinds_are_read_by_name() {
    for &kind in MatchKind::ALL {
        assert_eq!(kind.to_string().parse(), Ok(kind));
    }
    let error = "longest".parse::<MatchKind>().unwrap_err();
    assert!(error.to_string().contains("leftmost-longest"));
}

#[test]
fn a_rare_tail_takes_its_place_among_many_hits() {
    let text = format!("{0}xyzzyaaaaaaa{0}", "a".repeat(50));
    check(
        &list(&["a", "aaa", "aaaaaa", "xyzzyaaaaaaa", "yaaaa", "aaaaab"]),
        text.as_bytes(),
    );
    let words = list(&[
        "a", "ba", "cba", "baaaa", "cbaaaab", "acbaaaa", "acbaaaab", "acbaaaac",
    ]);
    check(&words, format!("{0}cbaaaa{0}", "a".repeat(90)).as_bytes());
}
