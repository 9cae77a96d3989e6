//! An Aho-Corasick automaton in either form, with its output links.
//!
//! The *forward* automaton names the longest word that ends at each position. The *reverse*
//! automaton is that of the reversed words: run backwards, it names the longest word that starts at
//! each.

use container::{FileError, WordId};

use super::dfa::Dfa;
use super::double_array::DoubleArray;
use super::sections::Reader;
use super::words::{Links, Words};

#[derive(Clone, Copy)]
pub(crate) enum Transitions<'t> {
    Dfa(Dfa<'t>),
    DoubleArray(DoubleArray<'t>),
}

#[derive(Clone, Copy)]
pub(crate) struct Automaton<'t> {
    pub(crate) transitions: Transitions<'t>,
    /// From each word to the longest shorter one that is found with it: a suffix going forward, and
    /// a prefix in reverse. For whole words they skip those that can never count there.
    pub(crate) outputs: Links<'t>,
    /// The most words along those links.
    pub(crate) longest_chain: usize,
}

impl<'t> Automaton<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>, words: &Words) -> Result<Self, FileError> {
        let transitions = match reader.number("the form of an automaton", 0..=1)? {
            0 => Transitions::Dfa(Dfa::read(reader, words.count())?),
            _ => Transitions::DoubleArray(DoubleArray::read(reader, words.count(), words.longest)?),
        };
        let is_shorter = |word, next| words.len_of(next) < words.len_of(word);
        Ok(Self {
            transitions,
            outputs: Links::read(reader, "the output links", words.strings, is_shorter)?,
            longest_chain: reader.number("the longest chain of outputs", 0..=words.longest)?,
        })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct ReverseAutomaton<'t> {
    pub(crate) automaton: Automaton<'t>,
    /// From each word to the one with the lowest id along its output links, if that is another.
    firsts: Links<'t>,
}

impl<'t> ReverseAutomaton<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>, words: &Words) -> Result<Self, FileError> {
        let is_shorter = |word, next| words.len_of(next) < words.len_of(word);
        Ok(Self {
            automaton: Automaton::read(reader, words)?,
            firsts: Links::read(reader, "the first prefixes", words.strings, is_shorter)?,
        })
    }

    /// The lowest id among `word` and the words that its output links lead to.
    #[inline(always)]
    pub(crate) fn first_prefix(&self, word: WordId) -> WordId {
        self.firsts.next(word).unwrap_or(word)
    }
}
