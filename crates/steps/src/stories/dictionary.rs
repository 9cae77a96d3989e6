//! Aho and Corasick's automaton: the trie, and then each state's row.

use ac::DictionaryAutomaton;
use automata::StateId;

use super::finite;
use super::tree::Tree;
use crate::html;
use crate::picture::Step;

pub(crate) fn steps(tree: &Tree, automaton: &DictionaryAutomaton) -> Vec<Step> {
    let mut steps = finite::trie(tree);
    let mut picture = steps[steps.len() - 1].picture.clone();
    picture.note_heading = "failure state";
    for key in tree.keys() {
        let (name, failure) = (tree.name(key), tree.failure(key));
        tree.complete(key, automaton.dfa(), &mut picture);
        picture.focus = vec![key, failure];
        let mut why = "A letter that begins no word leaves the start where it is. The other states follow, shortest first.".to_owned();
        if key > 0 {
            let failure = tree.name(failure);
            why = format!(
                "The longest proper suffix of {name} that is a state is {failure}, its failure state. \
                 On any letter for which {name} has no child, it goes where {failure} goes."
            );
            let ending = automaton
                .words_at(StateId::new(key as u32))
                .map(|id| tree.words[id.index()]);
            if let Some(word) = ending.take(1).find(|&word| word != tree.prefixes[key]) {
                why += &format!(
                    " It becomes final, as it ends with the word {}.",
                    html::word(word)
                );
            }
            picture
                .states
                .entry(key)
                .and_modify(|state| state.note = failure);
        }
        steps.push(Step {
            title: format!("Complete {name}"),
            why,
            picture: picture.clone(),
        });
    }
    steps
}
