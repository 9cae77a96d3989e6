//! Searches a text of a line or so, one candidate at a time.
//!
//! A block pays for its lists and its sort by having many candidates. A row of a table mostly has none
//! or a few, and then the whole search is a mask in a register and a walk from each of its bits. The
//! stages are the same. There is no budget, as the plan sends here only words that bound the walks.

use core::ops::ControlFlow;

use container::WordId;

use super::compiled::Compiled;
use super::conditions::Conditions;
use super::goal::Goal;
use super::haystack::Haystack;
use crate::engine::interface::Hit;
use crate::engine::walk::{self, Walk};
use crate::simd::{first_bits, with_vector};

/// Whether `text` is short, and `goal` gains from a search of this kind.
#[inline(always)]
pub(super) fn suits(compiled: &Compiled, goal: Goal, text: &[u8]) -> bool {
    let gains = match goal {
        Goal::LEFTMOST_FIRST | Goal::LEFTMOST_LONGEST => true,
        Goal::Cover => false,
        _ => compiled.plan.expects_no_match,
    };
    gains & (text.len() <= compiled.plan.short_text_len)
}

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
    /// has any. `text` must have been mapped, and have no inner offsets.
    #[inline(always)]
    pub(super) fn next(&mut self, compiled: &Compiled, goal: Goal, text: &[u8]) -> Option<Hit> {
        let Compiled { tables, plan, .. } = compiled;
        let filtered = &tables.filtered;
        loop {
            if self.candidates == 0 {
                let left = text
                    .len()
                    .checked_sub(self.untested + tables.words.shortest)?
                    + 1;
                let (passed, count) =
                    plan.short_tests
                        .test(&filtered.first_tests, text, self.untested, left);
                (self.candidates, self.first, self.untested) =
                    (passed, self.untested, self.untested + count);
            }
            if self.candidates != 0 && plan.refines_short_texts {
                self.candidates =
                    (plan.short_tests).refine(filtered, text, self.first, self.candidates);
            }
            if self.candidates == 0 {
                continue;
            }
            let found;
            (found, self.candidates) =
                first_word(compiled, goal, text, self.first, self.candidates);
            if let Some(hit) = found.get() {
                self.untested = self.untested.max(hit.end as usize);
                return Some(hit);
            }
        }
    }
}

/// A hit in a short text or none, small enough to be returned in a register.
#[derive(Clone, Copy)]
struct ShortHit(u64);

impl ShortHit {
    const NONE: Self = Self(0);

    #[inline(always)]
    fn new(Hit { start, end, word }: Hit) -> Self {
        Self(u64::from(word.get()) << 32 | u64::from(end << 16 | start))
    }

    #[inline(always)]
    fn get(self) -> Option<Hit> {
        let (start, end) = (u32::from(self.0 as u16), self.0 as u32 >> 16);
        (self.0 != 0).then_some(Hit {
            start,
            end,
            word: WordId::new((self.0 >> 32) as u32),
        })
    }
}

/// What `goal` takes at the first of the `candidates`, and the candidates after that.
#[inline(always)]
fn first_word(
    compiled: &Compiled,
    goal: Goal,
    text: &[u8],
    first: usize,
    candidates: u64,
) -> (ShortHit, u64) {
    match goal {
        _ if compiled.plan.has_conditions || goal == Goal::LEFTMOST_FIRST => {
            by_all_words(compiled, goal, text, first, candidates)
        }
        Goal::LEFTMOST_LONGEST => by_one_word::<true>(compiled, text, first, candidates),
        _ => by_one_word::<false>(compiled, text, first, candidates),
    }
}

#[inline(never)]
fn by_one_word<const LONGEST: bool>(
    compiled: &Compiled,
    text: &[u8],
    first: usize,
    candidates: u64,
) -> (ShortHit, u64) {
    // Each gets a function of its own, which loads no more than it needs.
    macro_rules! by_tables {
        ($($tables:pat),*) => {
            match (compiled.tables.filtered.trie.alphabet.is_some(), compiled.tables.filtered.shortcuts.is_some()) {
                $($tables => with_vector!(compiled.plan.cpu, [compiled, text, first, candidates], |_| {
                    let (walk, mut rest) = (Walk::of(&compiled.tables.filtered), candidates);
                    let $tables = (walk.alphabet.is_some(), walk.shortcuts.is_some()) else {
                        unreachable!("that was just matched");
                    };
                    loop {
                        let found;
                        let start = first + rest.trailing_zeros() as usize;
                        (found, rest) = after(walk::one_word::<LONGEST>(walk, &compiled.tables.words, text, start), first, rest);
                        // Where there are shortcuts, the next candidate is for the Bloom filter.
                        if found.get().is_some() || rest == 0 || walk.shortcuts.is_some() {
                            return (found, rest);
                        }
                    }
                }),)*
            }
        };
    }
    by_tables!((false, false), (false, true), (true, false), (true, true))
}

#[inline(never)]
fn by_all_words(
    compiled: &Compiled,
    goal: Goal,
    text: &[u8],
    first: usize,
    candidates: u64,
) -> (ShortHit, u64) {
    let start = first + candidates.trailing_zeros() as usize;
    after(best_at(compiled, goal, text, start), first, candidates)
}

#[inline(always)]
fn after(hit: Option<Hit>, first: usize, candidates: u64) -> (ShortHit, u64) {
    match hit {
        Some(hit) => (
            ShortHit::new(hit),
            candidates & !first_bits(hit.end as usize - first),
        ),
        None => (ShortHit::NONE, candidates & (candidates - 1)),
    }
}

/// Verification, conditions and the match kind, for one candidate.
#[inline(always)]
fn best_at(compiled: &Compiled, goal: Goal, text: &[u8], start: usize) -> Option<Hit> {
    let (tables, mut best) = (&compiled.tables, None::<Hit>);
    let conditions = Conditions::new(compiled, &Haystack::plain(text), 0..text.len());
    walk::from_one(
        &tables.filtered,
        &tables.words,
        text,
        start,
        #[inline(always)]
        |hit| {
            if !conditions.counts(hit.start, hit.end) {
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
