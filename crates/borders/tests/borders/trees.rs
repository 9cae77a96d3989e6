//! Sections 3 and 4 against all short words.

use std::collections::BTreeSet;

use borders::AlphabetSize::{AtMost, Unbounded};
use borders::{
    ChainChecker, Checker, GraphFault, border_array, check_array, check_graph, check_graph_from,
};

use crate::oracle;

#[test]
fn the_r_paths_of_figure_3() {
    let tree = check_array([0, 1, 0, 1, 0], Unbounded)
        .unwrap()
        .border_tree();
    assert!((0..=6).map(|own| tree.parent(own)).eq([
        None,
        Some(0),
        Some(1),
        Some(0),
        Some(1),
        Some(0),
        None
    ]));
    let paths: [&[usize]; 8] = [
        &[0],
        &[1, 0],
        &[2, 1, 0],
        &[3, 2, 1, 0],
        &[4, 1, 0],
        &[5, 2, 1, 0],
        &[6, 1, 0],
        &[],
    ];
    assert_eq!(
        Vec::from_iter((0..8).map(|own| Vec::from_iter(tree.r_path(own)))),
        paths
    );
}

#[test]
fn proposition_1_gives_the_entries_that_can_follow() {
    for length in 0..=7 {
        let longer = oracle::fewest_letters(length + 1);
        for array in oracle::fewest_letters(length).into_keys() {
            let expected = longer
                .keys()
                .filter(|own| own.starts_with(&array))
                .map(|own| own[length]);
            assert_eq!(
                check_array(&array, Unbounded)
                    .unwrap()
                    .border_tree()
                    .candidates(),
                Vec::from_iter(expected)
            );
        }
    }
}

#[test]
fn proposition_2_gives_the_words_of_an_array() {
    for length in 1..=7 {
        let words = oracle::words(length);
        for array in oracle::fewest_letters(length).into_keys() {
            let witness = check_array(&array, Unbounded).unwrap();
            let (classes, tree) = (witness.position_classes(), witness.border_tree());
            let mut sharing = BTreeSet::new();
            for position in 1..=length {
                let on_path = Vec::from_iter(
                    tree.r_path(position)
                        .filter(|&own| own > 0)
                        .map(|own| classes[own - 1]),
                );
                sharing.extend(on_path.iter().flat_map(|&a| {
                    on_path
                        .iter()
                        .filter(move |&&b| a < b)
                        .map(move |&b| (a, b))
                }));
            }
            assert_eq!(
                tree.differing_classes(),
                Vec::from_iter(sharing.clone()),
                "{array:?}"
            );
            for word in &words {
                let obeys = word
                    .iter()
                    .zip(&classes)
                    .all(|(&letter, class)| letter == word[class - 1])
                    && sharing.iter().all(|(a, b)| word[a - 1] != word[b - 1]);
                assert_eq!(
                    obeys,
                    oracle::border_array(word) == array,
                    "{array:?} {word:?}"
                );
            }
        }
    }
}

#[test]
fn the_two_validators_agree() {
    for alphabet in [AtMost(1), AtMost(2), AtMost(3), Unbounded] {
        let mut pending = vec![(Checker::new(alphabet), ChainChecker::new(alphabet))];
        while let Some((skeleton, chain)) = pending.pop() {
            for entry in (0..=chain.word().len() + 1).chain([usize::MAX]) {
                let (mut skeleton, mut chain) = (skeleton.clone(), chain.clone());
                let verdict = chain.push(entry);
                assert_eq!(
                    verdict,
                    skeleton.push(entry).map_err(|invalid| invalid.fault())
                );
                assert_eq!(chain.word(), skeleton.witness().word());
                pending.extend(
                    (verdict.is_ok() && chain.word().len() < 10).then_some((skeleton, chain)),
                );
            }
        }
    }
}

#[test]
fn only_the_earlier_validator_has_a_linear_step() {
    for (word, steps) in [
        ("ab".into(), (3, 2)),
        ("a".repeat(500) + "b", (5, 501)),
        ("ab".repeat(500) + "aa", (9, 502)),
    ] {
        let (mut skeleton, mut chain) = (Checker::new(Unbounded), ChainChecker::new(Unbounded));
        for entry in border_array(word) {
            assert!(skeleton.push(entry).is_ok() && chain.push(entry).is_ok());
        }
        assert_eq!((skeleton.longest_step(), chain.longest_step()), steps);
    }
}

#[test]
fn a_named_start_shifts_the_blame_to_the_edge_that_enters_it() {
    let graph = "0: 1\n1: 2\n2: 2 3\n3: 0 1".parse().unwrap();
    assert_eq!(
        check_graph(&graph, Unbounded).unwrap_err().fault(),
        GraphFault::NoStart
    );
    for (start, vertex, fault) in [
        (0, 3, GraphFault::ExtraEdge { target: 0 }),
        (7, 7, GraphFault::UnknownStart),
    ] {
        let invalid = check_graph_from(&graph, start, Unbounded).unwrap_err();
        assert_eq!((invalid.vertex(), invalid.fault()), (Some(vertex), fault));
    }
    let graph = "5: 9\n9: 9 2\n2: 9".parse().unwrap();
    assert_eq!(
        check_graph_from(&graph, 5, Unbounded),
        check_graph(&graph, Unbounded)
    );
}
