//! `WordMap` and fuzzy search beside the fst crate.

use std::collections::HashMap;

use acyclic::{Query, WordMap, WordSet};
use anyhow::Result;
use fastrand::Rng;
use fst::{Automaton, IntoStreamer, Streamer};

use super::figure::record;
use super::sets::{lexicons, queries, time_both};
use crate::inputs;

/// The value of a word, given its rank.
type ValueOf<'a> = &'a mut dyn FnMut(usize, &[u8]) -> u64;

/// How many completions are wanted of a prefix.
const TOP: usize = 10;

/// Prints each map's size, and the seconds for one `get`, one completion and one fuzzy search.
pub fn race(rounds: usize) -> Result<()> {
    let text = inputs::english_text()?;
    let mut counts = HashMap::<_, u64>::new();
    for word in text.split(|byte| !byte.is_ascii_alphabetic()) {
        *counts.entry(word).or_default() += 1;
    }
    for (list, words) in lexicons()? {
        let (queries, mut rng, mut offset) = (queries(&words), Rng::with_seed(7), 0);
        let sorts: [(_, ValueOf); 6] = [
            ("8 values at random", &mut |_, _| rng.u64(..8)),
            ("8 values by the ending", &mut |_, word| {
                u64::from(word[word.len() - 1] % 8)
            }),
            ("lengths", &mut |_, word| word.len() as u64),
            ("frequencies", &mut |_, word| {
                counts.get(word).copied().unwrap_or(0)
            }),
            ("ranks", &mut |rank, _| rank as u64),
            ("offsets", &mut |_, word| {
                offset += word.len() as u64 + 1;
                offset
            }),
        ];
        for (sort, value) in sorts {
            let entries = Vec::from_iter(
                words
                    .iter()
                    .enumerate()
                    .map(|(rank, word)| (word, value(rank, word))),
            );
            let ours = WordMap::from_sorted(entries.iter().copied())?;
            let (theirs, name) = (fst::Map::from_iter(entries)?, format!("{list}, {sort}"));
            record(&name, "dictomata", "map-size", ours.size_in_bytes() as f64);
            record(&name, "fst", "map-size", theirs.as_fst().size() as f64);
            time_both(
                (&name, "map-get"),
                rounds,
                queries.len(),
                [
                    &|| {
                        queries
                            .iter()
                            .filter_map(|query| ours.get(query))
                            .sum::<u64>()
                    },
                    &|| queries.iter().filter_map(|query| theirs.get(query)).sum(),
                ],
            )?;
            if sort == "frequencies" {
                complete(list, rounds, &queries, &ours, &theirs)?;
            }
        }
        fuzzy(list, rounds, &queries, &words)?;
    }
    Ok(())
}

fn ascii(queries: &[Vec<u8>]) -> impl Iterator<Item = &str> {
    queries
        .iter()
        .filter(|query| query.is_ascii())
        .flat_map(|query| str::from_utf8(query))
}

/// fst lists the words under the prefix, and the best values are chosen from those.
fn complete(
    list: &str,
    rounds: usize,
    queries: &[Vec<u8>],
    ours: &WordMap,
    theirs: &fst::Map<Vec<u8>>,
) -> Result<()> {
    let prefixes = Vec::from_iter(ascii(queries).filter_map(|query| query.get(..2)).take(100));
    let with_fst = |prefix: &&str| {
        let mut values = theirs
            .search(fst::automaton::Str::new(prefix).starts_with())
            .into_stream()
            .into_values();
        let rest = values.len().saturating_sub(TOP);
        if rest > 0 {
            values.select_nth_unstable(rest);
        }
        values.split_off(rest)
    };
    time_both(
        (list, "complete"),
        rounds,
        prefixes.len(),
        [
            &|| {
                prefixes
                    .iter()
                    .flat_map(|prefix| ours.complete(prefix).take(TOP))
                    .map(|(_, value)| value)
                    .sum::<u64>()
            },
            &|| prefixes.iter().flat_map(with_fst).sum(),
        ],
    )
}

/// fst's Levenshtein automaton misses words that are not ASCII, so the race has none.
fn fuzzy(list: &str, rounds: usize, queries: &[Vec<u8>], words: &[Vec<u8>]) -> Result<()> {
    let (ours, theirs) = (
        WordSet::from_sorted(ascii(words))?,
        fst::Set::from_iter(ascii(words))?,
    );
    let queries = Vec::from_iter(ascii(queries).take(100));
    for distance in [1, 2] {
        let with_ours = |query: &&str| {
            ours.fuzzy_with(&Query::new(query).distance(distance))
                .count()
        };
        let with_fst = |query: &&str| {
            let automaton =
                fst::automaton::Levenshtein::new_with_limit(query, distance as u32, usize::MAX)
                    .ok()?;
            let mut found = theirs.search(automaton).into_stream();
            Some(std::iter::from_fn(|| found.next().map(drop)).count())
        };
        time_both(
            (list, &format!("fuzzy-{distance}")),
            rounds,
            queries.len(),
            [&|| queries.iter().map(with_ours).sum::<usize>(), &|| {
                queries.iter().filter_map(with_fst).sum()
            }],
        )?;
    }
    Ok(())
}
