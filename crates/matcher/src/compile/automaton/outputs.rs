//! Output links: from each word to the next that an automaton finds wherever it does.

use ac::AhoCorasick;
use runtime::WordId;
use runtime::internal::encode;

use crate::compile::writer::Writer;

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

    pub(super) fn write(&self, writer: &mut Writer) {
        writer.numbers(self.links.iter().copied().map(encode));
        writer.number(self.longest_chain);
    }

    pub(super) fn write_firsts(&self, writer: &mut Writer) {
        let firsts = self.firsts.iter().enumerate();
        writer.numbers(firsts.map(|(own, &first)| encode((first.index() != own).then_some(first))));
    }
}
