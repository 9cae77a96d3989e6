//! Searches a text of a line or so, one candidate at a time.
//!
//! A block pays for its lists and its sort by having many candidates. A row of a table mostly has none
//! or a few, and then the whole search is a mask in a register and a walk from each of its bits. The
//! stages are the same, and the text is too short for their worst case to matter.

use core::ops::ControlFlow;

use super::compiled::Compiled;
use super::from_hits::is_whole_word;
use super::goal::Goal;
use crate::engine::interface::Hit;
use crate::engine::walk;
use crate::prefilter::candidates::Tests;
use crate::simd::{Vector, WIDTH, first_bits, with_vector};

/// So many positions are tried before the prefilter, where that passes most.
const FIRST_FEW: usize = 4;

/// Where a search of a short text has got to.
#[derive(Clone, Copy, Default)]
pub(super) struct ShortScan {
    /// The candidates that are left among the 64 positions from `first`.
    candidates: u64,
    first: usize,
    /// The first position that has not been tested, or that follows the last match if that is later.
    untested: usize,
}

impl ShortScan {
    /// The next match of a leftmost kind. For another goal, some occurrence at the next start that
    /// has any. `text` must have been mapped.
    #[inline(always)]
    pub(super) fn next(&mut self, compiled: &Compiled, goal: Goal, text: &[u8]) -> Option<Hit> {
        if self.candidates == 0 && self.untested + compiled.tables.words.shortest > text.len() {
            return None;
        }
        with_vector!(compiled.plan.cpu, |v| self
            .next_with(v, compiled, goal, text))
    }

    #[inline(always)]
    fn next_with(
        &mut self,
        v: impl Vector,
        compiled: &Compiled,
        goal: Goal,
        text: &[u8],
    ) -> Option<Hit> {
        let filtered = &compiled.tables.filtered;
        loop {
            while self.candidates != 0 {
                let start = self.first + self.candidates.trailing_zeros() as usize;
                self.candidates &= self.candidates - 1;
                if (filtered.bloom.as_ref())
                    .is_none_or(|own| own.passes(own.key, filtered.key_lens, text, start))
                    && let Some(hit) = best_at(compiled, goal, text, start)
                {
                    self.candidates &= !first_bits(hit.end as usize - self.first);
                    self.untested = self.untested.max(hit.end as usize);
                    return Some(hit);
                }
            }
            let shortest = compiled.tables.words.shortest;
            let count = text.len().checked_sub(self.untested + shortest)? + 1;
            let tests = Tests {
                all: &filtered.first_tests,
                probe_count: compiled.plan.row_probes,
            };
            self.candidates = tests.mask(v, text, self.untested, count);
            (self.first, self.untested) = (self.untested, self.untested + WIDTH);
        }
    }
}

/// Whether a word occurs in `text`, which must have been mapped.
#[inline(always)]
pub(super) fn is_match(compiled: &Compiled, text: &[u8]) -> bool {
    // Where keys are short, most texts have a word at once, sooner than a vector could be loaded.
    let tables = &compiled.tables;
    if tables.filtered.shortcuts.is_none()
        && (0..text.len().min(FIRST_FEW))
            .any(|start| best_at(compiled, Goal::Ends, text, start).is_some())
    {
        return true;
    }
    with_vector!(compiled.plan.cpu, |v| {
        (ShortScan::default().next_with(v, compiled, Goal::Ends, text)).is_some()
    })
}

/// Verification, boundaries and the match kind, for one candidate.
#[inline(always)]
fn best_at(compiled: &Compiled, goal: Goal, text: &[u8], start: usize) -> Option<Hit> {
    let (tables, mut best) = (&compiled.tables, None::<Hit>);
    walk::from_one(
        &tables.filtered,
        &tables.words,
        text,
        start,
        #[inline(always)]
        |hit| {
            if tables.options.whole_words && !is_whole_word(text, &hit) {
                return ControlFlow::Continue(());
            }
            if goal != Goal::LEFTMOST_FIRST || best.is_none_or(|best| hit.word < best.word) {
                best = Some(hit);
            }
            match goal.goes_by_start() {
                true => ControlFlow::Continue(()),
                false => ControlFlow::Break(()),
            }
        },
    );
    best
}
