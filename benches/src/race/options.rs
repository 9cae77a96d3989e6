//! What the matching options and streaming cost, beside a plain search for the same words.

use anyhow::{Result, ensure};
use dictomata::{Case, MatchKind, Matcher, Normalization, OffsetUnit, Offsets};

use super::figure::record;
use super::timing::least_seconds;
use crate::engines::Tally;
use crate::inputs;
use crate::workloads::{Workload, real, synthetic};

const SYNTHETIC: [&str; 5] = [
    "english-1",
    "english-10",
    "english-1000",
    "english-100000",
    "dictionary",
];
const REAL: [&str; 4] = [
    "common-50",
    "phrases-50000",
    "ukrainian-10000",
    "chinese-5000",
];

/// Prints the throughput of each option, and of none, for overlapping matches.
pub fn race(rounds: usize) -> Result<()> {
    for name in SYNTHETIC {
        race_on(name, &synthetic::load(name, None)?, rounds)?;
    }
    for (name, make) in real::JOBS
        .into_iter()
        .filter(|(name, _)| REAL.contains(name))
    {
        race_on(name, &make()?, rounds)?;
    }
    race_on(
        "vietnamese-2000",
        &real::words_of(&inputs::vietnamese_text()?, 2_000),
        rounds,
    )
}

fn race_on(name: &str, Workload { words, text, .. }: &Workload, rounds: usize) -> Result<()> {
    let builder = Matcher::builder;
    // Some of the words, each with the byte that follows it in the text.
    let plain = Matcher::new(words)?;
    let longer = plain
        .find_iter(text, MatchKind::LeftmostLongest)
        .step_by(7)
        .take(words.len().min(100));
    let exceptions = longer.filter_map(|found| text.get(found.start()..found.end() + 1));
    let matchers = [
        ("ascii-case", builder().case(Case::Ascii)),
        ("unicode-case", builder().case(Case::Unicode)),
        ("whole-words", builder().whole_words(true)),
        ("script-boundaries", builder().script_boundaries(true)),
        ("nfc", builder().normalize(Normalization::Nfc)),
        ("nfkc", builder().normalize(Normalization::Nfkc)),
        ("accents", builder().ignore_accents(true)),
        ("space", builder().flexible_space(true)),
        ("except", builder().except(exceptions)),
    ];
    let matchers = (matchers
        .iter()
        .map(|(option, own)| Ok((*option, own.build(words)?))))
    .collect::<Result<Vec<_>>>()?;
    let count = |matcher: &Matcher| Tally::of(matcher.find_iter(text, MatchKind::Overlapping));
    let in_characters = || {
        let mut offsets = Offsets::new(text, OffsetUnit::Chars);
        Tally::of(
            plain
                .find_iter(text, MatchKind::Overlapping)
                .map(|found| offsets.convert(found)),
        )
    };
    let streamed = || {
        let matches = plain
            .find_reader(&text[..], MatchKind::Overlapping)
            .map_while(Result::ok);
        matches.fold(Tally::default(), |tally, found| {
            tally.add(
                found.id().index(),
                found.start() as usize,
                found.end() as usize,
            )
        })
    };
    ensure!(
        streamed() == count(&plain),
        "{name}: the stream finds other matches"
    );
    type Search<'s> = Box<dyn Fn() -> Tally + 's>;
    let mut searches: Vec<(&str, Search)> = vec![
        ("plain", Box::new(|| count(&plain))),
        ("chars", Box::new(in_characters)),
        ("stream", Box::new(streamed)),
    ];
    for (option, matcher) in &matchers {
        searches.push((option, Box::new(|| count(matcher))));
    }
    let mut least = vec![f64::INFINITY; searches.len()];
    for index in (0..searches.len()).cycle().take(searches.len() * rounds) {
        least[index] = least[index].min(least_seconds(&searches[index].1).0);
    }
    for ((option, _), seconds) in searches.iter().zip(least) {
        record(name, "dictomata", option, text.len() as f64 / 1e6 / seconds);
    }
    Ok(())
}
