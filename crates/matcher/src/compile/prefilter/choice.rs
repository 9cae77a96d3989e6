//! Shares the words between the probes and the grams.
//!
//! Grams see only as much as their shortest word has, so a few short words would blunt them for all.
//! Those go to the probes instead. The length at which to split is the cheapest by the model, and
//! may leave either side empty.

use runtime::internal::{GramShape, KeyLens};

use super::probes::{FEW_WORDS, Probes};
use super::{bloom, costs, grams};
use crate::compile::sorted::Word;
use crate::compile::text_model::TextModel;
use crate::compile::tuning::Tuning;
use crate::compile::writer::Writer;

/// Grams gain nothing from words longer than this.
const LONG_ENOUGH: usize = 24;

pub(in crate::compile) struct Prefilter {
    probes: Probes,
    /// The shortest word that has the grams, and their shape.
    grams: Option<(usize, GramShape)>,
    bloom: Option<bool>,
    /// For each byte of text.
    cost: f64,
}

impl Prefilter {
    pub(in crate::compile) fn new(words: &[Word], model: &TextModel, tuning: &Tuning) -> Self {
        let mut counts = [0; LONG_ENOUGH + 1];
        (words.iter()).for_each(|word| counts[word.bytes.len().min(LONG_ENOUGH)] += 1);
        let bloom = tuning.bloom.unwrap_or_else(|| bloom::design(words, model));
        // `to_beat` spares choosing probes where the grams alone cost more.
        let split_at = |len: usize, to_beat: f64| {
            let shortest = (len..counts.len()).find(|&len| counts[len] > 0);
            let grams =
                shortest.map(|len| (len, grams::design(counts[len..].iter().sum(), len, model)));
            let grams_cost = grams.map_or(0.0, |(_, (_, cost))| cost);
            if grams_cost >= to_beat {
                return None;
            }
            let short = words.iter().map(|word| word.bytes);
            let short = short.filter(|word| shortest.is_none_or(|len| word.len() < len));
            let probes = Probes::new(&Vec::from_iter(short), model, false);
            Some(Self {
                cost: grams_cost + probes.cost(costs::CANDIDATE),
                probes,
                grams: grams.map(|(len, (shape, _))| (len, shape)),
                bloom,
            })
        };
        let first = split_at(tuning.grams_from.unwrap_or(usize::MAX), f64::INFINITY);
        let mut best = first.expect("any cost is finite");
        let mut short_count = 0;
        for (len, &count) in counts
            .iter()
            .enumerate()
            .filter(|_| tuning.grams_from.is_none())
        {
            if count > 0 && short_count <= FEW_WORDS && short_count < words.len() / 2 {
                let to_beat = best.cost
                    - if short_count > 0 {
                        2.0 * costs::PROBE
                    } else {
                        0.0
                    };
                let other = split_at(len, to_beat).filter(|other| other.cost < best.cost);
                best = other.unwrap_or(best);
            }
            short_count += count;
        }
        best
    }

    /// What it should cost for each byte of text, in cycles.
    pub(in crate::compile) fn cost(&self) -> f64 {
        self.cost
    }

    pub(in crate::compile) fn write(&self, words: &[Word], key_lens: KeyLens, writer: &mut Writer) {
        self.probes.write(writer);
        writer.optional(self.grams, |(shortest, shape), writer| {
            let long = words.iter().map(|word| word.bytes);
            grams::write(shape, long.filter(|word| word.len() >= shortest), writer);
        });
        writer.optional(self.bloom, |is_wide, writer| {
            bloom::write(is_wide, words, key_lens, writer);
        });
    }
}
