//! Takes a payload apart: 8-byte numbers, and arrays led by their length in bytes and padded with
//! zeros to a multiple of 8. Everything is little-endian, and needs no alignment.

use alloc::format;
use core::ops::RangeInclusive;

use container::FileError;

/// The length of a number, and what arrays are padded to.
pub const NUMBER_LEN: usize = 8;

/// The rest of a payload. Each `name` is for the error message.
pub struct Reader<'t>(&'t [u8]);

impl<'t> Reader<'t> {
    /// A reader at the start of `payload`.
    pub fn new(payload: &'t [u8]) -> Self {
        Self(payload)
    }

    /// The next number, whatever it is.
    pub fn bits(&mut self, name: &str) -> Result<u64, FileError> {
        let (number, rest) = (self.0.split_first_chunk())
            .ok_or_else(|| FileError::malformed(format!("it ends before {name}")))?;
        self.0 = rest;
        Ok(u64::from_le_bytes(*number))
    }

    /// The next number, if it is allowed.
    pub fn number(
        &mut self,
        name: &str,
        allowed: RangeInclusive<usize>,
    ) -> Result<usize, FileError> {
        let number = self.bits(name)?;
        (usize::try_from(number).ok())
            .filter(|number| allowed.contains(number))
            .ok_or_else(|| FileError::malformed(format!("{name} cannot be {number}")))
    }

    /// The next number, which must be 0 or 1.
    pub fn flag(&mut self, name: &str) -> Result<bool, FileError> {
        Ok(self.number(name, 0..=1)? == 1)
    }

    /// The next array, of items that have `N` bytes.
    pub fn array<const N: usize>(&mut self, name: &str) -> Result<&'t [[u8; N]], FileError> {
        let len = usize::try_from(self.bits(name)?).unwrap_or(usize::MAX);
        let (padded, rest) = (len.checked_next_multiple_of(NUMBER_LEN))
            .and_then(|padded_len| self.0.split_at_checked(padded_len))
            .ok_or_else(|| FileError::malformed(format!("it ends inside {name}")))?;
        self.0 = rest;
        match padded[..len].as_chunks() {
            (items, []) => Ok(items),
            _ => Err(FileError::malformed(format!(
                "the last item of {name} is cut short"
            ))),
        }
    }

    /// The next array of bytes.
    pub fn bytes(&mut self, name: &str) -> Result<&'t [u8], FileError> {
        Ok(self.array::<1>(name)?.as_flattened())
    }

    /// The next array, which must have a byte for each byte.
    pub(crate) fn byte_table(&mut self, name: &str) -> Result<&'t [u8; 256], FileError> {
        (self.bytes(name)?.try_into())
            .map_err(|_| FileError::malformed(format!("{name} do not cover 256 bytes")))
    }

    /// The number 0, or the number 1 and what `read` takes.
    pub fn optional<T>(
        &mut self,
        name: &str,
        read: impl FnOnce(&mut Self) -> Result<T, FileError>,
    ) -> Result<Option<T>, FileError> {
        self.flag(name)?.then(|| read(self)).transpose()
    }

    /// Checks that nothing is left.
    pub fn finish(self) -> Result<(), FileError> {
        require(self.0.is_empty(), "bytes follow the last table")
    }
}

/// Refuses a file for `fault` unless `holds`.
pub(crate) fn require(holds: bool, fault: &str) -> Result<(), FileError> {
    match holds {
        true => Ok(()),
        false => Err(FileError::malformed(fault)),
    }
}

/// An array of 32-bit numbers.
#[derive(Clone, Copy, Default)]
pub(crate) struct Numbers<'t>(pub(crate) &'t [[u8; 4]]);

impl Numbers<'_> {
    #[inline(always)]
    pub(crate) fn get(self, index: usize) -> u32 {
        u32::from_le_bytes(self.0[index])
    }

    pub(crate) fn iter(self) -> impl Iterator<Item = u32> {
        self.0.iter().map(|&number| u32::from_le_bytes(number))
    }
}
