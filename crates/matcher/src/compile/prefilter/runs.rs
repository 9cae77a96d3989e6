//! The bytes that the words begin with and go on with.

use runtime::internal::LONGEST_RUN;

use super::costs;
use crate::compile::text_model::TextModel;
use crate::compile::writer::Writer;

/// On a text without spaces the runs pass everything, so every rate is taken to be this much higher.
const RISK: f64 = 0.05;

pub(super) struct Runs {
    len: usize,
    /// Flags, 0 or 1.
    first_bytes: [u8; 256],
    bytes: [u8; 256],
    /// How much of the text is among each.
    first_share: f64,
    share: f64,
}

impl Runs {
    /// For `words` of `shortest` bytes or more.
    pub(super) fn new<'w>(
        words: impl Iterator<Item = &'w [u8]>,
        shortest: usize,
        model: &TextModel,
    ) -> Self {
        let (len, mut first_bytes, mut bytes) = (shortest.min(LONGEST_RUN), [0; 256], [0; 256]);
        for word in words {
            first_bytes[usize::from(word[0])] = 1;
            (word[..len].iter()).for_each(|&byte| bytes[usize::from(byte)] = 1);
        }
        let share = |flags: &[u8; 256]| {
            let members = (0..=u8::MAX).filter(|&byte| flags[usize::from(byte)] == 1);
            members
                .map(|byte| model.frequency(byte))
                .sum::<f64>()
                .min(1.0)
        };
        Self {
            len,
            first_share: share(&first_bytes),
            share: share(&bytes),
            first_bytes,
            bytes,
        }
    }

    /// The bytes in a character, as few bytes begin a word where many go on.
    pub(super) fn char_len(&self) -> usize {
        ((self.share / self.first_share).round() as usize).clamp(1, 3)
    }

    /// The share of positions that start a run of `len` bytes.
    pub(super) fn rate(&self, len: usize) -> f64 {
        // A run can end only after a whole character.

        let going_on: f64 =
            std::iter::repeat_n(self.share, len.div_ceil(self.char_len()) - 1).product();
        (self.first_share * going_on + RISK).min(1.0)
    }

    /// For each byte of text.
    pub(super) fn cost(&self) -> f64 {
        costs::RUNS + self.rate(self.len) * costs::CANDIDATE
    }

    pub(super) fn write(&self, writer: &mut Writer) {
        writer.number(self.len);
        let first_bytes = (self.first_share < 0.85 * self.share).then_some(&self.first_bytes);
        writer.optional(first_bytes, |flags, writer| writer.bytes(flags));
        writer.bytes(&self.bytes);
    }
}
