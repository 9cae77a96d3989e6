//! What an algorithm may ask of a vector.

use super::byte_map::ByteMap;

/// The bytes in a vector. It is the bits in a `u64`, so that one mask tells of a whole vector.
pub(crate) const WIDTH: usize = 64;

/// The 32-bit numbers in a vector.
pub(crate) const LANES: usize = WIDTH / 4;

/// A vector's worth of numbers. Arithmetic on them is plain loops, which the compiler widens.
pub(crate) type Lanes = [u32; LANES];

/// A mask of the first `count` lanes, or of all.
#[inline(always)]
pub(crate) fn first_bits(count: usize) -> u64 {
    !u64::MAX.unbounded_shl(count.min(WIDTH) as u32)
}

/// For each mask of eight lanes, the numbers of those that are set, at the front.
pub(super) static SET_LANES: [[u8; 8]; 256] = {
    let (mut table, mut mask) = ([[0; 8]; 256], 0);
    while mask < table.len() {
        let (mut rest, mut place) = (mask, 0);
        while rest != 0 {
            table[mask][place] = rest.trailing_zeros() as u8;
            (rest, place) = (rest & (rest - 1), place + 1);
        }
        mask += 1;
    }
    table
};

/// 64 bytes, in as many registers as that takes.
///
/// The methods that make a new vector take `self` only as proof of the instruction set. All must be
/// inlined, or they would be compiled without it.
pub(crate) trait Vector: Copy {
    /// What [`look_up`](Self::look_up) costs, in cycles.
    const LOOKUP_CYCLES: f32;

    /// `byte` in every lane.
    fn splat(self, byte: u8) -> Self;

    fn load(self, bytes: &[u8; WIDTH]) -> Self;

    fn to_bytes(self) -> [u8; WIDTH];

    fn and(self, other: Self) -> Self;

    fn or(self, other: Self) -> Self;

    /// `FF` in the lanes that are equal, and 0 in the others.
    fn equal(self, other: Self) -> Self;

    /// In each lane, the entry of `table` that the low nibble names.
    fn by_low_nibble(self, table: &[u8; 16]) -> Self;

    /// In each lane, the entry of `table` that the high nibble names.
    fn by_high_nibble(self, table: &[u8; 16]) -> Self;

    /// A bit for each lane that is not 0.
    fn non_zero(self) -> u64;

    /// Whether every lane is 0.
    #[inline(always)]
    fn is_zero(self) -> bool {
        self.non_zero() == 0
    }

    /// The bytes of `text` from `at` on, and zeros where it has ended.
    #[inline(always)]
    fn load_padded(self, text: &[u8], at: usize) -> Self {
        self.load(&padded(text, at))
    }

    /// In each lane, at least the bits of the byte's value.
    #[inline(always)]
    fn look_up(self, map: &ByteMap) -> Self {
        (self.by_low_nibble(&map.by_low_nibble)).and(self.by_high_nibble(&map.by_high_nibble))
    }

    /// The same, less exactly and in one instruction, for a map that is 0 past ASCII.
    #[inline(always)]
    fn look_up_ascii(self, map: &ByteMap) -> Self {
        self.by_low_nibble(&map.by_low_nibble)
    }

    /// The same for any map, by no more than the byte's low six bits.
    #[inline(always)]
    fn look_up_six_bits(self, map: &ByteMap) -> Self {
        self.look_up(map)
    }

    /// A bit for each number that is not 0.
    #[inline(always)]
    fn non_zero_lanes(self, numbers: &Lanes) -> u16 {
        (numbers.iter().rev()).fold(0, |bits, &number| bits << 1 | u16::from(number != 0))
    }

    /// Writes the numbers whose bits are set in `mask` to the front of `room`, and anything to the rest.
    #[inline(always)]
    fn compress(self, numbers: &Lanes, mask: u16, room: &mut Lanes) {
        let mut len = 0;
        for (lane, &number) in numbers.iter().enumerate() {
            room[len % LANES] = number;
            len += usize::from(mask >> lane & 1);
        }
    }

    /// Writes `first + i` for each bit `i` of `mask` to the front of `room`, and anything to the
    /// rest. It does not branch on the mask, which suits those with many bits.
    #[inline(always)]
    fn list_bits(self, mask: u64, first: u32, room: &mut [u32; WIDTH + 8]) {
        let (mut len, mut first) = (0, first);
        for lanes in mask.to_le_bytes() {
            let positions = SET_LANES[usize::from(lanes)].map(|lane| first + u32::from(lane));
            room[len % WIDTH..][..8].copy_from_slice(&positions);
            (len, first) = (len + lanes.count_ones() as usize, first + 8);
        }
    }
}

/// A copy of the bytes of `text` from `at` on, with zeros where it has ended.
#[inline]
pub(super) fn padded(text: &[u8], at: usize) -> [u8; WIDTH] {
    let (mut bytes, rest) = ([0; WIDTH], text.get(at..).unwrap_or_default());
    let len = rest.len().min(WIDTH);
    bytes[..len].copy_from_slice(&rest[..len]);
    bytes
}
