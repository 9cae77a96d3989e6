//! From words to a page.

use std::collections::BTreeSet;

use crate::error::{Error, refused};
use crate::picture::Step;
use crate::stories::tree::Tree;
use crate::stories::{dictionary, finite, merging, online, tuples};
use crate::{html, render};

/// A construction, by its name in `dictomata automaton`. X is the list, and A\*X the texts that end with a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithm {
    /// Aho and Corasick's automaton of A\*X.
    Ac,
    /// That, pseudo-minimized.
    Pseudo,
    /// The automaton of A\*X whose states are tuples.
    Tuples,
    /// The minimal automaton of A\*X.
    Minimal,
    /// The trie of X.
    Trie,
    /// Crochemore and Giambruno's on-line automaton of X.
    Online,
    /// The minimal automaton of X.
    Dawg,
}

impl Algorithm {
    fn title(self) -> &'static str {
        match self {
            Self::Ac => "The Aho-Corasick automaton",
            Self::Pseudo => "The pseudo-minimal automaton",
            Self::Tuples => "The automaton of tuples",
            Self::Minimal => "The minimal automaton of A*X",
            Self::Trie => "The trie",
            Self::Online => "The on-line automaton",
            Self::Dawg => "The minimal automaton of X",
        }
    }

    fn steps(self, words: &[&[u8]]) -> Result<Vec<Step>, Error> {
        let tree = Tree::new(words);
        let links = || ac::DictionaryAutomaton::new(words).map_err(refused);
        match self {
            Self::Ac => Ok(dictionary::steps(&tree, &links()?)),
            Self::Pseudo => merging::pseudo(&tree, &links()?),
            Self::Tuples => tuples::steps(words),
            Self::Minimal => merging::minimal(&tree, &links()?),
            Self::Trie => Ok(finite::trie(&tree)),
            Self::Online => online::steps(words),
            Self::Dawg => finite::dawg(&tree),
        }
    }
}

/// A page that shows the automaton after each step of `algorithm`, what changed, and why. It needs no other
/// file, and the arrow keys turn its steps.
///
/// # Errors
/// If the trie of `words` has more than `max_states` states, or the construction refuses them.
pub fn page(
    algorithm: Algorithm,
    words: impl IntoIterator<Item: AsRef<[u8]>>,
    max_states: usize,
) -> Result<String, Error> {
    let given = Vec::from_iter(words);
    let non_empty = given.iter().filter(|word| !word.as_ref().is_empty());
    let state_count = ac::Trie::new(non_empty).map_err(refused)?.state_count();
    if state_count > max_states {
        return Err(Error::TooManyStates {
            state_count,
            limit: max_states,
        });
    }
    if !matches!(
        algorithm,
        Algorithm::Trie | Algorithm::Online | Algorithm::Dawg
    ) {
        // Before repeats go, so that the index of an empty word is the caller's.
        ac::Trie::new(&given).map_err(refused)?;
    }
    let mut seen = BTreeSet::new();
    let words = Vec::from_iter(
        given
            .iter()
            .map(AsRef::as_ref)
            .filter(|&word| seen.insert(word)),
    );
    Ok(render::page::write(
        algorithm.title(),
        &html::set(&words),
        &algorithm.steps(&words)?,
    ))
}

#[cfg(test)]
mod tests {
    use automata::{Alphabet, Dfa, StateId};

    use super::*;
    use crate::picture::Picture;

    fn to_dfa(picture: &Picture, letters: &[u8]) -> Dfa {
        let mut dfa = Dfa::new(Alphabet::from_letters(letters.iter().copied()));
        let id =
            |key| StateId::new(picture.states.keys().position(|&own| own == key).unwrap() as u32);
        (1..picture.states.len()).for_each(|_| drop(dfa.add_state()));
        for (&key, state) in &picture.states {
            dfa.set_final(id(key), state.is_final).unwrap();
            // The picture of a complete automaton leaves out the bytes that are in no word.
            if picture.is_complete {
                dfa.set_transition(id(key), 0, id(0)).unwrap();
                letters
                    .iter()
                    .for_each(|&letter| dfa.set_transition(id(key), letter, id(0)).unwrap());
            }
        }
        for (&(source, letter), transition) in &picture.transitions {
            dfa.set_transition(id(source), letter, id(transition.target))
                .unwrap();
        }
        dfa
    }

    #[test]
    fn the_last_step_is_what_the_construction_gives() {
        let all = [
            "a", "b", "aa", "ab", "ba", "bb", "aab", "bab", "abba", "baba",
        ]
        .map(str::as_bytes);
        for chosen in 1..1 << all.len() {
            let words = Vec::from_iter(
                (0..all.len())
                    .filter(|bit| chosen >> bit & 1 == 1)
                    .map(|bit| all[bit]),
            );
            let links = ac::DictionaryAutomaton::new(&words).unwrap();
            for (algorithm, expected) in [
                (Algorithm::Ac, links.dfa().clone()),
                (
                    Algorithm::Pseudo,
                    pseudomin::minimize(&links).unwrap().into_dfa(),
                ),
                (Algorithm::Tuples, brzmin::tuples(&words).unwrap()),
                (Algorithm::Minimal, brzmin::minimal(&words).unwrap()),
                (Algorithm::Trie, acyclic::trie(&words).unwrap()),
                (Algorithm::Online, acyclic::online(&words).unwrap()),
                (Algorithm::Dawg, acyclic::dawg(&words).unwrap()),
            ] {
                let steps = algorithm.steps(&words).unwrap();
                let last = to_dfa(&steps[steps.len() - 1].picture, b"ab");
                assert!(
                    last.is_equivalent(&expected) && last.state_count() == expected.state_count(),
                    "{algorithm:?} {chosen}"
                );
                if matches!(algorithm, Algorithm::Pseudo | Algorithm::Minimal) {
                    assert!(
                        steps
                            .iter()
                            .all(|step| to_dfa(&step.picture, b"ab").is_equivalent(&expected))
                    );
                }
                assert!(
                    chosen % 50 > 0
                        || page(algorithm, &words, 100)
                            .unwrap()
                            .matches("<section")
                            .count()
                            == steps.len()
                );
            }
        }
    }

    #[test]
    fn lists_at_the_edges() {
        assert!(matches!(
            page(Algorithm::Ac, ["abc"], 3),
            Err(Error::TooManyStates {
                state_count: 4,
                limit: 3
            })
        ));
        assert_eq!(
            page(Algorithm::Minimal, ["a", "a", ""], 9)
                .unwrap_err()
                .to_string(),
            "the word at index 2 is empty"
        );
        for algorithm in [Algorithm::Trie, Algorithm::Online, Algorithm::Dawg] {
            assert!(page(algorithm, ["a", "", "a"], 2).is_ok());
        }
        for algorithm in [
            Algorithm::Ac,
            Algorithm::Pseudo,
            Algorithm::Tuples,
            Algorithm::Minimal,
            Algorithm::Online,
            Algorithm::Dawg,
        ] {
            assert!(page(algorithm, [""; 0], 1).is_ok());
        }
    }
}
