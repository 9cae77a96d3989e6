//! A minimal automaton without cycles, held as packed lists of edges.

use automata::{Alphabet, Dfa, StateId};

use crate::{Error, dense};

/// 0 for a state that is not final. Final states have 1, unless a map tells them apart by their values.
pub(crate) type Class = u8;

/// All that tells one state from another.
#[derive(Clone, Copy, Default)]
pub(super) struct Row<'a> {
    pub(super) class: Class,
    pub(super) letters: &'a [u8],
    pub(super) targets: &'a [StateId],
}

impl Row<'_> {
    #[inline]
    pub(super) fn edges(
        self,
    ) -> impl DoubleEndedIterator<Item = (u8, StateId)> + ExactSizeIterator {
        let letters = self.letters.iter().copied();
        letters.zip(self.targets.iter().copied())
    }
}

/// The minimal automaton of a finite set (a directed acyclic word graph), from a
/// [`DawgBuilder`](crate::DawgBuilder).
///
/// It takes five bytes a state and five a transition, whatever the alphabet. Every transition leads
/// to a state with a smaller number, so the start state is the last.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dawg {
    classes: Vec<Class>,
    /// The edges of state `s` are at `offsets[s]..offsets[s + 1]`, by letter.
    offsets: Vec<u32>,
    letters: Vec<u8>,
    targets: Vec<StateId>,
    word_count: usize,
}

impl Dawg {
    /// The number of distinct words.
    pub fn word_count(&self) -> usize {
        self.word_count
    }

    /// The number of states.
    #[inline]
    pub fn state_count(&self) -> usize {
        self.classes.len()
    }

    /// The number of transitions.
    pub fn transition_count(&self) -> usize {
        self.letters.len()
    }

    /// Every state in increasing order, which puts each after all its targets.
    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + ExactSizeIterator + use<> {
        (0..self.classes.len() as u32).map(StateId::new)
    }

    /// The start state.
    pub fn start(&self) -> StateId {
        StateId::new(self.classes.len() as u32 - 1)
    }

    /// Where `state` goes on `byte`; `None` if there is no such transition or no such state.
    pub fn next(&self, state: StateId, byte: u8) -> Option<StateId> {
        let row = self.row(state);
        Some(row.targets[row.letters.binary_search(&byte).ok()?])
    }

    /// The transitions that leave `state`, as (byte, target), by byte; none if there is no such state.
    pub fn transitions(
        &self,
        state: StateId,
    ) -> impl DoubleEndedIterator<Item = (u8, StateId)> + ExactSizeIterator {
        self.row(state).edges()
    }

    /// Whether `state` is a final state of this automaton.
    pub fn is_final(&self, state: StateId) -> bool {
        self.class(state) != 0
    }

    pub(crate) fn class(&self, state: StateId) -> Class {
        self.row(state).class
    }

    /// Whether `word` is in the set.
    pub fn accepts(&self, word: impl AsRef<[u8]>) -> bool {
        let mut bytes = word.as_ref().iter();
        let end = bytes.try_fold(self.start(), |state, &byte| self.next(state, byte));
        end.is_some_and(|state| self.is_final(state))
    }

    /// The same automaton as a table, numbered in reverse so that it starts in state 0.
    ///
    /// # Errors
    /// If the table is too large.
    pub fn to_dfa(&self) -> Result<Dfa, Error> {
        let reversed = |state: StateId| StateId::new(self.start().get() - state.get());
        dense::dfa(
            Alphabet::from_letters(self.letters.iter().copied()),
            self.classes.iter().rev().map(|&class| class != 0),
            self.states().flat_map(|source| {
                self.transitions(source)
                    .map(move |(letter, target)| (reversed(source), letter, reversed(target)))
            }),
        )
    }

    pub(super) fn without_states() -> Self {
        Self {
            classes: Vec::new(),
            offsets: vec![0],
            letters: Vec::new(),
            targets: Vec::new(),
            word_count: 0,
        }
    }

    pub(super) fn with_word_count(self, word_count: usize) -> Self {
        Self { word_count, ..self }
    }

    #[inline]
    pub(super) fn push(&mut self, row: Row<'_>) -> StateId {
        // Most rows have an edge or two, too few to pay for a call to `memcpy` or `memcmp`.
        for (letter, target) in row.edges() {
            self.letters.push(letter);
            self.targets.push(target);
        }
        self.offsets.push(self.letters.len() as u32);
        self.classes.push(row.class);
        self.start()
    }

    #[inline]
    pub(super) fn has_row(&self, state: StateId, row: Row<'_>) -> bool {
        let own = self.row(state);
        own.letters.len() == row.letters.len()
            && own.class == row.class
            && own.edges().zip(row.edges()).all(|(a, b)| a == b)
    }

    /// The row of `state`; an empty one if there is no such state.
    #[inline]
    pub(super) fn row(&self, state: StateId) -> Row<'_> {
        let Some(&class) = self.classes.get(state.index()) else {
            return Row::default();
        };
        let edges = self.offsets[state.index()] as usize..self.offsets[state.index() + 1] as usize;
        Row {
            class,
            letters: &self.letters[edges.clone()],
            targets: &self.targets[edges],
        }
    }
}
