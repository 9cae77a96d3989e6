//! The words that start at one position.

use core::ops::ControlFlow;

use super::from_hits::is_whole_word;
use crate::engine::interface::{Block, Hit};
use crate::engine::walk;
use crate::kind::MatchKind;
use crate::list::List;

use crate::tables::payload::Tables;

/// Fills `hits` with what `kind` reports among the words at the start of the block's own stretch.
pub(super) fn search(tables: &Tables, kind: MatchKind, block: &Block, hits: &mut List<Hit>) {
    walk::from_one(
        &tables.filtered,
        &tables.words,
        block.window,
        block.own.start,
        |hit| {
            hits.push(hit);
            ControlFlow::Continue(())
        },
    );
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
