//! How many bytes at a position can be hashed without missing a word that starts there.
//!
//! That is the length of the shortest word. But one short word in a list would then leave all the
//! others a key that tells little. So the length goes by the first two bytes:
//!
//! ```text
//! words     ox  oxygen  otter  ottoman
//! key       ox  ox      otter  ottom        `ox` has length 2, and `ot` has 5
//! ```
#![allow(unsafe_code)]

use container::FileError;

use super::sections::Reader;

/// No key is longer.
pub const LONGEST_KEY: usize = 16;

/// A length from 1 to [`LONGEST_KEY`]. The low nibble has up to 8 of it, which end with a whole letter
/// of the trie, and the high nibble the rest.
#[derive(Clone, Copy)]
pub struct KeyLen(pub u8);

impl KeyLen {
    /// No more of `len` counts than twice `narrow`.
    pub fn new(narrow: usize, len: usize) -> Self {
        Self((narrow | (len - narrow).min(narrow) << 4) as u8)
    }

    /// The part that one load has.
    #[inline(always)]
    pub fn narrow(self) -> usize {
        usize::from(self.0 & 15)
    }

    /// How much longer it is than that.
    #[inline(always)]
    pub(crate) fn rest(self) -> usize {
        usize::from(self.0 >> 4)
    }
}

/// A length for each first byte, and each value of the low bits of the second.
#[derive(Clone, Copy)]
pub struct KeyLens<'t>(&'t [u8]);

impl<'t> KeyLens<'t> {
    /// `None` unless there are 2⁸ to 2¹⁶ of them, a power of two, each a [`KeyLen`].
    pub fn new(lens: &'t [u8]) -> Option<Self> {
        let is_len = |len: KeyLen| (1..=8).contains(&len.narrow()) & (len.rest() <= 8);
        let are_lens = lens
            .iter()
            .fold(true, |all, &len| all & is_len(KeyLen(len)));
        let has_size = lens.len().is_power_of_two() && (1 << 8..=1 << 16).contains(&lens.len());
        (has_size && are_lens).then_some(Self(lens))
    }

    pub(crate) fn read(reader: &mut Reader<'t>) -> Result<Self, FileError> {
        Self::new(reader.bytes("the key lengths")?)
            .ok_or_else(|| FileError::malformed("the key lengths are out of range"))
    }

    /// The length of the key that begins with `bytes`, the first lowest.
    #[inline(always)]
    pub fn of(self, bytes: u64) -> KeyLen {
        // SAFETY: `new` checked that there are lengths, and the index is masked by the last.
        KeyLen(*unsafe { self.0.get_unchecked(bytes as usize & (self.0.len() - 1)) })
    }
}
