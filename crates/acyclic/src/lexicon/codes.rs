//! The letters of an automaton, numbered, and sets of them.

/// A letter's place among the letters, from 0.
pub(crate) type Code = u8;

#[derive(Clone)]
pub(crate) struct Letters {
    codes: [Option<Code>; 256],
    letters: [u8; 256],
    count: usize,
}

impl Letters {
    /// Byte `b` is a letter if bit `b % 8` of `set[b / 8]` is 1.
    pub(crate) fn new(set: &[u8]) -> Self {
        let mut own = Self {
            codes: [None; 256],
            letters: [0; 256],
            count: 0,
        };
        for byte in (0..=u8::MAX).filter(|byte| set[usize::from(byte / 8)] >> (byte % 8) & 1 == 1) {
            own.codes[usize::from(byte)] = Some(own.count as Code);
            own.letters[own.count] = byte;
            own.count += 1;
        }
        own
    }

    pub(crate) fn all(&self) -> &[u8] {
        &self.letters[..self.count]
    }

    #[inline(always)]
    pub(crate) fn code(&self, byte: u8) -> Option<Code> {
        self.codes[usize::from(byte)]
    }

    #[inline(always)]
    pub(crate) fn letter(&self, code: Code) -> u8 {
        self.letters[usize::from(code)]
    }
}

/// A set of codes, which it gives in ascending order.
#[derive(Clone, Copy, Default)]
pub(crate) struct Codes {
    /// A bit for each code under 128, and for each of the rest.
    pub(super) low: u128,
    pub(super) high: u128,
}

impl Codes {
    pub(crate) const ALL: Self = Self {
        low: u128::MAX,
        high: u128::MAX,
    };

    /// The codes from 0 to just before `end`.
    pub(crate) fn below(end: usize) -> Self {
        let bits = |count: usize| !u128::MAX.unbounded_shl(count as u32);
        Self {
            low: bits(end),
            high: bits(end.saturating_sub(128)),
        }
    }

    pub(crate) fn insert(&mut self, code: Code) {
        *(if code < 128 {
            &mut self.low
        } else {
            &mut self.high
        }) |= 1 << (code % 128);
    }

    #[inline(always)]
    pub(crate) fn and(self, other: Self) -> Self {
        Self {
            low: self.low & other.low,
            high: self.high & other.high,
        }
    }

    #[inline(always)]
    pub(crate) fn or(self, other: Self) -> Self {
        Self {
            low: self.low | other.low,
            high: self.high | other.high,
        }
    }
}

impl Iterator for Codes {
    type Item = Code;

    #[inline(always)]
    fn next(&mut self) -> Option<Code> {
        let take =
            |bits: &mut u128| std::mem::replace(bits, *bits & (*bits - 1)).trailing_zeros() as Code;
        match (self.low, self.high) {
            (0, 0) => None,
            (0, _) => Some(128 + take(&mut self.high)),
            _ => Some(take(&mut self.low)),
        }
    }
}
