//! What the lemmas of the 2012 paper speak of, measured on one set of words.

use std::collections::HashMap;

use anyhow::Result;

use crate::constructions::{AC, MINIMAL};
use crate::words::Word;

pub(super) struct Lemmas {
    /// Lemma 1: the length of the longest factor that occurs twice.
    pub(super) longest_repeat: usize,
    /// Lemma 2.
    pub(super) shortest_word: usize,
    /// Lemma 3: the greatest depth of a state that a failure transition enters.
    pub(super) deepest_failure: usize,
    /// Lemma 4: the least depth of a state that is equivalent to another.
    pub(super) shallowest_equivalent: Option<usize>,
}

impl Lemmas {
    pub(super) fn of(words: &[Word]) -> Result<Self> {
        let (ac, minimal) = ((AC.build)(words)?, (MINIMAL.build)(words)?);
        let (mut depths, mut classes) = (
            vec![0; ac.state_count()],
            vec![minimal.start(); ac.state_count()],
        );
        for word in words {
            let mut state = ac.start();
            for (depth, &letter) in (1..).zip(word) {
                let class = minimal
                    .next(classes[state.index()], letter)
                    .expect("it is complete");
                state = ac.next(state, letter).expect("it is complete");
                (depths[state.index()], classes[state.index()]) = (depth, class);
            }
        }
        let depth = |state: automata::StateId| depths[state.index()];
        let failures = ac.states().flat_map(|source| {
            let targets = ac
                .alphabet()
                .representatives()
                .iter()
                .filter_map(|&letter| ac.next(source, letter));
            Vec::from_iter(targets.map(depth).filter(|&own| own <= depth(source)))
        });
        let mut sizes = HashMap::<_, usize>::new();
        classes
            .iter()
            .for_each(|class| *sizes.entry(class).or_default() += 1);
        Ok(Self {
            longest_repeat: longest_repeat(words),
            shortest_word: words.iter().map(Vec::len).min().unwrap_or(0),
            deepest_failure: failures.max().unwrap_or(0),
            shallowest_equivalent: ac
                .states()
                .filter(|own| sizes[&classes[own.index()]] > 1)
                .map(depth)
                .min(),
        })
    }

    /// Whether some depth serves both Lemma 3 and Lemma 4. Theorem 1's proof needs no more.
    pub(super) fn suffice(&self) -> bool {
        self.shallowest_equivalent
            .is_none_or(|depth| depth > self.deepest_failure)
    }
}

fn longest_repeat(words: &[Word]) -> usize {
    let mut suffixes = Vec::from_iter(
        words
            .iter()
            .flat_map(|word| (0..word.len()).map(|start| &word[start..])),
    );
    suffixes.sort_unstable();
    let common = suffixes.windows(2).map(|pair| {
        pair[0]
            .iter()
            .zip(pair[1])
            .take_while(|(a, b)| a == b)
            .count()
    });
    common.max().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_example_of_the_paper_breaks_the_lemmas() {
        let own = Lemmas::of(&["aa", "aaba", "baba"].map(Word::from)).unwrap();
        // aba repeats, baba goes to bab, and a is equivalent to aab.
        assert_eq!(
            (own.longest_repeat, own.shortest_word, own.deepest_failure),
            (3, 2, 3)
        );
        assert_eq!((own.shallowest_equivalent, own.suffice()), (Some(1), false));
    }
}
