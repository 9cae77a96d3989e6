//! Cuts a text into blocks, each of which can be searched on its own.
//!
//! A block *owns* a stretch of the text, and with it the occurrences that end there or, for the
//! leftmost kinds, start there. Its *window* has enough more to see all of those whole:
//!
//! ```text
//! by end      [ a word, less a byte | own stretch ]
//! by start                          [ own stretch | a word, less a byte ]
//! ```

use core::ops::Range;

use super::compiled::Compiled;
use super::goal::Goal;
use crate::prefilter::probes::Chosen;

/// How many bytes before and after a stretch its search reads.
#[inline]
pub(super) fn context(compiled: &Compiled, goal: Goal) -> (usize, usize) {
    let (margin, rest_of_word) = (compiled.plan.margin, compiled.plan.reach - 1);
    match goal.goes_by_start() {
        true => (margin, margin + rest_of_word),
        false => (margin + rest_of_word, margin),
    }
}

/// The first stretch of `rest`, of about `len` bytes.
#[inline]
pub(super) fn next(
    compiled: &Compiled,
    goal: Goal,
    text: &[u8],
    rest: Range<usize>,
    len: usize,
) -> Range<usize> {
    /// A shorter block is not worth aligning.
    const ALIGNED_LEN: usize = 1024;

    let mut end = rest.start + len;
    if len >= ALIGNED_LEN {
        // Then the first probe of the block after it reads whole cache lines.
        let before = if goal.goes_by_start() {
            0
        } else {
            context(compiled, goal).0
        };
        let probes = Chosen::new(&compiled.tables.filtered.first_tests.probes, 1);
        end += probes.misalignment(text, end.wrapping_sub(before));
    }
    rest.start..end.min(rest.end)
}

/// The window of `text` for the stretch `own`.
#[inline]
pub(super) fn window(
    compiled: &Compiled,
    goal: Goal,
    text: &[u8],
    own: &Range<usize>,
) -> Range<usize> {
    let (before, after) = context(compiled, goal);
    own.start.saturating_sub(before)..text.len().min(own.end + after)
}
