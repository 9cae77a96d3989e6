//! All the tables of one matcher, in the order of the file.

use alloc::vec::Vec;

use container::{FileError, WordId};

use super::automaton::{Automaton, ReverseAutomaton};
use super::bloom::Bloom;
use super::grams::Grams;
use super::probes::Probe;
use super::sections::{Reader, require};
use super::trie::Trie;
use super::words::{Strings, Words};
use crate::options::{Case, Options};
use crate::text::fold::MOST_SHRINKING;

/// Reads the number that stands for an option of case.
pub fn read_case(reader: &mut Reader) -> Result<Case, FileError> {
    const CASES: [Case; 3] = [Case::Sensitive, Case::Ascii, Case::Unicode];
    Ok(CASES[reader.number("the option of case", 0..=CASES.len() - 1)?])
}

/// A prefilter, and the trie that verifies its candidates.
#[derive(Clone)]
pub(crate) struct Filtered<'t> {
    pub(crate) trie: Trie<'t>,
    /// Every word passes the probes or the grams. The shorter words have the probes, if any do.
    pub(crate) probes: Vec<Probe>,
    pub(crate) grams: Option<Grams<'t>>,
    pub(crate) bloom: Option<Bloom<'t>>,
}

/// Probes for a rare piece of each word, as it may be spelled in the original text.
#[derive(Clone)]
pub(crate) struct RareBytes {
    pub(crate) probes: Vec<Probe>,
    /// No piece starts further into an occurrence.
    pub(crate) last_offset: usize,
}

/// Invariant: there is a trie, or a forward automaton, or both.
#[derive(Clone)]
pub(crate) struct Tables<'t> {
    pub(crate) options: Options,
    pub(crate) words: Words<'t>,
    /// The words as they were listed, if folding changed any.
    spellings: Option<Strings<'t>>,
    pub(crate) labels: Option<Strings<'t>>,
    /// An ASCII byte that is in no word and is no word character, to stand between rows.
    pub(crate) separator: Option<u8>,
    pub(crate) rare_bytes: Option<RareBytes>,
    pub(crate) filtered: Option<Filtered<'t>>,
    pub(crate) forward: Option<Automaton<'t>>,
    pub(crate) reverse: Option<ReverseAutomaton<'t>>,
}

impl<'t> Tables<'t> {
    pub(crate) fn read(payload: &'t [u8]) -> Result<Self, FileError> {
        let mut reader = Reader::new(payload);
        let options = Options {
            case: read_case(&mut reader)?,
            whole_words: reader.flag("the option of whole words")?,
            both_strands: reader.flag("the option of both strands")?,
        };
        let words = Words::read(&mut reader)?;
        let mut one_for_each_word = |name| {
            let strings = reader.optional(name, |reader| Strings::read(reader, name))?;
            let count = strings.map_or(words.count() >> u8::from(options.both_strands), |own| {
                own.count()
            });
            require(
                count << u8::from(options.both_strands) == words.count(),
                "the words, spellings and labels differ in number",
            )?;
            Ok::<_, FileError>(strings)
        };
        let tables = Self {
            options,
            words,
            spellings: one_for_each_word("the spellings")?,
            labels: one_for_each_word("the labels")?,
            separator: reader.optional("the separator", |reader| {
                Ok(reader.number("the separator", 0..=0x7F)? as u8)
            })?,
            rare_bytes: reader.optional("the rare bytes", |reader| {
                let allowed = 0..=MOST_SHRINKING * words.longest;
                Ok(RareBytes {
                    probes: Probe::read_all(reader)?,
                    last_offset: reader.number("the offset of the rare bytes", allowed)?,
                })
            })?,
            filtered: reader.optional("the trie", |reader| {
                Ok(Filtered {
                    trie: Trie::read(reader)?,
                    probes: Probe::read_all(reader)?,
                    grams: reader.optional("the grams", Grams::read)?,
                    bloom: reader.optional("the Bloom filter", Bloom::read)?,
                })
            })?,
            forward: reader.optional("the forward automaton", |reader| {
                Automaton::read(reader, &words)
            })?,
            reverse: reader.optional("the reverse automaton", |reader| {
                ReverseAutomaton::read(reader, &words)
            })?,
        };
        reader.finish()?;
        require(
            tables.filtered.is_some() || tables.forward.is_some(),
            "it has neither a trie nor a forward automaton",
        )?;
        Ok(tables)
    }

    /// The number of words in the list.
    #[inline]
    pub(crate) fn word_count(&self) -> usize {
        self.words.count() >> u8::from(self.options.both_strands)
    }

    /// The word with this id in the list, as it was listed.
    #[inline]
    pub(crate) fn word(&self, id: WordId) -> Option<&'t [u8]> {
        (id.index() < self.word_count()).then(|| match self.spellings {
            Some(spellings) => spellings.get(id.index()),
            None => (self.words.strings).get(id.index() << u8::from(self.options.both_strands)),
        })
    }

    #[inline]
    pub(crate) fn label(&self, id: WordId) -> Option<&'t [u8]> {
        let labels = self.labels.filter(|labels| id.index() < labels.count())?;
        Some(labels.get(id.index()))
    }
}
