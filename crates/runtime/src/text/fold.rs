//! The mapping stage: case folding, with the way back to the original offsets.
//!
//! A caseless matcher is an ordinary one for the folded words, run on the folded text. So its
//! tables are no larger, however many ways there are to spell a word. Few characters change their
//! length, and each that does is noted:
//!
//! ```text
//! original   a  K (3 bytes)  B       offsets 0, 1, 4, 5
//! folded     a  k            b       offsets 0, 1, 2, 3     one shift: folded 2 is original 4
//! ```

use alloc::vec::Vec;

use super::lower::{lower_ascii, lower_common_scripts};
use super::units::first_char;
use crate::list::List;
use crate::options::Case;
use crate::simd::{Cpu, with_vector};

/// A character can fold to one a third as long: K (the Kelvin sign) to k.
pub const MOST_SHRINKING: usize = 3;

/// The end of a unit whose length folding changed, in both texts.
#[derive(Clone, Copy)]
struct Shift {
    folded: u32,
    original: u32,
}

/// A folded text.
#[derive(Default)]
pub struct Folded {
    bytes: List<u8>,
    shifts: Vec<Shift>,
}

impl Folded {
    /// Becomes the folding of `text`.
    pub fn set(&mut self, text: &[u8], case: Case, cpu: Cpu) {
        self.bytes.clear();
        self.shifts.clear();
        let mut done = 0;
        while done < text.len() {
            let (rest, bytes) = (&text[done..], &mut self.bytes);
            done += match case {
                Case::Unicode => with_vector!(cpu, |v| lower_ascii::<true>(v, rest, bytes)),
                _ => with_vector!(cpu, |v| lower_ascii::<false>(v, rest, bytes)),
            };
            if done < text.len() {
                done = self.push_unit(text, done);
                let bytes = &mut self.bytes;
                done = with_vector!(cpu, |v| lower_common_scripts(v, text, done, bytes));
            }
        }
    }

    /// Folds the unit at `start`, and returns where it ends.
    #[inline]
    fn push_unit(&mut self, text: &[u8], start: usize) -> usize {
        let room = self.bytes.room(4);
        let (original_len, folded_len) = match first_char(&text[start..]) {
            Some(original) => {
                let folded = unicode_case_mapping::case_folded(original)
                    .and_then(|code| char::from_u32(code.get()));
                let folded = folded.unwrap_or(original).encode_utf8(room);
                (original.len_utf8(), folded.len())
            }
            // Spelled as no character is, a stray byte cannot match a part of one.
            None => {
                room[..2].copy_from_slice(&[0xF8 | text[start] >> 6, text[start] & 0xBF]);
                (1, 2)
            }
        };
        self.bytes.keep(folded_len);
        if folded_len != original_len {
            self.shifts.push(Shift {
                folded: self.bytes.len() as u32,
                original: (start + original_len) as u32,
            });
        }
        start + original_len
    }

    /// The folded text.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The folded text, and stale bytes after it.
    #[inline]
    pub(crate) fn bytes_and_more(&self) -> &[u8] {
        self.bytes.with_stale()
    }

    /// Whether any offset differs between the two texts.
    #[inline]
    pub(crate) fn has_shifts(&self) -> bool {
        !self.shifts.is_empty()
    }

    /// Where the unit that starts at `original` starts in the folded text.
    pub(crate) fn folded_offset(&self, original: u32) -> u32 {
        let count = (self.shifts).partition_point(|shift| shift.original <= original);
        let last = self.shifts[..count].last();
        last.map_or(original, |shift| shift.folded + (original - shift.original))
    }

    /// The reverse of [`folded_offset`](Self::folded_offset).
    #[inline]
    pub(crate) fn original_offset(&self, folded: u32) -> u32 {
        let count = self.shifts.partition_point(|shift| shift.folded <= folded);
        let last = self.shifts[..count].last();
        last.map_or(folded, |shift| shift.original + (folded - shift.folded))
    }
}

#[cfg(test)]
mod tests {
    use alloc::vec;

    use super::*;

    /// Each character and each pair of bytes stands among others, at all offsets into a vector.
    #[test]
    fn vectors_fold_as_one_unit_after_another_does() {
        let characters =
            ('\0'..='\u{1ffff}').map(|own| Vec::from(own.encode_utf8(&mut [0; 4]).as_bytes()));
        let pairs =
            (0x80..=u8::MAX).flat_map(|a| (0..=u8::MAX).step_by(5).map(move |b| vec![a, b]));
        let mut text = Vec::new();
        for (index, unit) in characters.chain(pairs).enumerate() {
            text.extend(["Ж", "Яz", "日", ""][index % 7 % 4].bytes().chain(unit));
        }
        let (mut expected, mut at) = (Folded::default(), 0);
        while at < text.len() {
            at = expected.push_unit(&text, at);
        }
        for cpu in [Cpu::detect(), Cpu::PORTABLE] {
            let mut folded = Folded::default();
            folded.set(&text, Case::Unicode, cpu);
            assert!(folded.bytes() == expected.bytes());
            assert_eq!(folded.shifts.len(), expected.shifts.len());
        }
    }
}
