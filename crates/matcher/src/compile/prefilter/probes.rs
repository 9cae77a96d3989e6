//! Chooses the probes that rule out the most positions for their cost.

use runtime::internal::{Lookup, RATE_UNIT};

use super::buckets::{self, BUCKETS, Buckets};
use super::costs;
use crate::compile::text_model::TextModel;
use crate::compile::writer::Writer;

/// With more words, eight buckets pass nearly everything.
pub(super) const MOST_PROBED_WORDS: usize = 160;

/// The lookups that are quick with AVX2, and those that are with AVX-512.
pub(super) const NARROW: &[Lookup] = &[Lookup::Byte, Lookup::Few, Lookup::Ascii, Lookup::Nibbles];
pub(super) const WIDE: &[Lookup] = &[Lookup::Byte, Lookup::SixBits, Lookup::Nibbles];

#[derive(Clone)]
struct Probe {
    offset: usize,
    /// The share of positions that pass in each bucket, and in any.
    rates: [f64; BUCKETS],
    rate: f64,
}

/// The buckets of some words at each offset, from which probes are chosen.
pub(super) struct Dealt(Vec<Buckets>);

/// Probes, the most telling first: the offset of each, its buckets, and the share of positions that
/// pass it and those before.
#[derive(Default)]
pub(super) struct Probes {
    lookup: Lookup,
    list: Vec<(usize, Buckets, f64)>,
}

impl Dealt {
    /// If it `ignores_case`, a small letter passes as a capital too.
    pub(super) fn new(words: &[&[u8]], model: &TextModel, ignores_case: bool) -> Self {
        let mut tables = buckets::by_offset(words, model);
        for buckets in tables.iter_mut().filter(|_| ignores_case) {
            for letter in b'a'..=b'z' {
                buckets[usize::from(letter.to_ascii_uppercase())] |= buckets[usize::from(letter)];
            }
        }
        Self(tables)
    }

    /// The cheapest probes by any of `lookups`, where each position that passes costs `candidate`.
    pub(super) fn choose(&self, lookups: &[Lookup], model: &TextModel, candidate: f64) -> Probes {
        let each = lookups.iter().map(|&lookup| self.choose_by(lookup, model));
        let suited = each.filter(|probes| !probes.list.is_empty());
        let cheapest = suited.min_by(|a, b| a.cost(candidate).total_cmp(&b.cost(candidate)));
        cheapest.unwrap_or_default()
    }

    /// Adds the probe that helps most, for as long as one helps.
    fn choose_by(&self, lookup: Lookup, model: &TextModel) -> Probes {
        let offsets = self.0.iter().enumerate();
        let mut left =
            Vec::from_iter(offsets.filter_map(|(at, own)| probe(lookup, at, own, model)));
        let (mut list, mut rates, mut in_any, mut rate) = (Vec::new(), [1.0; BUCKETS], 1.0, 1.0);
        while list.len() < lookup.most_probes() {
            // In a language a byte tells something of the others, so later probes rule out less.
            let is_first = list.is_empty();
            let damp = |own: f64| {
                if is_first {
                    own
                } else {
                    own.sqrt() * own.sqrt().sqrt()
                }
            };
            let rate_with = |probe: &Probe| {
                let by_bucket = rates.iter().zip(probe.rates).map(|(a, b)| a * damp(b));
                by_bucket.sum::<f64>().min(in_any * damp(probe.rate))
            };
            let best = (left.iter().map(rate_with).enumerate()).min_by(|a, b| a.1.total_cmp(&b.1));
            let Some((index, with_best)) = best.filter(|best| is_first || best.1 < 0.9 * rate)
            else {
                break;
            };
            let probe = left.remove(index);
            (rate, in_any) = (with_best.min(1.0), in_any * damp(probe.rate));
            rates = std::array::from_fn(|bucket| rates[bucket] * damp(probe.rates[bucket]));
            list.push((probe.offset, self.0[probe.offset], rate));
        }
        Probes { lookup, list }
    }
}

impl Probes {
    /// What the best number of them costs for each byte of text, where each position that passes
    /// costs `candidate`.
    pub(super) fn cost(&self, candidate: f64) -> f64 {
        let each = f64::from(self.lookup.relative_cost()) * costs::PROBE;
        let totals = (self.list.iter().zip(1..))
            .map(|((.., rate), count)| f64::from(count) * each + rate * candidate);
        totals.reduce(f64::min).unwrap_or(0.0)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// Whether each compares with one byte or a few.
    pub(super) fn is_cheap(&self) -> bool {
        matches!(self.lookup, Lookup::Byte | Lookup::Few)
    }

    pub(super) fn write(&self, writer: &mut Writer) {
        writer.number(self.lookup as usize);
        writer.number(self.list.len());
        for (offset, buckets, rate) in &self.list {
            writer.number(*offset);
            writer.number((rate * RATE_UNIT as f64) as usize);
            writer.bytes(buckets);
        }
    }
}

/// What passes `buckets` by `lookup`, which may be more than they hold. `None` if it cannot serve them.
fn probe(lookup: Lookup, offset: usize, buckets: &Buckets, model: &TextModel) -> Option<Probe> {
    let (mut by_low, mut by_high, mut by_six_bits, mut count) = ([0; 16], [0; 16], [0; 64], 0);
    for (byte, &bits) in buckets.iter().enumerate() {
        by_low[byte % 16] |= bits;
        by_high[byte / 16] |= bits;
        by_six_bits[byte % 64] |= bits;
        count += usize::from(bits != 0);
    }
    let suits = match lookup {
        Lookup::Byte => count == 1,
        Lookup::Few => count == by_low.iter().filter(|&&bits| bits != 0).count(),
        Lookup::Ascii => by_high[8..] == [0; 8],
        Lookup::Nibbles | Lookup::SixBits => true,
    };
    if !suits {
        return None;
    }
    let (used, mut rates, mut rate) = (
        by_low.iter().fold(0, |any, bits| any | bits),
        [0.0; BUCKETS],
        0.0,
    );
    for byte in 0..256 {
        let bits = match lookup {
            Lookup::Byte | Lookup::Few => used * u8::from(buckets[byte] != 0),
            Lookup::Ascii => by_low[byte % 16] * u8::from(byte < 128),
            Lookup::Nibbles => by_low[byte % 16] & by_high[byte / 16],
            Lookup::SixBits => by_six_bits[byte % 64],
        };
        if bits != 0 {
            let frequency = model.frequency(byte as u8);
            for (bucket, rate) in rates.iter_mut().enumerate() {
                *rate += f64::from(bits >> bucket & 1) * frequency;
            }
            rate += frequency;
        }
    }
    Some(Probe {
        offset,
        rates: rates.map(|rate| rate.min(1.0)),
        rate: rate.min(1.0),
    })
}
