//! Skeletons and automata.

use automata::StateId;
use borders::{Skeleton, string_matching_automaton};

use crate::oracle;

fn assert_definitions_hold(word: &[u8]) {
    let array = oracle::border_array(word);
    let skeleton = Skeleton::from_word(word);
    let rows: Vec<_> = (0..skeleton.state_count())
        .map(|state| skeleton.targets(state))
        .collect();
    assert_eq!(rows, oracle::skeleton(word));
    let edges = (0..).zip(&rows);
    let edges =
        Vec::from_iter(edges.flat_map(|(source, row)| row.iter().map(move |&to| (source, to))));
    assert_eq!(Vec::from_iter(skeleton.edges()), edges);
    assert_eq!(skeleton.edge_count(), edges.len());
    assert!(edges.len() <= 2 * word.len());
    assert_eq!(skeleton.to_border_array(), array);
    assert_eq!(skeleton.kmp_failure(), strings::kmp_failure(word));
    assert_eq!(Skeleton::from_border_array(array), Ok(skeleton));

    let automaton = string_matching_automaton(word).unwrap();
    assert_eq!(automaton.state_count(), word.len() + 1);
    for state in automaton.states() {
        assert_eq!(automaton.is_final(state), state.index() == word.len());
        for &letter in automaton.alphabet().representatives() {
            let target = oracle::overlap(&[&word[..state.index()], &[letter]].concat(), word);
            assert_eq!(
                automaton.next(state, letter),
                Some(StateId::new(target as u32))
            );
        }
    }
}

#[test]
fn all_short_words_match_the_definitions() {
    for word in (0..=8).flat_map(oracle::words) {
        assert_definitions_hold(&word);
    }
    assert_definitions_hold(&Vec::from_iter(0..=u8::MAX));
}

#[test]
fn long_words_match_the_definitions() {
    fn property(steps: Vec<(u8, u8)>) {
        assert_definitions_hold(&oracle::repetitive_word(&steps));
    }
    oracle::check_property(property as fn(_));
}

#[test]
fn figures_1_and_2_reproduce() {
    let text = |array: [usize; 5]| Skeleton::from_border_array(array).unwrap().to_string();
    assert_eq!(
        text([0, 1, 0, 1, 0]),
        "0: 1\n1: 2\n2: 2 3\n3: 4\n4: 2 5\n5: 1\n"
    );
    assert_eq!(
        text([0, 0, 1, 2, 3]),
        "0: 1\n1: 1 2\n2: 3\n3: 1 4\n4: 5\n5: 1 4\n"
    );
}

#[test]
fn a_missing_state_has_no_targets() {
    let skeleton = Skeleton::from_word("ab");
    assert!(skeleton.targets(3).is_empty() && skeleton.targets(usize::MAX).is_empty());
}
