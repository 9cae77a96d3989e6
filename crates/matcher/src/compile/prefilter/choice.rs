//! Shares the words between the probes and the runs or grams.
//!
//! Runs and grams see only as much as their shortest word has, so a few short words would blunt them
//! for all. Those go to the probes instead. The length at which to split is the cheapest by the model,
//! and may leave either side empty. A phrase among single words is kept out of the runs likewise.

use runtime::internal::{BloomKey, GramShape, LONGEST_RUN, Lookup};

use super::probes::{Dealt, MOST_PROBED_WORDS, NARROW, Probes, WIDE};
use super::runs::Runs;
use super::{bloom, costs, grams};
use crate::compile::keys::Keys;
use crate::compile::sorted::Word;
use crate::compile::text_model::TextModel;
use crate::compile::tuning::Tuning;
use crate::compile::writer::Writer;

/// Grams gain nothing from words longer than this.
const LONG_ENOUGH: usize = 24;

/// Many words can have probes if they begin in few ways, as URLs do, for this many bytes.
const BEGINNING_LEN: usize = 7;

/// So many words with one odd byte are left to the probes: few enough for them to take all.
const MOST_ODD_WORDS: usize = 8;

/// The test for the words of some length or more.
enum ForLong {
    Runs(Box<Runs>),
    Grams(usize, GramShape),
}

struct FirstTests {
    probes: Probes,
    for_long: Option<ForLong>,
    /// For each byte of text.
    cost: f64,
}

pub(in crate::compile) struct Prefilter {
    first_tests: FirstTests,
    /// Probes for all the words, which take the place of those with AVX-512.
    wide_probes: Option<Probes>,
    bloom: Option<BloomKey>,
}

/// What the choice depends on.
struct Chooser<'c> {
    words: &'c [Word<'c>],
    model: &'c TextModel,
    tuning: &'c Tuning,
    /// The words of each length, up to long enough.
    counts: [usize; LONG_ENOUGH + 1],
    odd_bytes: Option<[bool; 256]>,
}

/// The bytes that should be common in the text but that hardly any word has near its start, as the
/// space in a list of single words with one phrase. They would join the runs up.
fn odd_bytes(words: &[Word], model: &TextModel) -> Option<[bool; 256]> {
    let mut counts = [0; 256];
    for word in words {
        (word.bytes.iter().take(LONGEST_RUN)).for_each(|&byte| counts[usize::from(byte)] += 1);
    }
    let few = 1..=(words.len() / 200).min(MOST_ODD_WORDS);
    let odd: [bool; 256] = std::array::from_fn(|byte| {
        few.contains(&counts[byte]) && model.frequency(byte as u8) > 0.05
    });
    odd.contains(&true).then_some(odd)
}

