//! The search for the tuples, breadth-first.

use super::tree::Tree;
use crate::error::{Error, refused};
use crate::html;
use crate::picture::{Picture, State, Step, Transition};

pub(crate) fn steps(words: &[&[u8]]) -> Result<Vec<Step>, Error> {
    let (kept, dfa) = (
        brzmin::suffix_free(words.iter().copied()).map_err(refused)?,
        brzmin::tuples(words).map_err(refused)?,
    );
    let tree = Tree::new(&kept);
    // Every tuple is reached by a prefix of a word, and is named by the first.
    let reached = tree.reached_in(&dfa);
    let key_of = |state| {
        reached
            .iter()
            .position(|&own| own == state)
            .expect("a prefix reaches it")
    };
    let state = |key: usize| {
        let begun = |word: &&[u8]| {
            let len = (0..word.len()).rfind(|&len| tree.prefixes[key].ends_with(&word[..len]));
            html::word(&word[..len.unwrap_or(0)])
        };
        State {
            note: format!(
                "({}; {})",
                html::list(kept.iter().map(begun)),
                if dfa.is_final(reached[key]) {
                    "a word ends"
                } else {
                    "none ends"
                }
            ),
            ..tree.state(key, dfa.is_final(reached[key]))
        }
    };
    let mut picture = Picture {
        states: [(0, state(0))].into(),
        is_complete: true,
        note_heading: "tuple",
        ..Picture::default()
    };
    let why = format!(
        "The words that end with no other are {}. For each, a state holds its longest proper prefix that ends \
         the text. With whether a whole word ends the text, that is the state's tuple.",
        html::list(kept.iter().map(|word| html::word(word)))
    );
    let mut steps = vec![Step {
        title: "The start".to_owned(),
        why,
        picture: picture.clone(),
    }];
    for key in tree.keys().filter(|&key| key_of(reached[key]) == key) {
        let known = picture.states.len();
        for &letter in &tree.letters {
            let target = key_of(dfa.next(reached[key], letter).expect("it is complete"));
            picture
                .states
                .entry(target)
                .or_insert_with(|| state(target));
            picture.transitions.insert(
                (key, letter),
                Transition {
                    target,
                    is_failure: tree.child(key, letter).is_none(),
                },
            );
        }
        let outcome = match picture.states.len() - known {
            0 => "Every tuple that results has been met before.",
            _ => "A tuple that has not been met before is a new state.",
        };
        let why = format!(
            "On each letter, each prefix of {} grows if its word goes on so, and else falls back by that word's \
             failure function. {outcome}",
            picture.states[&key].note
        );
        picture.focus = vec![key];
        steps.push(Step {
            title: format!("Leave {}", tree.name(key)),
            why,
            picture: picture.clone(),
        });
    }
    Ok(steps)
}
