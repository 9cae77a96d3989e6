//! The prefixes of the words, laid out as a tree. A state keeps its place from one step to the next.

use std::collections::BTreeSet;

use automata::{Dfa, StateId};

use crate::html;
use crate::picture::{Key, Picture, State, Transition};

pub(crate) struct Tree<'w> {
    pub(crate) words: &'w [&'w [u8]],
    /// Breadth-first. A prefix's index is its key.
    pub(crate) prefixes: Vec<&'w [u8]>,
    pub(crate) letters: BTreeSet<u8>,
    rows: Vec<usize>,
}

impl<'w> Tree<'w> {
    pub(crate) fn new(words: &'w [&'w [u8]]) -> Self {
        let all = words
            .iter()
            .flat_map(|word| (0..=word.len()).map(|len| &word[..len]));
        let in_byte_order = Vec::from_iter(BTreeSet::from_iter(all.chain([&[][..]])));
        // A first child is in its parent's row, and any other starts a new one.
        let mut placed = vec![(in_byte_order[0], 0)];
        for pair in in_byte_order.windows(2) {
            placed.push((
                pair[1],
                placed[placed.len() - 1].1 + usize::from(!pair[1].starts_with(pair[0])),
            ));
        }
        placed.sort_by_key(|(prefix, _)| prefix.len());
        let (prefixes, rows) = placed.into_iter().unzip();
        Self {
            words,
            prefixes,
            letters: words.concat().into_iter().collect(),
            rows,
        }
    }

    pub(crate) fn keys(&self) -> std::ops::Range<Key> {
        0..self.prefixes.len()
    }

    pub(crate) fn key(&self, prefix: &[u8]) -> Option<Key> {
        self.prefixes
            .binary_search_by_key(&(prefix.len(), prefix), |own| (own.len(), own))
            .ok()
    }

    pub(crate) fn child(&self, key: Key, letter: u8) -> Option<Key> {
        self.key(&[self.prefixes[key], &[letter]].concat())
    }

    /// The keys of the prefixes of `word`, from the start.
    pub(crate) fn path(&self, word: &[u8]) -> Vec<Key> {
        (0..=word.len())
            .filter_map(|len| self.key(&word[..len]))
            .collect()
    }

    /// The state of the longest proper suffix that is a prefix too.
    pub(crate) fn failure(&self, key: Key) -> Key {
        let prefix = self.prefixes[key];
        (1..prefix.len())
            .find_map(|start| self.key(&prefix[start..]))
            .unwrap_or(0)
    }

    /// HTML.
    pub(crate) fn name(&self, key: Key) -> String {
        html::word(self.prefixes[key])
    }

    pub(crate) fn state(&self, key: Key, is_final: bool) -> State {
        let (name, column) = (html::shown(self.prefixes[key]), self.prefixes[key].len());
        State {
            name,
            is_final,
            column,
            row: self.rows[key],
            note: String::new(),
        }
    }

    /// The state of `dfa` that each prefix reaches.
    pub(crate) fn reached_in(&self, dfa: &Dfa) -> Vec<StateId> {
        let reached = |prefix: &&[u8]| {
            prefix
                .iter()
                .try_fold(dfa.start(), |state, &byte| dfa.next(state, byte))
        };
        self.prefixes
            .iter()
            .map(|prefix| reached(prefix).expect("it can read its words"))
            .collect()
    }

    /// Adds the path of `word`, and returns the keys of the new states.
    pub(crate) fn insert(&self, word: &[u8], picture: &mut Picture) -> Vec<Key> {
        let (path, mut new) = (self.path(word), Vec::new());
        for (pair, &letter) in path.windows(2).zip(word) {
            picture
                .transitions
                .entry((pair[0], letter))
                .or_insert_with(|| {
                    new.push(pair[1]);
                    Transition {
                        target: pair[1],
                        is_failure: false,
                    }
                });
        }
        picture
            .states
            .extend(new.iter().map(|&key| (key, self.state(key, false))));
        picture
            .states
            .entry(path[word.len()])
            .and_modify(|state| state.is_final = true);
        picture.focus = path;
        new
    }

    /// The start state alone.
    pub(crate) fn start(&self) -> Picture {
        Picture {
            states: [(0, self.state(0, false))].into(),
            ..Picture::default()
        }
    }

    /// Gives a state its finality and every transition, as Aho-Corasick's `dfa` has them. Its states are the keys.
    pub(crate) fn complete(&self, key: Key, dfa: &Dfa, picture: &mut Picture) {
        let state = StateId::new(key as u32);
        picture.is_complete = true;
        picture
            .states
            .entry(key)
            .or_insert_with(|| self.state(key, false))
            .is_final = dfa.is_final(state);
        for &letter in &self.letters {
            let target = dfa.next(state, letter).expect("it is complete").index();
            picture.transitions.insert(
                (key, letter),
                Transition {
                    target,
                    is_failure: self.child(key, letter).is_none(),
                },
            );
        }
    }
}

/// Removes `state`, and leads its incoming transitions to `kept`.
pub(crate) fn merge(picture: &mut Picture, state: Key, kept: Key) {
    picture.states.remove(&state);
    picture
        .transitions
        .retain(|&(source, _), _| source != state);
    picture
        .transitions
        .values_mut()
        .filter(|own| own.target == state)
        .for_each(|own| own.target = kept);
}
