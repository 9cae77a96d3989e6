//! Turns an automaton into a [`Dawg`] without listing its words, which may be far more.

use std::hash::Hash;

use automata::{Dfa, StateId};
use hashbrown::HashMap;

use super::graph::{Dawg, Row};
use super::register::Register;
use crate::Error;
use crate::error::check_room;

pub(crate) fn from_dfa(dfa: &Dfa) -> Result<Dawg, Error> {
    let dfa = &crate::minimize(dfa)?;
    let edges = |state| (0..=u8::MAX).filter_map(move |byte| Some((byte, dfa.next(state, byte)?)));
    from_graph(dfa.start(), |state| dfa.is_final(state), edges)
}

/// The graph must have no cycle, and `edges` must give a state's transitions by byte.
///
/// States are finished in the order that a [`DawgBuilder`](super::DawgBuilder) would finish them,
/// so the result is the same. The count of words saturates.
pub(crate) fn from_graph<S: Copy + Eq + Hash, E: Iterator<Item = (u8, S)>>(
    start: S,
    is_final: impl Fn(S) -> bool,
    edges: impl Fn(S) -> E,
) -> Result<Dawg, Error> {
    let mut register = Register::new();
    // For each finished state, its new number and how many words it accepts.
    let mut finished = HashMap::<S, (StateId, usize)>::new();
    let (mut letters, mut targets) = (Vec::new(), Vec::new());
    let mut path = vec![(start, edges(start))];
    let mut word_count = 0;
    while let Some((state, untried)) = path.last_mut() {
        if let Some((_, target)) = untried.find(|(_, target)| !finished.contains_key(target)) {
            path.push((target, edges(target)));
            continue;
        }
        let (state, is_final) = (*state, is_final(*state));
        letters.clear();
        targets.clear();
        word_count = usize::from(is_final);
        for (letter, target) in edges(state) {
            let (target, count) = finished[&target];
            letters.push(letter);
            targets.push(target);
            word_count = word_count.saturating_add(count);
        }
        check_room(register.transition_count(), letters.len())?;
        let row = Row {
            class: is_final.into(),
            letters: &letters,
            targets: &targets,
        };
        finished.insert(state, (register.find_or_add(row), word_count));
        path.pop();
    }
    Ok(register.into_dawg(word_count))
}
