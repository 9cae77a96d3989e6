//! Maps and sets of bytes, in the forms that a vector looks up quickest.
//!
//! AVX2 and NEON shuffle tables of 16 entries, so they look up a byte by its nibbles. That can only add
//! bits. With `a` (61) and `r` (72) in one bucket, `b` (62) and `q` (71) seem to be in it too. A
//! prefilter can afford that, as its candidates are verified.

/// A value for each byte. Each smaller table has the OR of the values that share its index.
#[derive(Clone, Debug)]
#[repr(C, align(64))]
pub(crate) struct ByteMap {
    pub(crate) values: [u8; 256],
    pub(crate) by_six_bits: [u8; 64],
    pub(crate) by_low_nibble: [u8; 16],
    pub(crate) by_high_nibble: [u8; 16],
    /// For each low nibble, the last byte with it whose value is not 0, or else a byte without it.
    pub(crate) members: [u8; 16],
    /// The last of all.
    pub(crate) member: u8,
}

impl ByteMap {
    pub(crate) fn new(values: &[u8; 256]) -> Self {
        let mut map = Self {
            values: *values,
            by_six_bits: [0; 64],
            by_low_nibble: [0; 16],
            by_high_nibble: [0; 16],
            members: core::array::from_fn(|nibble| !nibble as u8),
            member: 0,
        };
        for (byte, &value) in values.iter().enumerate().filter(|&(_, &value)| value != 0) {
            map.by_six_bits[byte % 64] |= value;
            map.by_low_nibble[byte % 16] |= value;
            map.by_high_nibble[byte / 16] |= value;
            (map.members[byte % 16], map.member) = (byte as u8, byte as u8);
        }
        map
    }

    /// A map that is not 0 for the bytes whose `flags` are not. By nibbles it is exact, unless the high
    /// nibbles go with more than eight different sets of low ones.
    pub(crate) fn of_set(flags: &[u8; 256]) -> Self {
        let (rows, mut values) = (flags.as_chunks::<16>().0, [0; 256]);
        let mut distinct = alloc::vec::Vec::new();
        for (row, values) in rows.iter().zip(values.as_chunks_mut::<16>().0) {
            if *row != [0; 16] {
                if !distinct.contains(&row) {
                    distinct.push(row);
                }
                let bit = distinct.iter().take_while(|&&other| other != row).count();
                *values = row.map(|flag| u8::from(flag != 0) << bit.min(7));
            }
        }
        Self::new(&values)
    }

    /// Whether a lookup by nibbles is 0 wherever the value is.
    pub(crate) fn is_exact_by_nibbles(&self) -> bool {
        let by_nibbles =
            |byte: usize| self.by_low_nibble[byte % 16] & self.by_high_nibble[byte / 16];
        (0..256).all(|byte| self.values[byte] != 0 || by_nibbles(byte) == 0)
    }
}
