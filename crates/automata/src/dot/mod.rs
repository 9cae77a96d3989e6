//! Drawing automata in Graphviz's DOT language.

mod graph;
mod prefixes;
mod text;

use std::collections::BTreeSet;
use std::{fmt, io};

use self::graph::{Graph, Style};
use self::prefixes::Prefixes;
use crate::view::View;
use crate::{Dfa, Nfa, StateId};

/// Larger drawings are hard to read, and slow to lay out.
const DEFAULT_MAX_STATES: usize = 100;

/// Why an automaton was not drawn.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum DotError {
    /// The automaton is over [`Dot::max_states`]. Nothing was written.
    #[error("{state_count} states are too many to draw: the limit is {limit}")]
    #[non_exhaustive]
    TooManyStates {
        /// How many states there are.
        state_count: usize,
        /// The most states allowed.
        limit: usize,
    },
    /// The writer failed.
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// A drawing of a [`Dfa`] or an [`Nfa`] for Graphviz, made to be read by people.
///
/// Parallel transitions share an arrow, and bytes that do not print are written `\xNN`. A large
/// class of all remaining bytes is labelled `other`. If every state has a transition on it, those
/// back to the start are left out, and a note says so.
///
/// ```
/// use automata::{Alphabet, Dfa};
///
/// let mut dfa = Dfa::new(Alphabet::from_letters(*b"ab"));
/// let end = dfa.add_state()?;
/// dfa.set_transition(dfa.start(), b'a', end)?;
/// dfa.set_transition(dfa.start(), b'b', end)?;
///
/// let mut text = Vec::new();
/// dfa.dot().prefix_names().write(&mut text)?;
/// assert!(String::from_utf8(text)?.contains(r#"0 -> 1 [label="a, b"]"#));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use = "nothing is drawn until `write` is called"]
pub struct Dot<'a, A> {
    automaton: &'a A,
    style: Style<'a>,
    max_states: usize,
}

impl Dfa {
    /// Starts a drawing for Graphviz.
    pub fn dot(&self) -> Dot<'_, Dfa> {
        Dot::new(self)
    }
}

impl Nfa {
    /// Starts a drawing for Graphviz.
    pub fn dot(&self) -> Dot<'_, Nfa> {
        Dot::new(self)
    }
}

impl<'a, A> Dot<'a, A> {
    fn new(automaton: &'a A) -> Self {
        Self {
            automaton,
            style: Style {
                name: Box::new(|state| state.to_string()),
                solid: None,
                columns: Vec::new(),
            },
            max_states: DEFAULT_MAX_STATES,
        }
    }

    /// Labels the states with these names, in place of their numbers.
    pub fn names(mut self, name: impl Fn(StateId) -> String + 'a) -> Self {
        self.style.name = Box::new(name);
        self
    }

    /// Sets the most states that will be drawn. The default is 100.
    pub fn max_states(mut self, limit: usize) -> Self {
        self.max_states = limit;
        self
    }
}

impl Dot<'_, Dfa> {
    /// Names each state by the shortest word that leads to it, the first in byte order.
    ///
    /// In the automaton of a word list, that is a prefix of a word. A long name shows its end and
    /// its length, and an unreachable state shows `#` and its number.
    pub fn prefix_names(self) -> Self {
        let prefixes = Prefixes::new(self.automaton);
        self.names(move |state| prefixes.name(state))
    }

    /// Dashes each transition that none of `words` takes, when read from the start.
    ///
    /// In a dictionary automaton of these words, those are the failure transitions. If there are
    /// any, states at the same distance from the start share a column.
    pub fn dash_failures(mut self, words: impl IntoIterator<Item: AsRef<[u8]>>) -> Self {
        let dfa = self.automaton;
        let mut solid = BTreeSet::new();
        for word in words {
            word.as_ref().iter().try_fold(dfa.start(), |state, &byte| {
                solid.insert((state, dfa.alphabet().class_of(byte)));
                dfa.next(state, byte)
            });
        }
        // Left to Graphviz, failure transitions would pull states out of the trie's shape.
        if solid.len() < dfa.transition_count() {
            self.style.columns = Prefixes::new(dfa).states_by_depth();
        }
        self.style.solid = Some(solid);
        self
    }

    /// Writes the drawing, as UTF-8.
    ///
    /// # Errors
    /// If there are more states than [`max_states`](Self::max_states), or `writer` fails.
    pub fn write(&self, writer: impl io::Write) -> Result<(), DotError> {
        write(self, writer)
    }
}

impl Dot<'_, Nfa> {
    /// Writes the drawing, as UTF-8.
    ///
    /// # Errors
    /// If there are more states than [`max_states`](Self::max_states), or `writer` fails.
    pub fn write(&self, writer: impl io::Write) -> Result<(), DotError> {
        write(self, writer)
    }
}

impl<A> fmt::Debug for Dot<'_, A> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Dot")
            .field("max_states", &self.max_states)
            .finish_non_exhaustive()
    }
}

fn write(dot: &Dot<impl View>, writer: impl io::Write) -> Result<(), DotError> {
    let (state_count, limit) = (dot.automaton.outline().finals.len(), dot.max_states);
    if state_count > limit {
        return Err(DotError::TooManyStates { state_count, limit });
    }
    Ok(Graph::new(dot.automaton, &dot.style).write(&mut io::BufWriter::new(writer))?)
}
