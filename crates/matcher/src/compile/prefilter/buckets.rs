//! Deals a few words into the probes' eight buckets.

use runtime::internal::LAST_PROBE_OFFSET;

use crate::compile::text_model::TextModel;

pub(super) const BUCKETS: usize = 8;

/// For each byte, the buckets with a word that has it at some offset.
pub(super) type Buckets = [u8; 256];

/// The buckets at each offset. Past its shortest word, a bucket takes any byte.
pub(super) fn by_offset(words: &[&[u8]], model: &TextModel) -> Vec<Buckets> {
    let most = words
        .iter()
        .map(|word| word.len())
        .max()
        .unwrap_or(0)
        .min(LAST_PROBE_OFFSET + 1);
    let (mut tables, mut shortest) = (vec![[0; 256]; most], [None::<usize>; BUCKETS]);
    let add = |bucket: usize, word: &[u8]| {
        for (table, &byte) in tables.iter_mut().zip(word) {
            table[usize::from(byte)] |= 1 << bucket;
        }
        shortest[bucket] = Some(word.len().min(shortest[bucket].unwrap_or(most)));
    };
    deal(words, model, add);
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
