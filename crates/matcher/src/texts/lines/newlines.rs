//! Moving by lines in bytes that end with a newline. A line's range includes its newline.

use std::ops::Range;

use memchr::{memchr, memchr_iter, memrchr};

/// The start of the line that holds `text[at]`.
#[inline]
pub(super) fn start(text: &[u8], at: usize) -> usize {
    memrchr(b'\n', &text[..at]).map_or(0, |newline| newline + 1)
}

/// The end of the line that holds `text[at]`.
#[inline]
pub(super) fn end(text: &[u8], at: usize) -> usize {
    memchr(b'\n', &text[at..]).map_or(text.len(), |newline| at + newline + 1)
}

/// The start of the last `count` lines of `stretch`, or of all if there are fewer.
#[inline]
pub(super) fn last(text: &[u8], stretch: Range<usize>, count: usize) -> usize {
    let mut at = stretch.end;
    for _ in 0..count {
        if at <= stretch.start {
            break;
        }
        at = start(text, at - 1);
    }
    at
}

pub(super) fn count(text: &[u8]) -> usize {
    memchr_iter(b'\n', text).count()
}

#[inline]
pub(super) fn each(text: &[u8], stretch: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let mut at = stretch.start;
    std::iter::from_fn(move || {
        let line = at..(at < stretch.end).then(|| end(text, at))?;
        at = line.end;
        Some(line)
    })
}
