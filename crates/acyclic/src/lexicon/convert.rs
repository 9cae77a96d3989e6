//! From cells back to the other forms of an automaton.

use automata::{Alphabet, Dfa, StateId};
use hashbrown::{HashMap, HashSet};

use super::cells::{Cells, State};
use crate::{Dawg, Error, daciuk, dense};

impl Cells {
    /// The states, breadth-first.
    pub(crate) fn states(&self) -> Vec<State> {
        let (mut states, mut seen, mut done) = (vec![self.start], HashSet::new(), 0);
        while let Some(&state) = states.get(done) {
            states.extend(
                self.transitions(state)
                    .map(|(_, target)| target)
                    .filter(|&own| seen.insert(own)),
            );
            done += 1;
        }
        states
    }

    pub(crate) fn to_dfa(&self) -> Result<Dfa, Error> {
        let states = self.states();
        let numbers: HashMap<_, _> = states.iter().zip((0..).map(StateId::new)).collect();
        let numbers = &numbers;
        let edges = states.iter().flat_map(|source| {
            (self.transitions(*source))
                .map(move |(letter, target)| (numbers[source], letter, numbers[&target]))
        });
        let alphabet = Alphabet::from_letters(self.letters.all().iter().copied());
        dense::dfa(alphabet, states.iter().map(|state| state.is_final()), edges)
    }

    /// The minimal automaton of the words, whatever their classes.
    pub(crate) fn to_dawg(&self) -> Result<Dawg, Error> {
        daciuk::from_graph(self.start, State::is_final, |state| self.transitions(state))
    }
}
