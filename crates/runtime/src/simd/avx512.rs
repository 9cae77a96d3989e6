//! The vector as one AVX-512 register.
//!
//! It asks for VBMI and VBMI2, which leaves out the early CPUs that wide vectors slow down.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::byte_map::ByteMap;
use super::vector::{Lanes, Vector, WIDTH, first_bits};

/// Invariant: one exists only if the CPU has the features that [`enter`] enables.
#[derive(Clone, Copy)]
pub(crate) struct Avx512(__m512i);

/// Runs `work` compiled for AVX-512. It is the one source of vectors.
#[inline]
#[target_feature(enable = "avx512vbmi,avx512vbmi2,avx512vl,bmi1,bmi2,popcnt")]
pub(super) fn enter<T>(work: impl FnOnce(Avx512) -> T) -> T {
    work(Avx512(_mm512_setzero_si512()))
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
    fn non_zero_lanes(self, numbers: &Lanes) -> u16 {
        // SAFETY: `self` proves AVX-512, and any 16 numbers are a register.
        unsafe {
            let numbers = transmute::<Lanes, __m512i>(*numbers);
            _mm512_test_epi32_mask(numbers, numbers)
        }
    }

    #[inline(always)]
    fn compress(self, numbers: &Lanes, mask: u16, room: &mut Lanes) {
        // SAFETY: `self` proves AVX-512, and any 16 numbers are a register, and back.
        *room = unsafe {
            let numbers = transmute::<Lanes, __m512i>(*numbers);
            transmute::<__m512i, Lanes>(_mm512_mask_compress_epi32(numbers, mask, numbers))
        };
    }

    #[inline(always)]
    fn list_bits(self, mask: u64, first: u32, room: &mut [u32; WIDTH + 8]) {
        // SAFETY: `self` proves AVX-512.
        let lanes = Self(unsafe { _mm512_maskz_compress_epi8(mask, self.load(&PLACES).0) });
        let lanes = lanes.to_bytes();
        let mut widen = |from: usize| {
            for place in from..from + WIDTH / 2 {
                room[place] = first + u32::from(lanes[place]);
            }
        };
        widen(0);
        if mask.count_ones() as usize > WIDTH / 2 {
            widen(WIDTH / 2);
        }
    }
}
