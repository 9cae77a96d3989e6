//! The tables of a saved matcher, as views of its bytes.
//!
//! Only the few small tables that vectors load are copied. Each view checks, when it is read, every fact that its methods rely
//! on, so a forged file is refused or else gives wrong matches that still lie within the text. It may
//! also be slow: a search is linear for the tables that the compiler writes.
//! `docs/formats.md` specifies the bytes.

pub(crate) mod alphabet;
pub(crate) mod automaton;
pub(crate) mod bloom;
pub(crate) mod dfa;
pub(crate) mod double_array;
pub(crate) mod grams;
pub(crate) mod key_lens;
pub(crate) mod payload;
pub(crate) mod probes;
pub(crate) mod runs;
pub(crate) mod sections;
pub(crate) mod seeds;
pub(crate) mod shortcuts;
pub(crate) mod trie;
pub(crate) mod word_code;
pub(crate) mod words;
