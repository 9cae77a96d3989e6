//! What case folding, whole words and streaming cost, beside a plain search for the same words.

use anyhow::{Result, ensure};
use dictomata::{Case, MatchKind, Matcher};

use super::figure::record;
use super::timing::least_seconds;
use crate::engines::Tally;
use crate::workloads::{Workload, synthetic};

const WORKLOADS: [&str; 7] = [
    "english-1",
    "english-10",
    "english-100",
    "english-1000",
    "english-10000",
    "english-100000",
    "dictionary",
];

/// Prints the throughput of each option, and of none, for overlapping matches.
pub fn race(rounds: usize) -> Result<()> {
    for name in WORKLOADS {
        let Workload { words, text, .. } = synthetic::load(name, None)?;
        let build = |case, whole_words| {
            Matcher::builder()
                .case(case)
                .whole_words(whole_words)
                .build(&words)
        };
        let plain = build(Case::Sensitive, false)?;
        let (ascii, unicode) = (build(Case::Ascii, false)?, build(Case::Unicode, false)?);
        let whole = build(Case::Sensitive, true)?;
        let count = |matcher: &Matcher| Tally::of(matcher.find_iter(&text, MatchKind::Overlapping));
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
        let searches: [(&str, &dyn Fn() -> Tally); 5] = [
            ("plain", &|| count(&plain)),
            ("ascii-case", &|| count(&ascii)),
            ("unicode-case", &|| count(&unicode)),
            ("whole-words", &|| count(&whole)),
            ("stream", &streamed),
        ];
        let mut least = [f64::INFINITY; 5];
        for index in (0..searches.len()).cycle().take(searches.len() * rounds) {
            least[index] = least[index].min(least_seconds(searches[index].1).0);
        }
        for ((option, _), seconds) in searches.iter().zip(least) {
            record(name, "dictomata", option, text.len() as f64 / 1e6 / seconds);
        }
    }
    Ok(())
}
