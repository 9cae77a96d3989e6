//! What one step shows.

use std::collections::BTreeMap;

/// Names a state from one step to the next. The start is 0.
pub(crate) type Key = usize;

#[derive(Clone)]
pub(crate) struct State {
    /// Plain text.
    pub(crate) name: String,
    pub(crate) is_final: bool,
    pub(crate) column: usize,
    pub(crate) row: usize,
    /// HTML, for the table.
    pub(crate) note: String,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Transition {
    pub(crate) target: Key,
    pub(crate) is_failure: bool,
}

#[derive(Clone, Default)]
pub(crate) struct Picture {
    pub(crate) states: BTreeMap<Key, State>,
    pub(crate) transitions: BTreeMap<(Key, u8), Transition>,
    /// Whether the automaton is to have every transition. Those to the start are then not drawn.
    pub(crate) is_complete: bool,
    /// What the states' notes are; empty if they have none.
    pub(crate) note_heading: &'static str,
    /// The states that the step is about.
    pub(crate) focus: Vec<Key>,
}

pub(crate) struct Step {
    /// Both are HTML.
    pub(crate) title: String,
    pub(crate) why: String,
    pub(crate) picture: Picture,
}
