//! An automaton that may or may not be deterministic.

use std::path::Path;

use automata::{Dfa, Error, Nfa};

use crate::status::{Failure, InFile};

/// An automaton of either kind.
pub(crate) enum Machine {
    Dfa(Box<Dfa>),
    Nfa(Box<Nfa>),
}

impl From<Dfa> for Machine {
    fn from(dfa: Dfa) -> Self {
        Self::Dfa(dfa.into())
    }
}

impl Machine {
    /// The automaton itself, or its subset construction. `path` is where it came from.
    pub(super) fn into_dfa(self, state_limit: usize, path: &Path) -> Result<Dfa, Failure> {
        match self {
            Self::Dfa(dfa) => Ok(*dfa),
            Self::Nfa(nfa) => match nfa.determinize(state_limit) {
                Err(error @ Error::TooManyStates { .. }) => {
                    Err(format!("{error}; --state-limit raises it")).in_file(path)
                }
                outcome => outcome.in_file(path),
            },
        }
    }
}
