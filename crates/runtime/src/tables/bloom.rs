//! A Bloom filter of the words' keys, the first bytes of each that the
//! [key lengths](super::key_lens) allow.
//!
//! It is far smaller than the trie, so it stays in the cache, and it sees up to 16 bytes at once. A
//! key sets a pattern of three bits in one cell, so a lookup takes one load.
#![allow(unsafe_code)]

use container::FileError;

use super::key_lens::KeyLens;
use super::sections::{Reader, require};
use crate::text::load::{Load, eight_bytes, first_bytes};

/// Odd numbers with no pattern in their bits, from the SplitMix64 generator.
const MULTIPLIERS: [u64; 2] = [0xBF58_476D_1CE4_E5B9, 0x94D0_49BB_1331_11EB];

/// A larger filter would miss the cache as often as the trie does.
pub const MOST_BLOOM_CELLS: usize = 1 << 22;

/// Patterns of three bits, no two alike: each of eight shapes, rotated to each place.
static PATTERNS: [u32; 256] = {
    const GAPS: [(u32, u32); 8] = [
        (1, 3),
        (4, 9),
        (6, 13),
        (8, 18),
        (2, 11),
        (5, 17),
        (3, 19),
        (7, 21),
    ];
    let (mut patterns, mut index) = ([0; 256], 0);
    while index < patterns.len() {
        let (second, third) = GAPS[index / 32];
        patterns[index] = (1u32 | 1 << second | 1 << third).rotate_left(index as u32 % 32);
        index += 1;
    }
    patterns
};

/// What a filter hashes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BloomKey {
    /// So many bytes, 8 at most, which every word has. It is the quickest.
    Fixed(usize),
    /// The key, cut to eight bytes.
    Narrow,
    /// The whole key.
    Wide,
    /// For long words that begin alike, as URLs do: the last 16 bytes of the first so many. A word has
    /// the greatest of these lengths that it can, and a position is looked up by all. Each is 8 or more.
    Graded([u8; 3]),
}

impl BloomKey {
    /// Its number in a file.
    pub fn number(self) -> usize {
        match self {
            Self::Fixed(len) => len,
            Self::Narrow => 9,
            Self::Wide => 10,
            Self::Graded([a, b, c]) => u32::from_le_bytes([11, a, b, c]) as usize,
        }
    }

    /// The hash of a word.
    pub fn of_word(self, key_lens: KeyLens, word: &[u8]) -> u64 {
        match self {
            Self::Graded(lens) => {
                let len = lens
                    .into_iter()
                    .filter(|&len| usize::from(len) <= word.len())
                    .max();
                graded_hash(len.unwrap_or(8), word, 0)
            }
            // The key length of a one-byte word is the same whatever follows it.
            _ => self.hash(key_lens, word, 0),
        }
    }

    /// The hash of the key at `at`, unless it is graded.
    #[inline(always)]
    fn hash<'x>(self, key_lens: KeyLens, text: impl Load<'x>, at: usize) -> u64 {
        let bytes = text.eight_bytes(at);
        if let Self::Fixed(len) = self {
            // The multiplier's low zero bits push the bytes past the key out of the product.
            return bytes.wrapping_mul(MULTIPLIERS[0].wrapping_shl(8 * (8 - len as u32)));
        }
        let len = key_lens.of(bytes);
        let mask = first_bytes(len.narrow());
        let hash = (bytes & mask).wrapping_mul(MULTIPLIERS[0]);
        match self {
            Self::Wide => (hash.swap_bytes() ^ text.eight_bytes(at + len.rest()) & mask)
                .wrapping_mul(MULTIPLIERS[1]),
            _ => hash,
        }
    }
}

#[inline(always)]
fn graded_hash(len: u8, text: &[u8], at: usize) -> u64 {
    let (last, before) = (
        at + usize::from(len) - 8,
        at + usize::from(len.saturating_sub(16)),
    );
    let hash = eight_bytes(text, before).wrapping_mul(MULTIPLIERS[0]);
    (hash.swap_bytes() ^ eight_bytes(text, last)).wrapping_mul(MULTIPLIERS[1])
}

/// The cell for `hash`, out of 2 to the power `cell_bits`, and its pattern.
#[inline(always)]
pub fn bloom_place(hash: u64, cell_bits: u32) -> (usize, u32) {
    let top = hash >> (64 - 8 - cell_bits);
    ((top >> 8) as usize, PATTERNS[top as u8 as usize])
}

/// Invariant: there are 2 to the power `cell_bits` cells, and two at least.
#[derive(Clone, Copy)]
pub(crate) struct Bloom<'t> {
    pub(crate) key: BloomKey,
    cell_bits: u32,
    cells: &'t [[u8; 4]],
}

impl<'t> Bloom<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>) -> Result<Self, FileError> {
        let key = match reader.bits("the Bloom filter's key")?.to_le_bytes() {
            [len @ 1..=8, 0, 0, 0, 0, 0, 0, 0] => BloomKey::Fixed(len.into()),
            [9, 0, 0, 0, 0, 0, 0, 0] => BloomKey::Narrow,
            [10, 0, 0, 0, 0, 0, 0, 0] => BloomKey::Wide,
            [11, a, b, c, 0, 0, 0, 0] if a.min(b).min(c) >= 8 => BloomKey::Graded([a, b, c]),
            _ => {
                return Err(FileError::malformed(
                    "the Bloom filter's key is of no known kind",
                ));
            }
        };
        let cells = reader.array("the Bloom filter")?;
        require(
            (2..=MOST_BLOOM_CELLS).contains(&cells.len()) && cells.len().is_power_of_two(),
            "the Bloom filter has the wrong size",
        )?;
        let cell_bits = cells.len().ilog2();
        Ok(Self {
            key,
            cell_bits,
            cells,
        })
    }

    /// Whether the key at `at` may be in the filter. `key` is the filter's own, apart so that it can be a
    /// constant.
    #[inline(always)]
    pub(crate) fn passes<'x>(
        &self,
        key: BloomKey,
        key_lens: KeyLens,
        text: impl Load<'x>,
        at: usize,
    ) -> bool {
        match key {
            BloomKey::Graded([a, b, c]) => {
                let text = text.text();
                self.has(graded_hash(a, text, at))
                    | self.has(graded_hash(b, text, at))
                    | self.has(graded_hash(c, text, at))
            }
            _ => self.has(key.hash(key_lens, text, at)),
        }
    }

    #[inline(always)]
    fn has(&self, hash: u64) -> bool {
        let (index, pattern) = bloom_place(hash, self.cell_bits);
        // SAFETY: the index is the top `cell_bits` bits of a hash, and `read` took that number from
        // the count of cells.
        let cell = u32::from_le_bytes(*unsafe { self.cells.get_unchecked(index) });
        pattern & !cell == 0
    }
}
