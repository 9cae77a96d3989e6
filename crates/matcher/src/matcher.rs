//! The public face of a compiled word list.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use automata::WordId;
use automata::container::{self, FileError, Kind};
use bytes::Bytes;

use crate::engine::Engine;
use crate::plan::Description;
use crate::repr::group::Group;
use crate::repr::sections::Reader;
use crate::search::{self, Ends, Goal, Matches};
use crate::{BuildError, Case, MatchKind, MatcherBuilder};

/// A list of words, compiled for searching.
///
/// A matcher is `Send + Sync`, and a clone shares its tables.
#[derive(Clone)]
pub struct Matcher {
    pub(crate) engine: Arc<Engine>,
}

impl Matcher {
    /// Compiles a list of words. A word's id is its index, and duplicates keep their ids.
    ///
    /// An empty list matches nothing.
    ///
    /// # Errors
    /// If a word is empty, or the list is past a limit: 67 million words, 2 GB in all, or 64 MB
    /// in one word.
    pub fn new(words: impl IntoIterator<Item: AsRef<[u8]>>) -> Result<Self, BuildError> {
        Self::builder().build(words)
    }

    /// A builder, to ignore case, to find whole words only, or to label the words.
    pub fn builder() -> MatcherBuilder {
        MatcherBuilder::default()
    }

    /// Whether any word occurs in `text`. Stops soon after the first one.
    #[inline]
    pub fn is_match(&self, text: impl AsRef<[u8]>) -> bool {
        search::is_match(&self.engine, text.as_ref())
    }

    /// The matches of one kind, found a block of text at a time as the iterator advances.
    #[inline]
    pub fn find_iter<'m, 't>(
        &'m self,
        text: &'t (impl AsRef<[u8]> + ?Sized),
        kind: MatchKind,
    ) -> Matches<'m, 't> {
        let text = text.as_ref();
        Matches::new(&self.engine, text, Goal::Matches(kind), 0..text.len())
    }

    /// The matches of one kind among the words that start at offset `at`.
    ///
    /// The overlapping kind gives them all, shortest first. Each other kind gives one at most: the
    /// shortest, the longest or the lowest id. Past the end of the text there are none.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher};
    ///
    /// let matcher = Matcher::new(["he", "she", "hers"])?;
    /// let found = matcher.find_anchored("ushers", 2, MatchKind::Overlapping);
    /// assert!(found.map(|found| found.span()).eq([2..4, 2..6]));
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    #[inline]
    pub fn find_anchored<'m, 't>(
        &'m self,
        text: &'t (impl AsRef<[u8]> + ?Sized),
        at: usize,
        kind: MatchKind,
    ) -> Matches<'m, 't> {
        Matches::anchored(&self.engine, text.as_ref(), kind, at)
    }

    /// The offsets at which some word ends, ascending and once each.
    ///
    /// ```
    /// let matcher = dictomata::Matcher::new(["he", "she", "hers"])?;
    /// assert!(matcher.ends("ushers").eq([4, 6]));
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    #[inline]
    pub fn ends<'m, 't>(&'m self, text: &'t (impl AsRef<[u8]> + ?Sized)) -> Ends<'m, 't> {
        Ends::new(&self.engine, text.as_ref())
    }

    /// The number of words, duplicates included.
    pub fn word_count(&self) -> usize {
        self.engine.words.count() >> u8::from(self.both_strands())
    }

    /// The word with this id, as it was listed, if there is one.
    #[inline]
    pub fn word(&self, id: WordId) -> Option<&[u8]> {
        let sought = WordId::new(id.get() << u8::from(self.both_strands()));
        (id.index() < self.word_count()).then(|| match &self.engine.spellings {
            Some(spellings) => spellings.get(sought),
            None => self.engine.words.bytes_of(sought),
        })
    }

    /// The label of the word with this id, if there is such a word and the matcher has labels.
    #[inline]
    pub fn label(&self, id: WordId) -> Option<&[u8]> {
        let labels = self.engine.labels.as_ref()?;
        (id.index() < self.word_count()).then(|| labels.get(id))
    }

    /// Whether the matcher was built with labels.
    pub fn has_labels(&self) -> bool {
        self.engine.labels.is_some()
    }

    /// Which differences of case the matcher ignores.
    pub fn case(&self) -> Case {
        self.engine.options.case
    }

    /// Whether the matcher finds whole words only.
    pub fn whole_words(&self) -> bool {
        self.engine.options.whole_words
    }

    /// Whether the matcher also finds the words' reverse complements.
    pub fn both_strands(&self) -> bool {
        self.engine.options.both_strands
    }

    /// What its tables and words take in memory. The saved file, less its header, is no larger.
    pub fn size_in_bytes(&self) -> usize {
        let groups = self.engine.groups.iter().map(Group::size_in_bytes);
        let duplicates = self.engine.words.duplicates().size_in_bytes();
        self.engine.write().len() + groups.sum::<usize>() + duplicates
    }

    /// How this matcher searches and why, as `key: value` lines for people. The wording may change.
    pub fn plan(&self) -> impl fmt::Display + '_ {
        Description(&self.engine)
    }

    /// The saved form. The same words give the same bytes on every run and CPU.
    pub fn to_bytes(&self) -> Vec<u8> {
        container::to_bytes(Kind::Matcher, &self.engine.write().parts())
    }

    /// Saves to a file. If that fails, a file already there stays whole.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), FileError> {
        container::save(path, Kind::Matcher, &self.engine.write().parts())
    }

    /// Checks a saved matcher and uses it in place, at any alignment.
    ///
    /// `bytes` may be a `Vec<u8>`, an `Arc<[u8]>`, a memory map or the slice from `include_bytes!`.
    ///
    /// # Errors
    /// If the bytes are not a whole, undamaged matcher.
    pub fn from_bytes(bytes: impl AsRef<[u8]> + Send + 'static) -> Result<Self, FileError> {
        let file = Bytes::from_owner(bytes);
        let payload = file.slice_ref(container::payload(&file, Kind::Matcher)?);
        let engine = Arc::new(Engine::read(Reader::new(payload))?);
        Ok(Self { engine })
    }

    /// Reads a saved matcher into memory and checks it. What happens to the file afterwards does
    /// not matter.
    ///
    /// # Errors
    /// If the file cannot be read, or is not a whole, undamaged matcher.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, FileError> {
        Self::from_bytes(container::open(path)?)
    }

    /// As [`open`](Self::open), but maps the file into memory, so that processes share one copy.
    ///
    /// # Safety
    /// No process may write to the file or truncate it while the matcher or a clone of it lives.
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

impl fmt::Debug for Matcher {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Matcher")
            .field("word_count", &self.word_count())
            .finish_non_exhaustive()
    }
}
