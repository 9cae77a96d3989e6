//! Aho-Corasick with failure links, in a double array (Aoe, 1989): 13 bytes a state, whatever the
//! alphabet.
//!
//! A state is the index of a cell. It goes by byte `b` to cell `base + b` if that cell's label is
//! `b`, and otherwise tries again from its failure state. A cell may be a copy of another. That is
//! how the shallowest states, where a search spends its time, get a transition for every byte.
#![allow(unsafe_code)]

use core::hint::select_unpredictable;

use container::FileError;

use super::sections::{Reader, require};
use super::word_code::WordCode;

/// A row has a place for every byte.
pub const ROW_LEN: usize = 256;

/// A base (4 bytes), a failure state (4), a word code (4) and a label (1). They lie together so that
/// the load which checks a label also brings in what the next step needs.
pub type Cell = [u8; 13];

const BASE: usize = 0;
const FAILURE: usize = 1;
const WORD_CODE: usize = 2;
const LABEL_AT: usize = 12;

#[inline(always)]
fn field(cell: &Cell, index: usize) -> u32 {
    u32::from_le_bytes(cell.as_chunks().0[index])
}

/// Invariant: each base has a whole row of cells from it on, and each failure state is a cell.
#[derive(Clone, Copy)]
pub(crate) struct DoubleArray<'t> {
    cells: &'t [Cell],
    /// No chain of failure links is longer, except in a forged file.
    longest_word: usize,
}

impl<'t> DoubleArray<'t> {
    pub(crate) fn read(
        reader: &mut Reader<'t>,
        word_count: usize,
        longest_word: usize,
    ) -> Result<Self, FileError> {
        let cells = reader.array("the states")?;
        let len = cells.len();
        require(
            (ROW_LEN..=u32::MAX as usize).contains(&len),
            "the automaton has the wrong size",
        )?;
        let is_sound = |cell: &Cell| {
            (field(cell, BASE) as usize <= len - ROW_LEN)
                & ((field(cell, FAILURE) as usize) < len)
                & WordCode(field(cell, WORD_CODE)).is_sound(word_count)
        };
        require(
            cells.iter().all(is_sound),
            "a state points outside the automaton or the words",
        )?;
        Ok(Self {
            cells,
            longest_word,
        })
    }

    pub(crate) fn cell_count(&self) -> usize {
        self.cells.len()
    }

    #[inline(always)]
    pub(crate) fn start(&self) -> ArrayCursor<'t> {
        ArrayCursor {
            array: *self,
            state: 0,
        }
    }

    /// The longest word that has just been read in `state`.
    #[inline(always)]
    pub(crate) fn word_code(&self, state: u32) -> WordCode {
        WordCode(field(&self.cells[state as usize], WORD_CODE))
    }
}

/// A state together with its automaton, so that it cannot be used with another.
#[derive(Clone, Copy)]
pub(crate) struct ArrayCursor<'t> {
    array: DoubleArray<'t>,
    state: u32,
}

impl ArrayCursor<'_> {
    #[inline(always)]
    pub(crate) fn state(&self) -> u32 {
        self.state
    }

    /// Reads `byte` and returns true, or else follows the failure link. It does not branch.
    #[inline(always)]
    pub(crate) fn try_step(&mut self, byte: u8) -> bool {
        // SAFETY: `state` is 0, a child or a failure state. `DoubleArray::read` checked that each
        // failure state is a cell, and that there is one for each byte from each base on.
        let (own, child, label) = unsafe {
            let own = self.array.cells.get_unchecked(self.state as usize);
            let child = field(own, BASE) + u32::from(byte);
            (
                own,
                child,
                self.array.cells.get_unchecked(child as usize)[LABEL_AT],
            )
        };
        self.state = select_unpredictable(label == byte, child, field(own, FAILURE));
        label == byte
    }

    #[inline(always)]
    pub(crate) fn step(&mut self, byte: u8) {
        for _ in 0..self.array.longest_word + 1 {
            if self.try_step(byte) {
                return;
            }
        }
    }
}
