//! The types that a map's values can have.

use std::fmt::Debug;

use automata::container::Kind;

mod sealed {
    pub trait Sealed {}
    impl Sealed for u64 {}
    impl Sealed for Vec<u8> {}
}

/// The values of a [`WordMap`](crate::WordMap): `u64` or `Vec<u8>`.
pub trait Value: sealed::Sealed + 'static {
    /// A value as the map gives it: `u64`, or `&[u8]` in the map's own memory.
    type Ref<'m>: Copy + Debug + Ord;

    #[doc(hidden)]
    const KIND: Kind;

    /// The number that stands for it. Bytes get theirs from `number_of`.
    #[doc(hidden)]
    fn to_number(&self, number_of: impl FnOnce(&[u8]) -> u64) -> u64;

    #[doc(hidden)]
    fn from_number<'m>(number: u64, bytes_of: impl FnOnce(u64) -> &'m [u8]) -> Self::Ref<'m>;
}

impl Value for u64 {
    type Ref<'m> = u64;

    const KIND: Kind = Kind::NumberMap;

    fn to_number(&self, _: impl FnOnce(&[u8]) -> u64) -> u64 {
        *self
    }

    #[inline]
    fn from_number<'m>(number: u64, _: impl FnOnce(u64) -> &'m [u8]) -> u64 {
        number
    }
}

impl Value for Vec<u8> {
    type Ref<'m> = &'m [u8];

    const KIND: Kind = Kind::BytesMap;

    fn to_number(&self, number_of: impl FnOnce(&[u8]) -> u64) -> u64 {
        number_of(self)
    }

    #[inline]
    fn from_number<'m>(number: u64, bytes_of: impl FnOnce(u64) -> &'m [u8]) -> &'m [u8] {
        bytes_of(number)
    }
}
