//! Fills the Bloom filter of the words' keys.

use runtime::internal::{KeyLens, MOST_BLOOM_CELLS, bloom_bits, bloom_cell, key_hash};

use crate::compile::sorted::Word;
use crate::compile::text_model::TextModel;
use crate::compile::writer::Writer;

/// The trie of fewer words is in the first cache, and a step costs little more than the filter.
const FEWEST_WORDS: usize = 64;

/// Whether there is to be a filter, and if so whether it looks past eight bytes.
pub(super) fn design(words: &[Word], model: &TextModel) -> Option<bool> {
    let long_count = words.iter().filter(|word| word.bytes.len() > 8).count();
    let is_wide = model.rate(long_count, 8) > 0.01 && 4 * long_count > 3 * words.len();
    (words.len() >= FEWEST_WORDS).then_some(is_wide)
}

pub(super) fn write(is_wide: bool, words: &[Word], key_lens: KeyLens, writer: &mut Writer) {
    // Two cells a word pass under 0.2% by chance, and half a cell about 2%.
    let count = (2 * words.len())
        .min(4096)
        .max(words.len() / 2)
        .clamp(1, MOST_BLOOM_CELLS);
    writer.flag(is_wide);
    let cells = writer.array(count);
    for word in words {
        // The key length of a one-byte word is the same whatever follows it.
        let hash = match is_wide {
            true => key_hash::<true>(key_lens, word.bytes, 0),
            false => key_hash::<false>(key_lens, word.bytes, 0),
        };
        let [first, second] = bloom_bits(hash).map(|number| 1u32.wrapping_shl(number));
        let cell = &mut cells[bloom_cell(hash, count)];
        *cell = (u32::from_le_bytes(*cell) | first | second).to_le_bytes();
    }
}
