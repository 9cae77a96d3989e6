//! The distinct values of a map of bytes, end to end and numbered as they first came.

use automata::container::FileError;
use bytes::Bytes;
use hashbrown::HashMap;

use crate::packed::lines::Lines;
use crate::packed::source::{Source, require, write_number};

#[derive(Default)]
pub(super) struct StringsBuilder {
    numbers: HashMap<Vec<u8>, u64>,
    ends: Vec<u64>,
    bytes: Vec<u8>,
}

impl StringsBuilder {
    pub(super) fn number_of(&mut self, string: &[u8]) -> u64 {
        *self.numbers.entry_ref(string).or_insert_with(|| {
            self.bytes.extend(string);
            self.ends.push(self.bytes.len() as u64);
            self.ends.len() as u64 - 1
        })
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) {
        write_number(self.ends.len() as u64, out);
        Lines::write(&self.ends, out);
        out.extend(&self.bytes);
    }
}

#[derive(Clone)]
pub(super) struct Strings {
    pub(super) count: u64,
    ends: Lines,
    bytes: Bytes,
}

impl Strings {
    pub(super) fn read(source: &mut Source) -> Result<Self, FileError> {
        let count = source.number()?;
        require(count <= u32::MAX.into(), "it has too many strings")?;
        let (ends, mut last) = (Lines::read(source, count as usize)?, 0);
        for end in (0..count as usize).map(|index| ends.get(index)) {
            require(
                std::mem::replace(&mut last, end) <= end,
                "a string ends before it starts",
            )?;
        }
        Ok(Self {
            count,
            ends,
            bytes: source.bytes(last)?,
        })
    }

    #[inline]
    pub(super) fn get(&self, number: u64) -> &[u8] {
        let start = (number as usize)
            .checked_sub(1)
            .map_or(0, |previous| self.ends.get(previous));
        &self.bytes[start as usize..self.ends.get(number as usize) as usize]
    }
}
