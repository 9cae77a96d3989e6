//! How far the bytes of a stream decide its matches.
//!
//! A position is *open* while the text from there to the end is the start of a word. Every occurrence that
//! starts before the first open position is known, so its match need not wait:
//!
//! ```text
//! words: otter, sea otter        a n   o t t e r   s e a
//!                                                  ^ open
//! ```
//!
//! Finding that position takes walks down the trie, and each search rereads what lies after it. Both are paid
//! from a credit that grows with the text, which keeps a stream linear however it is cut.

use super::compiled::Compiled;
use super::goal::Goal;
use super::progress::Progress;
use crate::engine::walk;
use crate::tables::payload::Tables;
use crate::text::boundaries::Boundaries;

const CREDIT_PER_BYTE: usize = 16;
const CREDIT_PER_CHUNK: usize = 1024;

/// Its offsets are those of the haystack.
#[derive(Clone, Default)]
pub(super) struct Pending {
    /// No earlier position is open, for a word and for an exception.
    open: usize,
    open_exception: usize,
    /// No match that is yet to come starts earlier.
    pub(super) first_start: usize,
    /// How long the haystack was at the last search.
    seen: usize,
    /// How much less there is than the most.
    spent_credit: usize,
}

impl Pending {
    pub(super) fn note_chunk(&mut self, len: usize) {
        let earned = len.saturating_mul(CREDIT_PER_BYTE) + CREDIT_PER_CHUNK;
        self.spent_credit = self.spent_credit.saturating_sub(earned);
    }

    pub(super) fn drop_prefix(&mut self, len: usize) {
        let all = [
            &mut self.open,
            &mut self.open_exception,
            &mut self.first_start,
            &mut self.seen,
        ];
        all.into_iter().for_each(|at| *at = at.saturating_sub(len));
    }

    /// How far a scanner that has finished its last stretch may now go in `text`.
    pub(super) fn limit(&mut self, compiled: &Compiled, progress: &Progress, text: &[u8]) -> usize {
        let Compiled { tables, plan, .. } = compiled;
        let most_credit = (1 << 20) + 4 * (plan.reach + plan.margin);
        let reread = self.seen.saturating_sub(self.first_start) + plan.margin;
        let Some(mut credit) = most_credit.checked_sub(self.spent_credit + reread) else {
            return progress.scanned;
        };
        // What follows can still be no boundary, or be dropped and so become a part of the match.
        let is_end_open = tables.boundaries.is_some()
            || tables.mapping.ignore_accents
            || tables.mapping.flexible_space && text.last() == Some(&b' ');
        let sure_end = text.len().saturating_sub(is_end_open.into());

        let taken = match progress.goal {
            Goal::OVERLAPPING | Goal::Ends | Goal::Cover => 0,
            Goal::Matches(_) => progress.resume,
        };
        // With the boundaries of scripts, where a word may start can depend on bytes to come.
        let boundaries = tables.boundaries.as_ref().filter(|own| !own.by_script());
        // A search by end rereads the positions before the open one, and so needs what is before them.
        let for_words = boundaries.filter(|_| progress.goal.goes_by_start());
        let (ending, from) = ((text, is_end_open), self.open.max(taken));
        self.open = first_open((tables, for_words), ending, from, &mut credit);
        self.open_exception = compiled.exceptions.as_ref().map_or(text.len(), |own| {
            first_open(
                (&own.tables, boundaries),
                ending,
                self.open_exception,
                &mut credit,
            )
        });
        (self.spent_credit, self.seen) = (most_credit - credit, text.len());

        let (limit, first_start) = match progress.goal.goes_by_start() {
            true => [self.open.min(self.open_exception); 2].into(),
            false if sure_end <= self.open_exception => (sure_end, self.open),
            false => {
                let limit = self.open_exception;
                (limit, limit.saturating_sub(plan.reach - 1))
            }
        };
        self.first_start = self.first_start.max(first_start);
        limit
    }
}

/// The first open position from `from` on, or an earlier one if the credit runs out. If the end is open, a
/// whole word keeps its position open too.
fn first_open(
    (tables, boundaries): (&Tables, Option<&Boundaries>),
    (text, is_end_open): (&[u8], bool),
    from: usize,
    credit: &mut usize,
) -> usize {
    let longest = tables.words.longest - usize::from(!is_end_open);
    let from = from.max(text.len().saturating_sub(longest)).min(text.len());
    let is_unlisted = |&byte: &u8| tables.listed_bytes.values[usize::from(byte)] == 0;
    let from = from
        + text[from..]
            .iter()
            .rposition(is_unlisted)
            .map_or(0, |at| at + 1);
    if tables.seeds.is_some() {
        // Words with codes are in no trie.
        return from;
    }
    let mut is_open = |&start: &usize| {
        if *credit == 0 || boundaries.is_some_and(|own| !own.may_start(text, start)) {
            return *credit == 0;
        }
        let (rest, steps) = walk::to_end(&tables.filtered, &tables.words, text, start);
        *credit = credit.saturating_sub(steps);
        rest == walk::Rest::Prefix || rest == walk::Rest::Word && is_end_open
    };
    (from..text.len()).find(&mut is_open).unwrap_or(text.len())
}
