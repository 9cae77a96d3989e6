//! Output links: from each word to the next that an automaton finds wherever it does.

use ac::AhoCorasick;
use runtime::WordId;
use runtime::internal::WordCode;

use crate::compile::list::List;
use crate::compile::writer::Writer;

/// A word of `list`, or none, as an automaton names it.
pub(super) fn word_code(list: &List, word: Option<WordId>) -> u32 {
    word.map_or(WordCode::NONE, |word| {
        WordCode::new(word, list.get(word).len())
    })
    .0
}

pub(super) struct Outputs {
    /// Of duplicates, only the one with the lowest id has a link.
    links: Vec<Option<WordId>>,
    /// For each word, the lowest id along its links, its own included.
    firsts: Vec<WordId>,
    /// The most words along them.
    pub(super) longest_chain: usize,
}

impl Outputs {
    /// Links each word to its longest proper suffix that is a word and that it `keeps`. A suffix that
    /// a word does not keep must not be kept by longer words either.
    pub(super) fn new(automaton: &AhoCorasick, keeps: impl Fn(WordId, WordId) -> bool) -> Self {
        let (trie, count) = (automaton.trie(), automaton.trie().word_count());
        let (mut links, mut lens) = (vec![None::<WordId>; count], vec![1u32; count]);
        let mut firsts = Vec::from_iter((0..count as u32).map(WordId::new));
        // Breadth-first, so that a word's suffixes come before it.
        for state in trie.states() {
            if let Some(suffix) = automaton.longest_word(automaton.failure(state))
                && let Some(word) = trie.word_at(state)
                && let Some(next) = keeps(word, suffix)
                    .then_some(suffix)
                    .or(links[suffix.index()])
            {
                links[word.index()] = Some(next);
                lens[word.index()] = lens[next.index()] + 1;
                firsts[word.index()] = word.min(firsts[next.index()]);
            }
        }
        Self {
            links,
            firsts,
            longest_chain: lens.into_iter().max().unwrap_or(0) as usize,
        }
    }

    pub(super) fn write(&self, list: &List, writer: &mut Writer) {
        write_links(list, |word| self.links[word], writer);
        writer.number(self.longest_chain);
    }

    pub(super) fn write_firsts(&self, list: &List, writer: &mut Writer) {
        write_links(
            list,
            |word| Some(self.firsts[word]).filter(|first| first.index() != word),
            writer,
        );
    }
}

/// The first link is that of no word.
fn write_links(list: &List, link: impl Fn(usize) -> Option<WordId>, writer: &mut Writer) {
    let links = (0..list.len() + 1).map(|number| number.checked_sub(1).and_then(&link));
    writer.numbers(links.map(|word| word_code(list, word)));
}
