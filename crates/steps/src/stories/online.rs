//! The on-line construction, told by comparing the automaton before and after each word.

use std::collections::BTreeSet;

use automata::{Dfa, StateId};

use crate::error::{Error, refused};
use crate::html;
use crate::picture::{Picture, State, Step, Transition};

pub(crate) fn steps(words: &[&[u8]]) -> Result<Vec<Step>, Error> {
    let (mut words, mut builder) = (words.to_vec(), acyclic::OnlineBuilder::new());
    words.sort_unstable_by(|a, b| a.iter().rev().cmp(b.iter().rev()));
    let (mut before, mut previous) = (builder.to_dfa().map_err(refused)?, &[][..]);
    let why = format!(
        "The words are sorted by their last letters, so that common suffixes are neighbours: {}. \
         After each step the automaton accepts exactly the words so far.",
        html::list(words.iter().map(|word| html::word(word)))
    );
    let mut steps = vec![Step {
        title: "The start".to_owned(),
        why,
        picture: picture(&before, &[]),
    }];
    for word in words {
        builder.insert(word).map_err(refused)?;
        let after = builder.to_dfa().map_err(refused)?;
        let why = explain(&before, &after, previous, word);
        steps.push(Step {
            title: format!("Insert {}", html::word(word)),
            why,
            picture: picture(&after, word),
        });
        (before, previous) = (after, word);
    }
    Ok(steps)
}

/// The states that read as much of `word` as can be read.
fn path(dfa: &Dfa, word: &[u8]) -> Vec<StateId> {
    let mut letters = word.iter();
    std::iter::successors(Some(dfa.start()), |&state| {
        dfa.next(state, *letters.next()?)
    })
    .collect()
}

fn edges(dfa: &Dfa, state: StateId) -> impl Iterator<Item = (u8, StateId)> {
    (0..=u8::MAX).filter_map(move |letter| Some((letter, dfa.next(state, letter)?)))
}

/// Whether exactly one word is accepted from `state`: the paper's PF is 1.
fn accepts_one_word(dfa: &Dfa, mut state: StateId) -> bool {
    while let ([(_, only)], false) = (&Vec::from_iter(edges(dfa, state))[..], dfa.is_final(state)) {
        state = *only;
    }
    edges(dfa, state).next().is_none()
}

fn explain(before: &Dfa, after: &Dfa, previous: &[u8], word: &[u8]) -> String {
    let (old, new, name) = (path(before, word), path(after, word), |state: StateId| {
        html::code(&state.to_string())
    });
    let (read, rest) = word.split_at(old.len() - 1);
    let mut why = match read {
        [] => "None of the word can be read yet.".to_owned(),
        _ => format!("The prefix {} can be read already.", html::word(read)),
    };
    let copies = Vec::from_iter(old.iter().zip(&new).filter(|(old, new)| old != new));
    if !copies.is_empty() {
        let copies = html::list(
            copies
                .into_iter()
                .map(|(&old, &new)| format!("{} as {}", name(old), name(new))),
        );
        why += &format!(
            " Other prefixes reach states on its path, and must not go on as this word does. So the word takes copies of those states: {copies}."
        );
    }
    let fork = new[read.len()];
    let Some((_, tail)) = rest.split_first() else {
        return why + &format!(" That is the whole word, so {} becomes final.", name(fork));
    };
    // The new path joins an old one at its first old state.
    let old_count = new[read.len() + 1..]
        .iter()
        .filter(|state| state.index() < before.state_count())
        .count();
    let (shared, common) = (
        old_count.saturating_sub(1),
        tail.iter()
            .rev()
            .zip(previous.iter().rev())
            .take_while(|(a, b)| a == b)
            .count(),
    );
    let (spelled, suffix) = rest.split_at(rest.len() - shared);
    why += &format!(
        " A new path spells {} from {} to {}",
        html::word(spelled),
        name(fork),
        name(new[word.len() - shared])
    );
    why += &match suffix {
        [] => ", the final state with no transition.".to_owned(),
        _ => format!(
            ", where the previous word's path reads the suffix {}.",
            html::word(suffix)
        ),
    };
    if shared < common {
        let join = path(before, previous)[previous.len() - shared - 1];
        let danger = match accepts_one_word(before, join) {
            true => {
                "its longest way to a final state is no shorter than that from where the new path starts, so there could be a cycle"
            }
            false => "several words are accepted from there, and all would come along",
        };
        why += &format!(
            " The previous word ends with {} too, but the path may not join it at {}: {danger}.",
            html::word(&word[word.len() - shared - 1..]),
            name(join)
        );
    }
    why
}

/// A state's column is the length of its longest path from the start.
fn picture(dfa: &Dfa, word: &[u8]) -> Picture {
    let mut picture = Picture {
        focus: path(dfa, word).iter().map(|state| state.index()).collect(),
        ..Picture::default()
    };
    let (mut columns, mut level, mut depth) =
        (vec![0; dfa.state_count()], BTreeSet::from([dfa.start()]), 0);
    while !level.is_empty() {
        level
            .iter()
            .for_each(|state| columns[state.index()] = depth);
        (level, depth) = (
            level
                .iter()
                .flat_map(|&state| edges(dfa, state))
                .map(|(_, target)| target)
                .collect(),
            depth + 1,
        );
    }
    for state in dfa.states() {
        let (key, column) = (state.index(), columns[state.index()]);
        let row = columns[..key]
            .iter()
            .filter(|&&other| other == column)
            .count();
        picture.states.insert(
            key,
            State {
                name: key.to_string(),
                is_final: dfa.is_final(state),
                column,
                row,
                note: String::new(),
            },
        );
        for (letter, target) in edges(dfa, state) {
            picture.transitions.insert(
                (key, letter),
                Transition {
                    target: target.index(),
                    is_failure: false,
                },
            );
        }
    }
    picture
}
