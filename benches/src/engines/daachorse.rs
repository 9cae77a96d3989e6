//! The daachorse crate's two automata: over bytes, and over characters.

use anyhow::{Context, Result, anyhow, ensure};
use daachorse::{
    CharwiseDoubleArrayAhoCorasick, CharwiseDoubleArrayAhoCorasickBuilder, DoubleArrayAhoCorasick,
    DoubleArrayAhoCorasickBuilder, Match, MatchKind,
};

use super::engine::{Engine, each};
use super::tally::Tally;
use super::task::{Search, Task};
use super::texts::Texts;

/// Longer lists are slow to build, so they are built only as the crate chooses.
const MOST_BYTES_TO_BUILD_TWICE: usize = 2_000_000;

fn check_worth_building(words: &[Vec<u8>], use_prefilter: bool) -> Result<()> {
    let total: usize = words.iter().map(Vec::len).sum();
    ensure!(
        use_prefilter || total <= MOST_BYTES_TO_BUILD_TWICE,
        "the list is too long to build twice"
    );
    Ok(())
}

pub(super) fn bytewise(
    words: &[Vec<u8>],
    kind: MatchKind,
    use_prefilter: bool,
) -> Result<Box<dyn Engine>> {
    check_worth_building(words, use_prefilter)?;
    let builder = DoubleArrayAhoCorasickBuilder::new().match_kind(kind);
    let built = builder
        .use_prefilter(use_prefilter)
        .build::<_, _, u32>(words);
    Ok(Box::new(built.map_err(|error| anyhow!("{error}"))?))
}

pub(super) fn charwise(
    words: &[Vec<u8>],
    kind: MatchKind,
    use_prefilter: bool,
) -> Result<Box<dyn Engine>> {
    check_worth_building(words, use_prefilter)?;
    let words: Option<Vec<_>> = words.iter().map(|word| str::from_utf8(word).ok()).collect();
    let words = words.context("the words are not UTF-8")?;
    let builder = CharwiseDoubleArrayAhoCorasickBuilder::new().match_kind(kind);
    let built = builder
        .use_prefilter(use_prefilter)
        .build::<_, _, u32>(words);
    Ok(Box::new(built.map_err(|error| anyhow!("{error}"))?))
}

#[inline]
fn add(tally: Tally, found: Match<u32>) -> Tally {
    tally.add(found.value() as usize, found.start(), found.end())
}

impl Engine for DoubleArrayAhoCorasick<u32> {
    fn run(&self, task: Task, texts: &Texts) -> Tally {
        each(
            task,
            &texts.bytes,
            #[inline(always)]
            |search, text| match search {
                Search::Overlapping => self.find_overlapping_iter(text).fold(Tally::default(), add),
                Search::LeftmostLongest => {
                    self.leftmost_find_iter(text).fold(Tally::default(), add)
                }
                Search::IsMatch => Tally::if_found(self.find_iter(text).next().is_some()),
            },
        )
    }

    fn size_in_bytes(&self) -> usize {
        self.heap_bytes()
    }

    fn saved_len(&self) -> Option<usize> {
        Some(self.serialize().len())
    }
}

impl Engine for CharwiseDoubleArrayAhoCorasick<u32> {
    fn run(&self, task: Task, texts: &Texts) -> Tally {
        let strings = texts.strings.as_ref().expect("`can_search` said so");
        each(
            task,
            strings,
            #[inline(always)]
            |search, text| match search {
                Search::Overlapping => self.find_overlapping_iter(text).fold(Tally::default(), add),
                Search::LeftmostLongest => {
                    self.leftmost_find_iter(text).fold(Tally::default(), add)
                }
                Search::IsMatch => Tally::if_found(self.find_iter(text).next().is_some()),
            },
        )
    }

    fn can_search(&self, texts: &Texts) -> bool {
        texts.strings.is_some()
    }

    fn size_in_bytes(&self) -> usize {
        self.heap_bytes()
    }
}
