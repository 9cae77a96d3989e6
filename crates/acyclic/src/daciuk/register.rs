//! The finished states, each kept once.

use std::hash::{BuildHasher, Hasher};

use automata::StateId;
use hashbrown::{DefaultHashBuilder, HashTable};

use super::graph::{Dawg, Row};

/// Finds a finished state by its row.
///
/// A state made right after its last target is found there, at that target's number plus one, and
/// stays out of the hash table. So the unshared tail of a word costs no hashing.
#[derive(Clone, Debug)]
pub(super) struct Register {
    dawg: Dawg,
    /// All other states.
    table: HashTable<StateId>,
    hasher: DefaultHashBuilder,
}

impl Register {
    pub(super) fn new() -> Self {
        Self {
            dawg: Dawg::without_states(),
            table: HashTable::new(),
            hasher: DefaultHashBuilder::default(),
        }
    }

    pub(super) fn transition_count(&self) -> usize {
        self.dawg.transition_count()
    }

    /// The one state that has this row.
    #[inline]
    pub(super) fn find_or_add(&mut self, row: Row<'_>) -> StateId {
        // The first row to be finished has no edges, and is state 0.
        let neighbour = StateId::new(row.targets.last().map_or(0, |last| last.get() + 1));
        if neighbour.index() == self.dawg.state_count() {
            // Nothing leads to the newest state yet, so this row is new.
            return self.dawg.push(row);
        }
        if self.dawg.has_row(neighbour, row) {
            return neighbour;
        }

        let row_hash = hash(&self.hasher, row);
        let is_equal = |&state: &StateId| self.dawg.has_row(state, row);
        if let Some(&state) = self.table.find(row_hash, is_equal) {
            return state;
        }
        let state = self.dawg.push(row);
        let rehash = |&state: &StateId| hash(&self.hasher, self.dawg.row(state));
        self.table.insert_unique(row_hash, state, rehash);
        state
    }

    pub(super) fn into_dawg(self, word_count: usize) -> Dawg {
        self.dawg.with_word_count(word_count)
    }
}

#[inline]
fn hash(hasher: &DefaultHashBuilder, row: Row<'_>) -> u64 {
    let mut hasher = hasher.build_hasher();
    hasher.write_u8(row.class);
    for (letter, target) in row.edges() {
        hasher.write_u64(u64::from(target.get()) << 8 | u64::from(letter));
    }
    hasher.finish()
}
