//! The map itself: building, saving and opening it.

use std::fmt;
use std::marker::PhantomData;
use std::path::Path;

use automata::container::{self, FileError, Kind};
use bytes::Bytes;

use super::build;
use super::numbers::Numbers;
use super::strings::Strings;
use super::value::Value;
use crate::lexicon::cells::Cells;
use crate::packed::source::Source;
use crate::{Error, WordSet};

/// A map from words to numbers, or as a `WordMap<Vec<u8>>` to bytes.
///
/// ```
/// use acyclic::WordMap;
///
/// let counts = WordMap::new([("the", 70), ("tea", 3), ("then", 12), ("a", 50)])?;
/// assert_eq!(counts.get("tea"), Some(3));
/// assert!(counts.complete("t").take(2).eq([("the".into(), 70), ("then".into(), 12)]));
/// assert_eq!(WordMap::from_bytes(counts.to_bytes())?, counts);
///
/// let capitals = WordMap::new([("Norway", b"Oslo".to_vec())])?;
/// assert_eq!(capitals.get("Norway"), Some(&b"Oslo"[..]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Like a [`WordSet`](crate::WordSet), it is queried in place, is `Send + Sync`, and shares its tables with
/// its clones.
#[derive(Clone)]
pub struct WordMap<V = u64> {
    payload: Bytes,
    pub(super) cells: Cells,
    /// How much of the payload the cells are.
    cells_len: usize,
    pub(super) numbers: Numbers,
    strings: Strings,
    values: PhantomData<V>,
}

impl<V: Value> WordMap<V> {
    /// The map of `entries`, which may come in any order. An entry may be repeated.
    ///
    /// # Errors
    /// If a word has two different values, or the map is too large.
    pub fn new(entries: impl IntoIterator<Item = (impl AsRef<[u8]>, V)>) -> Result<Self, Error> {
        let mut entries = Vec::from_iter(entries.into_iter().enumerate());
        entries.sort_by(|(_, (a, _)), (_, (b, _))| a.as_ref().cmp(b.as_ref()));
        build::payload(entries.into_iter()).map(Self::of_new)
    }

    /// The map of `entries`, whose words must come in byte order. The words are not kept, so they may be streamed.
    ///
    /// # Errors
    /// If a word is out of order or has two different values, or the map is too large.
    pub fn from_sorted(
        entries: impl IntoIterator<Item = (impl AsRef<[u8]>, V)>,
    ) -> Result<Self, Error> {
        build::payload(entries.into_iter().enumerate()).map(Self::of_new)
    }

    fn of_new(payload: Vec<u8>) -> Self {
        Self::read(payload.into()).expect("a new map is consistent")
    }

    fn read(payload: Bytes) -> Result<Self, FileError> {
        let mut source = Source(payload.clone());
        let cells = Cells::read(&mut source)?;
        let cells_len = payload.len() - source.0.len();
        let (numbers, strings) = (
            Numbers::read(&mut source, &cells)?,
            Strings::read(&mut source)?,
        );
        source.finish()?;
        Ok(Self {
            payload,
            cells,
            cells_len,
            numbers,
            strings,
            values: PhantomData,
        })
    }

    /// The value for which this is stored.
    #[inline]
    pub(super) fn value(&self, stored: u64) -> V::Ref<'_> {
        V::from_number(self.numbers.number(stored), |number| {
            self.strings.get(number)
        })
    }

    /// The number of words.
    pub fn len(&self) -> usize {
        self.cells.word_count
    }

    /// Whether there is no word, not even the empty one.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The set of its words. It shares the map's memory, unless the automaton holds the values too.
    pub fn to_set(&self) -> WordSet {
        let set = WordSet::of_cells(self.cells.clone(), self.payload.slice(..self.cells_len));
        set.expect("the set has no more words or transitions than the map")
    }

    /// The size of the saved map.
    pub fn size_in_bytes(&self) -> usize {
        container::HEADER_LEN + self.payload.len()
    }

    /// The saved form. The same entries give the same bytes, however the map was built.
    pub fn to_bytes(&self) -> Vec<u8> {
        container::to_bytes(V::KIND, &[&self.payload])
    }

    /// Saves to a file. If that fails, a file already there stays whole.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), FileError> {
        container::save(path, V::KIND, &[&self.payload])
    }

    /// Checks a saved map and uses it in place, at any alignment.
    ///
    /// `bytes` may be a `Vec<u8>`, an `Arc<[u8]>`, a memory map or the slice from `include_bytes!`.
    ///
    /// # Errors
    /// If the bytes are not a whole, undamaged map with values of this type.
    pub fn from_bytes(bytes: impl AsRef<[u8]> + Send + 'static) -> Result<Self, FileError> {
        let file = Bytes::from_owner(bytes);
        let map = Self::read(file.slice_ref(container::payload(&file, V::KIND)?))?;
        map.cells.check()?;
        map.numbers.check(
            map.len(),
            (V::KIND == Kind::BytesMap).then_some(map.strings.count),
        )?;
        Ok(map)
    }

    /// Reads a saved map into memory and checks it. What happens to the file afterwards does not matter.
    ///
    /// # Errors
    /// If the file cannot be read, or is not a whole, undamaged map with values of this type.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, FileError> {
        Self::from_bytes(container::open(path)?)
    }

    /// As [`open`](Self::open), but maps the file into memory, so that processes share one copy.
    ///
    /// # Safety
    /// As for [`WordSet::open_mapped`](crate::WordSet::open_mapped): no process may write to the file or
    /// truncate it while the map or a clone of it lives.
    ///
    /// # Errors
    /// As for [`open`](Self::open).
    #[allow(unsafe_code)]
    pub unsafe fn open_mapped(path: impl AsRef<Path>) -> Result<Self, FileError> {
        // SAFETY: the caller vouches for the file as long as its bytes are held.
        Self::from_bytes(unsafe { container::open_mapped(path) }?)
    }
}

impl<V: Value> Default for WordMap<V> {
    /// The map with no words.
    fn default() -> Self {
        Self::new(Vec::<(&str, V)>::new()).expect("it is not too large")
    }
}

impl<V: Value> fmt::Debug for WordMap<V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("WordMap")
            .field("len", &self.len())
            .finish_non_exhaustive()
    }
}
