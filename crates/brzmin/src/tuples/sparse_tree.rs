//! The tree of sparse lists (section 5 of the 2010 paper).

use automata::StateId;

use super::sparse_list::SparseList;
use super::store::{Store, TupleList};
use crate::Error;

const MAX_BYTES: usize = 1 << 30;

/// What a list takes beside its positions: itself, its first entries and the allocator's share.
const BYTES_PER_LIST: usize = 128;

/// A list with more entries gets its positions.
const MOST_SCANNED: usize = 8;

/// A list at depth r maps component r to a list at the next depth, or at the last to a state.
#[derive(Debug)]
pub struct SparseTree {
    /// The root comes first.
    pub lists: Vec<SparseList>,
    /// How many values each component can take.
    ranges: Vec<usize>,
    bytes_left: usize,
}

impl SparseTree {
    /// A tree with no tuple.
    pub fn new(ranges: Vec<usize>) -> Self {
        Self {
            lists: vec![SparseList::default()],
            ranges,
            bytes_left: MAX_BYTES,
        }
    }

    /// The state of `tuple`, which `new_state` gives if it is new.
    pub fn find_or_add(
        &mut self,
        tuple: &[u32],
        mut new_state: impl FnMut() -> u32,
    ) -> Result<u32, Error> {
        let mut reached = 0;
        for (depth, &component) in tuple.iter().enumerate() {
            let list = reached as usize;
            if let Some(value) = self.lists[list].get(component) {
                reached = value;
                continue;
            }
            reached = if depth + 1 < tuple.len() {
                self.add_list()?
            } else {
                new_state()
            };
            if self.lists[list].entries.len() == MOST_SCANNED {
                self.spend(self.ranges[depth].saturating_mul(size_of::<u32>()))?;
                self.lists[list].index(self.ranges[depth]);
            }
            self.lists[list].insert(component, reached);
        }
        Ok(reached)
    }

    fn add_list(&mut self) -> Result<u32, Error> {
        self.spend(BYTES_PER_LIST)?;
        self.lists.push(SparseList::default());
        Ok(self.lists.len() as u32 - 1)
    }

    fn spend(&mut self, bytes: usize) -> Result<(), Error> {
        let left = self.bytes_left.checked_sub(bytes);
        self.bytes_left = left.ok_or(Error::SparseListsTooLarge { limit: MAX_BYTES })?;
        Ok(())
    }
}

impl Store for SparseTree {
    fn intern(&mut self, tuple: &[u32], known: &mut TupleList) -> Result<StateId, Error> {
        self.find_or_add(tuple, || known.push(tuple).get())
            .map(StateId::new)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_list_too_long_to_scan_pays_for_its_range() {
        let mut tree = SparseTree::new(vec![MAX_BYTES]);
        for key in 0..MOST_SCANNED as u32 {
            assert_eq!(tree.find_or_add(&[key], || key + 5), Ok(key + 5));
        }
        assert!(matches!(
            tree.find_or_add(&[99], || 0),
            Err(Error::SparseListsTooLarge { .. })
        ));
    }
}
