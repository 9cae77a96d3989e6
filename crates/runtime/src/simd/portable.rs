//! The vector for any CPU: an array, and loops that the compiler may widen.

use super::byte_map::ByteMap;
use super::vector::{Vector, WIDTH, gather_bits};

#[derive(Clone, Copy)]
pub(crate) struct Portable([u8; WIDTH]);

impl Portable {
    /// Out of line like the other instruction sets, so that it does not weigh on their callers.
    #[inline(never)]
    pub(crate) fn enter<A, B, C, D, T>(
        a: A,
        b: B,
        c: C,
        d: D,
        work: impl FnOnce(Self, A, B, C, D) -> T,
    ) -> T {
        work(Self([0; WIDTH]), a, b, c, d)
    }

    #[inline(always)]
    fn zip(mut self, other: Self, combine: impl Fn(u8, u8) -> u8) -> Self {
        for lane in 0..WIDTH {
            self.0[lane] = combine(self.0[lane], other.0[lane]);
        }
        self
    }

    #[inline(always)]
    fn map(self, change: impl Fn(u8) -> u8) -> Self {
        self.zip(self, |byte, _| change(byte))
    }
}

impl Vector for Portable {
    const LOOKUP_CYCLES: f32 = 80.0;

    #[inline(always)]
    fn splat(self, byte: u8) -> Self {
        Self([byte; WIDTH])
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; WIDTH]) -> Self {
        Self(*bytes)
    }

    #[inline(always)]
    fn to_bytes(self) -> [u8; WIDTH] {
        self.0
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        self.zip(other, |a, b| a & b)
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        self.zip(other, |a, b| a | b)
    }

    #[inline(always)]
    fn equal(self, other: Self) -> Self {
        self.zip(other, |a, b| if a == b { u8::MAX } else { 0 })
    }

    #[inline(always)]
    fn by_low_nibble(self, table: &[u8; 16]) -> Self {
        self.map(|byte| table[usize::from(byte & 15)])
    }

    #[inline(always)]
    fn by_high_nibble(self, table: &[u8; 16]) -> Self {
        self.map(|byte| table[usize::from(byte >> 4)])
    }

    #[inline(always)]
    fn look_up(self, map: &ByteMap) -> Self {
        self.map(|byte| map.values[usize::from(byte)])
    }

    #[inline(always)]
    fn look_up_ascii(self, map: &ByteMap) -> Self {
        self.look_up(map)
    }

    #[inline(always)]
    fn non_zero(self) -> u64 {
        let (flags, mut mask) = (self.map(|byte| u8::from(byte != 0)), 0);
        for (index, &eight) in flags.0.as_chunks().0.iter().enumerate() {
            mask |= u64::from(gather_bits(eight)) << (8 * index);
        }
        mask
    }

    #[inline(always)]
    fn is_zero(self) -> bool {
        self.0.iter().fold(0, |any, byte| any | byte) == 0
    }
}
