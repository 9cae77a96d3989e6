//! What an algorithm may ask of a vector.

use super::byte_map::ByteMap;

/// The bytes in a vector. It is the bits in a `u64`, so that one mask tells of a whole vector.
pub(crate) const WIDTH: usize = 64;

/// The 32-bit numbers in a vector.
pub(crate) const LANES: usize = WIDTH / 4;

/// A bit for each lane, little-endian, so that a vector can load eight masks.
pub(crate) type Mask = [u8; 8];

/// A vector's worth of numbers.
pub(crate) type Lanes = [u32; LANES];

/// What can be done to two 32-bit numbers.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Operation {
    /// These two wrap.
    Add,
    Subtract,
    Min,
    Xor,
    /// All ones if they are, and else 0.
    Equal,
    /// These two by less than 32.
    ShiftLeft,
    ShiftRight,
}

impl Operation {
    #[inline(always)]
    pub(super) fn on(self, a: u32, b: u32) -> u32 {
        match self {
            Self::Add => a.wrapping_add(b),
            Self::Subtract => a.wrapping_sub(b),
            Self::Min => a.min(b),
            Self::Xor => a ^ b,
            Self::Equal => u32::from(a == b).wrapping_neg(),
            Self::ShiftLeft => a.wrapping_shl(b),
            Self::ShiftRight => a.wrapping_shr(b),
        }
    }
}

/// The most bytes by which a vector can be [moved down](Vector::down_by).
pub(crate) const FURTHEST_MOVE: usize = 15;

/// Room for the positions of a 32-bit mask, and for a whole store after any of them.
pub(crate) type Positions = [u32; 32 + LANES];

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

/// How many those are, for CPUs that cannot count bits.
static COUNTS: [u8; 256] = {
    let (mut table, mut mask) = ([0; 256], 0);
    while mask < table.len() {
        table[mask] = mask.count_ones() as u8;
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

    /// Whether [`compress`](Self::compress) is quicker than a loop over the bits of its mask.
    const HAS_QUICK_COMPRESS: bool = false;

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

    /// The same, where the text mostly has all 64.
    #[inline(always)]
    fn load_at(self, text: &[u8], at: usize) -> Self {
        match text.get(at..at + WIDTH).and_then(<[u8]>::first_chunk) {
            Some(bytes) => self.load(bytes),
            None => self.load_padded(text, at),
        }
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

    /// In each lane, the byte that lay `count` lanes further on, or 0 past the last.
    #[inline(always)]
    fn down_by(self, count: usize) -> Self {
        let mut bytes = [0; WIDTH + FURTHEST_MOVE];
        bytes[..WIDTH].copy_from_slice(&self.to_bytes());
        self.load(
            bytes[count & FURTHEST_MOVE..]
                .first_chunk()
                .expect("it has room"),
        )
    }

    /// Writes the bytes whose bits are set in `mask` to the front of `room`, and anything to the rest.
    #[inline(always)]
    fn compress_bytes(self, mask: u64, room: &mut [u8; WIDTH]) {
        let mut len = 0;
        for (lane, byte) in self.to_bytes().into_iter().enumerate() {
            room[len % WIDTH] = byte;
            len += (mask >> lane & 1) as usize;
        }
    }

    /// The vector of these numbers, each little-endian. The methods from here on see it that way, and
    /// [`U32x16`](super::U32x16) gives them operators.
    #[inline(always)]
    fn load_lanes(self, numbers: &Lanes) -> Self {
        #[cfg(target_endian = "big")]
        let numbers = &numbers.map(u32::swap_bytes);
        // SAFETY: any 16 numbers are 64 bytes.
        self.load(&unsafe { core::mem::transmute::<Lanes, [u8; WIDTH]>(*numbers) })
    }

    #[inline(always)]
    fn to_lanes(self) -> Lanes {
        // SAFETY: any 64 bytes are 16 numbers.
        let numbers = unsafe { core::mem::transmute::<[u8; WIDTH], Lanes>(self.to_bytes()) };
        #[cfg(target_endian = "big")]
        let numbers = numbers.map(u32::swap_bytes);
        numbers
    }

    /// `operation` on each number and the one in the same lane of `other`.
    #[inline(always)]
    fn in_lanes(self, operation: Operation, other: Self) -> Self {
        let (mut numbers, others) = (self.to_lanes(), other.to_lanes());
        for lane in 0..LANES {
            numbers[lane] = operation.on(numbers[lane], others[lane]);
        }
        self.load_lanes(&numbers)
    }

    /// Of the 32 numbers in `self` and then `next`, the even ones and the odd ones.
    #[inline(always)]
    fn unzip(self, next: Self) -> [Self; 2] {
        let (both, mut parts) = ([self.to_lanes(), next.to_lanes()], [[0; LANES]; 2]);
        for (index, &number) in both.as_flattened().iter().enumerate() {
            parts[index % 2][index / 2] = number;
        }
        [self.load_lanes(&parts[0]), self.load_lanes(&parts[1])]
    }

    /// A bit for each number that is not 0.
    #[inline(always)]
    fn non_zero_lanes(self) -> u16 {
        let (numbers, mut flags) = (self.to_lanes(), [0; LANES]);
        for lane in 0..LANES {
            flags[lane] = u8::from(numbers[lane] != 0);
        }
        let eights = flags.as_chunks().0;
        u16::from_le_bytes([gather_bits(eights[0]), gather_bits(eights[1])])
    }

    /// Writes the numbers whose bits are set in `mask` to the front of `room`, and anything to the rest.
    #[inline(always)]
    fn compress(self, mask: u16, room: &mut Lanes) {
        let (numbers, mut len) = (self.to_lanes(), 0);
        for (half, lanes) in numbers.as_chunks::<8>().0.iter().zip(mask.to_le_bytes()) {
            for (place, &lane) in SET_LANES[usize::from(lanes)].iter().enumerate() {
                room[len + place] = half[usize::from(lane) % 8];
            }
            len = usize::from(COUNTS[usize::from(lanes)]).min(8);
        }
    }

    /// Writes `first + i` for each bit `i` of `mask` to the front of `room`, and anything to the
    /// rest. It does not branch on the mask, which suits those with many bits.
    #[inline(always)]
    fn list_bits(self, mask: u32, first: u32, room: &mut Positions) {
        let (mut len, mut first) = (0, first);
        for lanes in mask.to_le_bytes() {
            for (place, &lane) in room[len % 32..]
                .iter_mut()
                .zip(&SET_LANES[usize::from(lanes)])
            {
                *place = first + u32::from(lane);
            }
            (len, first) = (len + usize::from(COUNTS[usize::from(lanes)]), first + 8);
        }
    }
}

/// A bit for each of eight flags, which are 0 or 1. One multiplication moves them all to the top byte.
#[inline(always)]
pub(super) fn gather_bits(flags: [u8; 8]) -> u8 {
    (u64::from_le_bytes(flags).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8
}

/// A copy of the bytes of `text` from `at` on, with zeros where it has ended.
#[inline]
fn padded(text: &[u8], at: usize) -> [u8; WIDTH] {
    let (mut bytes, rest) = ([0; WIDTH], text.get(at..).unwrap_or_default());
    let len = rest.len().min(WIDTH);
    bytes[..len].copy_from_slice(&rest[..len]);
    bytes
}
