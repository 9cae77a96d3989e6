//! The engine for words with IUPAC codes: find a *seed* of each, and verify the word around it.
//!
//! A word with a dozen N's has millions of spellings. But some stretch of it has few, and those go to an
//! ordinary matcher:
//!
//! ```text
//! word    N N N G A Y T A G N N N
//! seeds         G A C T A G            at offset 3
//!               G A T T A G
//! ```
//!
//! The time goes by the seeds' occurrences, so a word that is N's nearly throughout is verified at most
//! positions.

use core::cmp::Reverse;

use super::compiled::Compiled;
use super::goal::Goal;
use crate::engine::interface::{Block, Hit};
use crate::list::List;
use crate::text::bases::stands_for;

/// Adds the occurrences that `block` owns to `hits`, for `seeds` whose offsets count from `origin`.
pub(super) fn verify(
    compiled: &Compiled,
    block: &Block,
    (seeds, origin): (&[Hit], usize),
    hits: &mut List<Hit>,
) {
    let Some(places) = compiled.tables.seeds else {
        return;
    };
    for seed in seeds {
        let (word, offset) = places.of(seed.word);
        let codes = compiled.tables.words.get(word);
        if let Some(start) = (origin + seed.start as usize).checked_sub(offset)
            && let Some(bases) = block.window[start..].get(..codes.len())
            && block.own.contains(&if block.owns_starts {
                start
            } else {
                start + codes.len() - 1
            })
            && codes
                .iter()
                .zip(bases)
                .all(|(&code, &base)| stands_for(code, base))
        {
            let (start, end) = (start as u32, (start + codes.len()) as u32);
            hits.push(Hit { start, end, word });
        }
    }
}

/// Puts occurrences in the order in which `goal` chooses among them. Here different words can share a span.
pub(super) fn sort(goal: Goal, hits: &mut [Hit]) {
    match goal {
        Goal::LEFTMOST_FIRST => hits.sort_unstable_by_key(|hit| (hit.start, hit.word)),
        Goal::LEFTMOST_LONGEST | Goal::Cover => {
            hits.sort_unstable_by_key(|hit| (hit.start, Reverse(hit.end), hit.word));
        }
        _ => hits.sort_unstable_by_key(|hit| (hit.end, hit.start, hit.word)),
    }
}
