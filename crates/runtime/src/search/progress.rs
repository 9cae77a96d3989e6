//! How far a [scan](super::scan) has got.

use core::ops::Range;

use super::goal::Goal;
use crate::engine::interface::Block;
use crate::strategy::adaptive::Strategy;

#[derive(Default)]
pub(super) struct Progress {
    pub(super) goal: Goal,
    pub(super) strategy: Strategy,
    /// Where the next block starts.
    pub(super) scanned: usize,
    /// The current block's part of the text.
    pub(super) window: Range<usize>,
    /// Where in the text the last match ended.
    pub(super) resume: usize,
    /// How many of the block's outputs have had their links followed.
    pub(super) outputs_done: usize,
    /// How many of the matches that wait for their duplicates have got them.
    pub(super) originals_done: usize,
}

impl Progress {
    /// The block for the stretch `own` of the current window.
    #[inline]
    pub(super) fn block<'t>(&self, text: &'t [u8], own: Range<usize>) -> Block<'t> {
        let (origin, window) = (self.window.start, &text[self.window.clone()]);
        Block {
            window,
            readable: &text[origin..],
            own: own.start - origin..own.end - origin,
            owns_starts: self.goal.goes_by_start(),
            resume: self.resume.saturating_sub(origin).min(window.len()) as u32,
        }
    }
}
