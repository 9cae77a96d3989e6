//! Word boundaries and the match kind, where an engine has listed every occurrence.

use core::hint::select_unpredictable;

use super::goal::Goal;
use super::sort::{Sorter, insertion_sort};
use crate::engine::interface::{Block, Buffers, Hit};

use super::from_starts::take_from_table;
use crate::list::List;
use crate::tables::payload::Tables;
use crate::tables::word_code::WordCode;
use crate::text::boundaries::{may_end_word, may_start_word};

/// Whether `hit` lies between word boundaries.
#[inline(always)]
pub(super) fn is_whole_word(window: &[u8], hit: &Hit) -> bool {
    may_start_word(window, hit.start as usize) & may_end_word(window, hit.end as usize)
}

/// With an occurrence in this many bytes, a table of all positions is quicker than a sort.
const DENSE_SPACING: usize = 12;

/// Fills `hits` with what `goal` reports among the `occurrences`. Those with one start must come
/// shortest first.
#[inline]
pub(super) fn choose(
    tables: &Tables,
    goal: Goal,
    block: &Block,
    Buffers {
        occurrences, hits, ..
    }: &mut Buffers,
    (sorter, best): (&mut Sorter, &mut List<WordCode>),
) {
    let ([starts, codes], words) = (occurrences.get(), &tables.words);
    let mut all = starts
        .iter()
        .zip(codes)
        .map(|(&start, &code)| (start, WordCode(code)));
    if starts.is_empty() {
        return hits.clear();
    }
    if goal == Goal::LEFTMOST_LONGEST
        && !tables.options.whole_words
        && starts.len() * DENSE_SPACING > block.own.len()
    {
        let best = best.reset(block.own.end);
        best.fill(WordCode::NONE);
        all.for_each(|(start, code)| best[start as usize] = code);
        return take_from_table(words, block, best, hits);
    }

    let len = block.window.len() as u32;
    for (hit, (start, code)) in hits.reset(starts.len()).iter_mut().zip(&mut all) {
        // Only in a forged file can a word be longer than the text after its start.
        let (end, word) = (len.min(start + code.len(words)), code.word());
        *hit = Hit { start, end, word };
    }
    if tables.options.whole_words {
        hits.retain(|hit| is_whole_word(block.window, hit));
    }
    let mut resume = block.resume;
    if goal.goes_by_start() {
        sorter.sort(hits, |hit| hit.start, block.window.len());
        keep_best_at_each_start(goal, hits);
    } else {
        // Later rounds of the walk found longer words, so few ties are left for insertion to order.
        if !hits.is_sorted_by_key(|hit| hit.end) {
            hits.reverse();
            sorter.sort(hits, |hit| hit.end, block.window.len());
        }
        insertion_sort(hits, |hit| u64::from(hit.end) << 32 | u64::from(hit.start));
        // The block before had those that end in it.
        let early = hits
            .iter()
            .take_while(|hit| hit.end as usize <= block.own.start)
            .count();
        if early > 0 {
            hits.copy_within(early.., 0);
            hits.truncate(hits.len() - early);
        }
    }
    match goal {
        Goal::OVERLAPPING => {}
        Goal::Ends => hits.retain(|hit| core::mem::replace(&mut resume, hit.end) != hit.end),
        _ => keep_in_turn(goal, hits, resume),
    }
}

/// Of each run of hits with one start, keeps the last, which is the longest, or the lowest id.
#[inline(always)]
fn keep_best_at_each_start(goal: Goal, hits: &mut List<Hit>) {
    let (list, mut len) = (&mut **hits, 0);
    let Some(&(mut best)) = list.first() else {
        return;
    };
    for index in 1..list.len() {
        let (hit, is_first) = (list[index], goal == Goal::LEFTMOST_FIRST);
        let is_new = hit.start != best.start;
        list[len] = best;
        len += usize::from(is_new);
        best = match is_first {
            true => select_unpredictable(is_new | (hit.word < best.word), hit, best),
            false => hit,
        };
    }
    list[len] = best;
    hits.truncate(len + 1);
}

/// Keeps each hit that follows the last one kept or, for a cover, reaches further.
#[inline(always)]
fn keep_in_turn(goal: Goal, hits: &mut List<Hit>, mut resume: u32) {
    match goal {
        Goal::Cover => hits.retain(|hit| {
            let reaches_further = hit.end > resume;
            resume = resume.max(hit.end);
            reaches_further
        }),
        _ => hits.retain(|hit| {
            let follows = hit.start >= resume;
            resume = select_unpredictable(follows, hit.end, resume);
            follows
        }),
    }
}
