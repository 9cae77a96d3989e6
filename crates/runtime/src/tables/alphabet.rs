//! Characters as the letters of the trie, for scripts that take several bytes to one. The idea is that of
//! daachorse's charwise automaton.
//!
//! A walk then takes a third of the steps through Chinese, and touches a third of the cache lines. The
//! letters are numbered from 1, commonest first, which keeps the trie's rows narrow; 0 stands for all
//! that are in no word.
//!
//! A letter's first byte tells its length, as in UTF-8, and its *index* in the table is much like its
//! code point. A character of four bytes is two letters, of three bytes and of one. So a word and its
//! occurrence are cut alike, whatever else the text holds.

use container::FileError;

use super::sections::{Reader, require};
use crate::simd::{U32x16, Vector};

/// A trie cell has this many bits for a letter's number.
pub const LETTER_BITS: u32 = 15;

/// The first index for each length. Index 0 is for bytes that are no letter.
const FIRST_INDEX: [u32; 3] = [1, 0x100, 0x900];

/// The length and the index of the letter that `bytes` begin with. The index is 0 unless they have
/// all its continuation bytes.
#[inline(always)]
pub fn first_letter(bytes: &[u8]) -> (usize, u32) {
    // A continuation byte, and no other, gives six bits.
    let (first_bits, bits) = (
        |byte: u8| u32::from(byte & 0x1F),
        |byte: u8| u32::from(byte ^ 0x80),
    );
    match *bytes {
        [a @ 0xE0..=0xFF, b, c, ..] if bits(b) | bits(c) < 64 => (
            3,
            FIRST_INDEX[2] + (first_bits(a) << 12 | bits(b) << 6 | bits(c)),
        ),
        [a @ 0xC0..0xE0, b, ..] if bits(b) < 64 => {
            (2, FIRST_INDEX[1] + (first_bits(a) << 6 | bits(b)))
        }
        [a @ 0..0xC0, ..] => (1, FIRST_INDEX[0] + u32::from(a)),
        _ => (1, 0),
    }
}

/// The same for sixteen places, from the four bytes at each, the first lowest. It gives each length
/// less one, which means nothing where the index is 0.
#[inline(always)]
pub(crate) fn first_letters<V: Vector>(bytes: U32x16<V>) -> (U32x16<V>, U32x16<V>) {
    let (first, rest) = (bytes & 0xFF, bytes ^ 0x80_8000);
    let (has_second, has_third) = (
        ((first & 0xC0) ^ 0xC0).is_zero(),
        ((first & 0xE0) ^ 0xE0).is_zero(),
    );
    let bits = (first & 0x1F) << 12 | (rest >> 2) & 0xFC0 | (rest >> 16) & 0x3F;
    let index = has_third.select(
        bits + FIRST_INDEX[2],
        has_second.select((bits >> 6) + FIRST_INDEX[1], first + FIRST_INDEX[0]),
    );
    let is_whole = (rest & (has_second & 0xC000 | has_third & 0xC0_0000)).is_zero();
    ((has_second & 1) + (has_third & 1), index & is_whole)
}

/// The number of each letter, by its index.
///
/// Invariant: all are below 2 to the power [`LETTER_BITS`].
#[derive(Clone, Copy)]
pub(crate) struct Alphabet<'t>(&'t [[u8; 2]]);

impl<'t> Alphabet<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>) -> Result<Self, FileError> {
        let numbers: &[[u8; 2]] = reader.array("the letters")?;
        let all_bits = numbers
            .iter()
            .fold(0, |all, &number| all | u16::from_le_bytes(number));
        require(
            all_bits >> LETTER_BITS == 0 && [numbers.first(), numbers.last()] == [Some(&[0; 2]); 2],
            "the letters are out of range",
        )?;
        Ok(Self(numbers))
    }

    /// The last index, whose number is 0, like that of any later one.
    #[inline(always)]
    pub(crate) fn last_index(self) -> u32 {
        self.0.len().wrapping_sub(1) as u32
    }

    #[inline(always)]
    pub(crate) fn number(self, index: u32) -> u32 {
        self.0
            .get(index as usize)
            .map_or(0, |&number| u16::from_le_bytes(number).into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simd::{Cpu, LANES, with_vector};

    #[test]
    fn sixteen_letters_at_once_are_those_one_by_one() {
        let others = [
            0, 0x41, 0x7F, 0x80, 0x81, 0x95, 0xAA, 0xBE, 0xBF, 0xC0, 0xC3, 0xDF, 0xE0, 0xEF, 0xF0,
            0xFF,
        ];
        for (first, second) in (0..=u8::MAX).flat_map(|first| others.map(|second| (first, second)))
        {
            let all = others.map(|third| [first, second, third, 0x80]);
            let (mut lens, mut indices) = ([0; LANES], [0; LANES]);
            let into = (&mut lens, &mut indices);
            with_vector!(Cpu::detect(), |v| {
                let (own_lens, own_indices) =
                    first_letters(U32x16::load(v, &all.map(u32::from_le_bytes)));
                (*into.0, *into.1) = (own_lens.to_array(), own_indices.to_array());
            });
            for lane in 0..LANES {
                let (len, index) = first_letter(&all[lane]);
                assert_eq!(indices[lane], index, "{:x?}", all[lane]);
                assert!(index == 0 || lens[lane] as usize + 1 == len);
            }
        }
    }
}
