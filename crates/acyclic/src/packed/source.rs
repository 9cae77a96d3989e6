//! Reading a payload from front to back.

use automata::container::FileError;
use bytes::{Buf, Bytes};

/// What is left of a payload.
pub(crate) struct Source(pub(crate) Bytes);

impl Source {
    pub(crate) fn bytes(&mut self, len: u64) -> Result<Bytes, FileError> {
        match usize::try_from(len) {
            Ok(len) if len <= self.0.len() => Ok(self.0.split_to(len)),
            _ => Err(FileError::malformed("a table goes past the end")),
        }
    }

    pub(crate) fn number(&mut self) -> Result<u64, FileError> {
        Ok(self.bytes(8)?.get_u64_le())
    }

    pub(crate) fn finish(self) -> Result<(), FileError> {
        require(self.0.is_empty(), "bytes follow the last table")
    }
}

pub(crate) fn write_number(number: u64, out: &mut Vec<u8>) {
    out.extend(number.to_le_bytes());
}

pub(crate) fn require(holds: bool, otherwise: &str) -> Result<(), FileError> {
    holds
        .then_some(())
        .ok_or_else(|| FileError::malformed(otherwise))
}
