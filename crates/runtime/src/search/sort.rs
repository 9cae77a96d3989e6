//! Sorts hits by position in linear time.
//!
//! A counting sort puts them into buckets, and insertion orders each bucket. There are several
//! buckets to a hit, so insertion has little to do. Where hits are dense a bucket is one position. If
//! a text crowds a bucket all the same, insertion gives up, and a comparison sort takes the block.

use crate::engine::interface::Hit;
use crate::list::List;

/// For fewer hits, insertion alone is quickest.
const FEW_HITS: usize = 6;

/// There are up to this many buckets for each hit.
const BUCKETS_PER_HIT: usize = 12;

/// Insertion may take this many.
const MOVES_PER_HIT: usize = 8;

/// The buffers of a sort.
#[derive(Default)]
pub(super) struct Sorter {
    counts: List<[u8; 2]>,
    order: List<u16>,
}

impl Sorter {
    /// Sets `sorted` to the hits at each index, in the order of their `key`s. The high half of a key is the hit's entry
    /// in `positions`, which is at most `last`.
    ///
    /// It is quickest if hits with one position come in the reverse of that order, and quicker still
    /// if they are known to: `are_ties_reversed`.
    #[inline(always)]
    pub(super) fn sort(
        &mut self,
        (hit_at, positions, last): (impl Fn(usize) -> Hit, &[u32], usize),
        (key, are_ties_reversed): (impl Fn(&Hit) -> u64, bool),
        sorted: &mut List<Hit>,
    ) {
        let (count, sorted) = (positions.len(), sorted.reset(positions.len()));
        let is_sorted = positions.is_sorted_by(|a, b| a < b);
        if is_sorted || !(FEW_HITS..=u16::MAX.into()).contains(&count) {
            (sorted.iter_mut().enumerate()).for_each(|(index, place)| *place = hit_at(index));
            match count {
                _ if is_sorted => {}
                ..FEW_HITS => insertion_sort(sorted, key),
                _ => sorted.sort_unstable_by_key(key),
            }
            return;
        }
        let shift = (last / (BUCKETS_PER_HIT * count) + 1)
            .next_power_of_two()
            .ilog2();
        let counts = self.counts.reset(((last >> shift) + 1).next_multiple_of(4));
        let order = self.order.reset(count);
        match shift {
            0 => distribute(positions, |at| at as usize, counts, order),
            _ => distribute(positions, |at| at as usize >> shift, counts, order),
        }
        (sorted.iter_mut().zip(&*order)).for_each(|(place, &index)| *place = hit_at(index.into()));
        if shift > 0 || !are_ties_reversed {
            insertion_sort(sorted, key);
        }
    }
}

#[inline(always)]
fn insertion_sort(hits: &mut [Hit], key: impl Fn(&Hit) -> u64) {
    let (mut greatest, mut moves_left) = (0, MOVES_PER_HIT * hits.len());
    for index in 0..hits.len() {
        let own_key = key(&hits[index]);
        if own_key >= greatest {
            greatest = own_key;
            continue;
        }
        let (own, mut place) = (hits[index], index);
        while place > 0 && key(&hits[place - 1]) > own_key {
            hits[place] = hits[place - 1];
            place -= 1;
        }
        hits[place] = own;
        match moves_left.checked_sub(index - place) {
            Some(left) => moves_left = left,
            None => return hits.sort_unstable_by_key(key),
        }
    }
}

/// One pass of a counting sort, which fills each bucket from its end. It moves indices rather than hits,
/// so that what it writes all over stays in the first cache.
#[inline(never)]
fn distribute(
    positions: &[u32],
    bucket: impl Fn(u32) -> usize,
    counts: &mut [[u8; 2]],
    order: &mut [u16],
) {
    /// Multiplying four counts by this adds to each those before it.
    const ONES: u64 = 0x0001_0001_0001_0001;

    counts.fill([0; 2]);
    for &at in positions {
        let count = &mut counts[bucket(at)];
        *count = u16::from_le_bytes(*count).wrapping_add(1).to_le_bytes();
    }
    let mut total = 0;
    for four in counts.as_flattened_mut().as_chunks_mut().0 {
        let own = u64::from_le_bytes(*four);
        *four = (own + total).wrapping_mul(ONES).to_le_bytes();
        total += own.wrapping_mul(ONES) >> 48;
    }
    for (index, &at) in positions.iter().enumerate() {
        let count = &mut counts[bucket(at)];
        let place = u16::from_le_bytes(*count).wrapping_sub(1);
        (*count, order[usize::from(place)]) = (place.to_le_bytes(), index as u16);
    }
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;
    use core::cell::Cell;

    use container::WordId;

    use super::*;

    /// As when all the prefixes of a long word are listed. Insertion alone would ask for 8 million keys.
    #[test]
    fn a_crowded_bucket_takes_few_comparisons() {
        let mut all = Vec::from_iter((1..=4000).map(|end| Hit {
            start: 0,
            end,
            word: WordId::new(end),
        }));
        all.swap(1000, 3000);
        let (keys, mut sorted) = (Cell::new(0), List::default());
        let key = |hit: &Hit| {
            keys.set(keys.get() + 1);
            u64::from(hit.word.get())
        };
        Sorter::default().sort(
            (|index| all[index], &[0; 4000], 4000),
            (key, false),
            &mut sorted,
        );
        assert!(sorted.iter().map(|hit| hit.end).eq(1..=4000));
        assert!(keys.get() < 50 * all.len(), "{}", keys.get());
    }
}
