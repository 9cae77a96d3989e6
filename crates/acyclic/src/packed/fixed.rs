//! Integers that all take as many bits as the greatest.

use automata::container::FileError;

use super::bits::{self, Bits, width_of};
use super::source::{Source, require, write_number};

#[derive(Clone)]
pub(crate) struct Fixed {
    bits: Bits,
    width: u32,
    len: usize,
}

impl Fixed {
    pub(crate) fn write(numbers: &[u64], out: &mut Vec<u8>) {
        let width = width_of(numbers.iter().fold(0, |all, number| all | number));
        write_number(numbers.len() as u64, out);
        write_number(width.into(), out);
        bits::write(numbers.iter().map(|&number| (number, width)), out);
    }

    pub(crate) fn read(source: &mut Source) -> Result<Self, FileError> {
        let (len, width) = (source.number()?, source.number()?);
        require(
            len <= u32::MAX.into() && width <= 64,
            "an array is too long or too wide",
        )?;
        Ok(Self {
            bits: Bits::read(source, len * width)?,
            width: width as u32,
            len: len as usize,
        })
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    pub(crate) fn width(&self) -> u32 {
        self.width
    }

    #[inline(always)]
    pub(crate) fn get(&self, index: usize) -> u64 {
        self.bits
            .get(index as u64 * u64::from(self.width), self.width)
    }

    /// The same, and quicker, for a width of 57 or less.
    #[inline(always)]
    pub(crate) fn get_narrow(&self, index: usize) -> u64 {
        self.bits
            .get_narrow(index as u64 * u64::from(self.width), self.width)
    }
}
