//! Walks down the trie from one candidate. [`rounds`](super::rounds) does so from many at once.

use core::ops::ControlFlow;

use container::WordId;

use super::interface::Hit;
use crate::tables::payload::Filtered;
use crate::tables::shortcuts::node_in;
use crate::tables::words::Words;
use crate::text::load::{eight_bytes, first_bytes};

/// Comparing this many bytes of a tail costs about as much as one step.
pub const TAIL_BYTES_PER_STEP: usize = 32;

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

/// The occurrence of `word` at `start`, whose tail a walk has reached, if the text has all of it; and
/// the steps that comparing it counts as.
#[inline(always)]
pub(super) fn finish_tail(
    words: &Words,
    text: &[u8],
    start: u32,
    word: WordId,
) -> (Option<Hit>, usize) {
    let bytes = words.get(word);
    // Most tails that differ do so in their last bytes, which spares comparing them all.
    let text = text[start as usize..].get(..bytes.len());
    let Some(text) = text.filter(|text| text.last_chunk::<4>() == bytes.last_chunk()) else {
        return (None, 0);
    };
    let are_equal = match bytes.len() {
        8..=16 => {
            (text.first_chunk::<8>() == bytes.first_chunk())
                & (text.last_chunk::<8>() == bytes.last_chunk())
        }
        _ => text == bytes,
    };
    let end = start + bytes.len() as u32;
    (
        are_equal.then_some(Hit { start, end, word }),
        bytes.len() / TAIL_BYTES_PER_STEP,
    )
}

/// Gives `found` the words at `start`, shortest first, until it says to stop. Returns the steps taken.
#[inline(always)]
pub(crate) fn from_one(
    filtered: &Filtered,
    words: &Words,
    text: &[u8],
    start: usize,
    mut found: impl FnMut(Hit) -> ControlFlow<()>,
) -> usize {
    let (mut node, mut at) = match &filtered.shortcuts {
        Some(shortcuts) => {
            let bytes = eight_bytes(text, start);
            let len = filtered.key_lens.of(bytes).narrow();
            let key = bytes & first_bytes(len);
            (node_in(shortcuts.slot(key), key), start + len)
        }
        None => (filtered.trie.child(0, text[start]), start + 1),
    };
    if at > text.len() {
        return 1;
    }
    loop {
        if let Some(word) = node.word_number().checked_sub(1).map(WordId::new) {
            if node.is_tail() {
                let (hit, steps) = finish_tail(words, text, start as u32, word);
                let _ = hit.map(found);
                return at - start + steps;
            }
            let (start, end) = (start as u32, at as u32);
            if found(Hit { start, end, word }).is_break() {
                break;
            }
        }
        let (Some(&byte), 1..) = (text.get(at), node.base()) else {
            break;
        };
        (node, at) = (filtered.trie.child(node.base(), byte), at + 1);
    }
    at - start
}
