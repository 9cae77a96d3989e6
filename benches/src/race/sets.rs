//! `WordSet` beside the fst crate, and the sizes that marisa and dawgdic reach.

use std::process::{Command, Stdio};

use acyclic::WordSet;
use anyhow::{Result, ensure};

use super::figure::record;
use super::timing::alternate;
use crate::inputs::{self, Words};

const ENGINES: [&str; 2] = ["dictomata", "fst"];

/// How many words are looked up, half of them with a letter changed.
const QUERY_COUNT: usize = 100_000;

/// Prints the size in bytes, and the seconds to build from sorted words, to look one up and to list all.
pub fn race(rounds: usize) -> Result<()> {
    for (name, words) in lexicons()? {
        let (ours, theirs) = (WordSet::from_sorted(&words)?, fst::Set::from_iter(&words)?);
        let time = |metric, count, jobs: [&dyn Fn() -> usize; 2]| {
            time_both((name, metric), rounds, count, jobs)
        };
        time(
            "set-build",
            1,
            [
                &|| WordSet::from_sorted(&words).map_or(0, |set| set.word_count()),
                &|| fst::Set::from_iter(&words).map_or(0, |set| set.len()),
            ],
        )?;
        let queries = queries(&words);
        time(
            "set-lookup",
            queries.len(),
            [
                &|| queries.iter().filter(|query| ours.contains(query)).count(),
                &|| {
                    queries
                        .iter()
                        .filter(|query| theirs.contains(query))
                        .count()
                },
            ],
        )?;
        time(
            "set-list",
            1,
            [
                &|| {
                    let mut words = ours.iter();
                    std::iter::from_fn(|| words.next_word().map(<[u8]>::len)).sum()
                },
                &|| {
                    let mut words = theirs.stream();
                    std::iter::from_fn(|| fst::Streamer::next(&mut words).map(<[u8]>::len)).sum()
                },
            ],
        )?;
        record(name, "dictomata", "set-size", ours.size_in_bytes() as f64);
        record(name, "fst", "set-size", theirs.as_fst().size() as f64);
        record_outside_sizes(name, &words)?;
    }
    Ok(())
}

/// Each list's name, and its words in byte order.
pub(super) fn lexicons() -> Result<[(&'static str, Words); 3]> {
    let lists = [
        ("wamerican", inputs::american_words()?),
        ("wamerican-insane", inputs::insane_words()?),
        ("wfrench", inputs::french_words()?),
    ];
    Ok(lists.map(|(name, mut words)| {
        words.sort_unstable();
        words.dedup();
        (name, words)
    }))
}

/// Records our time and fst's for one of the `count` things that each job does. Their results must agree.
pub(super) fn time_both<T: PartialEq + std::fmt::Debug>(
    (name, metric): (&str, &str),
    rounds: usize,
    count: usize,
    jobs: [&dyn Fn() -> T; 2],
) -> Result<()> {
    for (engine, seconds) in ENGINES
        .iter()
        .zip(alternate(2, rounds, |index| jobs[index]())?)
    {
        record(name, engine, metric, seconds / count as f64);
    }
    Ok(())
}

pub(super) fn queries(words: &[Vec<u8>]) -> Words {
    let mut rng = fastrand::Rng::with_seed(7);
    let query = |index| {
        let mut word = words[rng.usize(..words.len())].clone();
        if index % 2 == 1 {
            let at = rng.usize(..word.len());
            word[at] = rng.lowercase() as u8;
        }
        word
    };
    (0..QUERY_COUNT).map(query).collect()
}

fn record_outside_sizes(name: &str, words: &[Vec<u8>]) -> Result<()> {
    let folder = tempfile::tempdir()?;
    std::fs::write(
        folder.path().join("list"),
        [words.join(&b'\n'), vec![b'\n']].concat(),
    )?;
    for (engine, arguments) in [
        ("marisa", &["list", "-o", "built"][..]),
        ("dawgdic", &["list", "built"]),
    ] {
        let mut build = Command::new(format!("{engine}-build"));
        match build
            .args(arguments)
            .current_dir(&folder)
            .stderr(Stdio::null())
            .output()
        {
            Err(error) => eprintln!("{name}: {engine} sits out: {error}"),
            Ok(output) => {
                ensure!(output.status.success(), "{engine}-build failed on {name}");
                record(
                    name,
                    engine,
                    "set-size",
                    folder.path().join("built").metadata()?.len() as f64,
                );
            }
        }
    }
    Ok(())
}
