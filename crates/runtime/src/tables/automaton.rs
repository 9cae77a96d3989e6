//! An Aho-Corasick automaton in either form, with its output links.
//!
//! The *forward* automaton names the longest word that ends at each position. The *reverse*
//! automaton is that of the reversed words: run backwards, it names the longest word that starts at
//! each.

use container::FileError;

use super::dfa::Dfa;
use super::double_array::DoubleArray;
use super::sections::{Numbers, Reader, require};
use super::word_code::WordCode;
use super::words::Words;

/// From each word to a shorter one or none. They go by the word's number, so that none leads to none
/// and a chain can be followed past its end without a test.
#[derive(Clone, Copy)]
pub(crate) struct OutputLinks<'t>(Numbers<'t>);

impl<'t> OutputLinks<'t> {
    fn read(reader: &mut Reader<'t>, words: &Words) -> Result<Self, FileError> {
        let codes = Numbers(reader.array("the output links")?);
        let is_shorter = |(number, next): (u32, WordCode)| {
            let len = |code: WordCode| words.len_of(code.word());
            !next.is_word()
                || number > 0 && next.is_sound(words.count()) && len(next) < len(WordCode(number))
        };
        require(
            codes.0.len() == words.count() + 1
                && (0..).zip(codes.iter().map(WordCode)).all(is_shorter),
            "the output links are out of order",
        )?;
        Ok(Self(codes))
    }

    #[inline(always)]
    pub(crate) fn next(self, word: WordCode) -> WordCode {
        WordCode(self.0.get(word.number()))
    }

    /// `word`, if it is one, and the words that its links lead to.
    #[inline(always)]
    pub(crate) fn chain(self, word: WordCode) -> impl Iterator<Item = WordCode> {
        core::iter::successors(Some(word), move |&word| Some(self.next(word)))
            .take_while(|word| word.is_word())
    }
}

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
    pub(crate) outputs: OutputLinks<'t>,
    /// The most words along those links.
    pub(crate) longest_chain: usize,
    /// The longest chain of failure links. Going forward, it is the most walks down the trie that a text
    /// can keep going at once.
    pub(crate) most_walks: usize,
}

impl<'t> Automaton<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>, words: &Words) -> Result<Self, FileError> {
        let transitions = match reader.number("the form of an automaton", 0..=1)? {
            0 => Transitions::Dfa(Dfa::read(reader, words.count())?),
            _ => Transitions::DoubleArray(DoubleArray::read(reader, words.count(), words.longest)?),
        };

        Ok(Self {
            transitions,
            outputs: OutputLinks::read(reader, words)?,
            longest_chain: reader.number("the longest chain of outputs", 0..=words.longest)?,
            most_walks: reader.number("the longest chain of failures", 0..=words.longest)?,
        })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct ReverseAutomaton<'t> {
    pub(crate) automaton: Automaton<'t>,
    /// From each word to the one with the lowest id along its output links, if that is another.
    firsts: OutputLinks<'t>,
}

impl<'t> ReverseAutomaton<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>, words: &Words) -> Result<Self, FileError> {
        Ok(Self {
            automaton: Automaton::read(reader, words)?,
            firsts: OutputLinks::read(reader, words)?,
        })
    }

    /// The lowest id among `word` and the words that its output links lead to.
    #[inline(always)]
    pub(crate) fn first_prefix(&self, word: WordCode) -> WordCode {
        let first = self.firsts.next(word);
        core::hint::select_unpredictable(first.is_word(), first, word)
    }
}
