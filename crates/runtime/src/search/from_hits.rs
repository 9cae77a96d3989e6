//! The match kind, where an engine has listed every occurrence.

use core::hint::select_unpredictable;

use super::conditions::Conditions;
use super::from_starts::take_from_table;
use super::goal::Goal;
use super::sort::Sorter;
use crate::engine::interface::{Block, Buffers, Hit};
use crate::list::List;
use crate::simd::Cpu;
use crate::tables::payload::Tables;
use crate::tables::word_code::WordCode;
use crate::tables::words::Words;

/// With an occurrence in this many bytes, a table of all positions is quicker than a sort.
const DENSE_SPACING: usize = 32;

/// Fills `hits` with what `goal` reports among the `occurrences`. Those with one start must come
/// shortest first.
#[inline]
pub(super) fn choose(
    (tables, cpu): (&Tables, Cpu),
    goal: Goal,
    (block, conditions): (&Block, &Conditions),
    buffers: &mut Buffers,
    (sorter, best): (&mut Sorter, &mut List<u32>),
) {
    let ([starts, codes], hits) = (buffers.occurrences.get(), &mut buffers.hits);
    if starts.is_empty() {
        return hits.clear();
    }
    if goal == Goal::LEFTMOST_LONGEST
        && conditions.are_none()
        && starts.len() > block.own.len() / DENSE_SPACING
        && !starts.is_sorted_by(|a, b| a < b)
    {
        let table = best.reset(block.own.end);
        table.fill(WordCode::NONE.0);
        (starts.iter().zip(codes)).for_each(|(&start, &code)| table[start as usize] = code);
        return take_from_table((&tables.words, cpu), goal, block, best, buffers);
    }

    let ends = ends_of(&tables.words, block, [starts, codes], best);
    let (ends, codes) = (&ends[..starts.len()], &codes[..starts.len()]);
    let all = |index: usize| Hit {
        start: starts[index],
        end: ends[index],
        word: WordCode(codes[index]).word(),
    };
    let last = block.window.len();
    let key = |position: u32, rank: u32| u64::from(position) << 32 | u64::from(rank);
    match goal {
        // The first at each start is the one to take.
        Goal::LEFTMOST_FIRST => sorter.sort(
            (all, starts, last),
            (|hit| key(hit.start, hit.word.get()), false),
            hits,
        ),
        Goal::LEFTMOST_LONGEST | Goal::Cover => sorter.sort(
            (all, starts, last),
            (|hit| key(hit.start, !hit.end), true),
            hits,
        ),
        _ => {
            sorter.sort(
                (all, ends, last),
                (|hit| key(hit.end, hit.start), buffers.are_by_length),
                hits,
            );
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
    }
    keep(goal, conditions, hits, block.resume);
}

/// Keeps what `goal` reports among `hits`, which are in the order in which it chooses.
#[inline(always)]
pub(super) fn keep(goal: Goal, conditions: &Conditions, hits: &mut List<Hit>, mut resume: u32) {
    if !conditions.are_none() {
        hits.retain(|hit| conditions.counts(hit.start, hit.end));
    }
    match goal {
        Goal::OVERLAPPING => {}
        Goal::Ends => hits.retain(|hit| core::mem::replace(&mut resume, hit.end) != hit.end),
        _ => keep_in_turn(goal, hits, resume),
    }
}

fn ends_of<'e>(
    words: &Words,
    block: &Block,
    [starts, codes]: [&[u32]; 2],
    ends: &'e mut List<u32>,
) -> &'e [u32] {
    let ends = ends.reset(starts.len());
    let all = ends.iter_mut().zip(starts).zip(codes);
    match words.longest <= WordCode::LONGEST_TOLD {
        true => all.for_each(|((end, start), &code)| *end = start + WordCode(code).least_len()),
        // Only in a forged file can a word be longer than the text after its start.
        false => all.for_each(|((end, start), &code)| {
            *end = (start + WordCode(code).len(words)).min(block.window.len() as u32)
        }),
    }
    ends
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
