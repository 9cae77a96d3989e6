//! The aho-corasick crate.

use aho_corasick::{AhoCorasick, AhoCorasickKind, Match, MatchKind};
use anyhow::{Result, ensure};

use super::engine::{Engine, each};
use super::tally::Tally;
use super::task::{Search, Task};
use super::texts::Texts;

/// The DFA takes hundreds of bytes for each byte of words, so it sits out past this.
const MOST_BYTES_FOR_A_DFA: usize = 5_000_000;

/// The automaton that the crate chooses.
pub(super) fn default(words: &[Vec<u8>], kind: MatchKind) -> Result<Box<dyn Engine>> {
    Ok(Box::new(
        AhoCorasick::builder().match_kind(kind).build(words)?,
    ))
}

pub(super) fn dfa(words: &[Vec<u8>], kind: MatchKind) -> Result<Box<dyn Engine>> {
    let total: usize = words.iter().map(Vec::len).sum();
    ensure!(
        total <= MOST_BYTES_FOR_A_DFA,
        "its table would take gigabytes"
    );
    let mut builder = AhoCorasick::builder();
    builder.kind(Some(AhoCorasickKind::DFA)).match_kind(kind);
    Ok(Box::new(builder.build(words)?))
}

impl Engine for AhoCorasick {
    fn run(&self, task: Task, texts: &Texts) -> Tally {
        let add = |tally: Tally, found: Match| {
            tally.add(found.pattern().as_usize(), found.start(), found.end())
        };
        each(
            task,
            &texts.bytes,
            #[inline(always)]
            |search, text| match search {
                Search::Overlapping => self.find_overlapping_iter(text).fold(Tally::default(), add),
                Search::LeftmostLongest => self.find_iter(text).fold(Tally::default(), add),
                Search::IsMatch => Tally::if_found(self.is_match(text)),
            },
        )
    }

    fn size_in_bytes(&self) -> usize {
        self.memory_usage()
    }
}
