//! Integers as their distances above a straight line, which each block has of its own.
//!
//! Offsets that ascend lie near a line that rises, and a run of equal values on one that does not.

use automata::container::FileError;

use super::bits::width_of;
use super::blocks::BLOCK_LEN;
use super::fixed::Fixed;
use super::source::{Source, require};
use super::sparse::Sparse;

#[derive(Clone, Copy)]
struct Line {
    start: u64,
    /// How much it rises over a whole block.
    rise: u64,
}

impl Line {
    /// The highest line of this rise that no number lies under. Sums wrap, so any line is correct.
    fn under(block: &[u64], rise: u64) -> Self {
        let through_0 = Self { start: 0, rise };
        let starts = block
            .iter()
            .enumerate()
            .map(|(index, &own)| own.saturating_sub(through_0.at(index)));
        Self {
            start: starts.min().unwrap_or(0),
            rise,
        }
    }

    fn best_for(block: &[u64]) -> Self {
        let rise = block[block.len() - 1].saturating_sub(block[0]);
        let rise = (u128::from(rise) * BLOCK_LEN as u128 / (block.len() - 1).max(1) as u128) as u64;
        let width = |line: &Self| width_of(line.distances(block).max().unwrap_or(0));
        std::cmp::min_by_key(Self::under(block, 0), Self::under(block, rise), width)
    }

    #[inline(always)]
    fn at(self, index: usize) -> u64 {
        self.start
            .wrapping_add(self.rise.wrapping_mul(index as u64) / BLOCK_LEN as u64)
    }

    fn distances(self, block: &[u64]) -> impl Iterator<Item = u64> {
        (block.iter().enumerate()).map(move |(index, own)| own.wrapping_sub(self.at(index)))
    }
}

#[derive(Clone)]
pub(crate) struct Lines {
    starts: Fixed,
    rises: Fixed,
    distances: Sparse,
}

impl Lines {
    pub(crate) fn write(numbers: &[u64], out: &mut Vec<u8>) {
        let blocks = numbers.chunks(BLOCK_LEN);
        let lines = Vec::from_iter(blocks.clone().map(Line::best_for));
        Fixed::write(&Vec::from_iter(lines.iter().map(|line| line.start)), out);
        Fixed::write(&Vec::from_iter(lines.iter().map(|line| line.rise)), out);
        let distances = blocks
            .zip(lines)
            .flat_map(|(block, line)| line.distances(block));
        Sparse::write(&Vec::from_iter(distances), out);
    }

    pub(crate) fn read(source: &mut Source, len: usize) -> Result<Self, FileError> {
        let (starts, rises) = (Fixed::read(source)?, Fixed::read(source)?);
        require(
            [starts.len(), rises.len()] == [len.div_ceil(BLOCK_LEN); 2],
            "each block needs one line",
        )?;
        let distances = Sparse::read(source, len)?;
        Ok(Self {
            starts,
            rises,
            distances,
        })
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> u64 {
        let block = index / BLOCK_LEN;
        let line = Line {
            start: self.starts.get(block),
            rise: self.rises.get(block),
        };
        line.at(index % BLOCK_LEN)
            .wrapping_add(self.distances.get(index))
    }
}

#[cfg(test)]
mod tests {
    use quickcheck::{Gen, QuickCheck};

    use super::*;

    /// Checks that `numbers` read back, and gives the bytes that they took.
    fn round_trip(numbers: &[u64]) -> usize {
        let mut bytes = Vec::new();
        Lines::write(numbers, &mut bytes);
        let (size, mut source) = (bytes.len(), Source(bytes.into()));
        let lines = Lines::read(&mut source, numbers.len()).unwrap();
        source.finish().unwrap();
        assert_eq!(
            Vec::from_iter((0..numbers.len()).map(|index| lines.get(index))),
            numbers
        );
        size
    }

    #[test]
    fn numbers_of_every_width_read_back_in_any_order() {
        let property = |numbers: Vec<u64>, shift: u8| {
            let mut numbers = Vec::from_iter(numbers.iter().map(|own| own >> (shift % 64)));
            round_trip(&numbers);
            round_trip(&Vec::from_iter(
                numbers
                    .iter()
                    .map(|&own| if own % 9 == 1 { own } else { 0 }),
            ));
            numbers.sort_unstable();
            round_trip(&numbers);
        };
        QuickCheck::new()
            .rng(Gen::from_size_and_seed(400, 1))
            .tests(300)
            .quickcheck(property as fn(_, _));
    }

    #[test]
    fn zeros_take_about_a_bit_each() {
        assert!(
            round_trip(&Vec::from_iter(
                (0..80_000).map(|index| u64::from(index % 100 == 0) << 63)
            )) < 25_000
        );
    }

    #[test]
    fn numbers_on_a_line_take_under_a_bit_each() {
        assert!(round_trip(&Vec::from_iter((0..80_000).map(|index| 5 + 24 * index))) < 10_000);
    }
}
