//! How far a [scanner](super::scanner) has got.

use core::ops::Range;

use super::goal::Goal;
use super::haystack::Haystack;
use crate::engine::interface::Block;
use crate::strategy::adaptive::Strategy;
use crate::strategy::plan::Plan;

/// Its offsets are those of the haystack.
#[derive(Clone, Default)]
pub(super) struct Progress {
    pub(super) goal: Goal,
    pub(super) strategy: Strategy,
    /// Whether the search for rare bytes is left to the original text.
    pub(super) never_skips: bool,
    /// Where the next block starts.
    pub(super) scanned: usize,
    /// The current block's part of the text.
    pub(super) window: Range<usize>,
    /// Where the last match ended.
    pub(super) resume: usize,
    /// How many of the block's outputs have had their links followed.
    pub(super) outputs_done: usize,
    /// How many of the matches that wait for their duplicates have got them.
    pub(super) originals_done: usize,
}

impl Progress {
    #[inline]
    pub(super) fn new(plan: &Plan, goal: Goal) -> Self {
        Self {
            goal,
            strategy: Strategy::new(plan),
            ..Self::default()
        }
    }

    /// Goes on with the overlapping matches that end after `at`, or the others that start at or after it.
    #[inline]
    pub(super) fn move_to(&mut self, at: usize) {
        (self.scanned, self.resume) = (at, at);
    }

    /// Notes that the first `len` bytes of the haystack are gone.
    pub(super) fn drop_prefix(&mut self, len: usize) {
        self.scanned -= len;
        self.resume = self.resume.saturating_sub(len);
    }

    /// The block for the stretch `own` of the current window.
    #[inline]
    pub(super) fn block<'t>(&self, text: &Haystack<'t>, own: Range<usize>) -> Block<'t> {
        let (origin, window) = (self.window.start, &text.bytes[self.window.clone()]);
        Block {
            window,
            readable: &text.readable[origin..],
            own: own.start - origin..own.end - origin,
            owns_starts: self.goal.goes_by_start(),
            resume: self.resume.saturating_sub(origin).min(window.len()) as u32,
        }
    }
}
