//! The vector as one AVX-512 register.
//!
//! It asks for VBMI and VBMI2, which leaves out the early CPUs that wide vectors slow down.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::byte_map::ByteMap;
use super::vector::{Vector, WIDTH, first_bits};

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
const LANES: [u8; WIDTH] = {
    let (mut lanes, mut lane) = ([0; WIDTH], 0);
    while lane < WIDTH {
        lanes[lane] = lane as u8;
        lane += 1;
    }
    lanes
};

impl Vector for Avx512 {
    const LOOKUP_CYCLES: usize = 2;

    #[inline(always)]
    fn splat(self, byte: u8) -> Self {
        self.load(&[byte; WIDTH])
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

    /// One permutation looks up seven bits, so an ASCII map takes other bytes for ASCII too.
    #[inline(always)]
    fn look_up(self, map: &ByteMap) -> Self {
        let quarters = map.values.as_chunks().0;
        let quarter = |index: usize| self.load(&quarters[index]).0;
        // SAFETY: `self` proves AVX-512.
        Self(unsafe {
            let ascii = _mm512_permutex2var_epi8(quarter(0), self.0, quarter(1));
            if map.is_ascii {
                return Self(ascii);
            }
            let others = _mm512_permutex2var_epi8(quarter(2), self.0, quarter(3));
            _mm512_mask_blend_epi8(_mm512_movepi8_mask(self.0), ascii, others)
        })
    }

    #[inline(always)]
    fn list_bits(self, mask: u64, first: u32, room: &mut [u32; WIDTH + 8]) {
        // SAFETY: `self` proves AVX-512.
        let lanes = Self(unsafe { _mm512_maskz_compress_epi8(mask, self.load(&LANES).0) });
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
