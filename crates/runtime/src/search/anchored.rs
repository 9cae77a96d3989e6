//! The words that start at one position.

use core::ops::ControlFlow;

use super::conditions::Conditions;
use crate::engine::interface::Hit;
use crate::engine::walk;
use crate::kind::MatchKind;
use crate::list::List;
use crate::tables::payload::Tables;

/// Fills `hits` with what `kind` reports among the words at `start` in the window.
pub(super) fn search(
    tables: &Tables,
    kind: MatchKind,
    (conditions, start): (&Conditions, usize),
    hits: &mut List<Hit>,
) {
    walk::from_one(
        &tables.filtered,
        &tables.words,
        conditions.window,
        start,
        |hit| {
            hits.push(hit);
            ControlFlow::Continue(())
        },
    );
    hits.retain(|hit| conditions.counts(hit.start, hit.end));
    let chosen = match kind {
        MatchKind::Overlapping => return,
        MatchKind::Earliest => hits.first(),
        MatchKind::LeftmostLongest => hits.last(),
        MatchKind::LeftmostFirst => hits.iter().min_by_key(|hit| hit.word),
    };
    let chosen = chosen.copied();
    hits.retain(|hit| Some(*hit) == chosen);
}
