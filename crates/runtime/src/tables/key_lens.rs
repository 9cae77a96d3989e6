//! How many bytes at a position can be hashed without missing a word that starts there.
//!
//! That is the length of the shortest word. But one short word in a list would then leave all the
//! others a key that tells little. So the length goes by the first two bytes:
//!
//! ```text
//! words     ox  oxygen  otter  ottoman
//! key       ox  ox      otter  ottom        `ox` has length 2, and `ot` has 5
//! ```

use container::FileError;

use super::sections::{Reader, require};

/// No key is longer.
pub const LONGEST_KEY: usize = 16;

/// A length for each first byte, and each value of the low bits of the second.
#[derive(Clone, Copy)]
pub struct KeyLens<'t>(&'t [u8]);

impl<'t> KeyLens<'t> {
    /// `None` unless there are 2⁸ to 2¹⁶ lengths, a power of two, each from 1 to [`LONGEST_KEY`].
    pub fn new(lens: &'t [u8]) -> Option<Self> {
        let greatest = (lens.iter()).fold(0, |most, len| most.max(len.wrapping_sub(1)));
        let has_size = lens.len().is_power_of_two() && (1 << 8..=1 << 16).contains(&lens.len());
        (has_size && usize::from(greatest) < LONGEST_KEY).then_some(Self(lens))
    }

    pub(crate) fn read(reader: &mut Reader<'t>) -> Result<Self, FileError> {
        let lens = Self::new(reader.bytes("the key lengths")?);
        require(lens.is_some(), "the key lengths are out of range")?;
        Ok(lens.expect("just checked"))
    }

    /// The length of the key that begins with `bytes`, the first lowest.
    #[inline(always)]
    pub fn of(self, bytes: u64) -> usize {
        usize::from(self.0[bytes as usize & (self.0.len() - 1)])
    }
}
