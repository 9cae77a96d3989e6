//! The match kind, where the reverse automaton has named the longest word at each
//! start. That is nearly the answer of the leftmost kinds, and no byte had to be read twice for it.

use core::hint::select_unpredictable;

use super::conditions::Conditions;
use super::goal::Goal;
use crate::engine::interface::{Block, Buffers, Hit, Output};
use crate::list::List;
use crate::simd::{Cpu, LANES, U32x16, with_vector};
use crate::tables::automaton::ReverseAutomaton;
use crate::tables::payload::Tables;
use crate::tables::word_code::WordCode;
use crate::tables::words::Words;

/// Fills `hits` with what `goal`, which goes by start, reports among the `outputs`.
#[inline]
pub(super) fn choose(
    (tables, reverse): (&Tables, &ReverseAutomaton),
    goal: Goal,
    (block, conditions): (&Block, &Conditions),
    Buffers { outputs, hits, .. }: &mut Buffers,
) {
    if !conditions.are_none() {
        outputs.retain(|output| {
            conditions.may_start(output.position)
                && (best_that_counts((tables, reverse), goal, conditions, *output))
                    .map(|code| output.code = code)
                    .is_some()
        });
    } else if goal == Goal::LEFTMOST_FIRST {
        (outputs.iter_mut()).for_each(|output| output.code = reverse.first_prefix(output.code));
    }
    take_in_turn(&tables.words, goal, block, outputs.iter().copied(), hits);
    outputs.clear();
}

/// Sets `hits` to each word of `at_starts` that follows the last one taken or, for a cover, reaches
/// further.
#[inline(never)]
fn take_in_turn(
    words: &Words,
    goal: Goal,
    block: &Block,
    at_starts: impl ExactSizeIterator<Item = Output>,
    hits: &mut List<Hit>,
) {
    let (room, mut len, mut resume) = (hits.reset(at_starts.len()), 0, block.resume);
    for Output {
        position: start,
        code,
    } in at_starts
    {
        let (end, word) = (start + code.len(words), code.word());
        let is_taken = if goal == Goal::Cover { end - 1 } else { start } >= resume;
        room[len] = Hit { start, end, word };
        len += usize::from(is_taken);
        resume = select_unpredictable(is_taken, end, resume);
    }
    // Only in a forged file can a word be longer than the text after its start.
    while len > 0 && room[len - 1].end as usize > block.window.len() {
        len -= 1;
    }
    hits.truncate(len);
}

/// As [`take_in_turn`], for a table with the code of the best word or none at each position.
#[inline(never)]
pub(super) fn take_from_table(
    (words, cpu): (&Words, Cpu),
    goal: Goal,
    block: &Block,
    best: &mut List<u32>,
    Buffers {
        occurrences, hits, ..
    }: &mut Buffers,
) {
    occurrences.clear();
    let mut room = occurrences.room(best.len());
    let count = with_vector!(cpu, |v| {
        let mut starts = U32x16::steps::<1>(v);
        for codes in best.in_chunks() {
            let codes = U32x16::load(v, codes);
            room.append([starts, codes], codes.non_zero());
            starts = starts + LANES as u32;
        }
        room.len
    });
    occurrences.keep(count);
    let [starts, codes] = occurrences.get();
    let outputs = starts.iter().zip(codes).map(|(&position, &code)| Output {
        position,
        code: WordCode(code),
    });
    take_in_turn(words, goal, block, outputs, hits);
}

/// The word that `goal` takes among those at one start that count.
///
/// For whole words the output links skip the prefixes that cannot, so this takes few steps.
fn best_that_counts(
    (tables, reverse): (&Tables, &ReverseAutomaton),
    goal: Goal,
    conditions: &Conditions,
    longest: Output,
) -> Option<WordCode> {
    let counts = |&code: &WordCode| {
        // Only in a forged file can a word be longer than the text after its start.
        let end = longest.position + code.len(&tables.words);
        end as usize <= conditions.window.len() && conditions.counts(longest.position, end)
    };
    let lower = |a: WordCode, b: WordCode| if a.number() < b.number() { a } else { b };
    let mut words = reverse.automaton.outputs.chain(longest.code).filter(counts);
    let mut best = words.next()?;
    if goal == Goal::LEFTMOST_FIRST {
        // For whole words the lowest id counts too, unless the word ends inside a character. If it does
        // not, the prefixes are passed one by one.
        for prefix in [best].into_iter().chain(words) {
            let lowest = reverse.first_prefix(prefix);
            if counts(&lowest) {
                return Some(lower(best, lowest));
            }
            best = lower(best, prefix);
        }
    }
    Some(best)
}
