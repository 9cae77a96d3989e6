//! Where a text may be cut, so that its two parts map to what the whole does.

use super::characters::{Character, Characters, takes_marks};
use crate::text::boundaries::MOST_MARKS;
use crate::text::units::{unit_start, whole_len};

/// Folding can make a character a third as long: K (the Kelvin sign) becomes k.
pub const MOST_SHRINKING: usize = 3;

impl Characters<'_> {
    /// Whether what comes before it has no bearing on it. Then it also becomes one byte at least.
    fn starts_afresh(&self, own: Character) -> bool {
        !(own.continues_segment || self.mapping.flexible_space && own.bytes[0] == b' ')
    }

    /// The cuts from `at` back to the start of `text`, which may be none.
    fn cuts_before(&mut self, text: &[u8], at: usize) -> impl Iterator<Item = usize> {
        let before = |&at: &usize| Some(unit_start(text, at.checked_sub(1)?));
        core::iter::successors(Some(unit_start(text, at)), before).filter(|&at| {
            let own = self.at(text, at);
            self.starts_afresh(own)
        })
    }

    /// A cut with `len` mapped bytes or more between it and `at`, if `text` has one after its start.
    pub(crate) fn cut_before(&mut self, text: &[u8], at: usize, len: usize) -> Option<usize> {
        let cut = match self.mapping {
            own if !own.reads_characters() => at.checked_sub(len),
            own if own.is_case_alone() => (unit_start(text, at).checked_sub(MOST_SHRINKING * len))
                .map(|at| unit_start(text, at)),
            _ => self.cuts_before(text, at).nth(len),
        };
        cut.filter(|&cut| cut > 0)
    }

    /// A cut with `len` mapped bytes or more between `at` and it, if `text` has one before its end.
    pub(crate) fn cut_after(&mut self, text: &[u8], at: usize, len: usize) -> Option<usize> {
        if !self.mapping.reads_characters() {
            return Some(at + len).filter(|&cut| cut < text.len());
        }
        let text = &text[..whole_len(text)];
        let mut cuts = (at..text.len()).filter(|&at| {
            let own = self.at(text, at);
            unit_start(text, at) == at && self.starts_afresh(own)
        });
        cuts.nth(len)
    }

    /// How much of `text`, which starts a segment, maps to the same whatever follows.
    pub(super) fn settled_len(&mut self, text: &[u8]) -> usize {
        if !self.mapping.reads_characters() {
            return text.len();
        }
        let text = &text[..whole_len(text)];
        if !self.mapping.normalizes() {
            return text.len();
        }
        let last_before = |at: usize| unit_start(text, at - 1);
        let (mut start, mut marks) = (text.len(), 0);
        while start > 0 && self.at(text, last_before(start)).continues_segment {
            (start, marks) = (last_before(start), marks + 1);
        }
        match text[..start].last() {
            // So many make segments of their own.
            _ if marks > MOST_MARKS => {
                (0..=(marks - 1) % MOST_MARKS).fold(text.len(), |at, _| last_before(at))
            }
            // A line's end need not wait for the next line.
            Some(&byte) if !byte.is_ascii() || takes_marks(byte) => last_before(start),
            _ => start,
        }
    }
}
