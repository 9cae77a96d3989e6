//! Writes an automaton with a full row of transitions for every state.

use ac::{AhoCorasick, Trie};
use runtime::internal::{ROW_UNIT, row_len};

use super::outputs::word_code;
use crate::compile::list::List;
use crate::compile::writer::Writer;

/// The size of the rows in bytes, if 16 bits can number them.
pub(super) fn size(state_count: usize, class_count: usize) -> Option<usize> {
    let entries = state_count.checked_mul(row_len(class_count))?;
    (entries < ROW_UNIT << 16).then_some(2 * entries)
}

/// Each row is that of the failure state, overlaid with the state's own children.
pub(super) fn write(links: &AhoCorasick, list: &List, writer: &mut Writer) {
    let (trie, alphabet) = (links.trie(), links.trie().alphabet());
    let row_len = row_len(alphabet.class_count());
    let first_final = trie
        .states()
        .filter(|&state| !links.is_final(state))
        .count();
    let mut next_rows = [0, first_final];
    let rows = Vec::from_iter(trie.states().map(|state| {
        let next = &mut next_rows[usize::from(links.is_final(state))];
        *next += 1;
        (*next - 1) * row_len
    }));

    writer.bytes(alphabet.classes());
    writer.number(first_final * row_len / ROW_UNIT);
    let entries = writer.array::<2>(trie.state_count() * row_len);
    for state in trie.states() {
        let own = rows[state.index()];
        if state != Trie::ROOT {
            let inherited = rows[links.failure(state).index()];
            entries.copy_within(inherited..inherited + row_len, own);
        }
        let (word, targets) = entries[own..].split_at_mut(2);
        (word.as_flattened_mut())
            .copy_from_slice(&word_code(list, links.longest_word(state)).to_le_bytes());
        for child in trie.children(state) {
            let target = (rows[child.index()] / ROW_UNIT) as u16;
            targets[alphabet.class_of(trie.label(child))] = target.to_le_bytes();
        }
    }
}
