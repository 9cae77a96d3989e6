//! Sizes straight from the definitions, to check the constructions against on any input.

use std::collections::{BTreeSet, HashMap};

use crate::words::Word;

/// The number of distinct prefixes: each word adds those that it does not share with the one before.
pub(crate) fn ac_size(words: &[Word]) -> usize {
    let (sorted, mut previous) = (BTreeSet::from_iter(words), &[][..]);
    let new = sorted.into_iter().map(|word| {
        word.len()
            - std::mem::replace(&mut previous, word)
                .iter()
                .zip(word)
                .take_while(|(a, b)| a == b)
                .count()
    });
    1 + new.sum::<usize>()
}

/// The number of classes of the 2012 paper's ≡, given the Aho-Corasick automaton.
pub(crate) fn pseudo_minimal_size(ac: &automata::Dfa, words: &[Word]) -> usize {
    #[derive(PartialEq, Eq, Hash)]
    enum Transition {
        TreeToClass(usize),
        FailureToState(usize),
    }
    let letters = BTreeSet::from_iter(words.iter().flatten().copied());
    let next = |state, letter| ac.next(state, letter).expect("it is complete");
    // Breadth-first, so a transition is of the tree if it is the first to reach its target.
    let (mut order, mut parents) = (vec![ac.start()], vec![None; ac.state_count()]);
    for index in 0..ac.state_count() {
        for &letter in &letters {
            let target = next(order[index], letter);
            if target != ac.start() && parents[target.index()].is_none() {
                parents[target.index()] = Some(order[index]);
                order.push(target);
            }
        }
    }
    let (mut classes, mut numbers) = (vec![0; ac.state_count()], HashMap::new());
    for &state in order.iter().rev() {
        let transition = |&letter| match next(state, letter).index() {
            child if parents[child] == Some(state) => Transition::TreeToClass(classes[child]),
            target => Transition::FailureToState(target),
        };
        let (signature, count) = (
            (
                ac.is_final(state),
                Vec::from_iter(letters.iter().map(transition)),
            ),
            numbers.len(),
        );
        classes[state.index()] = *numbers.entry(signature).or_insert(count);
    }
    numbers.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_example_of_the_paper() {
        let words = ["aa", "aaba", "baba"].map(Word::from);
        let ac = ac::DictionaryAutomaton::new(&words).unwrap();
        assert_eq!(
            (ac_size(&words), pseudo_minimal_size(ac.dfa(), &words)),
            (9, 7)
        );
    }
}
