//! Where a text may be cut, so that the parts have the matches of the whole.
//!
//! Overlapping matches do not depend on each other, so any offset will do. The other kinds choose
//! among occurrences that overlap, and start afresh only at an offset that none crosses: with the
//! word `aa`, the text `aaab` may be cut at 3 but not at 1 or 2.

use std::ops::Range;

use crate::{MatchKind, Matcher};

/// In ordinary text a cut lies within this many bytes.
const FIRST_TRY_LEN: usize = 64;

/// Nested words can make occurrences quadratic in number, so only so many are looked at.
const MOST_OCCURRENCES: usize = 1 << 18;

/// A cut after the start of `stretch` and close to its end, if one is found. `text` must go on for
/// `context_len` bytes on both sides of it, or begin where the whole text does.
///
/// A slice of the text can show a false occurrence only near its ends, where it cuts a word or a character
/// in two. With that much context, none of those touches the cut.
pub(super) fn find(
    matcher: &Matcher,
    kind: MatchKind,
    text: &[u8],
    stretch: Range<usize>,
    context_len: usize,
) -> Option<usize> {
    let cut = uncrossed(matcher, kind, text, stretch, context_len)?;
    matcher.searcher().has_context(text, cut).then_some(cut)
}

fn uncrossed(
    matcher: &Matcher,
    kind: MatchKind,
    text: &[u8],
    stretch: Range<usize>,
    context_len: usize,
) -> Option<usize> {
    if kind == MatchKind::Overlapping {
        return Some(stretch.end);
    }
    let mut try_len = FIRST_TRY_LEN;
    loop {
        let first = stretch.end.saturating_sub(try_len).max(stretch.start + 1);
        let origin = first.saturating_sub(context_len);
        let occurrences = matcher.find_iter(&text[origin..], MatchKind::Overlapping);
        let spans = Vec::from_iter(occurrences.map(|found| found.span()).take(MOST_OCCURRENCES));
        if spans.len() == MOST_OCCURRENCES {
            return None;
        }
        // They come by end. From the last back, each that crosses the cut moves it to its start.
        let cut = spans
            .iter()
            .rfold(stretch.end - origin, |cut, span| match span.end > cut {
                true => cut.min(span.start),
                false => cut,
            });
        if origin + cut >= first {
            return Some(origin + cut);
        }
        if first == stretch.start + 1 {
            return None;
        }
        try_len *= 8;
    }
}
