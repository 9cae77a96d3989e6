//! The worked example of the dictionary automaton: nine words over {a, b}.

use ac::{DictionaryAutomaton, longest_suffix_in};
use automata::StateId;

const WORDS: [&str; 9] = [
    "a", "bb", "aaa", "aab", "abb", "aaab", "aaba", "aabab", "aabbb",
];

/// Every state in the order of its number, with the words found there.
const STATES: [(&str, &[&str]); 14] = [
    ("", &[]),
    ("a", &["a"]),
    ("b", &[]),
    ("aa", &["a"]),
    ("ab", &[]),
    ("bb", &["bb"]),
    ("aaa", &["aaa", "a"]),
    ("aab", &["aab"]),
    ("abb", &["abb", "bb"]),
    ("aaab", &["aaab", "aab"]),
    ("aaba", &["aaba", "a"]),
    ("aabb", &["abb", "bb"]),
    ("aabab", &["aabab"]),
    ("aabbb", &["aabbb", "bb"]),
];

#[test]
fn each_state_finds_its_words() {
    let automaton = DictionaryAutomaton::new(WORDS).unwrap();
    assert_eq!(automaton.dfa().state_count(), STATES.len());
    for (state, (prefix, expected)) in automaton.dfa().states().zip(STATES) {
        let found: Vec<_> = automaton
            .words_at(state)
            .map(|word| WORDS[word.index()])
            .collect();
        assert_eq!(found, expected, "at {prefix:?}");
    }
}

#[test]
fn each_transition_leads_to_the_longest_suffix_that_is_a_prefix() {
    let dfa = DictionaryAutomaton::new(WORDS).unwrap().into_dfa();
    let prefixes = STATES.map(|(prefix, _)| prefix.as_bytes());
    let spell = |state: StateId| prefixes[state.index()];
    for state in dfa.states() {
        for byte in *b"abc" {
            let read = [spell(state), &[byte]].concat();
            assert_eq!(
                dfa.next(state, byte).map(spell),
                longest_suffix_in(&read, prefixes)
            );
        }
    }
}

#[test]
fn words_start_at_these_positions() {
    let automaton = DictionaryAutomaton::new(WORDS).unwrap();
    assert_eq!(automaton.positions("bbaaababb"), [0, 2, 3, 4, 6, 7]);
    assert!(automaton.positions("").is_empty());
}

#[test]
fn the_trellis_of_the_example() {
    let trellis = DictionaryAutomaton::new(WORDS)
        .unwrap()
        .trellis("bbaaababb");
    let names = Vec::from_iter(trellis.iter().map(|state| STATES[state.index()].0));
    assert_eq!(
        names,
        [
            "", "b", "bb", "a", "aa", "aaa", "aaab", "aaba", "aabab", "abb"
        ]
    );
}

#[test]
fn positions_do_not_visit_each_occurrence() {
    // There are four billion.
    let automaton = DictionaryAutomaton::new((1..=2_000).map(|len| "a".repeat(len))).unwrap();
    assert!(
        automaton
            .positions("a".repeat(2_000_000))
            .into_iter()
            .eq(0..2_000_000)
    );
}
