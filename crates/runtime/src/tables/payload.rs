//! All the tables of one matcher, in the order of the file.

use container::{FileError, WordId};

use super::automaton::{Automaton, ReverseAutomaton};
use super::bloom::Bloom;
use super::dfa::Dfa;
use super::grams::Grams;
use super::key_lens::KeyLens;
use super::probes::Probes;
use super::runs::Runs;
use super::sections::{Reader, require};
use super::seeds::Seeds;
use super::shortcuts::Shortcuts;
use super::trie::Trie;
use super::words::{Strings, Words};
use crate::mapping::cuts::MOST_SHRINKING;
use crate::options::{Case, Mapping, Normalization};
use crate::simd::ByteMap;
use crate::text::boundaries::Boundaries;

/// Reads the number that stands for an option of case.
pub fn read_case(reader: &mut Reader) -> Result<Case, FileError> {
    const CASES: [Case; 3] = [Case::Sensitive, Case::Ascii, Case::Unicode];
    Ok(CASES[reader.number("the option of case", 0..=CASES.len() - 1)?])
}

fn read_mapping(reader: &mut Reader) -> Result<Mapping, FileError> {
    const FORMS: [Option<Normalization>; 3] =
        [None, Some(Normalization::Nfc), Some(Normalization::Nfkc)];
    let mapping = Mapping {
        case: read_case(reader)?,
        normalization: FORMS[reader.number("the normalization form", 0..=FORMS.len() - 1)?],
        ignore_accents: reader.flag("the option of accents")?,
        flexible_space: reader.flag("the option of white space")?,
        iupac: reader.flag("the option of IUPAC codes")?,
    };
    if mapping.normalizes() && !cfg!(feature = "normalization") {
        return Err(FileError::missing_feature("normalization"));
    }
    Ok(mapping)
}

/// The rule for whole words, and its word characters as they were given.
fn read_boundaries<'t>(reader: &mut Reader<'t>) -> Result<(Boundaries<'t>, &'t str), FileError> {
    let by_script = reader.flag("the option of script boundaries")?;
    let given = str::from_utf8(reader.bytes("the word characters")?)
        .map_err(|_| FileError::malformed("the word characters are not UTF-8"))?;
    let mapped = reader.array("the mapped word characters")?;
    Ok((Boundaries::new(mapped, by_script), given))
}

/// Every word passes one of these. There are runs or grams or neither, but not both.
#[derive(Clone, Default)]
pub(crate) struct FirstTests<'t> {
    /// For the shorter words, if the tests are several.
    pub(crate) probes: Probes,
    pub(crate) runs: Option<Runs>,
    pub(crate) grams: Option<Grams<'t>>,
}

/// A prefilter, and the trie that verifies its candidates.
#[derive(Clone)]
pub(crate) struct FilteredTrie<'t> {
    pub(crate) first_tests: FirstTests<'t>,
    pub(crate) key_lens: KeyLens<'t>,
    pub(crate) bloom: Option<Bloom<'t>>,
    /// There are none where keys are so short that most positions have one.
    pub(crate) shortcuts: Option<Shortcuts<'t>>,
    pub(crate) trie: Trie<'t>,
}

impl<'t> FilteredTrie<'t> {
    fn read(
        reader: &mut Reader<'t>,
        word_count: usize,
        has_wide_shuffle: bool,
    ) -> Result<Self, FileError> {
        let trie = Trie::read(reader, word_count)?;
        let key_lens = KeyLens::read(reader)?;
        let shortcuts = reader.optional("the shortcuts", |reader| {
            Shortcuts::read(reader, word_count)
        })?;
        let mut first_tests = FirstTests {
            probes: Probes::read(reader)?,
            runs: reader.optional("the runs", Runs::read)?,
            grams: reader.optional("the grams", Grams::read)?,
        };
        require(
            first_tests.runs.is_none() || first_tests.grams.is_none(),
            "there are both runs and grams",
        )?;
        let for_wide_shuffles = reader.optional("the probes for all words", Probes::read)?;
        if let Some(probes) = for_wide_shuffles.filter(|_| has_wide_shuffle) {
            first_tests = FirstTests {
                probes,
                ..FirstTests::default()
            };
        }
        let bloom = reader.optional("the Bloom filter", Bloom::read)?;
        Ok(Self {
            first_tests,
            key_lens,
            bloom,
            shortcuts,
            trie,
        })
    }
}

/// Probes for a rare piece of each word, as it may be spelled in the original text. If the mapping
/// does more than fold case, they are for the mapped text.
#[derive(Clone)]
pub(crate) struct RareBytes {
    pub(crate) probes: Probes,
    /// No piece starts further into an occurrence.
    pub(crate) last_offset: usize,
}

