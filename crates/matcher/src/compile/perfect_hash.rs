//! Finds the pilots of a perfect hash table, in the manner of PTHash (Pibiri and Trani, 2021).
//!
//! The hashes are dealt into small buckets. The fullest go first, while the table is still empty, and
//! each tries one pilot after another until all its hashes land in free slots.

use runtime::internal::slot_index;

/// There are between this many hashes to a bucket and half as many.
const MOST_PER_BUCKET: usize = 3;

/// A tenth of the slots stay free, so that the last buckets find room in a few tries.
pub(super) fn slot_count(hash_count: usize) -> usize {
    hash_count + hash_count / 9 + 4
}

/// A pilot for each bucket, or `None` if some bucket has none, as when two hashes are equal.
pub(super) fn pilots(hashes: impl ExactSizeIterator<Item = u64> + Clone) -> Option<Vec<u16>> {
    let bucket_count = hashes.len().div_ceil(MOST_PER_BUCKET).next_power_of_two();
    let (slot_count, bucket_of) = (slot_count(hashes.len()), |hash| {
        hash as usize % bucket_count
    });

    // Bucket `b` is `members[starts[b]..starts[b + 1]]`.
    let (mut starts, mut members) = (vec![0u32; bucket_count + 1], vec![0; hashes.len()]);
    hashes.clone().for_each(|hash| starts[bucket_of(hash)] += 1);
    let mut by_size: Vec<Vec<u32>> = Vec::new();
    let mut total = 0;
    for (bucket, start) in (0..).zip(&mut starts) {
        by_size.resize_with(by_size.len().max(*start as usize + 1), Vec::new);
        by_size[*start as usize].push(bucket);
        total += *start;
        *start = total;
    }
    for hash in hashes {
        let start = &mut starts[bucket_of(hash)];
        *start -= 1;
        members[*start as usize] = hash;
    }

    let (mut pilots, mut taken) = (vec![1; bucket_count], vec![0u64; slot_count.div_ceil(64)]);
    for &bucket in by_size.iter().skip(1).rev().flatten() {
        let bucket = bucket as usize;
        let hashes = &members[starts[bucket] as usize..starts[bucket + 1] as usize];
        // An odd multiplier loses no bits.
        let mut tries = (1..=u16::MAX).step_by(2).rev();
        pilots[bucket] = tries.find(|&pilot| take(&mut taken, hashes, pilot, slot_count))?;
    }
    Some(pilots)
}

/// Takes the slots that `pilot` gives `hashes`, if all are free and differ.
#[inline]
fn take(taken: &mut [u64], hashes: &[u64], pilot: u16, slot_count: usize) -> bool {
    let slots = (hashes.iter()).map(|&hash| slot_index(hash, pilot, slot_count));
    let is_taken = |taken: &[u64], slot: usize| taken[slot / 64] >> (slot % 64) & 1 == 1;
    if slots
        .clone()
        .fold(false, |any, slot| any | is_taken(taken, slot))
    {
        return false;
    }
    for (count, slot) in slots.clone().enumerate() {
        if is_taken(taken, slot) {
            (slots.take(count)).for_each(|slot| taken[slot / 64] ^= 1 << (slot % 64));
            return false;
        }
        taken[slot / 64] |= 1 << (slot % 64);
    }
    true
}
