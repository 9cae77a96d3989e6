//! The tuple construction against tuples read off the input.

use std::collections::BTreeMap;

use brzmin::{Error, TupleStore, suffix_free, tuples, tuples_with};

use crate::lists::{all_words, for_each_list};

const STORES: [TupleStore; 3] = [
    TupleStore::HashTable,
    TupleStore::SparseLists,
    TupleStore::Direct,
];

/// For each word, its longest proper prefix that ends `input`; and whether some word ends it.
fn tuple_after(input: &[u8], words: &[&Vec<u8>]) -> (Vec<usize>, bool) {
    let matched = |word: &&Vec<u8>| {
        (0..word.len())
            .rfind(|&length| input.ends_with(&word[..length]))
            .unwrap()
    };
    (
        words.iter().map(matched).collect(),
        words.iter().any(|word| input.ends_with(word)),
    )
}

#[test]
fn states_are_the_reachable_tuples_in_every_store() {
    for_each_list(|words| {
        let dfa = tuples(words).unwrap();
        for store in STORES {
            assert_eq!(dfa, tuples_with(words, store).unwrap());
        }
        assert!(
            dfa.is_equivalent(&brzmin::minimal(words).unwrap()),
            "{words:?}"
        );

        let kept = suffix_free(words).unwrap();
        let mut state_of_tuple = BTreeMap::new();
        // Every tuple is reached by a prefix of a word.
        for word in &kept {
            let mut state = dfa.start();
            for length in 0..=word.len() {
                let tuple = tuple_after(&word[..length], &kept);
                assert_eq!(dfa.is_final(state), tuple.1);
                assert_eq!(
                    *state_of_tuple.entry(tuple).or_insert(state),
                    state,
                    "{words:?}"
                );
                state = word
                    .get(length)
                    .map_or(state, |&byte| dfa.next(state, byte).unwrap());
            }
        }
        let mut states: Vec<_> = state_of_tuple.into_values().collect();
        states.sort();
        assert!(dfa.states().eq(states), "{words:?}");
    });
}

#[test]
fn known_state_counts() {
    for (words, expected) in [("aaa abaa abab", 7), ("aa ba", 4), ("", 1)] {
        for store in STORES {
            let dfa = tuples_with(words.split_whitespace(), store).unwrap();
            assert_eq!(dfa.state_count(), expected);
        }
    }
}

#[test]
fn an_empty_word_is_refused_by_index() {
    let error = tuples(["a", "a", ""]).unwrap_err();
    assert_eq!(error.to_string(), "the word at index 2 is empty");
}

#[test]
fn many_words_are_refused_unless_reduction_drops_them() {
    let mut words = all_words(b"ab", 14);
    assert_eq!(tuples(&words).unwrap().state_count(), 2);
    words.retain(|word| word.len() == 14);
    assert!(matches!(
        tuples(&words),
        Err(Error::TuplesTooLarge {
            word_count: 16_384,
            ..
        })
    ));
}

#[test]
fn long_words_fit_every_store() {
    let words = ["a".repeat(100_000), "b".repeat(100_000)];
    for store in STORES {
        assert_eq!(tuples_with(&words, store).unwrap().state_count(), 200_001);
    }
}
