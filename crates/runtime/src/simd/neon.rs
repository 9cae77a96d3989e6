//! The vector as four NEON registers. This file is compiled only where the target has NEON.

use core::arch::aarch64::*;
use core::array::from_fn;
use core::mem::transmute;

use super::vector::{Vector, WIDTH};

#[derive(Clone, Copy)]
pub(crate) struct Neon([uint8x16_t; 4]);

impl Neon {
    #[inline(always)]
    pub(crate) fn new(bytes: [u8; WIDTH]) -> Self {
        // SAFETY: any 64 bytes are four registers.
        Self(unsafe { transmute::<[u8; WIDTH], [uint8x16_t; 4]>(bytes) })
    }

    #[inline(always)]
    fn shuffle(self, table: &[u8; 16]) -> Self {
        // SAFETY: the target has NEON, and the load reads the 16 bytes of `table`.
        Self((self.0).map(|lanes| unsafe { vqtbl1q_u8(vld1q_u8(table.as_ptr()), lanes) }))
    }
}

impl Vector for Neon {
    const LOOKUP_CYCLES: f32 = 8.0;

    #[inline(always)]
    fn splat(self, byte: u8) -> Self {
        Self::new([byte; WIDTH])
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; WIDTH]) -> Self {
        Self::new(*bytes)
    }

    #[inline(always)]
    fn to_bytes(self) -> [u8; WIDTH] {
        // SAFETY: any four registers are 64 bytes.
        unsafe { transmute(self.0) }
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        // SAFETY: the target has NEON.
        Self(from_fn(|at| unsafe { vandq_u8(self.0[at], other.0[at]) }))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        // SAFETY: the target has NEON.
        Self(from_fn(|at| unsafe { vorrq_u8(self.0[at], other.0[at]) }))
    }

    #[inline(always)]
    fn equal(self, other: Self) -> Self {
        // SAFETY: the target has NEON.
        Self(from_fn(|at| unsafe { vceqq_u8(self.0[at], other.0[at]) }))
    }

    #[inline(always)]
    fn by_low_nibble(self, table: &[u8; 16]) -> Self {
        self.and(self.splat(15)).shuffle(table)
    }

    #[inline(always)]
    fn by_high_nibble(self, table: &[u8; 16]) -> Self {
        // SAFETY: the target has NEON.
        Self(self.0.map(|lanes| unsafe { vshrq_n_u8::<4>(lanes) })).shuffle(table)
    }

    /// NEON has no instruction for this. Each lane keeps its own bit of eight, and three rounds of
    /// adding neighbours gather them.
    #[inline(always)]
    fn non_zero(self) -> u64 {
        let own_bits = Self::new(from_fn(|lane| 1 << (lane % 8)));
        let [a, b, c, d] = self.equal(self.splat(0)).and(own_bits).0;
        // SAFETY: the target has NEON.
        let sums = unsafe {
            let fours = vpaddq_u8(vpaddq_u8(a, b), vpaddq_u8(c, d));
            vpaddq_u8(fours, fours)
        };
        let bytes = Self([sums; 4]).to_bytes();
        !u64::from_le_bytes(from_fn(|at| bytes[at]))
    }

    #[inline(always)]
    fn is_zero(self) -> bool {
        let [a, b, c, d] = self.0;
        // SAFETY: the target has NEON.
        unsafe { vmaxvq_u8(vorrq_u8(vorrq_u8(a, b), vorrq_u8(c, d))) == 0 }
    }
}
