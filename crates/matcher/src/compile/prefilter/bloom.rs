//! Chooses and fills the Bloom filter of the words' keys.

use runtime::internal::{BloomKey, KeyLens, MOST_BLOOM_CELLS, bloom_place};

use crate::compile::keys::Keys;
use crate::compile::sorted::Word;
use crate::compile::text_model::TextModel;
use crate::compile::writer::Writer;

/// The shortcuts of fewer words are in the first cache, and cost little more than the filter.
const FEWEST_WORDS: usize = 64;

/// The key of the filter, if there is to be one.
pub(super) fn design(words: &[Word], keys: &Keys, model: &TextModel) -> Option<BloomKey> {
    let shortest = words.iter().map(|word| word.bytes.len()).min()?.min(8);
    let key = match () {
        () if keys.mean_len > 9.0 && model.rate(words.len(), 8) > 0.01 => BloomKey::Wide,
        () if keys.mean_len.min(8.0) > shortest as f64 + 1.0 && shortest < 6 => BloomKey::Narrow,
        () => BloomKey::Fixed(shortest),
    };
    (words.len() >= FEWEST_WORDS).then_some(key)
}

pub(super) fn write(key: BloomKey, words: &[Word], key_lens: KeyLens, writer: &mut Writer) {
    // Two cells a word pass about 0.3% by chance, and a third of one about 3%.
    let count = (2 * words.len()).min(4096).max(words.len() / 3);
    let count = count.next_power_of_two().clamp(2, MOST_BLOOM_CELLS);
    writer.number(key.number());
    let cells = writer.array(count);
    for word in words {
        // The key length of a one-byte word is the same whatever follows it.
        let (index, pattern) = bloom_place(key.hash(key_lens, word.bytes, 0), count.ilog2());
        cells[index] = (u32::from_le_bytes(cells[index]) | pattern).to_le_bytes();
    }
}
