//! Moving by lines in bytes that end with a terminator. A line's range includes its terminator.

use std::ops::Range;

use memchr::{memchr, memchr_iter, memrchr};

/// The byte that ends lines.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Newlines(pub(super) u8);

impl Default for Newlines {
    fn default() -> Self {
        Self(b'\n')
    }
}

impl Newlines {
    /// The start of the line that holds `text[at]`.
    #[inline]
    pub(super) fn start(self, text: &[u8], at: usize) -> usize {
        memrchr(self.0, &text[..at]).map_or(0, |newline| newline + 1)
    }

    /// The end of the line that holds `text[at]`.
    #[inline]
    pub(super) fn end(self, text: &[u8], at: usize) -> usize {
        memchr(self.0, &text[at..]).map_or(text.len(), |newline| at + newline + 1)
    }

    /// The start of the last `count` lines of `stretch`, or of all if there are fewer.
    #[inline]
    pub(super) fn last(self, text: &[u8], stretch: Range<usize>, count: usize) -> usize {
        let mut at = stretch.end;
        for _ in 0..count {
            if at <= stretch.start {
                break;
            }
            at = self.start(text, at - 1);
        }
        at
    }

    pub(super) fn count(self, text: &[u8]) -> usize {
        memchr_iter(self.0, text).count()
    }

    #[inline]
    pub(super) fn each(
        self,
        text: &[u8],
        stretch: Range<usize>,
    ) -> impl Iterator<Item = Range<usize>> {
        let mut at = stretch.start;
        std::iter::from_fn(move || {
            let line = at..(at < stretch.end).then(|| self.end(text, at))?;
            at = line.end;
            Some(line)
        })
    }
}
