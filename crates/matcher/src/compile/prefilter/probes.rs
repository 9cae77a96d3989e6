//! Deals words into buckets, and chooses the probes that rule out the most positions for their cost.

use runtime::internal::{LAST_PROBE_OFFSET, MOST_PROBES, Probe, RATE_UNIT};

use super::costs;
use crate::compile::text_model::TextModel;
use crate::compile::writer::Writer;

const BUCKETS: usize = 8;

/// Up to this many words are dealt one by one, and probed at any offset. With more, every bucket has
/// most bytes anyway.
pub(super) const FEW_WORDS: usize = 160;

/// Words are dealt by so many of their first bytes, and many words are probed only there.
const FIRST_BYTES: usize = 8;

/// For each byte, the buckets with a word that has it at some offset.
type Buckets = [u8; 256];

struct Choice {
    offset: usize,
    buckets: Buckets,
    cost: f64,
    /// The share of positions that pass in each bucket, and in any.
    rates: [f64; BUCKETS],
    rate: f64,
}

/// Probes, the most telling first, each with the share of positions that pass it and those before.
#[derive(Default)]
pub(super) struct Probes(Vec<(Choice, f64)>);

impl Probes {
    /// Probes for `words`, which are sorted. If `ignores_case`, a small letter passes as a capital too.
    pub(super) fn new(words: &[&[u8]], model: &TextModel, ignores_case: bool) -> Self {
        let mut choices = Vec::new();
        for (offset, mut buckets) in by_offset(words, model).into_iter().enumerate().rev() {
            for letter in (b'a'..=b'z').filter(|_| ignores_case) {
                buckets[usize::from(letter.to_ascii_uppercase())] |= buckets[usize::from(letter)];
            }
            choices.extend(choices_at(offset, buckets, model));
        }

        let (mut probes, mut rates, mut in_any, mut rate) = (Vec::new(), [1.0; BUCKETS], 1.0, 1.0);
        while probes.len() < MOST_PROBES {
            // In a language a byte tells something of the others, so later probes rule out less.
            let is_first = probes.is_empty();
            let damp = |own: f64| {
                if is_first {
                    own
                } else {
                    own.sqrt() * own.sqrt().sqrt()
                }
            };
            let rate_with = |choice: &Choice| {
                let by_bucket = rates.iter().zip(choice.rates).map(|(a, b)| a * damp(b));
                by_bucket.sum::<f64>().min(in_any * damp(choice.rate))
            };
            // Nearly the logarithm of the gain, for each cycle.
            let worth = |choice: &Choice| {
                (1.0 - (rate_with(choice) / rate).sqrt().sqrt().sqrt()) / (choice.cost + 0.3)
            };
            let best = (choices.iter().map(worth).enumerate()).max_by(|a, b| a.1.total_cmp(&b.1));
            let Some((index, _)) = best else { break };
            if !is_first && rate_with(&choices[index]) > 0.9 * rate {
                break;
            }
            let choice = choices.remove(index);
            rate = rate_with(&choice).min(1.0);
            in_any *= damp(choice.rate);
            rates = std::array::from_fn(|bucket| rates[bucket] * damp(choice.rates[bucket]));
            choices.retain(|other| other.offset != choice.offset);
            probes.push((choice, rate));
        }
        Self(probes)
    }

    /// What the best number of them costs for each byte of text, where each position that passes
    /// costs `candidate`.
    pub(super) fn cost(&self, candidate: f64) -> f64 {
        let totals = self.0.iter().scan(0.0, |spent, (choice, rate)| {
            *spent += choice.cost * costs::PROBE;
            Some(*spent + rate * candidate)
        });
        totals.reduce(f64::min).unwrap_or(0.0)
    }

    pub(super) fn write(&self, writer: &mut Writer) {
        writer.number(self.0.len());
        for (choice, rate) in &self.0 {
            writer.number(choice.offset);
            writer.number((rate * RATE_UNIT as f64) as usize);
            writer.bytes(&choice.buckets);
        }
    }
}

