//! A Bloom filter of the words' keys, the first bytes of each that the
//! [key lengths](super::key_lens) allow.
//!
//! It is a tenth of the trie's size, so it stays in the cache, and it sees up to 16 bytes at once. A
//! key sets two bits of one cell, so a lookup takes one load.
#![allow(unsafe_code)]

use container::FileError;

use super::key_lens::KeyLens;
use super::sections::{Reader, require};
use crate::text::load::{eight_bytes, first_bytes};

/// Odd numbers with no pattern in their bits, from the SplitMix64 generator.
const MULTIPLIERS: [u64; 2] = [0xBF58_476D_1CE4_E5B9, 0x94D0_49BB_1331_11EB];

/// A hash has 32 bits: two bit numbers of five, and the cell's index.
pub const MOST_BLOOM_CELLS: usize = 1 << 22;

/// The hash of the key at `at`. Unless it is `WIDE`, a key is cut to eight bytes.
#[inline(always)]
pub fn key_hash<const WIDE: bool>(key_lens: KeyLens, text: &[u8], at: usize) -> u32 {
    let bytes = eight_bytes(text, at);
    let len = key_lens.of(bytes);
    let mut key = bytes & first_bytes(len.min(8));
    if WIDE {
        let more = eight_bytes(text, at + 8) & first_bytes(len.saturating_sub(8));
        key ^= more.wrapping_mul(MULTIPLIERS[1]).swap_bytes();
    }
    (key.wrapping_mul(MULTIPLIERS[0]) >> 32) as u32
}

/// The cell for `hash`: always below `cell_count`, unless that is 0.
#[inline(always)]
pub fn bloom_cell(hash: u32, cell_count: usize) -> usize {
    ((u64::from(hash) * u64::from(cell_count as u32)) >> 32) as usize
}

/// The numbers of the two bits for `hash`, modulo 32.
#[inline(always)]
pub fn bloom_bits(hash: u32) -> [u32; 2] {
    [hash, hash >> 5]
}

/// Invariant: there is a cell.
#[derive(Clone, Copy)]
pub(crate) struct Bloom<'t> {
    pub(crate) is_wide: bool,
    cells: &'t [[u8; 4]],
}

impl<'t> Bloom<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>) -> Result<Self, FileError> {
        let is_wide = reader.flag("the Bloom filter's width")?;
        let cells = reader.array("the Bloom filter")?;
        require(
            (1..=MOST_BLOOM_CELLS).contains(&cells.len()),
            "the Bloom filter has the wrong size",
        )?;
        Ok(Self { is_wide, cells })
    }

    /// Whether the key at `at` may be in the filter.
    #[inline(always)]
    pub(crate) fn passes(&self, key_lens: KeyLens, text: &[u8], at: usize) -> bool {
        self.may_hold(match self.is_wide {
            true => key_hash::<true>(key_lens, text, at),
            false => key_hash::<false>(key_lens, text, at),
        })
    }

    /// Whether a key with this hash may be in the filter.
    #[inline(always)]
    pub(crate) fn may_hold(&self, hash: u32) -> bool {
        let index = bloom_cell(hash, self.cells.len());
        // SAFETY: `read` checked that there is a cell, so the index is below their count.
        let cell = u32::from_le_bytes(*unsafe { self.cells.get_unchecked(index) });
        let [first, second] = bloom_bits(hash).map(|number| cell.wrapping_shr(number));
        first & second & 1 != 0
    }
}