#[derive(Clone)]
pub(crate) struct Tables<'t> {
    pub(crate) mapping: Mapping,
    /// `None` unless only whole words count.
    pub(crate) boundaries: Option<Boundaries<'t>>,
    pub(crate) word_chars: &'t str,
    pub(crate) both_strands: bool,
    pub(crate) words: Words<'t>,
    /// The words as they were listed, if mapping changed any.
    spellings: Option<Strings<'t>>,
    pub(crate) labels: Option<Strings<'t>>,
    /// The payload of a matcher for the exceptions.
    pub(crate) exceptions: Option<&'t [u8]>,
    /// For words with IUPAC codes. The tables below them are then those of an empty list.
    pub(crate) seeds: Option<Seeds<'t>>,
    /// The bytes that are in some match.
    pub(crate) listed_bytes: ByteMap,
    pub(crate) rare_bytes: Option<RareBytes>,
    /// Words of one byte that should be in most texts, or else all the words. Any occurrence of one
    /// counts, and the set is exact by nibbles.
    pub(crate) one_byte_words: Option<ByteMap>,
    /// Reaches a final state at the first of the shortest words, if those should be in most texts. Any
    /// occurrence of one counts.
    pub(crate) acceptor: Option<Dfa<'t>>,
    pub(crate) filtered: FilteredTrie<'t>,
    pub(crate) forward: Option<Automaton<'t>>,
    pub(crate) reverse: Option<ReverseAutomaton<'t>>,
}

impl<'t> Tables<'t> {
    /// Of two prefilters, it keeps the one for a CPU that `has_wide_shuffle` or not.
    pub(crate) fn read(payload: &'t [u8], has_wide_shuffle: bool) -> Result<Self, FileError> {
        let mut reader = Reader::new(payload);
        let mapping = read_mapping(&mut reader)?;
        let (boundaries, word_chars) = reader.optional("the boundaries", read_boundaries)?.unzip();
        let both_strands = reader.flag("the option of both strands")?;
        let words = Words::read(&mut reader)?;
        let mut one_for_each_word = |name| {
            let strings = reader.optional(name, |reader| Strings::read(reader, name))?;
            let count = strings.map_or(words.count() >> u8::from(both_strands), |own| own.count());
            require(
                count << u8::from(both_strands) == words.count(),
                "the words, spellings and labels differ in number",
            )?;
            Ok::<_, FileError>(strings)
        };
        let tables = Self {
            mapping,
            boundaries,
            word_chars: word_chars.unwrap_or_default(),
            both_strands,
            words,
            spellings: one_for_each_word("the spellings")?,
            labels: one_for_each_word("the labels")?,
            exceptions: reader
                .optional("the exceptions", |reader| reader.bytes("the exceptions"))?,
            seeds: (mapping
                .iupac
                .then(|| Seeds::read(&mut reader, words.count())))
            .transpose()?,
            listed_bytes: ByteMap::of_set(reader.byte_table("the bytes of the words")?),
            rare_bytes: reader.optional("the rare bytes", |reader| {
                let allowed = 0..=MOST_SHRINKING * words.longest;
                let probes = Probes::read(reader)?;
                require(!probes.list.is_empty(), "the rare bytes have no probes")?;
                Ok(RareBytes {
                    probes,
                    last_offset: reader.number("the offset of the rare bytes", allowed)?,
                })
            })?,
            one_byte_words: reader
                .optional("the words of one byte", |reader| {
                    reader.byte_table("the words of one byte")
                })?
                .map(ByteMap::of_set)
                .filter(ByteMap::is_exact_by_nibbles),
            acceptor: reader.optional("the acceptor", |reader| Dfa::read(reader, words.count()))?,
            filtered: FilteredTrie::read(&mut reader, words.count(), has_wide_shuffle)?,
            forward: reader.optional("the forward automaton", |reader| {
                Automaton::read(reader, &words)
            })?,
            reverse: reader.optional("the reverse automaton", |reader| {
                ReverseAutomaton::read(reader, &words)
            })?,
        };
        reader.finish()?;
        Ok(tables)
    }

    /// The number of words in the list.
    #[inline]
    pub(crate) fn word_count(&self) -> usize {
        self.words.count() >> u8::from(self.both_strands)
    }

    /// The word with this id in the list, as it was listed.
    #[inline]
    pub(crate) fn word(&self, id: WordId) -> Option<&'t [u8]> {
        (id.index() < self.word_count()).then(|| match self.spellings {
            Some(spellings) => spellings.get(id.index()),
            None => (self.words.strings).get(id.index() << u8::from(self.both_strands)),
        })
    }

    #[inline]
    pub(crate) fn label(&self, id: WordId) -> Option<&'t [u8]> {
        let labels = self.labels.filter(|labels| id.index() < labels.count())?;
        Some(labels.get(id.index()))
    }
}
