//! Cuts a text into blocks, each of which can be searched on its own, and maps each.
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
use crate::engine::interface::Block;
use crate::options::Case;
use crate::prefilter::probes::Chosen;
use crate::text::fold::Folded;
use crate::text::units::unit_start;

/// The last offset up to `at` where `text` may be cut.
#[inline]
pub(super) fn align(compiled: &Compiled, text: &[u8], at: usize) -> usize {
    match compiled.tables.options.case {
        Case::Unicode => unit_start(text, at),
        _ => at,
    }
}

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

    // The margin keeps a stretch from shrinking to nothing when it is cut between characters.
    let mut end = rest.start + len + compiled.plan.margin;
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
    rest.start..align(compiled, text, end.min(rest.end))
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

/// `block` as the engines are to see it: folded into `folded`, if the matcher is caseless.
#[inline]
pub(super) fn map<'w>(compiled: &Compiled, block: Block<'w>, folded: &'w mut Folded) -> Block<'w> {
    let case = compiled.tables.options.case;
    if case == Case::Sensitive {
        return block;
    }
    folded.set(block.window, case, compiled.plan.cpu);
    let offset = |original: usize| folded.folded_offset(original as u32) as usize;
    Block {
        window: folded.bytes(),
        readable: folded.bytes_and_more(),
        own: offset(block.own.start)..offset(block.own.end),
        resume: folded.folded_offset(block.resume),
        ..block
    }
}
