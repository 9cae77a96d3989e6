//! Chooses the shape of the table of grams, and fills it.

use runtime::internal::{GRAM_STRIDES, GramShape, LAST_GRAM_OFFSET, LONGEST_GRAM, eight_bytes};

use super::costs;
use super::runs::Runs;
use crate::compile::text_model::TextModel;
use crate::compile::writer::Writer;

/// Shorter grams tell no more than the runs do. In other scripts they must be twice as long.
const SHORTEST_GRAM: usize = 3;

/// A slot tells of this many offsets at most.
const SLOT_BITS: usize = 8;

/// A table may have many slots for each word while it is no larger than this.
const SMALL_TABLE: usize = 128 << 10;

/// And very many while it is no larger than this.
const FIRST_CACHE: usize = 32 << 10;

/// The cheapest shape for `count` words of `shortest` bytes or more, and its cost for a byte of text.
///
/// A longer stride means fewer lookups, but shorter grams or fewer of them to pass. Only the share
/// of the text that is in `runs` of the words' bytes can have real ones.
pub(super) fn design(
    count: usize,
    shortest: usize,
    runs: &Runs,
    model: &TextModel,
) -> (GramShape, f64) {
    let slot_counts = [
        4 * count,
        12 * count,
        (40 * count).min(SMALL_TABLE).max(4 * count),
        (160 * count).min(FIRST_CACHE).max(4 * count),
    ];
    let mut best = None::<(GramShape, f64)>;
    for slot_count in slot_counts.map(|count| count.next_power_of_two().max(1024)) {
        for len in shortest.min(SHORTEST_GRAM * runs.char_len().min(2))..=shortest.min(LONGEST_GRAM)
        {
            let offset = (shortest - len).min(LAST_GRAM_OFFSET);
            let offsets = SLOT_BITS.min(offset + 1);
            for stride in GRAM_STRIDES.into_iter().filter(|&stride| stride <= offsets) {
                // Collisions are independent from one lookup to the next. Real grams are not: they
                // come in runs, as the text has part of a word.
                let (lookups, real) = (offsets / stride, model.rate(count, len));
                let span = len + (lookups - 1) * stride;
                let each = (real * runs.rate(len) + count as f64 / slot_count as f64).min(1.0);
                let by_chance: f64 = std::iter::repeat_n(each, lookups).product();
                let later: f64 = std::iter::repeat_n(real.sqrt(), lookups - 1).product();
                let together = runs.rate(span) * real * later;
                let cost = costs::gram(len, slot_count) / stride as f64
                    + by_chance.max(together) * costs::CANDIDATE;
                if best.is_none_or(|(_, least)| cost < least) {
                    let slot_bits = slot_count.ilog2();
                    best = Some((
                        GramShape {
                            len,
                            stride,
                            offset,
                            slot_bits,
                        },
                        cost,
                    ));
                }
            }
        }
    }
    best.expect("some length was tried")
}

/// The grams are taken from as far into the words as all of them reach, since lists often share a
/// beginning.
pub(super) fn write<'w>(
    shape: GramShape,
    words: impl Iterator<Item = &'w [u8]>,
    writer: &mut Writer,
) {
    writer.number(shape.len);
    writer.number(shape.stride);
    writer.number(shape.offset);
    let slots = writer.array::<1>(1 << shape.slot_bits).as_flattened_mut();
    let offsets = SLOT_BITS.min(shape.offset + 1);
    slots.fill(u8::MAX >> (SLOT_BITS - offsets));
    for word in words {
        for bit in 0..offsets {
            let load = |more| eight_bytes(word, shape.offset - bit + more);
            let slot = match shape.is_wide() {
                true => shape.slot::<true>(load),
                false => shape.slot::<false>(load),
            };
            slots[slot] &= !(1 << bit);
        }
    }
}
