//! The vector as two AVX2 registers.

use core::arch::x86_64::*;
use core::mem::transmute;

use super::byte_map::ByteMap;
use super::vector::{FURTHEST_MOVE, Lanes, Operation, Positions, SET_LANES, Vector, WIDTH};

/// Invariant: one exists only if the CPU has the features that [`enter`] enables.
#[derive(Clone, Copy)]
pub(crate) struct Avx2(__m256i, __m256i);

/// Runs `work` compiled for AVX2. It is the one source of vectors.
#[inline]
#[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
pub(super) fn enter<A, B, C, D, T>(
    a: A,
    b: B,
    c: C,
    d: D,
    work: impl FnOnce(Avx2, A, B, C, D) -> T,
) -> T {
    work(
        Avx2(_mm256_setzero_si256(), _mm256_setzero_si256()),
        a,
        b,
        c,
        d,
    )
}

/// The same 16 bytes in both halves of a register, as a shuffle wants them.
#[inline]
#[target_feature(enable = "avx2")]
fn twice(table: &[u8; 16]) -> __m256i {
    // SAFETY: any 16 bytes are a register.
    _mm256_broadcastsi128_si256(unsafe { transmute::<[u8; 16], __m128i>(*table) })
}

/// The numbers of the lanes that are set in `mask`, at the front.
#[inline]
#[target_feature(enable = "avx2")]
fn set_lanes(mask: u8) -> __m256i {
    _mm256_cvtepu8_epi32(_mm_cvtsi64_si128(i64::from_le_bytes(
        SET_LANES[usize::from(mask)],
    )))
}

#[inline(always)]
fn store(numbers: __m256i, room: &mut [u32]) {
    // SAFETY: any register is eight numbers.
    room[..8].copy_from_slice(&unsafe { transmute::<__m256i, [u32; 8]>(numbers) });
}

#[inline]
#[target_feature(enable = "avx2")]
fn in_lanes(operation: Operation, a: __m256i, b: __m256i) -> __m256i {
    match operation {
        Operation::Add => _mm256_add_epi32(a, b),
        Operation::Subtract => _mm256_sub_epi32(a, b),
        Operation::Xor => _mm256_xor_si256(a, b),
        Operation::Min => _mm256_min_epu32(a, b),
        Operation::Equal => _mm256_cmpeq_epi32(a, b),
        Operation::ShiftLeft => _mm256_sllv_epi32(a, b),
        Operation::ShiftRight => _mm256_srlv_epi32(a, b),
    }
}

/// From `count` on, a shuffle that moves 16 bytes down by `count`; and from 16 before, one that brings
/// in those that follow.
static MOVES: [u8; 48] = {
    let (mut moves, mut lane) = ([0x80; 48], 0);
    while lane < 16 {
        (moves[16 + lane], lane) = (lane as u8, lane + 1);
    }
    moves
};

impl Vector for Avx2 {
    const LOOKUP_CYCLES: f32 = 4.0;
    const HAS_QUICK_COMPRESS: bool = true;

