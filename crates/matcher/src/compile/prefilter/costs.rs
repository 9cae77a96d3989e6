//! What each test costs, in cycles, with AVX2. Only the ratios matter, and only roughly: a search
//! watches its own hit rates.

/// A probe by both nibbles, and finding the runs, for each byte of text.
pub(super) const PROBE: f64 = 0.09;
pub(super) const RUNS: f64 = 0.3;

/// A probe with AVX-512 costs this much less.
pub(super) const WIDE_GAIN: f64 = 2.0;

/// Listing a position that passed a first test, and looking it up in the Bloom filter.
pub(super) const CANDIDATE: f64 = 7.0;

/// Looking up a gram of `len` bytes in a table of `slot_count`, which may outgrow a cache.
pub(super) fn gram(len: usize, slot_count: usize) -> f64 {
    let hash = if len <= 8 { 2.0 } else { 3.3 };
    match slot_count.ilog2() {
        ..=15 => hash,
        16..=19 => hash + 0.25,
        _ => hash + 3.0,
    }
}
