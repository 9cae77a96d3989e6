//! Walks down the trie, from one candidate or from many at once. Both take the same [`step`].

use core::ops::ControlFlow;

use super::interface::{Hit, Walker};
use crate::list::List;
use crate::tables::trie::{Node, Trie};
use crate::tables::words::Words;
use crate::text::load::{eight_bytes, first_bytes};

/// Comparing this many bytes of a tail costs about as much as one step.
pub const TAIL_BYTES_PER_STEP: usize = 64;

/// The walks took more steps than they were allowed.
pub(crate) struct OverBudget;

/// The steps that walks may still take. It keeps a search linear whatever the words.
pub(crate) struct Budget(pub(crate) usize);

impl Budget {
    #[inline(always)]
    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), OverBudget> {
        self.0 = self.0.checked_sub(steps).ok_or(OverBudget)?;
        Ok(())
    }
}

/// Takes the edge that the text has at `walker.at`. Returns whether there is one, and where the
/// walker then is.
#[inline(always)]
fn step<const FROM_ROOT: bool>(trie: &Trie, text: &[u8], walker: Walker) -> (bool, Walker) {
    let bytes = eight_bytes(text, walker.at as usize);
    let stride = match FROM_ROOT {
        true => trie.root_stride(bytes),
        false => walker.node.stride(),
    };
    let (has_edge, node) = trie.child(walker.node, bytes & first_bytes(stride));
    let at = walker.at + stride as u32;
    let moves = has_edge & (at as usize <= text.len());
    (moves, Walker { at, node, ..walker })
}

#[inline(always)]
fn at_root(start: u32) -> Walker {
    Walker {
        start,
        at: start,
        node: Node::ROOT,
    }
}

/// Where the word that `hit` begins ends, if the text has all of it.
#[inline(always)]
fn end_of_tail(words: &Words, text: &[u8], hit: Hit) -> Option<u32> {
    let word = words.get(hit.word);
    let text = text[hit.start as usize..].get(..word.len())?;
    // Most tails that differ do so in their last bytes, which spares comparing them all.
    (text.last_chunk::<8>() == word.last_chunk() && text == word)
        .then_some(hit.start + word.len() as u32)
}

/// Gives `found` the words at `start`, shortest first, until it says to stop. Returns the steps taken.
#[inline(always)]
pub(crate) fn from_one(
    trie: &Trie,
    words: &Words,
    text: &[u8],
    start: u32,
    mut found: impl FnMut(Hit) -> ControlFlow<()>,
) -> usize {
    let ((mut moved, mut walker), mut steps) = (step::<true>(trie, text, at_root(start)), 1);
    while moved {
        let (word, end) = (walker.node.number(), walker.at);
        if word.index() < words.count() {
            let hit = Hit { start, end, word };
            if walker.node.is_tail() {
                let _ = end_of_tail(words, text, hit).map(|end| found(Hit { end, ..hit }));
                return steps + words.len_of(word) as usize / TAIL_BYTES_PER_STEP;
            }
            if found(hit).is_break() {
                break;
            }
        }
        if !walker.node.has_children() {
            break;
        }
        (moved, walker) = step::<false>(trie, text, walker);
        steps += 1;
    }
    steps
}

/// Appends the words at all `starts` to `hits`. Those with one start come shortest first.
///
/// Each round takes every walker one edge on, and drops those that fall off the trie. No walker
/// waits for another's load, and dropping one takes no branch, so there is nothing to mispredict.
#[inline(always)]
pub(crate) fn from_many(
    (trie, words): (&Trie, &Words),
    text: &[u8],
    starts: &[u32],
    walkers: &mut List<Walker>,
    hits: &mut List<Hit>,
    budget: &mut Budget,
) -> Result<(), OverBudget> {
    let (trie, word_count) = (*trie, words.count());
    let walkers = walkers.reset(starts.len());
    let (mut count, mut has_tails, mut is_first) = (starts.len(), false, true);
    while count > 0 {
        budget.spend(count)?;
        let (walkers, room) = (&mut walkers[..count], hits.room(count));
        let (mut kept, mut found) = (0, 0);
        macro_rules! arrive {
            ($step:expr) => {{
                let (moved, walker) = $step;
                let Walker { start, at, node } = walker;
                walkers[kept] = walker;
                kept += usize::from(moved & node.has_children());
                // A tail is noted as a hit with no end, to be compared afterwards.
                let end = if node.is_tail() & trie.has_tails {
                    0
                } else {
                    at
                };
                let word = node.number();
                room[found] = Hit { start, end, word };
                found += usize::from(moved & (word.index() < word_count));
            }};
        }
        if is_first {
            for &start in starts {
                arrive!(step::<true>(&trie, text, at_root(start)));
            }
        } else {
            for index in 0..count {
                arrive!(step::<false>(&trie, text, walkers[index]));
            }
        }
        has_tails |= trie.has_tails && found > 0;
        hits.keep(found);
        (count, is_first) = (kept, false);
    }
    let mut outcome = Ok(());
    if has_tails {
        hits.retain(
            #[inline(always)]
            |hit| {
                if hit.end == 0 && outcome.is_ok() {
                    outcome = budget.spend(words.len_of(hit.word) as usize / TAIL_BYTES_PER_STEP);
                    hit.end = end_of_tail(words, text, *hit).unwrap_or(0);
                }
                hit.end > 0
            },
        );
    }
    outcome
}
