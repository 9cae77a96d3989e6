//! Chooses and fills the Bloom filter of the words' keys.

use runtime::internal::{BloomKey, KeyLens, MOST_BLOOM_CELLS, bloom_place};

use crate::compile::keys::Keys;
use crate::compile::sorted::Word;
use crate::compile::text_model::TextModel;
use crate::compile::writer::Writer;

/// The shortcuts of fewer words are in the first cache, and cost little more than the filter.
const FEWEST_WORDS: usize = 64;

/// The key of the filter, if there is to be one.
pub(super) fn design(
    words: &[Word],
    keys: &Keys,
    model: &TextModel,
    has_grams: bool,
) -> Option<BloomKey> {
    // Grams have seen more of a word than its first eight bytes.
    let wide_from = if has_grams { 0.3 } else { 0.01 };
    let shortest = words.iter().map(|word| word.bytes.len()).min()?.min(8);
    let key = match () {
        () if keys.mean_len > 9.0 && model.rate(words.len(), 8) > wide_from => {
            graded(words).unwrap_or(BloomKey::Wide)
        }
        () if keys.mean_len.min(8.0) > shortest as f64 + 1.0 && shortest < 6 => BloomKey::Narrow,
        () => BloomKey::Fixed(shortest),
    };
    (words.len() >= FEWEST_WORDS).then_some(key)
}

/// Lengths that all the words have, all but 1%, and all but 12%; if the last sees much more than a key.
fn graded(words: &[Word]) -> Option<BloomKey> {
    let mut counts = [0; 256];
    (words.iter()).for_each(|word| counts[word.bytes.len().min(255)] += 1);
    let lens = [0, 1, 12].map(|percent| {
        let mut shorter = 0;
        let is_past = |&len: &u8| {
            shorter += counts[usize::from(len)];
            shorter > words.len() / 100 * percent
        };
        (0..=u8::MAX).find(is_past).unwrap_or(0)
    });
    (lens[0] >= 8 && lens[2] >= 24 && lens[2] - lens[0] >= 6).then_some(BloomKey::Graded(lens))
}

pub(super) fn write(key: BloomKey, words: &[Word], key_lens: KeyLens, writer: &mut Writer) {
    // Two cells a word pass about 0.3% by chance, and a third of one about 3%.
    let count = (2 * words.len()).min(4096).max(words.len() / 3);
    let count = count.next_power_of_two().clamp(2, MOST_BLOOM_CELLS);
    writer.number(key.number());
    let cells = writer.array(count);
    for word in words {
        let (index, pattern) = bloom_place(key.of_word(key_lens, word.bytes), count.ilog2());
        cells[index] = (u32::from_le_bytes(cells[index]) | pattern).to_le_bytes();
    }
}
