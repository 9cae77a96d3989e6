//! The construction for suffixes in section 4.1 of Crochemore and Giambruno, repaired.

#[cfg(test)]
mod propositions;

use automata::{Dfa, StateId};

use super::check_quadratic_len;
use crate::Error;
use crate::graph::{Graph, START};

/// An automaton of the suffixes of `word`, by Crochemore and Giambruno's modified construction.
///
/// It inserts them longest first, and splits a state only between the longer and the shorter words
/// that reach it. The result has been minimal on every word tested, which is not proved. Time is
/// quadratic: [`suffix_automaton`](crate::suffix_automaton) is the one to use outside a class.
///
/// ```
/// let dfa = acyclic::split_suffixes("abcbc")?;
/// assert!(dfa.is_isomorphic(&acyclic::suffix_automaton("abcbc")?));
/// # Ok::<(), acyclic::Error>(())
/// ```
///
/// # Errors
/// If `word` is longer than [`MAX_QUADRATIC_LEN`](crate::MAX_QUADRATIC_LEN).
pub fn split_suffixes(word: impl AsRef<[u8]>) -> Result<Dfa, Error> {
    let word = word.as_ref();
    check_quadratic_len(word)?;
    let mut builder = Builder::chain(word);
    for start in 1..=word.len() {
        if !builder.graph.accepts(&word[start..]) {
            builder.insert_suffix(word, start);
        }
    }
    builder.graph.to_dfa()
}

struct Builder {
    graph: Graph,
    /// The length of the longest word that reaches each state.
    longest: Vec<usize>,
    /// The sources of the edges into each state, which all bear one letter: the paper's L.
    sources: Vec<Vec<StateId>>,
}

impl Builder {
    /// Accepts `word` alone. State `i` is reached by its first `i` letters.
    fn chain(word: &[u8]) -> Self {
        let mut builder = Self {
            graph: Graph::new(),
            longest: (0..=word.len()).collect(),
            sources: vec![Vec::new(); word.len() + 1],
        };
        let end = word.iter().fold(START, |source, &letter| {
            let target = builder.graph.add_state();
            builder.add_edge(source, letter, target);
            target
        });
        builder.graph.make_final(end);
        builder
    }

    fn insert_suffix(&mut self, word: &[u8], start: usize) {
        let mut state = START;
        for (position, &letter) in word.iter().enumerate().skip(start) {
            let Some(target) = self.graph.next(state, letter) else {
                // The chain reads the rest of the suffix.
                return self.add_edge(state, letter, StateId::new(position as u32 + 1));
            };
            let read_len = position + 1 - start;
            state = if self.longest[target.index()] > read_len {
                self.split(target, letter, read_len)
            } else {
                target
            };
        }
        self.graph.make_final(state);
    }

    /// Moves the words of at most `len` letters that reach `state` to a copy of it.
    fn split(&mut self, state: StateId, letter: u8, len: usize) -> StateId {
        let copy = self.graph.add_copy(state);
        for (_, target) in self.graph.edges(copy) {
            self.sources[target.index()].push(copy);
        }
        let moved: Vec<StateId> = self.sources[state.index()]
            .extract_if(.., |source| self.longest[source.index()] < len)
            .collect();
        for &source in &moved {
            self.graph.redirect(source, letter, copy);
        }
        self.longest.push(len);
        self.sources.push(moved);
        copy
    }

    fn add_edge(&mut self, source: StateId, letter: u8, target: StateId) {
        self.graph.add_edge(source, letter, target);
        self.sources[target.index()].push(source);
    }
}
