//! Lays out Aho-Corasick automata, forward and reverse, in the runtime's two forms.

pub(super) mod acceptor;
pub(super) mod choice;
mod dfa;
mod double_array;
mod outputs;
