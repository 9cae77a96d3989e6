//! A map from bytes to bytes, in the forms that each instruction set looks up quickest.
//!
//! AVX2 and NEON shuffle tables of 16 entries, so they look up the two nibbles of a byte apart and
//! AND the results. That can only add bits. With `a` (61) and `r` (72) in one bucket, `b` (62) and
//! `q` (71) seem to be in it too. A prefilter can afford that, as its candidates are verified.

/// How a map is looked up. The simpler shapes take fewer instructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    /// One byte maps to `FF` and the rest to 0: a comparison.
    Byte(u8),
    /// A set whose bytes differ in their low nibbles: a shuffle gives the one to compare with.
    Few,
    /// Any other set. Each bit of the nibble tables stands for some of the high nibbles.
    Set,
    /// Each bit is a set of its own, called a bucket.
    Buckets,
}

/// A value for each byte.
#[derive(Clone, Debug)]
#[repr(C, align(64))]
pub(crate) struct ByteMap {
    pub(crate) values: [u8; 256],
    pub(crate) by_low_nibble: [u8; 16],
    pub(crate) by_high_nibble: [u8; 16],
    pub(crate) shape: Shape,
    /// Whether every byte past ASCII maps to 0.
    pub(crate) is_ascii: bool,
}

impl ByteMap {
    pub(crate) fn new(values: &[u8; 256]) -> Self {
        let mut map = Self {
            values: *values,
            by_low_nibble: [0; 16],
            by_high_nibble: [0; 16],
            shape: Shape::Buckets,
            is_ascii: values[128..].iter().all(|&value| value == 0),
        };
        let members = (0..=u8::MAX).filter(|&byte| values[usize::from(byte)] != 0);
        if values.iter().any(|&value| value != 0 && value != u8::MAX) {
            members.for_each(|byte| map.add_bits(byte, values[usize::from(byte)]));
            return map;
        }

        // For each high nibble, the low nibbles that go with it.
        let mut rows = [0u16; 16];
        (members.clone()).for_each(|byte| rows[usize::from(byte >> 4)] |= 1 << (byte & 15));
        let count = members.clone().count();
        if rows.iter().fold(0, |any, row| any | row).count_ones() as usize == count {
            // No byte equals an entry with another low nibble than its own.
            map.by_low_nibble = core::array::from_fn(|nibble| !nibble as u8);
            map.shape = Shape::Few;
            for byte in members {
                map.by_low_nibble[usize::from(byte & 15)] = byte;
                if count == 1 {
                    map.shape = Shape::Byte(byte);
                }
            }
            return map;
        }

        // Equal rows share a bit. Past eight different ones, the rest share the last.
        map.shape = Shape::Set;
        let (mut distinct, mut len) = ([0; 16], 0);
        for byte in members {
            let row = rows[usize::from(byte >> 4)];
            let bit = distinct[..len].iter().position(|&other| other == row);
            let bit = bit.unwrap_or_else(|| {
                (distinct[len], len) = (row, len + 1);
                len - 1
            });
            map.add_bits(byte, 1 << bit.min(7));
        }
        map
    }

    fn add_bits(&mut self, byte: u8, bits: u8) {
        self.by_low_nibble[usize::from(byte & 15)] |= bits;
        self.by_high_nibble[usize::from(byte >> 4)] |= bits;
    }
}
