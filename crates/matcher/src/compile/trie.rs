//! Lays the trie out as a double array. The runtime's `tables::trie` describes it.

use std::collections::VecDeque;

use automata::RowPacker;
use runtime::internal::{Node, ROW_LEN, TAIL_BYTES_PER_STEP};

use super::alphabet::Alphabet;
use super::sorted::Word;
use super::writer::Writer;
use crate::error::BuildError;

/// The nodes that every search visits are laid out breadth-first, so that they share the cache. Past
/// this many cells the order is depth-first, so that one word's nodes share cache lines.
const BREADTH_FIRST_CELLS: usize = 1 << 17;

/// A shorter remainder of a word is quicker to walk than to compare.
const SHORTEST_TAIL: usize = 4;

/// Where matches are dense, most walks that reach a tail fail at its next byte.
const SHORTEST_DENSE_TAIL: usize = 10;

pub(super) struct Trie<'a> {
    /// Without one, the letters are bytes.
    pub(super) alphabet: Option<&'a Alphabet>,
    cells: Vec<Node>,
    labels: Vec<u16>,
    /// The most steps that a walk from one candidate can take.
    pub(super) most_steps: usize,
}

impl<'a> Trie<'a> {
    pub(super) fn new(
        words: &[Word],
        alphabet: Option<&'a Alphabet>,
        is_dense: bool,
    ) -> Result<Self, BuildError> {
        let shortest_tail = if is_dense {
            SHORTEST_DENSE_TAIL
        } else {
            SHORTEST_TAIL
        };
        let limit = Node::MAX_COUNT >> alphabet.map_or(0, |_| Node::WIDER_LABEL);
        let mut trie = Self {
            alphabet,
            cells: Vec::new(),
            labels: Vec::new(),
            most_steps: 0,
        };
        let (mut packer, mut children) = (Packer::default(), Vec::new());
        // Each node that is yet to get its row: the longer words below it, its depth and its cell.
        let mut parents = VecDeque::from([(words, 0, None)]);
        while let Some((words, depth, own_cell)) = parents.pop_front() {
            let letter = |word: &Word| trie.letter(word.bytes, depth);
            children.clear();
            children.extend(
                words
                    .chunk_by(|a, b| letter(a) == letter(b))
                    .map(|words| (letter(&words[0]), words)),
            );
            children.sort_unstable_by_key(|&(letter, _)| letter);
            let labels = children.iter().map(|&((label, _), _)| label);
            let base = packer.place(labels, alphabet.is_some());
            let end = base
                + children
                    .last()
                    .map_or(0, |&((label, _), _)| usize::from(label) + 1);
            if end > limit {
                return Err(BuildError::TooManyCells { limit });
            }
            trie.cells
                .resize(trie.cells.len().max(end), Node::default());
            trie.labels.resize(trie.cells.len(), 0);
            if let Some(index) = own_cell {
                trie.cells[index] = Node::with_base(trie.cells[index], base);
            }

            for &((label, len), words) in &children {
                let (index, depth) = (base + usize::from(label), depth + len);
                let left = words[0].bytes.len() - depth;
                let is_tail = words.len() == 1 && left >= shortest_tail;
                trie.cells[index] =
                    Node::new((is_tail || left == 0).then_some(words[0].id), is_tail);
                trie.labels[index] = label;
                let steps = depth + usize::from(is_tail) * left / TAIL_BYTES_PER_STEP;
                trie.most_steps = trie.most_steps.max(steps);
                let below = &words[usize::from(left == 0)..];
                if !is_tail && !below.is_empty() {
                    match trie.cells.len() < BREADTH_FIRST_CELLS {
                        true => parents.push_back((below, depth, Some(index))),
                        false => parents.push_front((below, depth, Some(index))),
                    }
                }
            }
        }
        Ok(trie)
    }

    /// The label and the length of the letter of `word` at `at`.
    #[inline]
    fn letter(&self, word: &[u8], at: usize) -> (u16, usize) {
        match self.alphabet {
            Some(alphabet) => alphabet.first(&word[at..]),
            None => (word[at].into(), 1),
        }
    }

    /// The node that a `prefix` of some word leads to, or the tail at which the trie stops on the way.
    pub(super) fn descend(&self, prefix: &[u8]) -> Node {
        let (mut node, mut at) = (Node::default(), 0);
        while at == 0 || at < prefix.len() && node.base() != 0 {
            let (label, len) = self.letter(prefix, at);
            (node, at) = (
                self.cells[node.base() as usize + usize::from(label)],
                at + len,
            );
        }
        node
    }

    pub(super) fn write(&self, writer: &mut Writer) {
        writer.optional(self.alphabet, Alphabet::write);
        let shift = self.alphabet.map_or(0, |_| Node::WIDER_LABEL);
        // Whole rows of bytes keep a search from the slow way past the last cell.
        let items = writer.array(self.cells.len() + ROW_LEN - 1);
        for ((item, node), &label) in items.iter_mut().zip(&self.cells).zip(&self.labels) {
            *item = (node.0 << shift | u64::from(label)).to_le_bytes();
        }
    }
}

/// A row packer, and room for the labels in the forms that it takes.
#[derive(Default)]
struct Packer {
    rows: RowPacker,
    narrow: Vec<u8>,
    wide: Vec<u16>,
}

impl Packer {
    /// The first row gets base 0.
    fn place(&mut self, labels: impl Iterator<Item = u16>, is_wide: bool) -> usize {
        if is_wide {
            self.wide.clear();
            self.wide.extend(labels);
            return self.rows.place_wide(&self.wide);
        }
        self.narrow.clear();
        self.narrow.extend(labels.map(|label| label as u8));
        self.rows.place_from(&self.narrow, 0)
    }
}
