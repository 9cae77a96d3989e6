//! The bytes that the words begin with and go on with.

use runtime::internal::LONGEST_RUN;

use super::costs;
use crate::compile::text_model::TextModel;
use crate::compile::writer::Writer;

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

    /// The share of positions that pass.
    pub(super) fn rate(&self) -> f64 {
        std::iter::repeat_n(self.share, self.len - 1).product::<f64>() * self.first_share
    }

    /// For each byte of text.
    pub(super) fn cost(&self) -> f64 {
        costs::RUNS + self.rate() * costs::CANDIDATE
    }

    pub(super) fn write(&self, writer: &mut Writer) {
        writer.number(self.len);
        let first_bytes = (self.first_share < 0.85 * self.share).then_some(&self.first_bytes);
        writer.optional(first_bytes, |flags, writer| writer.bytes(flags));
        writer.bytes(&self.bytes);
    }
}
