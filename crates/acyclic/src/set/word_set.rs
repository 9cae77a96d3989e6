//! The set itself: building, saving and opening it.

use std::fmt;
use std::path::Path;

use automata::Dfa;
use automata::container::{self, FileError, Kind};
use bytes::Bytes;

use super::version_1;
use crate::lexicon::cells::Cells;
use crate::lexicon::pack;
use crate::packed::source::{Source, require};
use crate::{Dawg, Error, daciuk};

/// A set of words, held as its minimal automaton in three or four bytes a transition.
///
/// ```
/// use acyclic::WordSet;
///
/// let set = WordSet::new(["top", "tap", "taps", "tops"])?;
/// assert!(set.contains("taps"));
/// assert_eq!(set.rank("top"), Some(2));
/// assert!(set.with_prefix("to").eq([&b"top"[..], b"tops"]));
/// assert_eq!(set.longest_prefix_of("tapster"), Some(&b"taps"[..]));
/// assert_eq!(WordSet::from_bytes(set.to_bytes())?.len(), 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A saved set is queried in place: no query builds an index.
/// A set is `Send + Sync`, and a clone shares its tables.
#[derive(Clone)]
pub struct WordSet {
    pub(super) cells: Cells,
    payload: Bytes,
}

impl WordSet {
    /// The set of `words`, which may come in any order, be repeated, or be empty.
    ///
    /// # Errors
    /// If the set is too large.
    pub fn new(words: impl IntoIterator<Item: AsRef<[u8]>>) -> Result<Self, Error> {
        Self::from_dawg(&daciuk::from_unsorted(words)?)
    }

    /// The set of `words`, which must come in byte order. They are not kept, so they may be streamed.
    ///
    /// # Errors
    /// If a word is out of order, or the set is too large.
    pub fn from_sorted(words: impl IntoIterator<Item: AsRef<[u8]>>) -> Result<Self, Error> {
        Self::from_dawg(&daciuk::from_sorted(words)?)
    }

    /// The set that a [`DawgBuilder`](crate::DawgBuilder) has built.
    ///
    /// # Errors
    /// If the set is too large.
    pub fn from_dawg(dawg: &Dawg) -> Result<Self, Error> {
        let payload = Bytes::from(pack::pack(dawg)?);
        let cells = Cells::read(&mut Source(payload.clone())).expect("new cells are consistent");
        Ok(Self { cells, payload })
    }

    /// The words of `cells`, which were checked and are all of `payload`.
    pub(crate) fn of_cells(cells: Cells, payload: Bytes) -> Result<Self, Error> {
        match cells.class_count {
            1 => Ok(Self { cells, payload }),
            _ => Self::from_dawg(&cells.to_dawg()?),
        }
    }

    /// The words that `dfa` accepts. They are not listed, so this takes time by the size of `dfa`.
    ///
    /// # Errors
    /// If they are infinitely many, or too many.
    pub fn from_dfa(dfa: &Dfa) -> Result<Self, Error> {
        Self::from_dawg(&daciuk::from_dfa(dfa)?)
    }

    /// The minimal automaton as a table, numbered breadth-first.
    ///
    /// # Errors
    /// If the table is too large.
    pub fn to_dfa(&self) -> Result<Dfa, Error> {
        self.cells.to_dfa()
    }

    /// The number of words.
    pub fn len(&self) -> usize {
        self.cells.word_count
    }

    /// Whether there is no word, not even the empty one.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The same as [`len`](Self::len).
    pub fn word_count(&self) -> usize {
        self.len()
    }

    /// The number of states of the minimal automaton. It is counted on each call.
    pub fn state_count(&self) -> usize {
        self.cells.states().len()
    }

    /// The number of transitions of the minimal automaton. It is counted on each call.
    pub fn transition_count(&self) -> usize {
        (self.cells.states().into_iter())
            .map(|state| self.cells.codes(state).count())
            .sum()
    }

    /// The size of the saved set.
    pub fn size_in_bytes(&self) -> usize {
        container::HEADER_LEN + self.payload.len()
    }

    /// The saved form. The same words give the same bytes, however the set was built.
    pub fn to_bytes(&self) -> Vec<u8> {
        container::to_bytes(Kind::WordSet, &[&self.payload])
    }

    /// Saves to a file. If that fails, a file already there stays whole.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), FileError> {
        container::save(path, Kind::WordSet, &[&self.payload])
    }

    /// Checks a saved set and uses it in place, at any alignment.
    ///
    /// `bytes` may be a `Vec<u8>`, an `Arc<[u8]>`, a memory map or the slice from `include_bytes!`.
    /// A saved [`WordMap`](crate::WordMap) gives the set of its words. A set of format version 1 is converted.
    ///
    /// # Errors
    /// If the bytes are not a whole, undamaged set.
    pub fn from_bytes(bytes: impl AsRef<[u8]> + Send + 'static) -> Result<Self, FileError> {
        let file = Bytes::from_owner(bytes);
        let malformed = |error: Error| FileError::malformed(error.to_string());
        let kind = match container::kind_of(&file) {
            Ok(map @ (Kind::NumberMap | Kind::BytesMap)) => map,
            _ => Kind::WordSet,
        };
        let mut payload = file.slice_ref(container::payload(&file, kind)?);
        if (kind, container::version_of(&file)?) == (Kind::WordSet, 1) {
            payload = pack::pack(&version_1::read(&payload)?)
                .map_err(malformed)?
                .into();
        }
        let mut source = Source(payload.clone());
        let cells = Cells::read(&mut source)?;
        payload.truncate(payload.len() - source.0.len());
        if kind == Kind::WordSet {
            require(
                cells.class_count == 1,
                "a set has one class of final states",
            )?;
            source.finish()?;
        }
        cells.check()?;
        Self::of_cells(cells, payload).map_err(malformed)
    }

    /// Reads a saved set into memory and checks it. What happens to the file afterwards does
    /// not matter.
    ///
    /// # Errors
    /// If the file cannot be read, or is not a whole, undamaged set.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, FileError> {
        Self::from_bytes(container::open(path)?)
    }

    /// As [`open`](Self::open), but maps the file into memory, so that processes share one copy.
    ///
    /// # Safety
    /// No process may write to the file or truncate it while the set or a clone of it lives.
    /// Bytes that were checked would change, or reading them would raise `SIGBUS`. Removing the
    /// file is fine, and so is renaming another over it, as [`save`](Self::save) does.
    ///
    /// # Errors
    /// As for [`open`](Self::open).
    #[allow(unsafe_code)]
    pub unsafe fn open_mapped(path: impl AsRef<Path>) -> Result<Self, FileError> {
        // SAFETY: the caller vouches for the file as long as its bytes are held.
        Self::from_bytes(unsafe { container::open_mapped(path) }?)
    }
}

impl Default for WordSet {
    /// The set with no words.
    fn default() -> Self {
        Self::new([""; 0]).expect("it is not too large")
    }
}

impl PartialEq for WordSet {
    fn eq(&self, other: &Self) -> bool {
        self.payload == other.payload
            || self.len() == other.len() && self.cells.words().eq(other.cells.words())
    }
}

impl Eq for WordSet {}

impl fmt::Debug for WordSet {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("WordSet")
            .field("word_count", &self.len())
            .finish_non_exhaustive()
    }
}
