//! The incremental construction of Daciuk, Mihov, Watson and Watson, for sorted words.
//!
//! Only the path of the last word can still change. When the next word leaves that path, the states
//! below the fork are finished, and each is replaced by an equal one or registered as new.

mod from_graph;
mod graph;
mod register;

use automata::{Dfa, StateId};

use crate::Error;
use crate::error::check_room;
pub(crate) use from_graph::{from_dfa, from_graph};
pub(crate) use graph::Class;
pub use graph::Dawg;
use graph::Row;
use register::Register;

/// The minimal automaton of `words`, which may come in any order.
///
/// It sorts them, then feeds a [`DawgBuilder`].
///
/// # Errors
/// If the automaton is too large.
pub fn dawg(words: impl IntoIterator<Item: AsRef<[u8]>>) -> Result<Dfa, Error> {
    from_unsorted(words)?.to_dfa()
}

pub(crate) fn from_unsorted(words: impl IntoIterator<Item: AsRef<[u8]>>) -> Result<Dawg, Error> {
    let mut words: Vec<_> = words.into_iter().collect();
    words.sort_unstable_by(|a, b| a.as_ref().cmp(b.as_ref()));
    from_sorted(words)
}

pub(crate) fn from_sorted(words: impl IntoIterator<Item: AsRef<[u8]>>) -> Result<Dawg, Error> {
    let mut builder = DawgBuilder::new();
    for word in words {
        builder.insert(word)?;
    }
    Ok(builder.finish())
}

/// A state on the path of the last word.
#[derive(Clone, Copy, Debug, Default)]
struct OpenState {
    /// Where its edges to finished states begin in the builder's stacks.
    first_edge: u32,
    class: Class,
}

/// Builds the minimal automaton of words that arrive in byte order, without keeping them.
///
/// Memory is proportional to the result plus the longest word.
///
/// ```
/// let mut builder = acyclic::DawgBuilder::new();
/// for word in ["tap", "taps", "top", "tops"] {
///     builder.insert(word)?;
/// }
/// let dawg = builder.finish();
/// assert_eq!((dawg.word_count(), dawg.state_count()), (4, 5));
/// assert!(dawg.accepts("tops"));
/// # Ok::<(), acyclic::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct DawgBuilder {
    register: Register,
    last_word: Vec<u8>,
    /// A state for each prefix of `last_word`.
    path: Vec<OpenState>,
    /// The edges from open states to finished ones. Only the deepest state gains any, so they stack.
    letters: Vec<u8>,
    targets: Vec<StateId>,
    word_count: usize,
    repeat_count: usize,
}

impl DawgBuilder {
    /// A builder with no words.
    pub fn new() -> Self {
        Self {
            register: Register::new(),
            last_word: Vec::new(),
            path: vec![OpenState::default()],
            letters: Vec::new(),
            targets: Vec::new(),
            word_count: 0,
            repeat_count: 0,
        }
    }

    /// Adds `word`, and tells whether it is new: the last word may be repeated.
    ///
    /// # Errors
    /// If `word` is less than the last word, or the automaton would be too large. The builder is
    /// left as it was.
    pub fn insert(&mut self, word: impl AsRef<[u8]>) -> Result<bool, Error> {
        self.insert_as(word.as_ref(), 1)
    }

    /// The minimal automaton of the words.
    pub fn finish(mut self) -> Dawg {
        self.close_below(0);
        self.close(self.path[0]);
        self.register.into_dawg(self.word_count)
    }

    /// A repeated word keeps its first class.
    pub(crate) fn insert_as(&mut self, word: &[u8], class: Class) -> Result<bool, Error> {
        let fork = common_prefix_len(word, &self.last_word);
        if word.get(fork) < self.last_word.get(fork) {
            return Err(Error::OutOfOrder {
                index: self.word_count + self.repeat_count,
                word: word.to_vec(),
                previous: self.last_word.clone(),
            });
        }
        if fork == word.len() && self.path[fork].class != 0 {
            self.repeat_count += 1;
            return Ok(false);
        }
        let open_size = self.letters.len() + self.path.len();
        check_room(self.register.transition_count() + open_size, word.len())?;

        self.close_below(fork);
        self.last_word.extend_from_slice(&word[fork..]);
        let without_edges = OpenState {
            first_edge: self.letters.len() as u32,
            class: 0,
        };
        self.path.resize(word.len() + 1, without_edges);
        self.path[word.len()].class = class;
        self.word_count += 1;
        Ok(true)
    }

    /// Finishes the states of the path that are deeper than `fork`, deepest first.
    fn close_below(&mut self, fork: usize) {
        for depth in (fork..self.last_word.len()).rev() {
            let target = self.close(self.path[depth + 1]);
            self.letters.push(self.last_word[depth]);
            self.targets.push(target);
        }
        self.last_word.truncate(fork);
        self.path.truncate(fork + 1);
    }

    /// Takes the edges of the deepest open state off the stacks, and returns its finished form.
    #[inline]
    fn close(&mut self, state: OpenState) -> StateId {
        let first_edge = state.first_edge as usize;
        let finished = self.register.find_or_add(Row {
            class: state.class,
            letters: &self.letters[first_edge..],
            targets: &self.targets[first_edge..],
        });
        self.letters.truncate(first_edge);
        self.targets.truncate(first_edge);
        finished
    }
}

impl Default for DawgBuilder {
    fn default() -> Self {
        Self::new()
    }
}

fn common_prefix_len(a: &[u8], b: &[u8]) -> usize {
    a.iter().zip(b).take_while(|(a, b)| a == b).count()
}
