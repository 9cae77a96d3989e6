//! Lays the trie out as a double array. The runtime's `tables::trie` describes it.

use std::collections::VecDeque;

use automata::RowPacker;
use runtime::internal::{Node, ROW_LEN, TAIL_BYTES_PER_STEP};

use super::sorted::Word;
use super::writer::Writer;
use crate::error::BuildError;

/// The nodes that every search visits are laid out breadth-first, so that they share the cache. Past
/// this many cells the order is depth-first, so that one word's nodes share cache lines.
const BREADTH_FIRST_CELLS: usize = 1 << 17;

/// A shorter remainder of a word is quicker to walk than to compare.
const SHORTEST_TAIL: usize = 4;

pub(super) struct Trie {
    cells: Vec<Node>,
    /// The most steps that a walk from one candidate can take.
    pub(super) most_steps: usize,
}

impl Trie {
    pub(super) fn new(words: &[Word]) -> Result<Self, BuildError> {
        let (mut packer, mut cells, mut most_steps) = (RowPacker::new(), Vec::new(), 0);
        let (mut labels, mut children) = (Vec::new(), Vec::new());
        // Each node that is yet to get its row: the longer words below it, its depth and its cell.
        let mut parents = VecDeque::from([(words, 0, None)]);
        while let Some((words, depth, own_cell)) = parents.pop_front() {
            children.clear();
            children.extend(words.chunk_by(|a, b| a.bytes[depth] == b.bytes[depth]));
            labels.clear();
            labels.extend(children.iter().map(|words| words[0].bytes[depth]));
            let base = packer.place_from(&labels, 0);
            if base + ROW_LEN > Node::MAX_COUNT {
                return Err(BuildError::TooManyCells {
                    limit: Node::MAX_COUNT,
                });
            }
            cells.resize(cells.len().max(base + ROW_LEN), Node::default());
            if let Some(index) = own_cell {
                cells[index] = Node::with_base(cells[index], base);
            }

            let depth = depth + 1;
            for (&words, &label) in children.iter().zip(&labels) {
                let (index, left) = (base + usize::from(label), words[0].bytes.len() - depth);
                let is_tail = words.len() == 1 && left >= SHORTEST_TAIL;
                cells[index] = Node::new(
                    label,
                    (is_tail || left == 0).then_some(words[0].id),
                    is_tail,
                );
                most_steps =
                    most_steps.max(depth + usize::from(is_tail) * left / TAIL_BYTES_PER_STEP);
                let below = &words[usize::from(left == 0)..];
                if !is_tail && !below.is_empty() {
                    match cells.len() < BREADTH_FIRST_CELLS {
                        true => parents.push_back((below, depth, Some(index))),
                        false => parents.push_front((below, depth, Some(index))),
                    }
                }
            }
        }
        Ok(Self { cells, most_steps })
    }

    /// The node that a `prefix` of some word leads to, or the tail at which the trie stops on the way.
    pub(super) fn descend(&self, prefix: &[u8]) -> Node {
        let mut node = self.cells[usize::from(prefix[0])];
        for &byte in &prefix[1..] {
            if node.base() == 0 {
                break;
            }
            node = self.cells[node.base() as usize + usize::from(byte)];
        }
        node
    }

    pub(super) fn write(&self, writer: &mut Writer) {
        for (item, node) in writer.array(self.cells.len()).iter_mut().zip(&self.cells) {
            *item = node.0.to_le_bytes();
        }
    }
}