/// The buckets at each offset. Past its shortest word, a bucket takes any byte.
fn by_offset(words: &[&[u8]], model: &TextModel) -> Vec<Buckets> {
    let is_few = words.len() <= FEW_WORDS;
    let most = if is_few {
        LAST_PROBE_OFFSET + 1
    } else {
        FIRST_BYTES
    };
    let (mut tables, mut shortest) = (vec![[0; 256]; most], [None::<usize>; BUCKETS]);
    let mut add = |bucket: usize, word: &[u8]| {
        for (table, &byte) in tables.iter_mut().zip(word) {
            table[usize::from(byte)] |= 1 << bucket;
        }
        shortest[bucket] = Some(word.len().min(shortest[bucket].unwrap_or(most)));
    };
    if is_few {
        deal(words, model, add);
    } else {
        words
            .iter()
            .for_each(|word| add(word.len().min(BUCKETS) - 1, word));
    }
    tables.truncate(shortest.into_iter().flatten().max().unwrap_or(0));
    for (offset, table) in tables.iter_mut().enumerate() {
        let ended =
            (0..BUCKETS).filter(|&bucket| shortest[bucket].is_some_and(|len| len <= offset));
        let ended = ended.fold(0, |bits, bucket| bits | 1 << bucket);
        table.iter_mut().for_each(|buckets| *buckets |= ended);
    }
    tables
}

/// Puts each word, shortest first, in the bucket whose pass rate it raises least.
fn deal(words: &[&[u8]], model: &TextModel, mut add: impl FnMut(usize, &[u8])) {
    /// Few probes are made, so only so many bytes are counted on.
    const COUNTED: usize = 4;

    let mut words = words.to_vec();
    words.sort_by_key(|word| word.len().min(COUNTED));
    let mut tables = [[0u8; 256]; COUNTED];
    // For each bucket, what passes at each offset that all its words reach.
    let mut rates: [Vec<f64>; BUCKETS] = Default::default();
    for word in words {
        let with_word = |bucket: usize| {
            let len = if rates[bucket].is_empty() {
                COUNTED
            } else {
                rates[bucket].len()
            };
            let (tables, rates) = (&tables, &rates);
            (0..len.min(word.len())).map(move |offset| {
                let is_new = tables[offset][usize::from(word[offset])] >> bucket & 1 == 0;
                let rate = rates[bucket].get(offset).copied().unwrap_or(0.0);
                rate + f64::from(is_new) * model.frequency(word[offset])
            })
        };
        let rise = |bucket: usize| {
            let before = rates[bucket].iter().copied().reduce(|a, b| a * b);
            before.map_or(-1.0, |before| with_word(bucket).product::<f64>() - before)
        };
        // A word that adds nothing to a bucket does not take an empty one.
        let rises: [f64; BUCKETS] = std::array::from_fn(rise);
        let best = (rises.iter().position(|&rise| rise == 0.0))
            .or_else(|| (0..BUCKETS).min_by(|&a, &b| rises[a].total_cmp(&rises[b])));
        let best = best.expect("there are buckets");
        rates[best] = with_word(best).collect();
        for (table, &byte) in tables.iter_mut().zip(word) {
            table[usize::from(byte)] |= 1 << best;
        }
        add(best, word);
    }
}

/// The two ways to probe at one offset: by bucket, or for any of the bytes, which may be cheaper.
fn choices_at(offset: usize, buckets: Buckets, model: &TextModel) -> [Choice; 2] {
    // Most CPUs look up the two nibbles apart, so a bucket passes their every combination.
    let (mut by_low, mut by_high) = ([0; 16], [0; 16]);
    for (byte, &bits) in buckets.iter().enumerate() {
        by_low[byte % 16] |= bits;
        by_high[byte / 16] |= bits;
    }
    let (mut rates, mut in_any, mut in_set) = ([0.0; BUCKETS], 0.0, 0.0);
    for byte in 0..=u8::MAX {
        let bits = by_low[usize::from(byte % 16)] & by_high[usize::from(byte / 16)];
        if bits != 0 {
            let frequency = model.frequency(byte);
            for (bucket, rate) in rates.iter_mut().enumerate() {
                *rate += f64::from(bits >> bucket & 1) * frequency;
            }
            in_any += frequency;
            in_set += f64::from(buckets[usize::from(byte)] != 0) * frequency;
        }
    }
    let choice = |buckets, rates: [f64; BUCKETS], rate: f64| Choice {
        offset,
        cost: Probe::relative_cost(&buckets).into(),
        buckets,
        rates: rates.map(|rate| rate.min(1.0)),
        rate: rate.min(1.0),
    };
    let set = buckets.map(|bits| if bits == 0 { 0 } else { u8::MAX });
    let set_rates = rates.map(|rate| if rate == 0.0 { 0.0 } else { in_set });
    [
        choice(buckets, rates, in_any),
        choice(set, set_rates, in_set),
    ]
}
