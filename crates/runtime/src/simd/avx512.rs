//! The vector as one AVX-512 register.
//!
//! It asks for VBMI and VBMI2, which leaves out the early CPUs that wide vectors slow down.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::byte_map::ByteMap;
use super::u32x16::U32x16;
use super::vector::{FURTHEST_MOVE, Lanes, Operation, Positions, Vector, WIDTH, first_bits};

/// Invariant: one exists only if the CPU has the features that [`enter`] enables.
#[derive(Clone, Copy)]
pub(crate) struct Avx512(__m512i);

/// Runs `work` compiled for AVX-512. It is the one source of vectors.
#[inline]
#[target_feature(enable = "avx512vbmi,avx512vbmi2,avx512vl,bmi1,bmi2,popcnt")]
pub(super) fn enter<A, B, C, D, T>(
    a: A,
    b: B,
    c: C,
    d: D,
    work: impl FnOnce(Avx512, A, B, C, D) -> T,
) -> T {
    work(Avx512(_mm512_setzero_si512()), a, b, c, d)
}

/// Each lane's own number.
const PLACES: [u8; WIDTH] = {
    let (mut lanes, mut lane) = ([0; WIDTH], 0);
    while lane < WIDTH {
        lanes[lane] = lane as u8;
        lane += 1;
    }
    lanes
};

impl Vector for Avx512 {
    const LOOKUP_CYCLES: f32 = 2.0;
    const HAS_QUICK_COMPRESS: bool = true;

    #[inline(always)]
    fn splat(self, byte: u8) -> Self {
        // SAFETY: `self` proves AVX-512.
        Self(unsafe { _mm512_set1_epi8(byte as i8) })
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; WIDTH]) -> Self {
        // SAFETY: any 64 bytes are a register.
        Self(unsafe { transmute::<[u8; WIDTH], __m512i>(*bytes) })
    }

    #[inline(always)]
    fn to_bytes(self) -> [u8; WIDTH] {
        // SAFETY: any register is 64 bytes.
        unsafe { transmute(self.0) }
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        // SAFETY: `self` proves AVX-512.
        Self(unsafe { _mm512_and_si512(self.0, other.0) })
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        // SAFETY: `self` proves AVX-512.
        Self(unsafe { _mm512_or_si512(self.0, other.0) })
    }

    #[inline(always)]
    fn equal(self, other: Self) -> Self {
        // SAFETY: `self` proves AVX-512.
        Self(unsafe { _mm512_movm_epi8(_mm512_cmpeq_epi8_mask(self.0, other.0)) })
    }

    /// The table stands four times in the register, so the two bits above the nibble do not matter.
    #[inline(always)]
    fn by_low_nibble(self, table: &[u8; 16]) -> Self {
        // SAFETY: `self` proves AVX-512, and any 16 bytes are a small register.
        Self(unsafe {
            let table = _mm512_broadcast_i32x4(transmute::<[u8; 16], __m128i>(*table));
            _mm512_permutexvar_epi8(self.0, table)
        })
    }

    #[inline(always)]
    fn by_high_nibble(self, table: &[u8; 16]) -> Self {
        // SAFETY: `self` proves AVX-512.
        Self(unsafe { _mm512_srli_epi16::<4>(self.0) }).by_low_nibble(table)
    }

    #[inline(always)]
    fn non_zero(self) -> u64 {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_test_epi8_mask(self.0, self.0) }
    }

    #[inline(always)]
    fn load_padded(self, text: &[u8], at: usize) -> Self {
        let rest = &text[at.min(text.len())..];
        // SAFETY: `self` proves AVX-512. A masked load touches only the lanes that `rest` has.
        Self(unsafe { _mm512_maskz_loadu_epi8(first_bits(rest.len()), rest.as_ptr().cast()) })
    }

    #[inline(always)]
    fn look_up_ascii(self, map: &ByteMap) -> Self {
        self.look_up_six_bits(map)
    }

    #[inline(always)]
    fn look_up_six_bits(self, map: &ByteMap) -> Self {
        // SAFETY: `self` proves AVX-512.
        Self(unsafe { _mm512_permutexvar_epi8(self.0, self.load(&map.by_six_bits).0) })
    }

    #[inline(always)]
    fn down_by(self, count: usize) -> Self {
        let count = count & FURTHEST_MOVE;
        // SAFETY: `self` proves AVX-512.
        Self(unsafe {
            let places = _mm512_add_epi8(self.load(&PLACES).0, self.splat(count as u8).0);
            _mm512_maskz_permutexvar_epi8(u64::MAX >> count, places, self.0)
        })
    }

    #[inline(always)]
    fn in_lanes(self, operation: Operation, other: Self) -> Self {
        let (a, b) = (self.0, other.0);
        // SAFETY: `self` proves AVX-512.
        Self(unsafe {
            match operation {
                Operation::Add => _mm512_add_epi32(a, b),
                Operation::Subtract => _mm512_sub_epi32(a, b),
                Operation::Xor => _mm512_xor_si512(a, b),
                Operation::Min => _mm512_min_epu32(a, b),
                Operation::Equal => _mm512_maskz_set1_epi32(_mm512_cmpeq_epi32_mask(a, b), -1),
                Operation::ShiftLeft => _mm512_sllv_epi32(a, b),
                Operation::ShiftRight => _mm512_srlv_epi32(a, b),
            }
        })
    }

    #[inline(always)]
    fn unzip(self, next: Self) -> [Self; 2] {
        let even = self.load_lanes(&[0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]);
        let odd = even.or(self.load_lanes(&[1; 16]));
        // SAFETY: `self` proves AVX-512.
        unsafe {
            [
                Self(_mm512_permutex2var_epi32(self.0, even.0, next.0)),
                Self(_mm512_permutex2var_epi32(self.0, odd.0, next.0)),
            ]
        }
    }

    #[inline(always)]
    fn non_zero_lanes(self) -> u16 {
        // SAFETY: `self` proves AVX-512.
        unsafe { _mm512_test_epi32_mask(self.0, self.0) }
    }

    #[inline(always)]
    fn compress(self, mask: u16, room: &mut Lanes) {
        // SAFETY: `self` proves AVX-512, and any register is 16 numbers.
        *room = unsafe {
            transmute::<__m512i, Lanes>(_mm512_mask_compress_epi32(self.0, mask, self.0))
        };
    }

    #[inline(always)]
    fn compress_bytes(self, mask: u64, room: &mut [u8; WIDTH]) {
        // SAFETY: `self` proves AVX-512 with VBMI2.
        *room = Self(unsafe { _mm512_mask_compress_epi8(self.0, mask, self.0) }).to_bytes();
    }

    #[inline(always)]
    fn list_bits(self, mask: u32, first: u32, room: &mut Positions) {
        let (low, positions) = (mask as u16, U32x16::steps::<1>(self) + first);
        positions.compress(low, room, 0);
        (positions + 16).compress((mask >> 16) as u16, room, low.count_ones() as usize);
    }
}
