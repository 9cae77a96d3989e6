//! The paper's figures, and its lemma. `printed` has the lists on which its algorithm fails.
//!
//! Row numbers are those of the table in `docs/constructions/online.md`.

use acyclic::OnlineBuilder;
use automata::Dfa;

use crate::oracle::{language, sequences, set_of, size};

/// Inserts the comma-separated words in order, and checks the language after each.
fn build(list: &str) -> Dfa {
    let words: Vec<&str> = list.split(',').collect();
    let mut builder = OnlineBuilder::new();
    for (index, word) in words.iter().enumerate() {
        builder.insert(word).unwrap();
        let accepted = language(&builder.to_dfa().unwrap());
        assert_eq!(accepted, set_of(&words[..=index]), "{list}");
    }
    builder.to_dfa().unwrap()
}

#[test]
fn sizes_of_the_papers_examples() {
    for (list, online, minimal, trie) in [
        ("aaa,ba,aab", (5, 6), (5, 6), 7),
        ("aaa,ba,aab,abb", (6, 8), (6, 8), 9),
        ("aba,abbba", (6, 6), (6, 6), 7),
        ("aaa,ba,aab,abb,abbb", (7, 9), (7, 9), 10),
        ("aaa,ba,aab,bb", (5, 7), (4, 5), 8),
    ] {
        let words = list.split(',');
        assert_eq!(size(&build(list)), online);
        assert_eq!(size(&acyclic::dawg(words.clone()).unwrap()), minimal);
        assert_eq!(acyclic::trie(words).unwrap().state_count(), trie);
    }
}

#[test]
fn lemma_2_a_state_that_several_edges_enter_accepts_one_word() {
    for words in sequences(&sequences(b"ab", 3), 4) {
        let mut builder = OnlineBuilder::new();
        words.iter().for_each(|word| drop(builder.insert(word)));
        let dfa = builder.to_dfa().unwrap();
        let targets =
            |state| Vec::from_iter(b"ab".iter().filter_map(|&letter| dfa.next(state, letter)));
        let entered = Vec::from_iter(dfa.states().flat_map(targets));
        for mut state in dfa
            .states()
            .filter(|&own| entered.iter().filter(|&&other| other == own).count() > 1)
        {
            while let ([only], false) = (&targets(state)[..], dfa.is_final(state)) {
                state = *only;
            }
            assert!(
                dfa.is_final(state) && targets(state).is_empty(),
                "{words:?}"
            );
        }
    }
}

#[test]
fn suffix_is_cut_from_the_word() {
    assert_eq!(build("baba,bba").state_count(), 5, "row 6");
}

#[test]
fn counts_are_kept_exact() {
    assert_eq!(build("a,aaa,ba").state_count(), 4, "height");
    assert_eq!(build("aa,ba,b,ab").state_count(), 4, "indegree");
    assert!(!build("a,aa,ba").accepts("b"), "word count");
}

#[test]
fn smallest_result_that_is_not_minimal() {
    let online = build("a,ba,aba");
    assert_eq!(online.state_count(), 5);
    assert_eq!(acyclic::minimize(&online).unwrap().state_count(), 4);
}
