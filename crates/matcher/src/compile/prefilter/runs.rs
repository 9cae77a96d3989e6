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
}

impl Runs {
    /// For `words` of `shortest` bytes or more.
    pub(super) fn new<'w>(words: impl Iterator<Item = &'w [u8]>, shortest: usize) -> Self {
        let (len, mut first_bytes, mut bytes) = (shortest.min(LONGEST_RUN), [0; 256], [0; 256]);
        for word in words {
            first_bytes[usize::from(word[0])] = 1;
            (word[..len].iter()).for_each(|&byte| bytes[usize::from(byte)] = 1);
        }
        Self {
            len,
            first_bytes,
            bytes,
        }
    }

    /// For each byte of text.
    pub(super) fn cost(&self, model: &TextModel) -> f64 {
        let share = |flags: &[u8; 256]| {
            let members = (0..=u8::MAX).filter(|&byte| flags[usize::from(byte)] == 1);
            members
                .map(|byte| model.frequency(byte))
                .sum::<f64>()
                .min(1.0)
        };
        let going_on: f64 = std::iter::repeat_n(share(&self.bytes), self.len - 1).product();
        costs::RUNS + share(&self.first_bytes) * going_on * costs::CANDIDATE
    }

    pub(super) fn write(&self, writer: &mut Writer) {
        writer.number(self.len);
        writer.bytes(&self.first_bytes);
        writer.bytes(&self.bytes);
    }
}
