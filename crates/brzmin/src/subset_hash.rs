//! Hashing the subset that each trie state stands for.
//!
//! Keep only the words that have no other word as a suffix: the language stays the same. Let
//! own(q) be the strings s such that qs is a kept word. A state q other than the root stands for
//! the subset S(q) = own(q) ∪ S(failure(q)), the root for the empty one, and two states are
//! equivalent exactly when their subsets are equal.
//!
//! The union is disjoint, as no kept word is a suffix of another. So if each string has a
//! pseudo-random value, and a set hashes to the sum of its values, then the hash of S(q) is the
//! hash of own(q) plus the hash of S(failure(q)).

use std::collections::VecDeque;

use ac::AhoCorasick;
use automata::StateId;

use crate::suffix_free::ends_kept_word;

/// A pseudo-random value for every string, computed from its last byte to its first.
pub(crate) trait StringValues {
    /// The value of the empty string.
    fn empty(&self) -> u64;
    /// The value of `byte` followed by a string whose value is `rest`.
    fn prepend(&self, byte: u8, rest: u64) -> u64;
}

/// One draw of values, numbered from 0.
pub(crate) struct Seeded(u64);

impl Seeded {
    pub(crate) fn new(draw: u64) -> Self {
        Self(scramble(!draw))
    }
}

impl StringValues for Seeded {
    fn empty(&self) -> u64 {
        self.0
    }

    /// This must not be linear, or {ab, cd} and {ad, cb} would have one sum under every seed.
    #[inline]
    fn prepend(&self, byte: u8, rest: u64) -> u64 {
        scramble((rest ^ u64::from(byte)).wrapping_add(self.0))
    }
}

/// The output function of SplitMix64 (Steele, Lea and Flood, 2014), a bijection.
#[inline]
fn scramble(mut value: u64) -> u64 {
    value = (value ^ (value >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    value = (value ^ (value >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    value ^ (value >> 31)
}

/// The hash of S(q) for the first `count` states q.
pub(crate) fn subset_hashes(
    automaton: &AhoCorasick,
    count: usize,
    values: &impl StringValues,
) -> Vec<u64> {
    let mut hashes = own_hashes(automaton, count, values);
    for state in automaton.trie().states().take(count).skip(1) {
        let inherited = hashes[automaton.failure(state).index()];
        hashes[state.index()] = hashes[state.index()].wrapping_add(inherited);
    }
    hashes
}

/// The hash of own(q) for the first `count` states q, and 0 for the root.
///
/// All kept words climb from their ends to the root together, each with the value of what it has
/// passed. As states are numbered breadth-first, a queue hands the words to the parents in
/// decreasing order of id, and memory is read in sequence.
fn own_hashes(automaton: &AhoCorasick, count: usize, values: &impl StringValues) -> Vec<u64> {
    let trie = automaton.trie();
    let mut hashes = vec![0; count];
    let mut climbers: VecDeque<(StateId, u64)> = VecDeque::new();
    for state in trie.states().skip(1).rev() {
        let mut sum: u64 = 0;
        if let Some(first_child) = trie.children(state).next() {
            while let Some(&(child, rest)) = climbers.front().filter(|(at, _)| *at >= first_child) {
                let value = values.prepend(trie.label(child), rest);
                sum = sum.wrapping_add(value);
                climbers.pop_front();
                climbers.push_back((state, value));
            }
        }
        if ends_kept_word(automaton, state) {
            sum = sum.wrapping_add(values.empty());
            climbers.push_back((state, values.empty()));
        }
        if let Some(hash) = hashes.get_mut(state.index()) {
            *hash = sum;
        }
    }
    hashes
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A weaker function would give the same automata, but only after more draws.
    #[test]
    fn scramble_gives_the_first_outputs_of_splitmix64() {
        let outputs = [1, 2, 3].map(|step| scramble(0x9e37_79b9_7f4a_7c15_u64.wrapping_mul(step)));
        assert_eq!(
            outputs,
            [
                0xe220_a839_7b1d_cdaf,
                0x6e78_9e6a_a1b9_65f4,
                0x06c4_5d18_8009_454f
            ]
        );
    }

    #[test]
    fn no_two_short_strings_share_a_value_in_any_of_several_draws() {
        let mut seen = std::collections::HashSet::new();
        for values in (0..4).map(Seeded::new) {
            assert!(seen.insert(values.empty()));
            for last in 0..=u8::MAX {
                let rest = values.prepend(last, values.empty());
                assert!(seen.insert(rest));
                assert!((0..16).all(|first| seen.insert(values.prepend(first, rest))));
            }
        }
    }
}
