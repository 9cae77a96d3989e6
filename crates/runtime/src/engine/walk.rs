//! Walks down the trie from one candidate. [`rounds`](super::rounds) does so from many at once.

use core::hint::select_unpredictable;
use core::ops::ControlFlow;

use container::WordId;

use super::interface::Hit;
use crate::tables::alphabet::{Alphabet, first_letter};
use crate::tables::key_lens::KeyLens;
use crate::tables::payload::FilteredTrie;
use crate::tables::shortcuts::Shortcuts;
use crate::tables::trie::{Node, Trie};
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

/// Where the word ends, or 0. Out of line, it takes no registers from the walk.
#[inline(never)]
fn end_of_tail(words: &Words, text: &[u8], start: u32, word: WordId) -> usize {
    finish_tail(words, text, start, word)
        .0
        .map_or(0, |hit| hit.end as usize)
}

/// The tables that a walk reads.
#[derive(Clone, Copy)]
pub(crate) struct Walk<'t> {
    pub(crate) trie: &'t Trie<'t>,
    pub(crate) alphabet: Option<&'t Alphabet<'t>>,
    pub(crate) shortcuts: Option<(&'t Shortcuts<'t>, KeyLens<'t>)>,
}

impl<'t> Walk<'t> {
    #[inline(always)]
    pub(crate) fn of(filtered: &'t FilteredTrie) -> Self {
        Self {
            trie: &filtered.trie,
            alphabet: filtered.trie.alphabet.as_ref(),
            shortcuts: filtered
                .shortcuts
                .as_ref()
                .map(|own| (own, filtered.key_lens)),
        }
    }

    /// [Tries](Trie::try_child) the letter at `at`, which must be in the text. Also gives where it ends.
    #[inline(always)]
    pub(crate) fn step(self, base: u32, text: &[u8], at: usize) -> (Node, usize) {
        match self.alphabet {
            Some(alphabet) => {
                let (len, index) = first_letter(&text[at..]);
                (self.trie.try_letter(base, alphabet.number(index)), at + len)
            }
            None => (self.trie.try_child(base, text[at]), at + 1),
        }
    }

    /// The first node of a walk from `start`, and how far it has then read.
    #[inline(always)]
    fn enter(self, text: &[u8], start: usize) -> (Node, usize) {
        let Some((shortcuts, key_lens)) = self.shortcuts else {
            let (node, at) = self.step(0, text, start);
            return (node.or_vacant(), at);
        };
        let bytes = eight_bytes(text, start);
        let len = key_lens.of(bytes).narrow();
        let key = bytes & first_bytes(len);
        let node = shortcuts.node_at(shortcuts.index(key), key);
        (
            select_unpredictable(start + len <= text.len(), node, Node::VACANT),
            start + len,
        )
    }
}

/// The longest word at `start` or, unless `LONGEST`, the shortest.
///
/// Whether a node on the way is a word cannot be predicted, so only the walk's end is a branch.
#[inline(always)]
pub(crate) fn one_word<const LONGEST: bool>(
    walk: Walk,
    words: &Words,
    text: &[u8],
    start: usize,
) -> Option<Hit> {
    let (mut node, mut at) = walk.enter(text, start);
    let (mut number, mut end) = (0, 0);
    while node.base() != 0
        && (LONGEST || node.word_number() == 0)
        && at < text.len()
        && let (child, next) = walk.step(node.base(), text, at)
        && child.is_child()
    {
        if LONGEST {
            let is_word = node.word_number() != 0;
            number = select_unpredictable(is_word, node.word_number(), number);
            end = select_unpredictable(is_word, at, end);
        }
        (node, at) = (child, next);
    }
    let (start, mut is_word) = (start as u32, node.word_number() != 0);
    if node.is_tail() && is_word {
        at = end_of_tail(words, text, start, WordId::new(node.word_number() - 1));
        is_word = at != 0;
    }
    let word =
        WordId::new(select_unpredictable(is_word, node.word_number(), number).checked_sub(1)?);
    Some(Hit {
        start,
        end: select_unpredictable(is_word, at, end) as u32,
        word,
    })
}

/// Gives `found` the words at `start`, shortest first, until it says to stop. Returns the steps taken.
#[inline(always)]
pub(crate) fn from_one(
    filtered: &FilteredTrie,
    words: &Words,
    text: &[u8],
    start: usize,
    found: impl FnMut(Hit) -> ControlFlow<()>,
) -> usize {
    let walk = Walk::of(filtered);
    let (node, at) = walk.enter(text, start);
    from_node(walk, words, text, (start, node, at), found)
}

/// The same for a walk from `start` that has reached `node` by reading up to `at`.
#[inline(always)]
pub(super) fn from_node(
    walk: Walk,
    words: &Words,
    text: &[u8],
    (start, mut node, mut at): (usize, Node, usize),
    mut found: impl FnMut(Hit) -> ControlFlow<()>,
) -> usize {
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
        if node.base() == 0 || at >= text.len() {
            break;
        }
        (node, at) = walk.step(node.base(), text, at);
        node = node.or_vacant();
    }
    at - start
}

/// What the text from some position to its end is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Rest {
    /// The start of a longer word.
    Prefix,
    /// Not that, but a word.
    Word,
    Neither,
}

/// What `text[start..]` is, and the steps that it took to tell. Part of a letter passes for any letter.
pub(crate) fn to_end(
    filtered: &FilteredTrie,
    words: &Words,
    text: &[u8],
    start: usize,
) -> (Rest, usize) {
    let (mut walk, rest) = (Walk::of(filtered), &text[start..]);
    let is_cut = |at: usize| {
        let least_len = 1 + usize::from(text[at] >= 0xC0) + usize::from(text[at] >= 0xE0);
        filtered.trie.alphabet.is_some() && text.len() - at < least_len
    };
    if is_cut(start) {
        return (Rest::Prefix, 1);
    }
    walk.shortcuts.take_if(|_| rest.len() < 8);
    let (mut node, mut at) = walk.enter(text, start);
    let outcome = loop {
        let word = node.word_number().checked_sub(1).map(WordId::new);
        if let Some(word) = word.filter(|_| node.is_tail()).map(|word| words.get(word)) {
            at += rest.len() / TAIL_BYTES_PER_STEP;
            break match word.strip_prefix(rest) {
                Some([]) => Rest::Word,
                Some(_) => Rest::Prefix,
                None => Rest::Neither,
            };
        }
        match (node.base(), word) {
            (0, Some(_)) if at == text.len() => break Rest::Word,
            (0, _) => break Rest::Neither,
            _ if at == text.len() || is_cut(at) => break Rest::Prefix,
            (base, _) => (node, at) = walk.step(base, text, at),
        }
        node = node.or_vacant();
    };
    (outcome, at - start)
}
