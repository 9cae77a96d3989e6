//! The words that start at one position.

use core::cmp::Reverse;
use core::ops::ControlFlow;

use super::conditions::Conditions;
use crate::engine::interface::Hit;
use crate::engine::walk;
use crate::kind::MatchKind;
use crate::list::List;
use crate::tables::payload::Tables;

/// Adds the words at `start` to `hits`, shortest first.
pub(super) fn list(tables: &Tables, window: &[u8], start: usize, hits: &mut List<Hit>) {
    walk::from_one(&tables.filtered, &tables.words, window, start, |hit| {
        hits.push(hit);
        ControlFlow::Continue(())
    });
}

/// Keeps what `kind` reports among `hits`, which have one start and come by length and then by id.
pub(super) fn choose(kind: MatchKind, conditions: &Conditions, hits: &mut List<Hit>) {
    hits.retain(|hit| conditions.counts(hit.start, hit.end));
    let chosen = match kind {
        MatchKind::Overlapping => return,
        MatchKind::Earliest => hits.first(),
        MatchKind::LeftmostLongest => hits.iter().min_by_key(|hit| Reverse(hit.end)),
        MatchKind::LeftmostFirst => hits.iter().min_by_key(|hit| hit.word),
    };
    let chosen = chosen.copied();
    hits.retain(|hit| Some(*hit) == chosen);
}
