//! The trie as a double array (Aoe, 1989): the child of a node by byte `b` is cell `base + b`,
//! provided that the cell's label is `b`.
//!
//! The letters are bytes, or else the characters of an [`Alphabet`].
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

use super::alphabet::{Alphabet, LETTER_BITS};
use super::sections::{Reader, require};
use super::words::{MAX_WORDS, encode};
use crate::simd::{LANES, U32x16, Vector};

/// A node. From the low bits up: label (8), word's id plus 1 or else 0 (26), tail flag (1), base (29).
///
/// With an alphabet, a cell has a wider label, and that much less of the base.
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
    /// A letter of an alphabet takes so many more bits than a byte.
    pub const WIDER_LABEL: u32 = LETTER_BITS - u8::BITS;
    pub(crate) const VACANT: Self = Self(0);

    /// A node that spells `word` or, if it `is_tail`, begins it. It has no label or children yet.
    pub fn new(word: Option<WordId>, is_tail: bool) -> Self {
        let word = u64::from(encode(word)) << Self::WORD_SHIFT;
        Self(word | u64::from(is_tail) << Self::TAIL_SHIFT)
    }

    /// The node with the row of children that starts at `base`.
    #[must_use]
    pub fn with_base(self, base: usize) -> Self {
        Self(self.0 | (base as u64) << Self::BASE_SHIFT)
    }

    /// Whether a cell that was tried is the child that was sought.
    #[inline(always)]
    pub(crate) fn is_child(self) -> bool {
        self.0 as u8 == 0
    }

    /// The node if it is that child, and else a vacant one.
    #[inline(always)]
    pub(crate) fn or_vacant(self) -> Self {
        select_unpredictable(self.is_child(), self, Self::VACANT)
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

    /// Whether a trie of so many words may have the node.
    pub(super) fn is_sound(self, word_count: usize) -> bool {
        self.word_number() as usize <= word_count
    }
}

/// A base may be anything. Past the last cell, all are vacant.
#[derive(Clone, Copy)]
pub(crate) struct Trie<'t> {
    cells: &'t [[u8; 8]],
    pub(crate) alphabet: Option<Alphabet<'t>>,
}

impl<'t> Trie<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>, word_count: usize) -> Result<Self, FileError> {
        let alphabet = reader.optional("the alphabet", Alphabet::read)?;
        let (cells, shift) = (
            reader.array("the trie")?,
            alphabet.map_or(0, |_| Node::WIDER_LABEL),
        );
        let is_sound = |&cell: &[u8; 8]| {
            let cell = u64::from_le_bytes(cell);
            // Number 0 is tried for what is no letter, and past the end of the text.
            let is_for_no_letter = (shift > 0) & (cell & !(u64::MAX << LETTER_BITS) == 0);
            Node(cell >> shift).is_sound(word_count) & !(is_for_no_letter & (cell != 0))
        };
        require(
            cells.iter().fold(true, |all, cell| all & is_sound(cell)),
            "a trie cell names no word or no letter",
        )?;
        Ok(Self { cells, alphabet })
    }

    pub(crate) fn cell_count(&self) -> usize {
        self.cells.len()
    }

    /// The cell for `label` in the row at `base`, with `label` XORed into its own.
    #[inline(always)]
    fn cell(&self, base: u32, label: u32) -> u64 {
        #[cold]
        fn past_the_last() -> u64 {
            Node::VACANT.0
        }
        let cell = self.cells.get((base as usize).wrapping_add(label as usize));
        cell.map_or_else(past_the_last, |&cell| {
            u64::from_le_bytes(cell) ^ u64::from(label)
        })
    }

    /// The child by `byte` of the node with this `base` if the label is 0, and else no child. Only for
    /// a trie of bytes.
    #[inline(always)]
    pub(crate) fn try_child(&self, base: u32, byte: u8) -> Node {
        Node(self.cell(base, byte.into()))
    }

    /// The same for the `number` of a letter of the alphabet.
    #[inline(always)]
    pub(crate) fn try_letter(&self, base: u32, number: u32) -> Node {
        let cell = self.cell(base, number);
        // The bits that are shifted out must count too.
        Node(cell >> Node::WIDER_LABEL | cell & 0x7F)
    }
}
