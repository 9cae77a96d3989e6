//! Word boundaries and the match kind, where the reverse automaton has named the longest word at each
//! start. That is nearly the answer of the leftmost kinds, and no byte had to be read twice for it.

use container::WordId;

use super::from_hits::keep_in_turn;
use super::goal::Goal;
use crate::engine::interface::{Block, Buffers, Hit, Output};
use crate::tables::automaton::ReverseAutomaton;
use crate::tables::payload::Tables;
use crate::text::boundaries::{may_end_word, may_start_word};

/// Fills `hits` with what `goal`, which goes by start, reports among the `outputs`.
#[inline]
pub(super) fn choose(
    (tables, reverse): (&Tables, &ReverseAutomaton),
    goal: Goal,
    block: &Block,
    Buffers { outputs, hits, .. }: &mut Buffers,
) {
    if tables.options.whole_words {
        outputs.retain(|output| {
            may_start_word(block.window, output.position as usize)
                && (best_whole_word((tables, reverse), goal, block, *output))
                    .map(|word| output.word = word)
                    .is_some()
        });
    } else if goal == Goal::LEFTMOST_FIRST {
        (outputs.iter_mut()).for_each(|output| output.word = reverse.first_prefix(output.word));
    }
    let (words, len) = (tables.words, block.window.len() as u32);
    for (hit, &Output { position, word }) in hits.reset(outputs.len()).iter_mut().zip(&**outputs) {
        // Only in a forged file can a word be longer than the text after its start.
        let (start, end) = (position, len.min(position + words.len_of(word)));
        *hit = Hit { start, end, word };
    }
    outputs.clear();
    keep_in_turn(goal, hits, block.resume);
}

/// The word that `goal` takes among those at one start that end at a word boundary.
///
/// The output links skip the prefixes that cannot, so this takes few steps.
fn best_whole_word(
    (tables, reverse): (&Tables, &ReverseAutomaton),
    goal: Goal,
    block: &Block,
    longest: Output,
) -> Option<WordId> {
    let end_of = |word| (longest.position + tables.words.len_of(word)) as usize;
    let counts = |&word: &WordId| may_end_word(block.window, end_of(word));
    let mut words = reverse.automaton.outputs.chain(longest.word).filter(counts);
    let mut best = words.next()?;
    if goal == Goal::LEFTMOST_FIRST {
        // The lowest id counts too, unless the word ends inside a character. Then a few of its
        // longest prefixes may not, and are passed one by one.
        for prefix in [best].into_iter().chain(words) {
            let lowest = reverse.first_prefix(prefix);
            if counts(&lowest) {
                return Some(best.min(lowest));
            }
            best = best.min(prefix);
        }
    }
    Some(best)
}
