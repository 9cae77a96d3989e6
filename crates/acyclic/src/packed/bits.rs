//! Bit fields end to end, lowest bit first.

use automata::container::FileError;
use bytes::Bytes;

use super::source::Source;

/// A field is read with a load of up to this many bytes, so as many follow the last one.
const PADDING: usize = 16;

/// The number of bits in `number`: 5 has 3, and 0 has none.
pub(crate) fn width_of(number: u64) -> u32 {
    u64::BITS - number.leading_zeros()
}

/// Writes fields, each a number and a width that it fits.
pub(crate) fn write(fields: impl IntoIterator<Item = (u64, u32)>, out: &mut Vec<u8>) {
    let (mut pending, mut pending_width) = (0u128, 0);
    for (number, width) in fields {
        pending |= u128::from(number) << pending_width;
        pending_width += width;
        if pending_width >= 64 {
            out.extend((pending as u64).to_le_bytes());
            (pending, pending_width) = (pending >> 64, pending_width - 64);
        }
    }
    out.extend(&pending.to_le_bytes()[..pending_width.div_ceil(8) as usize]);
    out.extend([0; PADDING]);
}

#[derive(Clone)]
pub(crate) struct Bits(Bytes);

impl Bits {
    pub(crate) fn read(source: &mut Source, bit_count: u64) -> Result<Self, FileError> {
        source
            .bytes(bit_count.div_ceil(8) + PADDING as u64)
            .map(Self)
    }

    /// The field that starts at bit `at`.
    #[inline(always)]
    pub(crate) fn get(&self, at: u64, width: u32) -> u64 {
        let bits = u128::from_le_bytes(self.bytes_at(at)) >> (at % 8);
        bits as u64 & !u64::MAX.unbounded_shl(width)
    }

    /// The same, and quicker, for a width of 57 or less.
    #[inline(always)]
    pub(crate) fn get_narrow(&self, at: u64, width: u32) -> u64 {
        u64::from_le_bytes(self.bytes_at(at)) >> (at % 8) & !(u64::MAX << width)
    }

    #[inline(always)]
    fn bytes_at<const N: usize>(&self, at: u64) -> [u8; N] {
        let first = (at / 8) as usize;
        self.0[first..first + N].try_into().expect("N bytes")
    }
}
