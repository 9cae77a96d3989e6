//! Sampled words that rarely match, and inputs made to be hard.

use std::path::Path;

use anyhow::{Result, anyhow};

use super::workload::{Rows, Workload};
use crate::generated;
use crate::inputs::{self, Words};

/// In the order of the table.
pub const NAMES: &[&str] = &[
    "english-1",
    "english-10",
    "english-100",
    "english-1000",
    "english-10000",
    "english-100000",
    "dictionary",
    "dna-1000",
    "dna-100000",
    "short-10",
    "short-1000",
    "short-100000",
    "mixed-100",
    "mixed-1000",
    "mixed-100000",
    "cyrillic-1000",
    "genes",
    "binary-10000",
    "urls-1000000",
    "near-1000",
    "near-100000",
    "periodic-100",
];

/// The length of every text but the genome.
pub const TEXT_LEN: usize = 8_000_000;

/// A sample of wamerican-insane's words of six letters or more.
fn english(count: usize) -> Result<Words> {
    let mut words = inputs::insane_words()?;
    words.retain(|word| word.len() >= 6);
    Ok(inputs::sample(words, count))
}

/// The workload called `name`: a family, and for most a number of words. Without a FASTA file of
/// `genes`, pieces of the genome of the same lengths stand in.
pub fn load(name: &str, genes: Option<&Path>) -> Result<Workload> {
    let unknown = || anyhow!("no workload is called {name}; --list prints the names");
    let (family, count) = match name.split_once('-') {
        Some((family, count)) => (family, count.parse().map_err(|_| unknown())?),
        None if NAMES.contains(&name) => (name, 0),
        None => return Err(unknown()),
    };
    let prose = || Ok::<_, anyhow::Error>(inputs::english_text()?[..TEXT_LEN].to_vec());
    let (words, text) = match (family, genes) {
        ("english" | "short", _) => (english(count)?, prose()?),
        ("mixed", _) => (inputs::sample(inputs::insane_words()?, count), prose()?),
        ("dictionary", _) => (inputs::american_words()?, prose()?),
        ("cyrillic", _) => {
            let words = english(count)?
                .into_iter()
                .map(|w| generated::in_cyrillic(&w));
            let text = generated::in_cyrillic(&prose()?)[..TEXT_LEN].to_vec();
            (words.collect(), text)
        }
        ("dna", _) => {
            let genome = inputs::genome()?;
            (generated::pieces(&genome, count, 24..=24), genome)
        }
        ("genes", None) => {
            let genome = inputs::genome()?;
            (generated::pieces(&genome, 476, 100..=2100), genome)
        }
        ("genes", Some(path)) => {
            let genes = Words::from_iter(wordlist::Reader::new().open(path)?.iter().map(Vec::from));
            let text = [inputs::genome()?, genes.concat()].concat();
            (genes, text)
        }
        ("binary", _) => {
            let text = generated::noise(TEXT_LEN);
            let mut words = generated::pieces(&text, count, 8..=32);
            // Hyperscan takes a word that starts with a zero byte for an empty one.
            words.retain(|word| word[0] != 0);
            (words, text)
        }
        ("urls", _) => {
            let vocabulary = inputs::american_words()?;
            let words = Words::from_iter(generated::urls(count, &vocabulary));
            let text = generated::access_log(TEXT_LEN, &words, &vocabulary);
            (words, text)
        }
        ("near", _) => {
            let words = english(count)?;
            let text = generated::near_misses(TEXT_LEN, &words);
            (words, text)
        }
        ("periodic", _) => {
            let word = |k: usize| ["a".repeat(k), "ba".into()].concat().into_bytes();
            let text = ["a".repeat(9_999), "b".into()]
                .concat()
                .repeat(TEXT_LEN / 10_000);
            ((8..8 + count).map(word).collect(), text.into_bytes())
        }
        _ => return Err(unknown()),
    };
    let rows = match family {
        "short" => Rows::ShortTexts,
        _ => Rows::LinesWithEnds,
    };
    Ok(Workload { words, text, rows })
}
