//! Writes a [`Dawg`] as the [cells](super::cells) of a double array.

use std::cmp::Reverse;

use automata::{RowPacker, StateId};

use super::cells::{LEAF_BASE, State, code_width, reach};
use super::codes::Letters;
use crate::packed::bits::width_of;
use crate::packed::blocks::Blocks;
use crate::packed::fixed::Fixed;
use crate::packed::source::write_number;
use crate::{Dawg, Error};

/// Ranks have 32 bits.
pub(crate) const MAX_WORDS: usize = u32::MAX as usize - 1;

const MAX_CELLS: usize = u32::MAX as usize;

pub(crate) fn pack(dawg: &Dawg) -> Result<Vec<u8>, Error> {
    if dawg.word_count() > MAX_WORDS {
        return Err(Error::TooManyWords { limit: MAX_WORDS });
    }
    let mut letter_set = [0u8; 32];
    for (letter, _) in dawg.states().flat_map(|state| dawg.transitions(state)) {
        letter_set[usize::from(letter / 8)] |= 1 << (letter % 8);
    }
    let letters = Letters::new(&letter_set);
    let code = |letter| letters.code(letter).expect("it is in the set");
    let word_counts = word_counts(dawg);
    let bases = place(dawg, &letters, &word_counts);
    let cell_count = bases.iter().max().unwrap_or(&LEAF_BASE) + reach(&letters);
    if cell_count > MAX_CELLS {
        return Err(Error::TooLarge { limit: MAX_CELLS });
    }

    let class_count = dawg
        .states()
        .map(|state| dawg.class(state))
        .fold(1, u8::max);
    let (code_width, class_width) = (code_width(&letters), width_of(class_count.into()));
    let placed = |state: StateId| State {
        base: bases[state.index()],
        class: dawg.class(state),
    };
    let mut low = Vec::from_iter((0..cell_count).map(|cell| vacant_code(&letters, cell)));
    let (mut high, mut before) = (vec![0; cell_count], vec![0u32; cell_count]);
    for source in dawg.states() {
        let mut words = 0;
        for (letter, target) in dawg.transitions(source) {
            let cell = bases[source.index()] + usize::from(code(letter));
            let bits = placed(target).to_bits(class_width) << code_width | u64::from(code(letter));
            (low[cell], high[cell], before[cell]) = (bits as u8, bits >> 8, words);
            words += word_counts[target.index()];
        }
    }

    let (start, mut out) = (placed(dawg.start()), Vec::new());
    for number in [
        dawg.word_count() as u64,
        class_count.into(),
        start.base as u64,
        start.class.into(),
    ] {
        write_number(number, &mut out);
    }
    out.extend(letter_set);
    Fixed::write(&high, &mut out);
    out.extend(low);
    Blocks::write(&before, &mut out);
    Ok(out)
}

/// How many words each state accepts.
fn word_counts(dawg: &Dawg) -> Vec<u32> {
    let mut counts = Vec::with_capacity(dawg.state_count());
    for state in dawg.states() {
        let longer: u32 = dawg
            .transitions(state)
            .map(|(_, target)| counts[target.index()])
            .sum();
        counts.push(longer + u32::from(dawg.is_final(state)));
    }
    counts
}

/// The base of each state.
///
/// Those whose cells count the most words come first. So the cells of a block need about as many bits for
/// their counts, and the states with one transition, which need none, come last and fill the holes.
fn place(dawg: &Dawg, letters: &Letters, word_counts: &[u32]) -> Vec<usize> {
    let mut by_width = Vec::from_iter(dawg.states().filter_map(|state| {
        let mut counts = dawg
            .transitions(state)
            .map(|(_, target)| u64::from(word_counts[target.index()]));
        counts.next_back()?;
        Some((Reverse(width_of(counts.sum())), state))
    }));
    by_width.sort_by_key(|&(width, _)| width);
    let mut packer = match letters.all().len() {
        256 => RowPacker::avoiding_round_bases(),
        _ => RowPacker::new(),
    };
    let (mut bases, mut row) = (vec![LEAF_BASE; dawg.state_count()], Vec::new());
    for (_, state) in by_width {
        row.clear();
        row.extend(
            dawg.transitions(state)
                .filter_map(|(letter, _)| letters.code(letter))
                .map(u16::from),
        );
        bases[state.index()] = LEAF_BASE + 1 + packer.place_wide(&row);
    }
    bases
}

/// The code after the last. If there is none, that of a state at a base that the packer avoids.
fn vacant_code(letters: &Letters, cell: usize) -> u8 {
    u8::try_from(letters.all().len()).unwrap_or(cell.wrapping_sub(LEAF_BASE + 1) as u8)
}
