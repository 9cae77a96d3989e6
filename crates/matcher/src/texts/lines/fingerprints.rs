//! A quick test that a line is no word, for a search of whole lines.

/// The table has 2¹⁸ bits, so it stays in the nearest cache.
const SLOT_BITS: u32 = 18;

/// The lengths and the first, middle and last bytes of some words, hashed.
pub(super) struct Fingerprints(Vec<u64>);

impl Fingerprints {
    pub(super) fn new(words: impl Iterator<Item: AsRef<[u8]>>) -> Self {
        let mut bits = vec![0; (1 << SLOT_BITS) / 64];
        for slot in words.filter_map(|word| slot(word.as_ref())) {
            bits[slot / 64] |= 1 << (slot % 64);
        }
        Self(bits)
    }

    /// True of every word, and of few other lines.
    #[inline]
    pub(super) fn admit(&self, line: &[u8]) -> bool {
        slot(line).is_some_and(|slot| self.0[slot / 64] >> (slot % 64) & 1 == 1)
    }
}

#[inline]
fn slot(bytes: &[u8]) -> Option<usize> {
    let (&first, &last) = (bytes.first()?, bytes.last()?);
    let fingerprint = u32::from_le_bytes([first, bytes[bytes.len() / 2], last, bytes.len() as u8]);
    Some((fingerprint.wrapping_mul(0x9e37_79b1) >> (32 - SLOT_BITS)) as usize)
}
