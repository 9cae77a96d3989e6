//! An automaton with a full row of transitions for every state: a step is one load.
//!
//! A state is the place of its row, in units of 8 bytes. So 16 bits reach 512 KiB, and a step needs
//! no multiplication. The final states come last, so one comparison tells them.
#![allow(unsafe_code)]

use container::FileError;

use super::sections::{Reader, require};
use super::word_code::WordCode;

/// Rows start at multiples of this many entries.
pub const ROW_UNIT: usize = 4;

/// The entries in a row: a word code in the first two, then a target for each class of bytes.
pub fn row_len(class_count: usize) -> usize {
    (WORD_ENTRIES + class_count).next_multiple_of(ROW_UNIT)
}

const WORD_ENTRIES: usize = 2;

/// Invariant: state 0 and every target are the start of a whole row.
#[derive(Clone, Copy)]
pub(crate) struct Dfa<'t> {
    classes: &'t [u8; 256],
    entries: &'t [[u8; 2]],
    pub(crate) first_final: u16,
    pub(crate) state_count: usize,
}

impl<'t> Dfa<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>, word_count: usize) -> Result<Self, FileError> {
        let classes = reader.byte_table("the byte classes")?;
        let first_final = reader.number("the first final state", 1..=u16::MAX.into())? as u16;
        let entries = reader.array::<2>("the rows")?;
        let class_count = usize::from(classes.iter().copied().fold(0, u8::max)) + 1;
        let row_len = row_len(class_count);
        require(
            (row_len..=ROW_UNIT << 16).contains(&entries.len())
                && entries.len().is_multiple_of(row_len),
            "the rows have the wrong size",
        )?;
        let dfa = Self {
            classes,
            entries,
            first_final,
            state_count: entries.len() / row_len,
        };
        // Lemire's test tells the multiples of a number by a multiplication, far faster than by division.
        let inverse = (u32::MAX / (row_len / ROW_UNIT) as u32).wrapping_add(1);
        let starts_row = |&target: &[u8; 2]| {
            let state = u32::from(u16::from_le_bytes(target));
            (state < (entries.len() / ROW_UNIT) as u32)
                & (state.wrapping_mul(inverse) <= inverse.wrapping_sub(1))
        };
        for (index, row) in entries.chunks(row_len).enumerate() {
            let targets = &row[WORD_ENTRIES..][..class_count];
            let are_sound = targets.iter().fold(true, |all, to| all & starts_row(to));
            require(are_sound, "a transition leads to no state")?;
            let state = (index * row_len / ROW_UNIT) as u16;
            let code = dfa.word_code(state);
            require(
                code.is_sound(word_count) && code.is_word() == (state >= first_final),
                "a state names no word",
            )?;
        }
        Ok(dfa)
    }

    #[inline(always)]
    pub(crate) fn start(&self) -> DfaCursor<'_> {
        DfaCursor {
            classes: self.classes,
            entries: self.entries,
            state: 0,
        }
    }

    /// The code of the longest word that has just been read in `state`.
    #[inline(always)]
    pub(crate) fn word_code(&self, state: u16) -> WordCode {
        WordCode(u32::from_le_bytes(
            self.entries.as_flattened().as_chunks().0[2 * usize::from(state)],
        ))
    }
}

/// A state together with its automaton, so that it cannot be used with another.
#[derive(Clone, Copy)]
pub(crate) struct DfaCursor<'t> {
    classes: &'t [u8; 256],
    entries: &'t [[u8; 2]],
    /// Wider than it need be, which saves each step an instruction.
    state: usize,
}

impl DfaCursor<'_> {
    #[inline(always)]
    pub(crate) fn state(&self) -> u16 {
        self.state as u16
    }

    /// A cursor at the start of the same automaton.
    #[inline(always)]
    pub(crate) fn restarted(self) -> Self {
        Self { state: 0, ..self }
    }

    #[inline(always)]
    pub(crate) fn step(&mut self, byte: u8) {
        let class = usize::from(self.classes[usize::from(byte)]);
        // SAFETY: `state` is 0 or a target, and `Dfa::read` checked that each of those starts a row
        // with an entry for every class.
        let target = unsafe {
            // The column comes first, so that the step waits for one load and nothing else.
            let column = self.entries.as_ptr().add(WORD_ENTRIES + class);
            *column.add(ROW_UNIT * self.state)
        };
        self.state = usize::from(u16::from_le_bytes(target));
    }
}
