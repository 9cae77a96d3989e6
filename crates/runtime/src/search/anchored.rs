//! The words that start at one position.

use core::ops::ControlFlow;

use super::from_hits::is_whole_word;
use crate::engine::interface::{Block, Hit};
use crate::engine::walk;
use crate::kind::MatchKind;
use crate::list::List;
use crate::tables::automaton::Transitions;
use crate::tables::payload::Tables;
use crate::tables::words::decode;

/// Fills `hits` with what `kind` reports among the words at the start of the block's own stretch.
pub(super) fn search(tables: &Tables, kind: MatchKind, block: &Block, hits: &mut List<Hit>) {
    let (words, start) = (&tables.words, block.own.start as u32);
    let bytes = block.window[block.own.start..].iter().zip(start + 1..);
    // An automaton's longest word is one that starts here if it is as long as what was read.
    let mut note = |end, code| {
        if let Some(word) = decode(code).filter(|&word| start + words.len_of(word) == end) {
            hits.push(Hit { start, end, word });
        }
    };
    match (&tables.filtered, tables.forward.map(|own| own.transitions)) {
        (None, Some(Transitions::Dfa(dfa))) => {
            let mut cursor = dfa.start();
            for (&byte, end) in bytes {
                cursor.step(byte);
                match cursor.state() {
                    0 => break,
                    state => note(end, dfa.word_code(state)),
                }
            }
        }
        (None, Some(Transitions::DoubleArray(array))) => {
            let mut cursor = array.start();
            for (&byte, end) in bytes {
                match cursor.try_step(byte) {
                    true => note(end, array.word_code(cursor.state())),
                    false => break,
                }
            }
        }
        (filtered, _) => {
            let trie = &filtered.as_ref().expect("there is no automaton").trie;
            walk::from_one(trie, words, block.window, start, |hit| {
                hits.push(hit);
                ControlFlow::Continue(())
            });
        }
    }
    if tables.options.whole_words {
        hits.retain(|hit| is_whole_word(block.window, hit));
    }
    let chosen = match kind {
        MatchKind::Overlapping => return,
        MatchKind::Earliest => hits.first(),
        MatchKind::LeftmostLongest => hits.last(),
        MatchKind::LeftmostFirst => hits.iter().min_by_key(|hit| hit.word),
    };
    let chosen = chosen.copied();
    hits.retain(|hit| Some(*hit) == chosen);
}
