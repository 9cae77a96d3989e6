//! A guess at the text that a list of words will be sought in.
//!
//! A few words say little of it, so the guess starts from text in general. Many words, or a few with a
//! small alphabet, say that the text is of their kind. A search corrects what is wrong as it goes.

use super::sorted::{Word, key};

/// The letters of English, commonest first.
const LETTERS: &[u8; 26] = b"etaoinsrhldcumfpgwybvkxjqz";

/// About this many bytes of words are looked at, and this many of each word.
const SAMPLE_LEN: usize = 1500;
const SAMPLE_OF_WORD: usize = 48;

/// The share of ordinary text that is spaces, line ends and punctuation.
const SEPARATORS: f64 = 0.3;

/// The lengths at which agreement is measured.
const MEASURED_LENS: [usize; 4] = [1, 2, 4, 6];

/// How often each byte occurs in text in general, roughly: mostly lower case and spaces.
fn prior() -> [f64; 256] {
    let mut prior: [f64; 256] = std::array::from_fn(|byte| match byte as u8 {
        b' ' => 0.18,
        b'\n' | b'.' | b',' => 0.015,
        b'0'..=b'9' | b'/' | b'-' | b':' | b'"' | b'\'' | b'_' | b'(' | b')' => 0.004,
        b'!'..=b'~' | b'\0' | b'\t' | b'\r' => 0.001,
        _ => 0.0001,
    });
    let (mut small, mut capital) = (0.085, 0.004);
    for letter in LETTERS {
        prior[usize::from(*letter)] = small;
        prior[usize::from(letter.to_ascii_uppercase())] = capital;
        (small, capital) = (small * 0.86, capital * 0.88);
    }
    prior
}

pub(super) struct TextModel {
    frequencies: [f64; 256],
    /// For each length, the chance that so many bytes of the text equal so many of a word.
    agreement: [f64; 33],
}

impl TextModel {
    pub(super) fn new(words: &[Word]) -> Self {
        let mut left = SAMPLE_LEN;
        // A step of about the golden ratio spreads the sample over the sorted words, wherever it ends.
        let step = (words.len() * 618 / 1000).max(1);
        let step = (step..)
            .find(|&step| gcd(step, words.len()) == 1)
            .unwrap_or(1);
        let sample = (0..words.len()).map_while(|count| {
            let bytes = words[(count as u64 * step as u64 % words.len() as u64) as usize].bytes;
            let bytes = &bytes[..bytes.len().min(SAMPLE_OF_WORD)];
            left = left.checked_sub(bytes.len())?;
            Some(bytes)
        });
        let sample = Vec::from_iter(sample);
        let agreement = agreement(&sample);
        Self {
            frequencies: frequencies(&sample, agreement[1]),
            agreement,
        }
    }

    pub(super) fn frequency(&self, byte: u8) -> f64 {
        self.frequencies[usize::from(byte)]
    }

    /// How many of `count` pieces of words, each of `len` bytes, stand at a position on average.
    pub(super) fn occurrences(&self, count: usize, len: usize) -> f64 {
        count as f64 * self.agreement[len.min(self.agreement.len() - 1)]
    }

    /// The share of positions at which one of those stands.
    pub(super) fn rate(&self, count: usize, len: usize) -> f64 {
        let mean = self.occurrences(count, len);
        mean / (1.0 + mean)
    }
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

fn frequencies(sample: &[&[u8]], agreement: f64) -> [f64; 256] {
    let mut counts = [0.0; 256];
    (sample.iter().copied().flatten()).for_each(|&byte| counts[usize::from(byte)] += 1.0);
    let total = counts.iter().sum::<f64>().max(1.0);
    let distinct = counts.iter().filter(|&&count| count > 0.0).count() as f64;
    let past_ascii = counts[128..].iter().sum::<f64>() / total;
    // The more often the words repeat their bytes, the better they tell the alphabet. Those in another
    // script tell it at once. DNA and the like has no spaces.
    let most = if agreement > 0.15 && past_ascii == 0.0 {
        0.95
    } else {
        1.0 - SEPARATORS
    };
    let weight = (1.0 - 4.0 * distinct / total)
        .clamp(0.0, 1.0)
        .max(past_ascii)
        * most;
    let prior = prior();
    std::array::from_fn(|byte| {
        let general = match byte as u8 {
            letter if letter.is_ascii_alphabetic() => prior[byte] * (1.0 - weight / most * 0.9),
            _ => prior[byte] * (1.0 - most) / SEPARATORS,
        };
        general + weight * counts[byte] / total
    })
}

/// Counts the pairs of equal pieces in the sample at a few lengths, and draws a line through those.
/// Only square roots and products are used, as those give the same bits on every machine.
fn agreement(sample: &[&[u8]]) -> [f64; 33] {
    const SLOT_BITS: u32 = 14;
    /// The guess from the shorter lengths counts as this many equal pairs.
    const GUESS_WEIGHT: f64 = 4.0;

    let (mut agreement, mut ratio, mut known) = ([1.0; 33], 0.065f64, 0);
    let mut slots = vec![(0u16, 0u16); 1 << SLOT_BITS];
    for len in MEASURED_LENS {
        let (mut pieces, mut equal_pairs) = (0.0, 0.0);
        for word in sample {
            for at in 0..(word.len() + 1).saturating_sub(len) {
                let hash =
                    (key(word, at, len) | (len as u64) << 56).wrapping_mul(0x9E37_79B9_7F4A_7C15);
                let (check, count) = &mut slots[(hash >> (64 - SLOT_BITS)) as usize];
                let own_check = (hash >> 34) as u16;
                *count = if *check == own_check { *count } else { 0 };
                (pieces, equal_pairs) = (pieces + 1.0, equal_pairs + f64::from(*count));
                (*check, *count) = (own_check, *count + 1);
            }
        }
        let guess = (known..len).fold(agreement[known], |chance, _| chance * ratio);
        let measured =
            (equal_pairs + GUESS_WEIGHT) / (pieces * pieces / 2.0 + GUESS_WEIGHT / guess);
        ratio = (measured / agreement[known]).min(1.0);
        if len - known == 2 {
            ratio = ratio.sqrt();
        }
        for longer in known + 1..agreement.len() {
            agreement[longer] = agreement[longer - 1] * ratio;
        }
        known = len;
    }
    agreement
}
