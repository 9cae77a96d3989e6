//! Search by the user's own automaton.

use automata::{Dfa, StateId};

use crate::lexicon::cells::Cells;
use crate::lexicon::codes::Codes;
use crate::lexicon::cursor::Cursor;

/// A deterministic automaton over bytes, for [`WordSet::search`](crate::WordSet::search) and
/// [`WordMap::search`](crate::WordMap::search). The example `regex` implements it for regex-automata's DFA.
///
/// ```
/// /// Accepts the words of this many bytes.
/// struct Length(usize);
///
/// impl acyclic::Automaton for Length {
///     type State = usize;
///
///     fn start(&self) -> usize {
///         0
///     }
///
///     fn next(&self, &len: &usize, _: u8) -> Option<usize> {
///         (len < self.0).then_some(len + 1)
///     }
///
///     fn is_final(&self, &len: &usize) -> bool {
///         len == self.0
///     }
/// }
///
/// let set = acyclic::WordSet::new(["an", "ant", "anvil", "bee"])?;
/// assert!(set.search(&Length(3)).eq([b"ant", b"bee"]));
/// # Ok::<(), acyclic::Error>(())
/// ```
pub trait Automaton {
    /// What it knows after some bytes.
    type State;

    /// The state before any byte.
    fn start(&self) -> Self::State;

    /// The state after one more byte. `None` says that no word which goes on so is accepted, and spares the
    /// search those words.
    fn next(&self, state: &Self::State, byte: u8) -> Option<Self::State>;

    /// Whether a word that ends in `state` is accepted.
    fn is_final(&self, state: &Self::State) -> bool;
}

impl Automaton for Dfa {
    type State = StateId;

    fn start(&self) -> StateId {
        Dfa::start(self)
    }

    fn next(&self, &state: &StateId, byte: u8) -> Option<StateId> {
        Dfa::next(self, state, byte)
    }

    fn is_final(&self, &state: &StateId) -> bool {
        Dfa::is_final(self, state)
    }
}

/// The words that both accept, in byte order.
pub(crate) fn search<A: Automaton + ?Sized>(
    cells: &Cells,
    automaton: &A,
) -> impl Iterator<Item = Vec<u8>> {
    // `states` has the automaton's state after each prefix of the cursor's.
    let (mut cursor, mut states, mut has_more) = (Cursor::new(cells), Vec::new(), true);
    std::iter::from_fn(move || {
        while has_more {
            states.truncate(cursor.prefix().len());
            let next = match states.last().zip(cursor.prefix().last()) {
                Some((state, &byte)) => automaton.next(state, byte),
                None => Some(automaton.start()),
            };
            let Some(state) = next else {
                has_more = cursor.skip();
                continue;
            };
            let found = (cursor.state().is_final() && automaton.is_final(&state))
                .then(|| cursor.prefix().to_vec());
            states.push(state);
            has_more = cursor.advance(Codes::ALL);
            if found.is_some() {
                return found;
            }
        }
        None
    })
}
