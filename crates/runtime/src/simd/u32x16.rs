//! A vector seen as sixteen 32-bit numbers, with the usual operators.

use core::ops::{Add, BitAnd, BitOr, BitXor, Shl, Shr, Sub};

use super::vector::{LANES, Lanes, Operation, Vector, WIDTH};

/// Sums and differences wrap. A plain number on the right of an operator stands in every lane.
#[derive(Clone, Copy)]
pub(crate) struct U32x16<V>(V);

impl<V: Vector> U32x16<V> {
    #[inline(always)]
    pub(crate) fn load(v: V, numbers: &Lanes) -> Self {
        Self(v.load_lanes(numbers))
    }

    /// From little-endian bytes.
    #[inline(always)]
    pub(crate) fn from_bytes(v: V, bytes: &[u8; WIDTH]) -> Self {
        Self(v.load(bytes))
    }

    /// 0, 1, 2 and so on, each times `step`.
    #[inline(always)]
    pub(crate) fn steps<const STEP: u32>(v: V) -> Self {
        let steps = const {
            let (mut steps, mut lane) = ([0; LANES], 0);
            while lane < LANES {
                (steps[lane], lane) = (lane as u32 * STEP, lane + 1);
            }
            steps
        };
        Self::load(v, &steps)
    }

    /// The low halves and the high halves of sixteen little-endian 64-bit numbers.
    #[inline(always)]
    pub(crate) fn halves(v: V, numbers: &[[u8; 8]; LANES]) -> [Self; 2] {
        let vectors = numbers.as_flattened().as_chunks().0;
        let [low, high] = v.load(&vectors[0]).unzip(v.load(&vectors[1]));
        [Self(low), Self(high)]
    }

    #[inline(always)]
    fn splat(self, number: u32) -> Self {
        Self::load(self.0, &[number; LANES])
    }

    #[inline(always)]
    fn with(self, operation: Operation, other: Self) -> Self {
        Self(self.0.in_lanes(operation, other.0))
    }

    #[inline(always)]
    pub(crate) fn min(self, most: u32) -> Self {
        self.with(Operation::Min, self.splat(most))
    }

    /// All ones in the lanes that are 0, and 0 in the others.
    #[inline(always)]
    pub(crate) fn is_zero(self) -> Self {
        self.with(Operation::Equal, self.splat(0))
    }

    /// `if_set` in the lanes that are all ones, and `if_not` in those that are 0.
    #[inline(always)]
    pub(crate) fn select(self, if_set: Self, if_not: Self) -> Self {
        if_not ^ self & (if_set ^ if_not)
    }

    #[inline(always)]
    pub(crate) fn to_array(self) -> Lanes {
        self.0.to_lanes()
    }

    /// A bit for each lane that is not 0.
    #[inline(always)]
    pub(crate) fn non_zero(self) -> u16 {
        self.0.non_zero_lanes()
    }

    /// Writes the lanes in `mask` to `list` from `len` on, and anything after them. There must be room
    /// for all sixteen.
    #[inline(always)]
    pub(crate) fn compress(self, mask: u16, list: &mut [u32], len: usize) {
        let room = (&mut list[len..len + LANES]).try_into();
        self.0.compress(mask, room.expect("so many were taken"));
    }
}

macro_rules! operators {
    ($($name:ident $method:ident |$a:ident, $b:ident| $result:expr;)*) => {$(
        impl<V: Vector> $name for U32x16<V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, $b: Self) -> Self {
                let $a = self;
                $result
            }
        }

        impl<V: Vector> $name<u32> for U32x16<V> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, number: u32) -> Self {
                self.$method(self.splat(number))
            }
        }
    )*};
}

operators! {
    Add add |a, b| a.with(Operation::Add, b);
    Sub sub |a, b| a.with(Operation::Subtract, b);
    Shl shl |a, b| a.with(Operation::ShiftLeft, b);
    Shr shr |a, b| a.with(Operation::ShiftRight, b);
    BitXor bitxor |a, b| a.with(Operation::Xor, b);
    BitAnd bitand |a, b| Self(a.0.and(b.0));
    BitOr bitor |a, b| Self(a.0.or(b.0));
}
