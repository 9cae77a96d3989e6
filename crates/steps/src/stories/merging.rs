//! The two ways to merge the states of Aho and Corasick's automaton.

use std::collections::{BTreeMap, BTreeSet};

use ac::DictionaryAutomaton;

use super::tree::{Tree, merge};
use crate::error::{Error, refused};
use crate::html;
use crate::picture::{Picture, Step};

fn whole(tree: &Tree, automaton: &DictionaryAutomaton) -> Step {
    let mut picture = Picture::default();
    tree.keys()
        .for_each(|key| tree.complete(key, automaton.dfa(), &mut picture));
    let why = "It has a state for each prefix of a word, and accepts the texts that end with a word. \
        States from which the same texts are accepted can be merged.";
    Step {
        title: "The Aho-Corasick automaton".to_owned(),
        why: why.to_owned(),
        picture,
    }
}

pub(crate) fn pseudo(tree: &Tree, automaton: &DictionaryAutomaton) -> Result<Vec<Step>, Error> {
    let merged = pseudomin::minimize(automaton).map_err(refused)?;
    let mut steps = vec![whole(tree, automaton)];
    let mut picture = steps[0].picture.clone();
    let distance = |key| {
        let rests = tree
            .words
            .iter()
            .filter_map(|word| word.strip_prefix(tree.prefixes[key]));
        rests.map(<[u8]>::len).max().unwrap_or(0)
    };
    picture.note_heading = "distance";
    picture
        .states
        .iter_mut()
        .for_each(|(&key, state)| state.note = distance(key).to_string());
    let why = "A state's distance is the length of its longest path down to a leaf of the trie. Only states of one \
        distance are compared, and the leaves come first, so that children are merged before their parents.";
    steps.push(Step {
        title: "Find the distances".to_owned(),
        why: why.to_owned(),
        picture: picture.clone(),
    });
    for level in 0..=distance(0) {
        let mut classes = BTreeMap::<_, Vec<_>>::new();
        for key in tree.keys().filter(|&key| distance(key) == level) {
            classes
                .entry(merged.state_map()[key])
                .or_default()
                .push(key);
        }
        picture.focus = classes.values().map(|class| class[0]).collect();
        let mut sentences = Vec::new();
        for class in classes.values().filter(|class| class.len() > 1) {
            class[1..]
                .iter()
                .for_each(|&key| merge(&mut picture, key, class[0]));
            sentences.push(html::list(class.iter().map(|&key| tree.name(key))));
        }
        let outcome = match (&sentences[..], classes.len()) {
            ([], 1) => "Only one state has this distance.".to_owned(),
            ([], _) => "Here no two do.".to_owned(),
            _ => format!("Here these do: {}.", sentences.join("; and ")),
        };
        let why = format!(
            "States are merged if they agree on finality and on each letter: both have children, which were merged, \
             or both have failure transitions to the very same Aho-Corasick state. {outcome}"
        );
        steps.push(Step {
            title: format!("Distance {level}"),
            why,
            picture: picture.clone(),
        });
    }
    Ok(steps)
}

pub(crate) fn minimal(tree: &Tree, automaton: &DictionaryAutomaton) -> Result<Vec<Step>, Error> {
    let kept = brzmin::suffix_free(tree.words.iter().copied()).map_err(refused)?;
    let mut steps = vec![whole(tree, automaton)];
    let mut picture = steps[0].picture.clone();
    picture.note_heading = "subset";
    picture
        .states
        .entry(0)
        .and_modify(|state| state.note = "{}".to_owned());
    let dropped = match Vec::from_iter(tree.words.iter().filter(|word| !kept.contains(word))) {
        none if none.is_empty() => "No word ends with another, so all count.".to_owned(),
        some => format!(
            "A word that ends with another adds no text, and does not count: {}.",
            html::list(some.into_iter().map(|word| html::word(word)))
        ),
    };
    let why = format!(
        "{dropped} A state's subset is what is left to read of each word that has been begun. Two states accept the \
         same texts exactly when their subsets are equal. The start has begun no word."
    );
    steps.push(Step {
        title: "Choose the words that count".to_owned(),
        why,
        picture: picture.clone(),
    });

    // The construction compares hashes of these.
    let mut subsets = vec![BTreeSet::new()];
    for key in tree.keys().skip(1) {
        let (name, failure) = (tree.name(key), tree.failure(key));
        let own = BTreeSet::from_iter(
            kept.iter()
                .filter_map(|word| word.strip_prefix(tree.prefixes[key])),
        );
        let (subset, inherited) = (&own | &subsets[failure], html::set(&subsets[failure]));
        let first = subsets
            .iter()
            .position(|other| *other == subset)
            .unwrap_or(key);
        let outcome = if first == key {
            picture
                .states
                .entry(key)
                .and_modify(|state| state.note = html::set(&subset));
            "No earlier state has that subset, so the state stays.".to_owned()
        } else {
            merge(&mut picture, key, first);
            format!(
                "That is the subset of {}, so the two are merged.",
                tree.name(first)
            )
        };
        let why = format!(
            "Of the words that count, those that start with {name} leave {}, and its failure state {} adds {inherited}. Together: {}. {outcome}",
            html::set(own),
            tree.name(failure),
            html::set(&subset)
        );
        subsets.push(subset);
        picture.focus = vec![first];
        steps.push(Step {
            title: format!("The subset of {name}"),
            why,
            picture: picture.clone(),
        });
    }
    Ok(steps)
}