    #[inline(always)]
    fn splat(self, byte: u8) -> Self {
        // SAFETY: `self` proves AVX2.
        let half = unsafe { _mm256_set1_epi8(byte as i8) };
        Self(half, half)
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; WIDTH]) -> Self {
        // SAFETY: any 64 bytes are two registers.
        let [low, high] = unsafe { transmute::<[u8; WIDTH], [__m256i; 2]>(*bytes) };
        Self(low, high)
    }

    #[inline(always)]
    fn to_bytes(self) -> [u8; WIDTH] {
        // SAFETY: any two registers are 64 bytes.
        unsafe { transmute([self.0, self.1]) }
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        // SAFETY: `self` proves AVX2.
        unsafe {
            Self(
                _mm256_and_si256(self.0, other.0),
                _mm256_and_si256(self.1, other.1),
            )
        }
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        // SAFETY: `self` proves AVX2.
        unsafe {
            Self(
                _mm256_or_si256(self.0, other.0),
                _mm256_or_si256(self.1, other.1),
            )
        }
    }

    #[inline(always)]
    fn equal(self, other: Self) -> Self {
        // SAFETY: `self` proves AVX2.
        unsafe {
            Self(
                _mm256_cmpeq_epi8(self.0, other.0),
                _mm256_cmpeq_epi8(self.1, other.1),
            )
        }
    }

    #[inline(always)]
    fn by_low_nibble(self, table: &[u8; 16]) -> Self {
        let nibbles = self.and(self.splat(15));
        // SAFETY: `self` proves AVX2.
        unsafe {
            Self(
                _mm256_shuffle_epi8(twice(table), nibbles.0),
                _mm256_shuffle_epi8(twice(table), nibbles.1),
            )
        }
    }

    #[inline(always)]
    fn by_high_nibble(self, table: &[u8; 16]) -> Self {
        // SAFETY: `self` proves AVX2.
        unsafe {
            Self(
                _mm256_srli_epi16::<4>(self.0),
                _mm256_srli_epi16::<4>(self.1),
            )
        }
        .by_low_nibble(table)
    }

    #[inline(always)]
    fn non_zero(self) -> u64 {
        let zeros = self.equal(self.splat(0));
        // SAFETY: `self` proves AVX2.
        let (low, high) = unsafe { (_mm256_movemask_epi8(zeros.0), _mm256_movemask_epi8(zeros.1)) };
        !(u64::from(low as u32) | u64::from(high as u32) << 32)
    }

    #[inline(always)]
    fn is_zero(self) -> bool {
        let any = self.or(Self(self.1, self.0)).0;
        // SAFETY: `self` proves AVX2.
        unsafe { _mm256_testz_si256(any, any) != 0 }
    }

    /// A shuffle looks at the low nibble only, and gives 0 for a byte that is not ASCII.
    #[inline(always)]
    fn look_up_ascii(self, map: &ByteMap) -> Self {
        // SAFETY: `self` proves AVX2.
        unsafe {
            let table = twice(&map.by_low_nibble);
            Self(
                _mm256_shuffle_epi8(table, self.0),
                _mm256_shuffle_epi8(table, self.1),
            )
        }
    }

    /// A shuffle stays within 16 bytes, so each takes two: of its own bytes and of the next 16.
    #[inline(always)]
    fn down_by(self, count: usize) -> Self {
        let moves = MOVES[count & FURTHEST_MOVE..].as_chunks().0;
        // SAFETY: `self` proves AVX2.
        unsafe {
            let (of_next, of_own) = (twice(&moves[0]), twice(&moves[1]));
            let next = Self(
                _mm256_shuffle_epi8(_mm256_permute2x128_si256::<0x21>(self.0, self.1), of_next),
                _mm256_shuffle_epi8(_mm256_permute2x128_si256::<0x81>(self.1, self.1), of_next),
            );
            next.or(Self(
                _mm256_shuffle_epi8(self.0, of_own),
                _mm256_shuffle_epi8(self.1, of_own),
            ))
        }
    }

    #[inline(always)]
    fn in_lanes(self, operation: Operation, other: Self) -> Self {
        // SAFETY: `self` proves AVX2.
        unsafe {
            Self(
                in_lanes(operation, self.0, other.0),
                in_lanes(operation, self.1, other.1),
            )
        }
    }

    #[inline(always)]
    fn unzip(self, next: Self) -> [Self; 2] {
        macro_rules! pick {
            ($order:literal, $from:ident) => {{
                let (a, b) = (_mm256_castsi256_ps($from.0), _mm256_castsi256_ps($from.1));
                _mm256_permute4x64_epi64::<0xD8>(_mm256_castps_si256(_mm256_shuffle_ps::<$order>(
                    a, b,
                )))
            }};
        }
        // SAFETY: `self` proves AVX2.
        unsafe {
            [
                Self(pick!(0x88, self), pick!(0x88, next)),
                Self(pick!(0xDD, self), pick!(0xDD, next)),
            ]
        }
    }

    #[inline(always)]
    fn non_zero_lanes(self) -> u16 {
        let zeros = self.in_lanes(Operation::Equal, self.splat(0));
        // SAFETY: `self` proves AVX2.
        let (low, high) = unsafe {
            (
                _mm256_movemask_ps(_mm256_castsi256_ps(zeros.0)),
                _mm256_movemask_ps(_mm256_castsi256_ps(zeros.1)),
            )
        };
        !(low | high << 8) as u16
    }

    #[inline(always)]
    fn compress(self, mask: u16, room: &mut Lanes) {
        let [low, high] = mask.to_le_bytes();
        // SAFETY: `self` proves AVX2.
        unsafe {
            store(_mm256_permutevar8x32_epi32(self.0, set_lanes(low)), room);
            store(
                _mm256_permutevar8x32_epi32(self.1, set_lanes(high)),
                &mut room[low.count_ones() as usize..],
            );
        }
    }

    #[inline(always)]
    fn compress_bytes(self, mask: u64, room: &mut [u8; WIDTH]) {
        let (bytes, mut len) = (self.to_bytes(), 0);
        for (&eight, lanes) in bytes.as_chunks().0.iter().zip(mask.to_le_bytes()) {
            // SAFETY: `self` proves AVX2, and any register is 16 bytes.
            let kept = unsafe {
                transmute::<__m128i, [u8; 16]>(_mm_shuffle_epi8(
                    _mm_cvtsi64_si128(i64::from_le_bytes(eight)),
                    _mm_cvtsi64_si128(i64::from_le_bytes(SET_LANES[usize::from(lanes)])),
                ))
            };
            room[len..][..8].copy_from_slice(&kept[..8]);
            len += lanes.count_ones() as usize;
        }
    }

    #[inline(always)]
    fn list_bits(self, mask: u32, first: u32, room: &mut Positions) {
        let mut len = 0;
        for (lanes, offset) in mask.to_le_bytes().into_iter().zip([0, 8, 16, 24]) {
            // SAFETY: `self` proves AVX2.
            let positions = unsafe {
                let first =
                    _mm256_add_epi32(_mm256_set1_epi32(first as i32), _mm256_set1_epi32(offset));
                _mm256_add_epi32(set_lanes(lanes), first)
            };
            store(positions, &mut room[len..]);
            len += lanes.count_ones() as usize;
        }
    }

    /// A branch on the length of a row would often be mispredicted, so there is none. AVX2 masks
    /// loads by groups of four bytes; the odd bytes at the end come from the text's last four.
    #[inline(always)]
    fn load_padded(self, text: &[u8], at: usize) -> Self {
        let last = match text.last_chunk::<4>() {
            Some(&four) => u32::from_le_bytes(four),
            None => match *text {
                [a, b, c] => u32::from_le_bytes([0, a, b, c]),
                [b, c] => u32::from_le_bytes([0, 0, b, c]),
                [c] => u32::from(c) << 24,
                _ => 0,
            },
        };
        let rest = &text[at.min(text.len())..];
        let len = rest.len().min(WIDTH);
        let odd_bytes = (u64::from(last) << (8 * (len % 4)) >> 32) as i32;
        let groups = rest.as_ptr().cast::<i32>();
        // SAFETY: `self` proves AVX2. Only the groups before `len / 4` are read, and those lie in
        // `rest`: a masked load does not touch the others.
        unsafe {
            let (whole, odd_bytes) = (
                _mm256_set1_epi32(len as i32 / 4),
                _mm256_set1_epi32(odd_bytes),
            );
            let low = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
            let high = _mm256_setr_epi32(8, 9, 10, 11, 12, 13, 14, 15);
            let read = Self(
                _mm256_maskload_epi32(groups, _mm256_cmpgt_epi32(whole, low)),
                _mm256_maskload_epi32(groups.wrapping_add(8), _mm256_cmpgt_epi32(whole, high)),
            );
            let next = Self(
                _mm256_cmpeq_epi32(whole, low),
                _mm256_cmpeq_epi32(whole, high),
            );
            read.or(next.and(Self(odd_bytes, odd_bytes)))
        }
    }
}
