//! The variant of the paper's section 4.2: look up each state's signature in a hash table.

use std::hash::{BuildHasher, Hasher};

use ac::DictionaryAutomaton;
use automata::{Error, StateId};
use hashbrown::{DefaultHashBuilder, HashTable};

use crate::PseudoMinimal;
use crate::classes::Classes;
use crate::distance::DistancePartition;
use crate::tree::Tree;

/// The same result as [`minimize`](crate::minimize), in expected linear time.
///
/// # Errors
/// If there is no memory for the new table.
pub fn minimize_hashed(automaton: &DictionaryAutomaton) -> Result<PseudoMinimal, Error> {
    minimize_with(automaton, &DefaultHashBuilder::default())
}

fn minimize_with(
    automaton: &DictionaryAutomaton,
    hash_builder: &impl BuildHasher,
) -> Result<PseudoMinimal, Error> {
    let tree = Tree::new(automaton);
    let mut classes = Classes::new(&tree);
    let partition = DistancePartition::new(&tree);
    for level in partition.levels().filter(|level| level.len() >= 2) {
        // A table for each level: clearing a shared one would cost the size of the widest each time.
        let mut leaders: HashTable<(u64, StateId)> = HashTable::with_capacity(level.len());
        for &state in level {
            let signature = |state| signature(&tree, &classes, state);
            let mut hasher = hash_builder.build_hasher();
            signature(state).for_each(|key| hasher.write_usize(key));
            let hash = hasher.finish();

            let is_same = |&(other_hash, other): &(u64, StateId)| {
                other_hash == hash && signature(other).eq(signature(state))
            };
            let entry = leaders.entry(hash, is_same, |&(hash, _)| hash);
            let (_, leader) = *entry.or_insert((hash, state)).get();
            classes.merge(state, leader);
        }
    }
    classes.into_quotient()
}

/// Finality, then a key for each letter. It is read from the table when needed, never stored.
fn signature(tree: &Tree, classes: &Classes, state: StateId) -> impl Iterator<Item = usize> {
    let keys = tree
        .letters()
        .iter()
        .map(move |&letter| classes.key(state, letter));
    std::iter::once(usize::from(tree.dfa().is_final(state))).chain(keys)
}

#[cfg(test)]
mod tests {
    use std::hash::BuildHasherDefault;

    use super::*;

    #[derive(Default)]
    struct Constant;

    impl Hasher for Constant {
        fn write(&mut self, _: &[u8]) {}

        fn finish(&self) -> u64 {
            0
        }
    }

    #[test]
    fn signatures_that_collide_are_told_apart() {
        let automaton = DictionaryAutomaton::new(&["ab", "cb", "de", "fgb", "hge"]).unwrap();
        let colliding = minimize_with(&automaton, &BuildHasherDefault::<Constant>::default());
        assert_eq!(colliding.unwrap(), crate::minimize(&automaton).unwrap());
    }
}
