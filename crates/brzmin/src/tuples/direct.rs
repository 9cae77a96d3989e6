//! Finding a tuple by its greatest component, which gives Theorem 2's time in linear space.
//!
//! The greatest component names the longest proper prefix of any word that ends the input. Every other
//! component is a suffix of that prefix, and so follows from it. Only the flag is left to tell.

use std::cmp::Reverse;

use automata::StateId;

use super::store::{Store, TupleList};
use crate::Error;

pub(super) struct DirectStore {
    /// Where the prefixes of each word start in `states`.
    firsts: Vec<usize>,
    /// For each proper prefix of each word, the state without the flag and the one with it.
    states: Vec<[Option<StateId>; 2]>,
}

impl DirectStore {
    pub(super) fn new(words: &[&[u8]]) -> Self {
        let mut total = 0;
        let firsts = Vec::from_iter(words.iter().map(|word| {
            total += word.len();
            total - word.len()
        }));
        // With no words there is still the start state.
        Self {
            firsts,
            states: vec![[None; 2]; total.max(1)],
        }
    }
}

impl Store for DirectStore {
    fn intern(&mut self, tuple: &[u32], known: &mut TupleList) -> Result<StateId, Error> {
        let greatest = tuple
            .iter()
            .zip(&self.firsts)
            .min_by_key(|&(len, _)| Reverse(len));
        let prefix = greatest.map_or(0, |(&len, first)| first + len as usize);
        let flag = tuple[self.firsts.len()] as usize;
        Ok(*self.states[prefix][flag].get_or_insert_with(|| known.push(tuple)))
    }
}
