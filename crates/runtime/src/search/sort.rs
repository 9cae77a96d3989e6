//! Sorts hits by position in linear time.

use crate::engine::interface::Hit;
use crate::list::List;

/// Up to this many hits, insertion is quickest.
const FEW_HITS: usize = 6;

/// The buffers of a sort.
#[derive(Default)]
pub(super) struct Sorter {
    places: List<u32>,
    spare: List<Hit>,
}

impl Sorter {
    /// Puts `hits` in the order of `position`, which is at most `last`. Ties stay in their order.
    #[inline(always)]
    pub(super) fn sort(
        &mut self,
        hits: &mut List<Hit>,
        position: impl Fn(&Hit) -> u32,
        last: usize,
    ) {
        if hits.len() <= FEW_HITS {
            return insertion_sort(hits, position);
        }
        if hits.is_sorted_by_key(&position) {
            return;
        }
        // A radix sort, with digits as wide as the number of hits pays for.
        let bits = last.max(1).ilog2() + 1;
        let passes = bits.div_ceil(hits.len().ilog2() + 3);
        let width = bits.div_ceil(passes);
        for pass in 0..passes {
            let places = self.places.reset((last + 1).min(1 << width));
            let digit = |hit: &Hit| (position(hit) >> (pass * width) & !(!0 << width)) as usize;
            distribute(hits, digit, places, self.spare.reset(hits.len()));
            core::mem::swap(hits, &mut self.spare);
        }
    }
}

/// Stable, and quick when few hits are out of place.
#[inline(always)]
pub(super) fn insertion_sort<K: Ord>(hits: &mut [Hit], key: impl Fn(&Hit) -> K) {
    for index in 1..hits.len() {
        let (own, mut place) = (hits[index], index);
        if key(&hits[index - 1]) > key(&own) {
            while place > 0 && key(&hits[place - 1]) > key(&own) {
                hits[place] = hits[place - 1];
                place -= 1;
            }
            hits[place] = own;
        }
    }
}

/// One stable pass of a counting sort.
#[inline(always)]
fn distribute(hits: &[Hit], digit: impl Fn(&Hit) -> usize, places: &mut [u32], out: &mut [Hit]) {
    places.fill(0);
    hits.iter().for_each(|hit| places[digit(hit)] += 1);
    let mut total = 0;
    for place in &mut *places {
        (*place, total) = (total, total + *place);
    }
    for hit in hits {
        let place = &mut places[digit(hit)];
        out[*place as usize] = *hit;
        *place += 1;
    }
}
