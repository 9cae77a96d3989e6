//! The parts of a matcher, and how they are built, written and read together.

use std::sync::OnceLock;

use ac::AhoCorasick;
use automata::container::FileError;

use crate::builder::Options;
use crate::kernel::cpu::Cpu;
use crate::kernel::walk::Terrain;
use crate::plan::{self, Pacing, Tuning};
use crate::repr::automaton::{Automaton, Table};
use crate::repr::byte_set::ByteSet;
use crate::repr::group::Group;
use crate::repr::mirror::Mirror;
use crate::repr::packed_trie::PackedTrie;
use crate::repr::sections::{Reader, Writer};
use crate::repr::strings::{StringBuffer, Strings};
use crate::repr::words::Words;
use crate::text::fold::Folded;
use crate::{BuildError, Case};

/// The options of case, by their numbers in a file.
const CASES: [Case; 3] = [Case::Sensitive, Case::Ascii, Case::Unicode];

/// What a file holds.
pub(crate) struct Tables {
    pub(crate) options: Options,
    /// As they are sought: folded, if the matcher is caseless.
    pub(crate) words: Words,
    /// The words as they were listed, if folding changed any.
    pub(crate) spellings: Option<Strings>,
    pub(crate) labels: Option<Strings>,
    /// Lists the words that start at a position. The fast way, on ordinary text.
    pub(crate) trie: PackedTrie,
    /// Aho-Corasick: names the longest word that ends at each position, in linear time.
    pub(crate) forward: Automaton,
    /// Says where words end but not which. Kept only if its table is small.
    pub(crate) minimal: Option<Table>,
}

/// Everything a search reads: the tables, and what this process derives from them.
pub(crate) struct Engine {
    tables: Tables,
    /// The words by length, shortest first. There are none if sieves would rule out too little.
    pub(crate) groups: Vec<Group>,
    pub(crate) pacing: Pacing,
    mirror: OnceLock<Mirror>,
    word_bytes: OnceLock<ByteSet>,
}

impl std::ops::Deref for Engine {
    type Target = Tables;

    #[inline]
    fn deref(&self) -> &Tables {
        &self.tables
    }
}

/// The words to seek, and the words as listed if those differ.
fn fold(listed: Strings, case: Case) -> Result<(Strings, Option<Strings>), BuildError> {
    if case == Case::Sensitive {
        return Ok((listed, None));
    }
    let (mut sought, mut folded, mut differs) = (StringBuffer::default(), Folded::default(), false);
    for word in listed.iter() {
        folded.set(word, case, Cpu::PORTABLE);
        differs |= folded.bytes() != word;
        sought.push_word(folded.bytes())?;
    }
    Ok((sought.finish(), differs.then_some(listed)))
}

impl Engine {
    pub(crate) fn build(
        words: StringBuffer,
        labels: Option<StringBuffer>,
        options: Options,
        tuning: &Tuning,
    ) -> Result<Self, BuildError> {
        let (sought, spellings) = fold(words.finish(), options.case)?;
        let links = AhoCorasick::new(sought.iter()).expect("the buffer holds only valid words");
        let words = Words::new(sought, &links, options.whole_words);
        let tables = Tables {
            options,
            spellings,
            labels: labels.map(StringBuffer::finish),
            trie: PackedTrie::new(links.trie(), &words, tuning.shortest_tail)?,
            // Where a word ends does not tell whether it began as a whole word.
            minimal: (!options.whole_words)
                .then(|| tuning.minimal_automaton(&links))
                .flatten(),
            forward: tuning.automaton(&links, words.longest()),
            words,
        };
        drop(links);
        Ok(Self::new(tables))
    }

    fn new(tables: Tables) -> Self {
        let cpu = Cpu::detect();
        let groups = plan::groups(&tables, cpu);
        Self {
            pacing: Pacing::new(&tables, &groups, cpu),
            tables,
            groups,
            mirror: OnceLock::new(),
            word_bytes: OnceLock::new(),
        }
    }

    /// The automaton of the reversed words. Few searches need it, so it is built on first use.
    pub(crate) fn mirror(&self) -> &Mirror {
        self.build_mirror_with(&Tuning::default())
    }

    /// `tuning` counts only the first time.
    pub(crate) fn build_mirror_with(&self, tuning: &Tuning) -> &Mirror {
        (self.mirror).get_or_init(|| Mirror::new(&self.words, self.options.whole_words, tuning))
    }

    /// The bytes that occur in words.
    pub(crate) fn word_bytes(&self) -> &ByteSet {
        (self.word_bytes).get_or_init(|| self.words.iter().flatten().copied().collect())
    }

    #[inline]
    pub(crate) fn terrain<'t>(&'t self, window: &'t [u8]) -> Terrain<'t> {
        Terrain {
            trie: &self.trie,
            words: &self.words,
            window,
            cpu: self.pacing.cpu,
        }
    }

    pub(crate) fn write(&self) -> Writer {
        let mut writer = Writer::default();
        writer.number(
            CASES
                .iter()
                .position(|&case| case == self.options.case)
                .expect("every case has a number"),
        );
        writer.number(
            usize::from(self.options.whole_words) + 2 * usize::from(self.options.both_strands),
        );
        self.words.write(&mut writer);
        writer.optional(self.spellings.as_ref(), Strings::write);
        writer.optional(self.labels.as_ref(), Strings::write);
        self.trie.write(&mut writer);
        self.forward.write(&mut writer);
        writer.optional(self.minimal.as_ref(), Table::write);
        writer
    }

    pub(crate) fn read(mut reader: Reader) -> Result<Self, FileError> {
        let case = CASES[reader.number("the option of case", 0..=CASES.len() - 1)?];
        let flags = reader.number("the option of whole words", 0..=3)?;
        let options = Options {
            case,
            whole_words: flags & 1 != 0,
            both_strands: flags & 2 != 0,
        };
        let words = Words::read(&mut reader)?;
        let count = words.count();
        let tables = Tables {
            options,
            spellings: reader.optional("the spellings", |reader, name| {
                Strings::read(reader, name, count)
            })?,
            labels: reader.optional("the labels", |reader, name| {
                Strings::read(reader, name, count >> u8::from(options.both_strands))
            })?,
            trie: PackedTrie::read(&mut reader, count)?,
            forward: Automaton::read(&mut reader, count, words.longest())?,
            minimal: reader
                .optional("the minimal automaton", |reader, _| Table::read(reader, 0))?,
            words,
        };
        reader.finish()?;
        Ok(Self::new(tables))
    }
}
