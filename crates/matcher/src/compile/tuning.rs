//! Choices that tests make in place of the compiler, to reach every table with few words.

use runtime::internal::{BloomKey, Lookup};

/// The form of an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Dfa,
    /// In which so many of the first states, one at least, have every transition.
    DoubleArray {
        complete_states: usize,
    },
}

/// `None` leaves a choice to the compiler.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tuning {
    /// Words of this length or more get the runs if the flag is set, and else the grams. Shorter
    /// ones get the probes.
    pub(crate) split: Option<(usize, bool)>,
    /// The lookup of the probes, where the words allow it.
    pub(crate) lookup: Option<Lookup>,
    /// Whether there is a Bloom filter, and its key.
    pub(crate) bloom: Option<Option<BloomKey>>,
    /// Whether the trie's letters are characters, where the words allow it.
    pub(crate) has_alphabet: Option<bool>,
    pub(crate) has_acceptor: Option<bool>,
    pub(crate) has_shortcuts: Option<bool>,
    /// The form of the forward automaton and that of the reverse one, if the words allow them.
    pub(crate) automata: Option<(Form, Option<Form>)>,
}
