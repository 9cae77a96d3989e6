//! Integers in blocks, each with a width of its own. Small ones take few bits if they lie together.

use automata::container::FileError;
use bytes::Bytes;

use super::bits::{self, Bits, width_of};
use super::source::{Source, require};

/// So long that the widths of 2³² integers add up to less than 2³².
pub(crate) const BLOCK_LEN: usize = 128;

#[derive(Clone)]
pub(crate) struct Blocks {
    /// For each block, and for the end, the sum of the widths before it, in 4 bytes.
    sums: Bytes,
    bits: Bits,
}

impl Blocks {
    pub(crate) fn write<N: Copy + Into<u64>>(numbers: &[N], out: &mut Vec<u8>) {
        let width = |block: &[N]| width_of(block.iter().fold(0, |all, &own| all | own.into()));
        let mut sum = 0u32;
        out.extend(sum.to_le_bytes());
        for block in numbers.chunks(BLOCK_LEN) {
            sum += width(block);
            out.extend(sum.to_le_bytes());
        }
        let fields = numbers.chunks(BLOCK_LEN).flat_map(|block| {
            let width = width(block);
            (0..BLOCK_LEN).map(move |index| (block.get(index).map_or(0, |&own| own.into()), width))
        });
        bits::write(fields, out);
    }

    /// Reads `len` integers of up to `most_width` bits.
    pub(crate) fn read(
        source: &mut Source,
        len: usize,
        most_width: u32,
    ) -> Result<Self, FileError> {
        let sums = source.bytes(4 * (len.div_ceil(BLOCK_LEN) as u64 + 1))?;
        let mut last = 0;
        for sum in sums.as_chunks().0.iter().copied().map(u32::from_le_bytes) {
            require(
                sum.checked_sub(last)
                    .is_some_and(|width| width <= most_width),
                "a block is too wide",
            )?;
            last = sum;
        }
        let bits = Bits::read(source, u64::from(last) * BLOCK_LEN as u64)?;
        Ok(Self { sums, bits })
    }

    /// The first bit and the width of an integer.
    #[inline(always)]
    fn field(&self, index: usize) -> (u64, u32) {
        let first = index / BLOCK_LEN * 4;
        let both = u64::from_le_bytes(self.sums[first..first + 8].try_into().expect("eight bytes"));
        let (sum, width) = (both & 0xFFFF_FFFF, (both >> 32) as u32 - both as u32);
        (
            sum * BLOCK_LEN as u64 + (index % BLOCK_LEN) as u64 * u64::from(width),
            width,
        )
    }

    #[inline(always)]
    pub(crate) fn get(&self, index: usize) -> u64 {
        let (at, width) = self.field(index);
        self.bits.get(at, width)
    }

    /// The same, and quicker, for widths of 57 or less.
    #[inline(always)]
    pub(crate) fn get_narrow(&self, index: usize) -> u64 {
        let (at, width) = self.field(index);
        self.bits.get_narrow(at, width)
    }
}
