//! Writes an automaton with failure links as a double array. The runtime's `tables::double_array`
//! describes it.

use ac::AhoCorasick;
use automata::RowPacker;
use runtime::internal::{Cell, ROW_LEN};

use super::outputs::word_code;
use crate::compile::list::List;
use crate::compile::writer::Writer;

/// About the size in bytes: the packing leaves few holes.
pub(super) fn size(state_count: usize, complete_count: usize) -> usize {
    size_of::<Cell>() * (state_count + state_count / 64 + (complete_count + 1) * ROW_LEN)
}

fn node(base: usize, failure: u32) -> [u8; 8] {
    let base = u32::try_from(base).expect("the limits on words keep the cells below 2³²");
    (u64::from(base) | u64::from(failure) << 32).to_le_bytes()
}

/// The first `complete_count` states, one at least, never fail.
pub(super) fn write(links: &AhoCorasick, list: &List, complete_count: usize, writer: &mut Writer) {
    let trie = links.trie();
    let capacity = trie.state_count() + trie.state_count() / 16 + (complete_count + 2) * ROW_LEN;
    let mut nodes = Vec::with_capacity(capacity);
    let mut labels = Vec::with_capacity(capacity);
    let mut words = Vec::with_capacity(capacity);
    let mut cell_of = Vec::with_capacity(trie.state_count());
    cell_of.push(0u32);

    let mut packer = RowPacker::avoiding_round_bases();
    let (mut row, mut complete_bases) = (Vec::new(), Vec::new());
    for state in trie.states() {
        let (own, failure) = (
            cell_of[state.index()] as usize,
            cell_of[links.failure(state).index()],
        );
        let is_complete = state.index() < complete_count;
        row.clear();
        match is_complete {
            true => row.extend(0..=u8::MAX),
            false => row.extend(trie.children(state).map(|child| trie.label(child))),
        }
        if row.is_empty() {
            // A leaf would always fail, so it acts as its failure state at once.
            nodes[own] = nodes[failure as usize];
        } else {
            let base = packer.place_from(&row, 0);
            while labels.len() < base + ROW_LEN {
                // With this label, only a round base could reach the vacant cell.
                labels.extend((0..=u8::MAX).map(|label| [label]));
                nodes.resize(labels.len(), node(0, 0));
                words.resize(labels.len(), [0; 4]);
            }
            nodes[own] = node(base, failure);
            row.iter()
                .for_each(|&label| labels[base + usize::from(label)] = [label]);
            cell_of.extend(
                trie.children(state)
                    .map(|child| base as u32 + u32::from(trie.label(child))),
            );
            complete_bases.extend(is_complete.then_some(base));
        }
        words[own] = word_code(list, links.longest_word(state)).to_le_bytes();
    }

    for (state, base) in trie.states().zip(complete_bases) {
        for (cell, byte) in (base..).zip(0..=u8::MAX) {
            let original = cell_of[links.next(state, byte).index()] as usize;
            (nodes[cell], words[cell]) = (nodes[original], words[original]);
        }
    }
    let cells: &mut [Cell] = writer.array(nodes.len());
    for (index, cell) in cells.iter_mut().enumerate() {
        cell[..8].copy_from_slice(&nodes[index]);
        cell[8..12].copy_from_slice(&words[index]);
        cell[12] = labels[index][0];
    }
}
