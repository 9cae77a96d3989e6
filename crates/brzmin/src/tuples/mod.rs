//! The tuple construction (section 4.4 of the 2010 paper).
//!
//! A subset of the co-deterministic automaton is known from one suffix for each word, since the
//! word's borders give the others. A tuple holds, for each word, the length of its longest proper
//! prefix that ends the input; then a flag, 1 if a whole word ends the input.

mod direct;
mod failure;
mod sparse_list;
mod sparse_tree;
mod store;

use ac::Trie;
use automata::{Alphabet, Dfa, StateId, table};

use self::direct::DirectStore;
pub use self::failure::FailureFunction;
pub use self::sparse_list::SparseList;
pub use self::sparse_tree::SparseTree;
use self::store::{HashStore, Store, TupleList};
use crate::{Error, suffix_free};

/// A step computes one component of one transition.
const MAX_STEPS: u64 = 1 << 30;

/// How [`tuples_with`] finds the tuples it has already met. The automaton does not depend on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TupleStore {
    /// A hash table: linear memory and expected linear time, for a fixed number of words.
    #[default]
    HashTable,
    /// The paper's tree of sparse lists: no hashing, but up to quadratic memory, limited to 1 GiB.
    SparseLists,
    /// An array with a place for each tuple that can occur: linear memory, and linear time even in the worst case.
    Direct,
}

/// A complete DFA of the texts that end with one of `words`, in linear time for a fixed number of
/// words.
///
/// It is **not always minimal**: words that share a suffix give different tuples for one subset.
/// [`minimal`](crate::minimal) is exact, and suits any number of words.
///
/// ```
/// assert_eq!(brzmin::tuples(["aa", "ba"])?.state_count(), 4);
/// assert_eq!(brzmin::minimal(["aa", "ba"])?.state_count(), 3);
/// # Ok::<(), brzmin::Error>(())
/// ```
///
/// # Errors
/// If a word is empty, or the words or the table are too large. [`Error::TuplesTooLarge`], found in
/// linear time, if prefixes × words × byte classes is over 2³⁰ after suffix reduction.
pub fn tuples(words: impl IntoIterator<Item: AsRef<[u8]>>) -> Result<Dfa, Error> {
    tuples_with(words, TupleStore::default())
}

/// As [`tuples`], with a choice of store.
///
/// # Errors
/// As [`tuples`], or [`Error::SparseListsTooLarge`].
pub fn tuples_with(
    words: impl IntoIterator<Item: AsRef<[u8]>>,
    store: TupleStore,
) -> Result<Dfa, Error> {
    let words = suffix_free(words)?;
    let words: Vec<&[u8]> = words.iter().map(AsRef::as_ref).collect();
    let alphabet = Alphabet::from_letters(words.iter().copied().flatten().copied());
    // The Aho-Corasick state fixes the tuple, so there is at most a tuple for each prefix.
    let tuple_bound = Trie::new(&words)?.state_count();
    check_steps(tuple_bound, words.len(), alphabet.class_count())?;
    match store {
        TupleStore::HashTable => explore(&words, alphabet, HashStore::new(&words)),
        TupleStore::Direct => explore(&words, alphabet, DirectStore::new(&words)),
        TupleStore::SparseLists => {
            let ranges = words.iter().map(|word| word.len()).chain([2]);
            explore(&words, alphabet, SparseTree::new(ranges.collect()))
        }
    }
}

fn check_steps(tuple_bound: usize, word_count: usize, class_count: usize) -> Result<(), Error> {
    let step_count = [tuple_bound, word_count, class_count]
        .into_iter()
        .map(|factor| factor as u64)
        .fold(1, u64::saturating_mul);
    if step_count > MAX_STEPS {
        return Err(Error::TuplesTooLarge {
            word_count,
            step_count,
            limit: MAX_STEPS,
        });
    }
    Ok(())
}

/// Numbers the reachable tuples breadth-first.
fn explore(words: &[&[u8]], alphabet: Alphabet, mut store: impl Store) -> Result<Dfa, Error> {
    let failures: Vec<_> = words
        .iter()
        .map(|&word| FailureFunction::new(word))
        .collect();
    let mut tuple = vec![0; words.len() + 1];
    let mut known = TupleList::new(tuple.len());
    store.intern(&tuple, &mut known)?;

    let (mut transitions, mut finals) = (Vec::new(), Vec::new());
    while finals.len() < known.len() {
        let source = StateId::new(finals.len() as u32);
        finals.push(known.get(source).last() == Some(&1));
        table::reserve(&mut transitions, finals.len(), alphabet.class_count())?;
        for &letter in alphabet.representatives() {
            advance(&failures, known.get(source), letter, &mut tuple);
            transitions.push(store.intern(&tuple, &mut known)?);
        }
    }
    Ok(Dfa::from_table(alphabet, transitions, finals)?)
}

/// Algorithm 3: writes to `target` the tuple that follows `source` on `letter`.
fn advance(failures: &[FailureFunction], source: &[u32], letter: u8, target: &mut [u32]) {
    let mut is_final = false;
    for ((failure, &matched), component) in failures.iter().zip(source).zip(&mut *target) {
        let (word, matched) = (failure.word(), matched as usize);
        is_final |= word[matched..] == [letter];
        *component = match failure.get(matched, letter) {
            Some(kept) => kept as u32 + 1,
            // From the looping state, the word can only begin anew.
            None => u32::from(word.len() > 1 && word[0] == letter),
        };
    }
    target[failures.len()] = u32::from(is_final);
}
