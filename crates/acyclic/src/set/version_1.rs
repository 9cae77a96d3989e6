//! Reads a set of format version 1, whose cells held no counts of words.

use automata::container::FileError;
use bytes::Buf;

use crate::lexicon::codes::Letters;
use crate::packed::bits::width_of;
use crate::packed::source::require;
use crate::{Dawg, daciuk};

/// The bytes before the cells: the start, the number of cells and the set of letters.
const PREAMBLE_LEN: usize = 8 + 8 + 32;

/// The bytes after the cells.
const PADDING: u64 = 8;

/// A state is twice its base, plus 1 if it is final. Codes count from 1, and a vacant cell has 0.
pub(super) fn read(payload: &[u8]) -> Result<Dawg, FileError> {
    let (mut preamble, cells) = (payload.split_at_checked(PREAMBLE_LEN))
        .ok_or_else(|| FileError::malformed("it ends before the cells"))?;
    let (start, count) = (preamble.get_u64_le(), preamble.get_u64_le());
    let letters = Letters::new(preamble);
    let letter_count = letters.all().len() as u64;
    let fits = count <= u32::MAX.into() && count == start / 2 + letter_count + 1;
    require(fits, "the number of cells does not fit the start state")?;
    let code_width = width_of(letter_count);
    let width = u64::from(code_width + 1 + width_of(count));
    let fits = (count * width).div_ceil(8) + PADDING == cells.len() as u64;
    require(fits, "the number of cells does not fit the length")?;

    let code_and_target = |cell: u64| {
        let bits = (&cells[(cell * width / 8) as usize..]).get_u64_le() >> (cell * width % 8)
            & !(!0 << width);
        (bits & !(!0 << code_width), bits >> code_width)
    };
    for cell in 0..count {
        let (code, target) = code_and_target(cell);
        let base = cell.saturating_sub(code);
        if code != 0 && (code > letter_count || base > start / 2 || target / 2 >= base) {
            let reason = format!("cell {cell} has no letter, or does not lead to a lower base");
            return Err(FileError::malformed(reason));
        }
    }
    let edges = |state: u64| {
        (letters.all().iter().zip(1..)).filter_map(move |(&letter, code)| {
            let (found, target) = code_and_target(state / 2 + code);
            (found == code).then_some((letter, target))
        })
    };
    daciuk::from_graph(start, |state| state % 2 == 1, edges)
        .map_err(|error| FileError::malformed(error.to_string()))
}
