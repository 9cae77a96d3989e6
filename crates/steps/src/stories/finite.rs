//! The trie, and the minimal automaton of sorted words.

use std::collections::BTreeMap;

use super::tree::{Tree, merge};
use crate::error::{Error, refused};
use crate::html;
use crate::picture::{Picture, Step};

fn start(tree: &Tree, why: &str) -> Step {
    Step {
        title: "The start".to_owned(),
        why: why.to_owned(),
        picture: tree.start(),
    }
}

fn insert(tree: &Tree, word: &[u8], picture: &mut Picture) -> Step {
    let (known, rest) = word.split_at(word.len() - tree.insert(word, picture).len());
    let why = match (known, rest) {
        (_, []) => {
            "Every prefix of the word has a state already, so its last one just becomes final."
                .to_owned()
        }
        ([], _) => {
            "No word so far begins with its first letter, so each of its letters needs a new state."
                .to_owned()
        }
        _ => format!(
            "The prefix {} has a state already. Each letter of the rest, {}, needs a new one.",
            html::word(known),
            html::word(rest)
        ),
    };
    Step {
        title: format!("Insert {}", html::word(word)),
        why,
        picture: picture.clone(),
    }
}

pub(crate) fn trie(tree: &Tree) -> Vec<Step> {
    let mut picture = tree.start();
    let first = start(
        tree,
        "The trie has a state for each prefix of a word. The empty prefix, ε, is the start.",
    );
    [first]
        .into_iter()
        .chain(
            tree.words
                .iter()
                .map(|word| insert(tree, word, &mut picture)),
        )
        .collect()
}

pub(crate) fn dawg(tree: &Tree) -> Result<Vec<Step>, Error> {
    let (classes, mut words) = (
        tree.reached_in(&acyclic::dawg(tree.words).map_err(refused)?),
        tree.words.to_vec(),
    );
    words.sort_unstable();
    let why = "The words come in byte order, so only the path of the last one can still gain transitions. \
        Any other state is finished, and is kept only if no finished state accepts the same words.";
    let (mut steps, mut picture, mut register) =
        (vec![start(tree, why)], tree.start(), BTreeMap::new());
    for (index, &word) in words.iter().enumerate() {
        steps.push(insert(tree, word, &mut picture));
        let next = words.get(index + 1).copied();
        let fork = word
            .iter()
            .zip(next.unwrap_or_default())
            .take_while(|(a, b)| a == b)
            .count();
        for &key in tree.path(word)[fork + 1..].iter().rev() {
            let (name, kept) = (tree.name(key), *register.entry(classes[key]).or_insert(key));
            let cause = next.map_or("No word is left".to_owned(), |next| {
                format!(
                    "The next word, {}, does not start with {name}",
                    html::word(next)
                )
            });
            let outcome = if kept == key {
                "No finished state has its finality and its transitions, so it is registered."
                    .to_owned()
            } else {
                merge(&mut picture, key, kept);
                format!(
                    "It has the finality and the transitions of {}, which takes its place.",
                    tree.name(kept)
                )
            };
            picture.focus = vec![kept];
            let why = format!("{cause}, so this state is finished. {outcome}");
            steps.push(Step {
                title: format!("Finish {name}"),
                why,
                picture: picture.clone(),
            });
        }
    }
    Ok(steps)
}
