//! A set of words to query and to save.

mod cells;
mod combine;
mod cursor;
mod fuzzy;
mod index;
mod words;

use std::fmt;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use automata::container::{self, FileError, Kind};
use automata::{Alphabet, Dfa, StateId};
use bytes::Bytes;
use hashbrown::HashMap;

use crate::{Dawg, Error, daciuk, dense};
use cells::{Cells, State};
use index::Index;
pub use words::Words;

/// Ranks have 32 bits.
const MAX_WORDS: usize = u32::MAX as usize - 1;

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
/// assert_eq!(WordSet::from_bytes(set.to_bytes())?.word_count(), 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// A saved set is queried in place. The first query that needs ranks or order derives an index of
/// about 12 bytes a transition; [`contains`](Self::contains) and the prefixes of a query need none.
/// A set is `Send + Sync`, and a clone shares its tables.
#[derive(Clone)]
pub struct WordSet {
    cells: Cells,
    word_count: usize,
    index: Arc<OnceLock<Index>>,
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
        if dawg.word_count() > MAX_WORDS {
            return Err(Error::TooManyWords { limit: MAX_WORDS });
        }
        let cells = Cells::decode(cells::encode(dawg)?.into()).expect("a new set is consistent");
        Ok(Self {
            cells,
            word_count: dawg.word_count(),
            index: Arc::default(),
        })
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
        let (cells, index) = (&self.cells, self.index());
        let (mut states, mut edges) = (vec![cells.start()], Vec::new());
        let mut numbers = HashMap::new();
        let mut source = StateId::new(0);
        while let Some(&state) = states.get(source.index()) {
            for code in index.codes(state) {
                let target =
                    numbers
                        .entry(cells.target(state, code))
                        .or_insert_with_key(|&target| {
                            states.push(target);
                            StateId::new(states.len() as u32 - 1)
                        });
                edges.push((source, cells.letter(code), *target));
            }
            source = StateId::new(source.get() + 1);
        }
        let alphabet = Alphabet::from_letters(cells.letters().iter().copied());
        dense::dfa(
            alphabet,
            states.into_iter().map(State::is_final),
            edges.into_iter(),
        )
    }

    /// Whether `word` is in the set.
    #[inline]
    pub fn contains(&self, word: impl AsRef<[u8]>) -> bool {
        self.cells.read(word.as_ref()).is_some_and(State::is_final)
    }

    /// The words that are prefixes of `query`, shortest first.
    pub fn prefixes_of<'q>(
        &self,
        query: &'q (impl AsRef<[u8]> + ?Sized),
    ) -> impl Iterator<Item = &'q [u8]> {
        let (query, cells) = (query.as_ref(), &self.cells);
        let mut bytes = query.iter();
        let states = std::iter::successors(Some(cells.start()), move |&state| {
            cells.next(state, *bytes.next()?)
        });
        (states.enumerate())
            .filter(|(_, state)| state.is_final())
            .map(move |(len, _)| &query[..len])
    }

    /// The longest word that is a prefix of `query`.
    pub fn longest_prefix_of<'q>(
        &self,
        query: &'q (impl AsRef<[u8]> + ?Sized),
    ) -> Option<&'q [u8]> {
        self.prefixes_of(query).last()
    }

    /// The number of words.
    pub fn word_count(&self) -> usize {
        self.word_count
    }

    /// The number of states of the minimal automaton. It is counted on each call.
    pub fn state_count(&self) -> usize {
        let mut is_target = vec![false; self.cells.count()];
        self.targets()
            .for_each(|target| is_target[target.base()] = true);
        1 + is_target.into_iter().filter(|&is_target| is_target).count()
    }

    /// The number of transitions of the minimal automaton. It is counted on each call.
    pub fn transition_count(&self) -> usize {
        self.targets().count()
    }

    fn targets(&self) -> impl Iterator<Item = State> {
        let cells = (0..self.cells.count()).map(|cell| self.cells.get(cell));
        cells.filter_map(|(code, target)| (code != 0).then_some(target))
    }

    /// The size of the saved set.
    pub fn size_in_bytes(&self) -> usize {
        container::HEADER_LEN + self.cells.payload().len()
    }

    /// The saved form. The same words give the same bytes, however the set was built.
    pub fn to_bytes(&self) -> Vec<u8> {
        container::to_bytes(Kind::WordSet, &[self.cells.payload()])
    }

    /// Saves to a file. If that fails, a file already there stays whole.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), FileError> {
        container::save(path, Kind::WordSet, &[self.cells.payload()])
    }

    /// Checks a saved set and uses it in place, at any alignment.
    ///
    /// `bytes` may be a `Vec<u8>`, an `Arc<[u8]>`, a memory map or the slice from `include_bytes!`.
    ///
    /// # Errors
    /// If the bytes are not a whole, undamaged set.
    pub fn from_bytes(bytes: impl AsRef<[u8]> + Send + 'static) -> Result<Self, FileError> {
        let file = Bytes::from_owner(bytes);
        let cells = Cells::decode(file.slice_ref(container::payload(&file, Kind::WordSet)?))?;
        // Making the index is the check. It is not kept, as many users will never need it.
        let word_count = Index::new(&cells)?.word_count(cells.start());
        Ok(Self {
            cells,
            word_count,
            index: Arc::default(),
        })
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

    fn index(&self) -> &Index {
        (self.index)
            .get_or_init(|| Index::new(&self.cells).expect("the cells were built or checked"))
    }
}

impl fmt::Debug for WordSet {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("WordSet")
            .field("word_count", &self.word_count)
            .finish_non_exhaustive()
    }
}
