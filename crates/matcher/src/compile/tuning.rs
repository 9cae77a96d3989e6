//! Choices that tests make in place of the compiler, to reach every table with few words.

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
    pub(crate) has_trie: Option<bool>,
    /// Words of this length or more get the grams, and shorter ones the probes.
    pub(crate) grams_from: Option<usize>,
    /// Whether there is a Bloom filter, and whether it is wide.
    pub(crate) bloom: Option<Option<bool>>,
    /// The form of the forward automaton and that of the reverse one, if the words allow them.
    pub(crate) automata: Option<(Form, Option<Form>)>,
}
