//! The complete dictionary automaton (Crochemore, Hancart and Lecroq, *Algorithms on Strings*).

use std::iter;
use std::sync::OnceLock;

use automata::{Dfa, StateId, WordId, table};

use crate::{AhoCorasick, Error, Trie};

/// The complete DFA of the texts that end with a word, and the words found at each state.
///
/// Its states are those of the [`Trie`], with the same numbers. Each byte of text takes one step,
/// at the price of a table with four bytes for every state and letter.
///
/// ```
/// let automaton = ac::DictionaryAutomaton::new(["he", "she", "hers"])?;
/// assert!(automaton.dfa().accepts("ushe"));
/// assert_eq!(automaton.positions("ushers"), [1, 2]);
/// # Ok::<(), ac::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct DictionaryAutomaton {
    links: AhoCorasick,
    dfa: Dfa,
    /// Of the words read backwards. Only `positions` needs it.
    mirror: OnceLock<AhoCorasick>,
}

impl DictionaryAutomaton {
    /// Builds the automaton in time linear in the size of the words and of its table.
    ///
    /// # Errors
    /// As [`Trie::new`], or if the table is too large.
    pub fn new(words: impl IntoIterator<Item: AsRef<[u8]>>) -> Result<Self, Error> {
        let links = AhoCorasick::new(words)?;
        let dfa = complete(&links)?;
        Ok(Self {
            links,
            dfa,
            mirror: OnceLock::new(),
        })
    }

    /// The transitions and final states. No transition is missing.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// Keeps only the transitions and final states.
    pub fn into_dfa(self) -> Dfa {
        self.dfa
    }

    /// The words that are suffixes of `state`: longest first, then by id.
    ///
    /// # Panics
    /// If `state` is not of this automaton.
    pub fn words_at(&self, state: StateId) -> impl Iterator<Item = WordId> + Clone {
        self.links.words_at(state)
    }

    /// The state after each prefix of `text`, from the empty one: the path that a trellis draws.
    ///
    /// ```
    /// let automaton = ac::DictionaryAutomaton::new(["ab"])?;
    /// assert!(automaton.trellis("aab").iter().map(|state| state.index()).eq([0, 1, 1, 2]));
    /// # Ok::<(), ac::Error>(())
    /// ```
    pub fn trellis(&self, text: impl AsRef<[u8]>) -> Vec<StateId> {
        let mut bytes = text.as_ref().iter();
        iter::successors(Some(self.dfa.start()), |&state| {
            self.dfa.next(state, *bytes.next()?)
        })
        .collect()
    }

    /// The offsets in `text` at which some word starts, in increasing order.
    ///
    /// It takes time linear in the text, however many the occurrences: a word starts where the text, read
    /// backwards, ends with its mirror. The first call builds the automaton of the mirrors.
    pub fn positions(&self, text: impl AsRef<[u8]>) -> Vec<usize> {
        let mirror = self.mirror.get_or_init(|| mirror_of(self.links.trie()));
        let (mut state, mut starts) = (Trie::ROOT, Vec::new());
        for (start, &byte) in text.as_ref().iter().enumerate().rev() {
            state = mirror.next(state, byte);
            starts.extend(mirror.is_final(state).then_some(start));
        }
        starts.reverse();
        starts
    }
}

/// A word's mirror is its path up to the root.
fn mirror_of(trie: &Trie) -> AhoCorasick {
    let mut parents = vec![Trie::ROOT; trie.state_count()];
    for parent in trie.states() {
        trie.children(parent)
            .for_each(|child| parents[child.index()] = parent);
    }
    let mirrors = trie
        .states()
        .filter(|&state| trie.word_at(state).is_some())
        .map(|end| {
            let path = iter::successors(Some(end), |state| Some(parents[state.index()]));
            Vec::from_iter(
                path.take_while(|&state| state != Trie::ROOT)
                    .map(|state| trie.label(state)),
            )
        });
    AhoCorasick::new(mirrors).expect("they are as long as the words")
}

/// A state's row is the row of its failure state, which is shallower, overlaid with its children.
fn complete(links: &AhoCorasick) -> Result<Dfa, automata::Error> {
    let trie: &Trie = links.trie();
    let alphabet = trie.alphabet();
    let width = alphabet.class_count();
    // A new table leads everywhere to the root, which is right for the root's own row.
    let mut transitions = table::allocate(trie.state_count(), width)?;
    for state in trie.states() {
        let (row, inherited) = (state.index() * width, links.failure(state).index() * width);
        transitions.copy_within(inherited..inherited + width, row);
        for child in trie.children(state) {
            transitions[row + alphabet.class_of(trie.label(child))] = child;
        }
    }
    let finals = trie.states().map(|state| links.is_final(state));
    Dfa::from_table(alphabet, transitions, finals)
}
