//! What each test costs, in cycles, with AVX2. Only the ratios matter, and only roughly: a search
//! watches its own hit rates.

/// The dearest kind of probe, for each byte of text.
pub(super) const PROBE: f64 = 0.06;

/// Listing a position that passed a first test, and looking it up in the Bloom filter.
pub(super) const CANDIDATE: f64 = 7.0;

/// Looking up a gram of `len` bytes in a table of `slot_count`, which may outgrow a cache.
pub(super) fn gram(len: usize, slot_count: usize) -> f64 {
    let hash = if len <= 8 { 1.0 } else { 1.8 };
    match slot_count.ilog2() {
        ..=15 => hash,
        16..=19 => hash + 0.4,
        _ => hash + 2.0,
    }
}