impl Chooser<'_> {
    fn is_odd(&self, word: &[u8]) -> bool {
        (self.odd_bytes.as_ref()).is_some_and(|odd| {
            word.iter()
                .take(LONGEST_RUN)
                .any(|&byte| odd[usize::from(byte)])
        })
    }

    /// The words shorter than `len` in buckets, if they are few or begin in few ways.
    /// With `odd` ones, those are dealt too.
    fn deal(&self, len: usize, odd: bool) -> Option<Dealt> {
        let short = (self.words.iter().map(|word| word.bytes))
            .filter(|word| word.len() < len || odd && self.is_odd(word));
        let most = if short.clone().nth(MOST_PROBED_WORDS).is_some() {
            BEGINNING_LEN
        } else {
            usize::MAX
        };
        let mut prefixes = Vec::new();
        for prefix in short.map(|word| &word[..word.len().min(most)]) {
            if prefixes.last() != Some(&prefix) {
                prefixes.push(prefix);
            }
            if prefixes.len() > MOST_PROBED_WORDS {
                return None;
            }
        }
        Some(Dealt::new(&prefixes, self.model, false))
    }

    fn probes(&self, dealt: &Dealt, lookups: &[Lookup], candidate: f64) -> Probes {
        let forced = self
            .tuning
            .lookup
            .map(|lookup| dealt.choose(&[lookup], self.model, candidate));
        let forced = forced.filter(|probes| probes.cost(candidate) > 0.0);
        forced.unwrap_or_else(|| dealt.choose(lookups, self.model, candidate))
    }

    /// The cheaper test for the words from `shortest` bytes up, and its cost.
    fn for_long(&self, shortest: usize) -> (ForLong, f64) {
        let long = (self.words.iter().map(|word| word.bytes)).filter(|word| word.len() >= shortest);
        let runs = Runs::new(long.filter(|word| !self.is_odd(word)), shortest, self.model);
        let (shape, cost) = grams::design(
            self.counts[shortest..].iter().sum(),
            shortest,
            &runs,
            self.model,
        );
        let runs_cost = runs.cost();
        match self
            .tuning
            .split
            .map_or(runs_cost < cost, |(_, has_runs)| has_runs)
        {
            true => (ForLong::Runs(Box::new(runs)), runs_cost),
            false => (ForLong::Grams(shortest, shape), cost),
        }
    }

    /// The tests that split the words at `len`, unless the short ones are too many or the long ones
    /// alone cost more than `to_beat`.
    fn split_at(&self, len: usize, to_beat: f64) -> Option<FirstTests> {
        let shortest = (len..self.counts.len()).find(|&len| self.counts[len] > 0);
        let (for_long, cost) = shortest.map(|len| self.for_long(len)).unzip();
        let cost = Some(cost.unwrap_or(0.0)).filter(|&cost| cost < to_beat)?;
        let dealt = self.deal(
            shortest.unwrap_or(usize::MAX),
            matches!(for_long, Some(ForLong::Runs(_))),
        )?;
        let probes = self.probes(&dealt, NARROW, costs::CANDIDATE);
        Some(FirstTests {
            cost: cost + probes.cost(costs::CANDIDATE),
            probes,
            for_long,
        })
    }

    fn cheapest(&self) -> FirstTests {
        let forced = self
            .tuning
            .split
            .and_then(|(len, _)| self.split_at(len, f64::INFINITY));
        forced.unwrap_or_else(|| {
            let mut best = self
                .split_at(0, f64::INFINITY)
                .expect("a split at 0 leaves few words for the probes");
            let (mut short_count, count) = (0, self.words.len());
            let splits = (1..self.counts.len()).filter(|&len| {
                short_count += self.counts[len - 1];
                self.counts[len] > 0
                    && (1..=MOST_PROBED_WORDS.min(count / 2)).contains(&short_count)
            });
            for len in [usize::MAX].into_iter().chain(splits) {
                let other = self.split_at(len, best.cost - costs::PROBE);
                best = other.filter(|other| other.cost < best.cost).unwrap_or(best);
            }
            best
        })
    }
}

impl Prefilter {
    pub(in crate::compile) fn new(
        words: &[Word],
        keys: &Keys,
        model: &TextModel,
        is_dense: bool,
        tuning: &Tuning,
    ) -> Self {
        let mut counts = [0; LONG_ENOUGH + 1];
        (words.iter()).for_each(|word| counts[word.bytes.len().min(LONG_ENOUGH)] += 1);
        let chooser = Chooser {
            words,
            model,
            tuning,
            counts,
            odd_bytes: odd_bytes(words, model),
        };
        let first_tests = chooser.cheapest();
        let has_grams = matches!(first_tests.for_long, Some(ForLong::Grams(..)));
        let candidate = costs::CANDIDATE * costs::WIDE_GAIN;
        let dealt = chooser
            .deal(usize::MAX, false)
            .filter(|_| tuning.split.is_none());
        let wide_probes = dealt.map(|dealt| chooser.probes(&dealt, WIDE, candidate));
        Self {
            wide_probes: wide_probes
                .filter(|own| own.cost(candidate) / costs::WIDE_GAIN < first_tests.cost),
            first_tests,
            bloom: (tuning.bloom).unwrap_or_else(|| {
                bloom::design(words, keys, model, has_grams).filter(|_| !is_dense)
            }),
        }
    }

    pub(in crate::compile) fn write(&self, words: &[Word], keys: &Keys, writer: &mut Writer) {
        let (runs, grams) = match &self.first_tests.for_long {
            Some(ForLong::Runs(runs)) => (Some(&**runs), None),
            Some(ForLong::Grams(shortest, shape)) => (None, Some((*shortest, *shape))),
            None => (None, None),
        };
        self.first_tests.probes.write(writer);
        writer.optional(runs, Runs::write);
        writer.optional(grams, |(shortest, shape), writer| {
            let long = words.iter().map(|word| word.bytes);
            grams::write(shape, long.filter(|word| word.len() >= shortest), writer);
        });
        writer.optional(self.wide_probes.as_ref(), Probes::write);
        writer.optional(self.bloom, |key, writer| {
            bloom::write(key, words, keys.lens(), writer)
        });
    }
}
