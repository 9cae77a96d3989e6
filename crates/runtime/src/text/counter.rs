//! Turns offsets in bytes into offsets in characters or UTF-16 units.
//!
//! The text is counted once. Each stretch of 64 bytes that is not ASCII leaves a checkpoint, with a bit
//! for each byte that adds nothing. So any offset, in any order, costs one population count.

use alloc::vec::Vec;

use super::units::whole_len;
use crate::found::Match;
use crate::list::last_before;
use crate::simd::{Cpu, Vector, WIDTH, first_bits, with_vector};

/// What offsets count. A byte that is not part of a UTF-8 character counts as one, in each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum OffsetUnit {
    /// As Rust and C index a string.
    #[default]
    Bytes,
    /// Code points, as Python does.
    Chars,
    /// As Java, JavaScript and C# do: a character past U+FFFF counts as two.
    Utf16,
}

/// How much of `text` is UTF-8.
fn valid_len(text: &[u8]) -> usize {
    let check =
        |text| simdutf8::compat::from_utf8(text).map_or_else(|error| error.valid_up_to(), str::len);
    // A shorter text, such as a row, would be checked a byte at a time.
    let mut padded = [0; WIDTH];
    match padded.get_mut(..text.len()) {
        Some(room) => {
            room.copy_from_slice(text);
            check(&padded).min(text.len())
        }
        None => check(text),
    }
}

#[derive(Clone, Copy)]
struct Checkpoint {
    offset: u64,
    /// How many bytes before it add nothing.
    uncounted_before: u64,
    uncounted: u64,
}

#[derive(Clone)]
pub(crate) struct Counter {
    /// With `None`, it is the line feeds that add nothing.
    unit: Option<OffsetUnit>,
    checkpoints: Vec<Checkpoint>,
    last_used: usize,
    /// How far the text has been counted, and how many of those bytes add nothing.
    pub(crate) len: u64,
    uncounted: u64,
}

impl Counter {
    /// The first `len` bytes count as one each.
    pub(crate) fn new(unit: OffsetUnit, len: u64) -> Self {
        Self {
            unit: Some(unit),
            checkpoints: Vec::new(),
            last_used: 0,
            len,
            uncounted: 0,
        }
    }

    /// One that counts line feeds, of which the first `len` bytes have none.
    pub(crate) fn of_lines(len: u64) -> Self {
        Self {
            unit: None,
            ..Self::new(OffsetUnit::Bytes, len)
        }
    }

    /// Counts `text`, which follows what has been counted. Unless it `is_last`, a character that is cut
    /// off waits to be given again.
    pub(crate) fn extend(&mut self, text: &[u8], is_last: bool) {
        if self.unit.is_none() {
            let own = &mut *self;
            with_vector!(Cpu::detect(), |v| own.add_valid(v, text));
            return self.len += text.len() as u64;
        }
        let mut rest = &text[..if is_last { text.len() } else { whole_len(text) }];
        if self.unit == Some(OffsetUnit::Bytes) || rest.is_ascii() {
            self.len += rest.len() as u64;
            return;
        }
        while !rest.is_empty() {
            let valid = valid_len(rest);
            let own = &mut *self;
            with_vector!(Cpu::detect(), |v| own.add_valid(v, &rest[..valid]));
            let len = rest.len().min(valid + 1);
            (self.len, rest) = (self.len + len as u64, &rest[len..]);
        }
    }

    #[inline(always)]
    fn add_valid(&mut self, v: impl Vector, text: &[u8]) {
        let mut carry = 0;
        for at in (0..text.len()).step_by(WIDTH) {
            let bytes = v.load_at(text, at);
            let mut uncounted = bytes.and(v.splat(0xC0)).equal(v.splat(0x80)).non_zero();
            if self.unit.is_none() {
                uncounted = bytes.equal(v.splat(b'\n')).non_zero();
            } else if self.unit == Some(OffsetUnit::Utf16) {
                // The second byte of four stands for the second surrogate.
                let leads = bytes.and(v.splat(0xF0)).equal(v.splat(0xF0)).non_zero();
                (uncounted, carry) = (uncounted & !(leads << 1 | carry), leads >> (WIDTH - 1));
            }
            if uncounted != 0 {
                self.checkpoints.push(Checkpoint {
                    offset: self.len + at as u64,
                    uncounted_before: self.uncounted,
                    uncounted,
                });
                self.uncounted += u64::from(uncounted.count_ones());
            }
        }
    }

    #[inline]
    fn locate(&mut self, offset: u64) -> usize {
        self.last_used = last_before(&self.checkpoints, self.last_used, |own| {
            own.offset <= offset
        });
        self.last_used
    }

    /// The units that start before `offset`.
    #[inline]
    pub(crate) fn count(&mut self, offset: u64) -> u64 {
        let index = self.locate(offset);
        let Some(own) = self.checkpoints.get(index) else {
            return offset;
        };
        let passed = offset.saturating_sub(own.offset).min(WIDTH as u64);
        let uncounted = (own.uncounted & first_bits(passed as usize)).count_ones();
        offset.saturating_sub(own.uncounted_before + u64::from(uncounted))
    }

    #[inline]
    pub(crate) fn convert(&mut self, found: Match<u64>) -> Match<u64> {
        match self.uncounted {
            0 => found,
            _ => found.map(|offset| self.count(offset)),
        }
    }

    /// The number, from 1, of the line that holds `offset`.
    pub(crate) fn line(&mut self, offset: u64) -> u64 {
        1 + offset - self.count(offset)
    }

    pub(crate) fn checkpoint_count(&self) -> usize {
        self.checkpoints.len()
    }

    /// Forgets all but what is needed for `offsets`, which ascend, and for any after the last.
    pub(crate) fn keep_only(&mut self, offsets: impl Iterator<Item = u64>) {
        let mut needed = Vec::from_iter(offsets.map(|offset| self.locate(offset)));
        needed.dedup();
        let first_of_rest = needed.pop().unwrap_or(0);
        let rest = &self.checkpoints[first_of_rest..];
        let kept = needed.iter().map(|&index| &self.checkpoints[index]);
        self.checkpoints = kept.chain(rest).copied().collect();
    }
}
