//! The trie as a double array (Aoe, 1989): the child of a node by byte `b` is cell `base + b`,
//! provided that the cell's label is `b`.
//!
//! Where only one word is left below a node and much of it remains, the trie stops. That *tail* is
//! compared with the word itself.
//!
//! ```text
//! words: sea, seal, seahorse       root ─s→ • ─e→ • ─a→ (sea) ─l→ (seal)
//!                                                             ─h→ tail of seahorse
//! ```

use core::hint::select_unpredictable;

use container::{FileError, WordId};

use super::double_array::ROW_LEN;
use super::sections::{Reader, require};
use super::words::{MAX_WORDS, encode};
use crate::simd::{LANES, U32x16, Vector};

/// A node. From the low bits up: label (8), word's id plus 1 or else 0 (26), tail flag (1), base (29).
///
/// A vacant cell is all zeros: no word and no children, so reaching it is harmless.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Node(pub u64);

impl Node {
    const WORD_SHIFT: u32 = 8;
    const TAIL_SHIFT: u32 = 34;
    const BASE_SHIFT: u32 = 35;
    /// The most cells that a base can reach.
    pub const MAX_COUNT: usize = 1 << (64 - Self::BASE_SHIFT);
    pub(crate) const VACANT: Self = Self(0);

    /// A node that spells `word` or, if it `is_tail`, begins it. It has no children yet.
    pub fn new(label: u8, word: Option<WordId>, is_tail: bool) -> Self {
        let word = u64::from(encode(word)) << Self::WORD_SHIFT;
        Self(u64::from(label) | word | u64::from(is_tail) << Self::TAIL_SHIFT)
    }

    /// The node with the row of children that starts at `base`.
    #[must_use]
    pub fn with_base(self, base: usize) -> Self {
        Self(self.0 | (base as u64) << Self::BASE_SHIFT)
    }

    /// Where the children's row starts; 0 for a leaf.
    #[inline(always)]
    pub fn base(self) -> u32 {
        (self.0 >> Self::BASE_SHIFT) as u32
    }

    /// The id plus 1 of the word that the node spells or begins, or 0.
    #[inline(always)]
    pub(crate) fn word_number(self) -> u32 {
        (self.0 >> Self::WORD_SHIFT) as u32 & MAX_WORDS as u32
    }

    #[inline(always)]
    pub(crate) fn is_tail(self) -> bool {
        self.0 >> Self::TAIL_SHIFT & 1 != 0
    }

    /// The base, word number and tail flag (0 or not) of each of sixteen [tried](Trie::try_child)
    /// cells. All are 0 where the label is not.
    #[inline(always)]
    pub(crate) fn fields<V: Vector>(v: V, cells: &[[u8; 8]; LANES]) -> [U32x16<V>; 3] {
        let [low, high] = U32x16::halves(v, cells);
        let is_child = (low & 0xFF).is_zero();
        let (low, high) = (low & is_child, high & is_child);
        [
            high >> (Self::BASE_SHIFT - 32),
            (low >> Self::WORD_SHIFT | high << (32 - Self::WORD_SHIFT)) & MAX_WORDS as u32,
            high & 1 << (Self::TAIL_SHIFT - 32),
        ]
    }

    /// Whether a trie of so many cells and words may have the node.
    pub(super) fn is_sound(self, cell_count: usize, word_count: usize) -> bool {
        (self.base() as usize + ROW_LEN <= cell_count) & (self.word_number() as usize <= word_count)
    }
}

/// Invariant: there is a whole row of cells at 0, which is the root's, and at each node's base.
#[derive(Clone, Copy)]
pub(crate) struct Trie<'t> {
    cells: &'t [[u8; 8]],
}

impl<'t> Trie<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>, word_count: usize) -> Result<Self, FileError> {
        let cells = reader.array("the trie")?;
        let is_sound =
            |&cell: &[u8; 8]| Node(u64::from_le_bytes(cell)).is_sound(cells.len(), word_count);
        require(
            cells.len() >= ROW_LEN && cells.iter().fold(true, |all, cell| all & is_sound(cell)),
            "a trie cell points outside the trie or the words",
        )?;
        Ok(Self { cells })
    }

    pub(crate) fn cell_count(&self) -> usize {
        self.cells.len()
    }

    /// The cell for `byte` in the row at `base`, with `byte` XORed into its label. So the label is 0 if
    /// the cell is that child.
    #[inline(always)]
    pub(crate) fn try_child(self, base: u32, byte: u8) -> u64 {
        u64::from_le_bytes(self.cells[base as usize + usize::from(byte)]) ^ u64::from(byte)
    }

    /// Where `byte` leads from the node with this `base`, less the label; a vacant node if nowhere.
    #[inline(always)]
    pub(crate) fn child(self, base: u32, byte: u8) -> Node {
        let cell = self.try_child(base, byte);
        Node(select_unpredictable(cell as u8 == 0, cell, 0))
    }
}
