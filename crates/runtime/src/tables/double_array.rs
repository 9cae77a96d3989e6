//! Aho-Corasick with failure links, in a double array (Aoe, 1989): 13 bytes a state, whatever the
//! alphabet.
//!
//! A state is the index of a cell. It goes by byte `b` to cell `base + b` if that cell's label is
//! `b`, and otherwise tries again from its failure state. A cell may be a copy of another. That is
//! how the shallowest states, where a search spends its time, get a transition for every byte.
#![allow(unsafe_code)]

use core::hint::select_unpredictable;

use container::FileError;

use super::sections::{Numbers, Reader, require};

/// A row has a place for every byte.
pub const ROW_LEN: usize = 256;

/// Invariant: there is a label for each node, each base has a whole row of cells from it on, and
/// each failure state is a cell.
#[derive(Clone, Copy)]
pub(crate) struct DoubleArray<'t> {
    /// For each cell, its base and its failure state.
    nodes: &'t [[u8; 8]],
    labels: &'t [u8],
    word_codes: Numbers<'t>,
    /// No chain of failure links is longer, except in a forged file.
    longest_word: usize,
}

#[inline(always)]
fn base_and_failure(node: &[u8; 8]) -> [u32; 2] {
    let halves = node.as_chunks().0;
    [u32::from_le_bytes(halves[0]), u32::from_le_bytes(halves[1])]
}

impl<'t> DoubleArray<'t> {
    pub(crate) fn read(
        reader: &mut Reader<'t>,
        word_count: usize,
        longest_word: usize,
    ) -> Result<Self, FileError> {
        let nodes = reader.array::<8>("the states")?;
        let labels = reader.bytes("the labels of the states")?;
        let word_codes = Numbers(reader.array("the words of the states")?);
        let len = nodes.len();
        require(
            (ROW_LEN..=u32::MAX as usize).contains(&len)
                && labels.len() == len
                && word_codes.0.len() == len,
            "the automaton's tables disagree in size",
        )?;
        let [base, failure] = (nodes.iter().map(base_and_failure)).fold([0, 0], |most, own| {
            [most[0].max(own[0]), most[1].max(own[1])]
        });
        require(
            base as usize <= len - ROW_LEN && (failure as usize) < len,
            "a state points outside the automaton",
        )?;
        require(
            word_codes.iter().fold(0, u32::max) as usize <= word_count,
            "a state names no word",
        )?;
        Ok(Self {
            nodes,
            labels,
            word_codes,
            longest_word,
        })
    }

    pub(crate) fn cell_count(&self) -> usize {
        self.nodes.len()
    }

    #[inline(always)]
    pub(crate) fn start(&self) -> ArrayCursor<'_> {
        ArrayCursor {
            array: self,
            state: 0,
        }
    }

    /// The code of the longest word that has just been read in `state`.
    #[inline(always)]
    pub(crate) fn word_code(&self, state: u32) -> u32 {
        self.word_codes.get(state as usize)
    }
}

/// A state together with its automaton, so that it cannot be used with another.
#[derive(Clone, Copy)]
pub(crate) struct ArrayCursor<'t> {
    array: &'t DoubleArray<'t>,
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
        let DoubleArray { nodes, labels, .. } = self.array;
        // SAFETY: `state` is 0, a child or a failure state, and `DoubleArray::read` checked that
        // each of those is a cell, and that there is a label for each byte from each base on.
        let (child, label, failure) = unsafe {
            let [base, failure] = base_and_failure(nodes.get_unchecked(self.state as usize));
            let child = base + u32::from(byte);
            (child, *labels.get_unchecked(child as usize), failure)
        };
        self.state = select_unpredictable(label == byte, child, failure);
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
