//! The public face of a compiled word list.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use automata::container::{self, HEADER_LEN, Kind};
use bytes::Bytes;
use runtime::internal::Overrides;
use runtime::{Case, Ends, FileError, MatchKind, Matches, Replacement, Searcher, Stream, WordId};

use crate::upgrade;

self_cell::self_cell! {
    /// A saved matcher, and the runtime's view of it.
    struct Opened {
        owner: Bytes,
        #[covariant]
        dependent: Searcher,
    }
}

/// A list of words, compiled for searching.
///
/// A matcher is `Send + Sync`, and a clone shares its tables.
#[derive(Clone)]
pub struct Matcher(Arc<Opened>);

impl Matcher {
    /// For a file of the current version whose frame has been checked.
    pub(crate) fn from_file(file: Bytes, overrides: Overrides) -> Result<Self, FileError> {
        let opened = Opened::try_new(file, |file| {
            Searcher::from_payload(&file[HEADER_LEN..], overrides)
        });
        Ok(Self(Arc::new(opened?)))
    }

    pub(crate) fn from_compiled(file: Vec<u8>) -> Self {
        Self::from_file(file.into(), Overrides::default())
            .expect("the compiler writes sound tables")
    }

    #[inline]
    pub(crate) fn searcher(&self) -> &Searcher<'_> {
        self.0.borrow_dependent()
    }

    /// Whether any word occurs in `text`. Stops soon after the first one.
    #[inline]
    pub fn is_match(&self, text: impl AsRef<[u8]>) -> bool {
        self.searcher().is_match(text)
    }

    /// The matches of one kind, found a block of text at a time as the iterator advances.
    #[inline(always)]
    pub fn find_iter<'m, 't>(
        &'m self,
        text: &'t (impl AsRef<[u8]> + ?Sized),
        kind: MatchKind,
    ) -> Matches<'m, 't> {
        self.searcher().find_iter(text, kind)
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
        self.searcher().find_anchored(text, at, kind)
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
        self.searcher().ends(text)
    }

    /// A search to be fed a text in chunks. Every way of cutting the text gives the matches of
    /// [`find_iter`](Self::find_iter), with offsets from the start of the whole.
    ///
    /// The memory it takes depends on the longest word, and not on the text or the chunks.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher};
    ///
    /// let matcher = Matcher::new(["knot"])?;
    /// let (mut stream, mut spans) = (matcher.stream(MatchKind::Overlapping), Vec::new());
    /// for chunk in ["a kn", "ot"] {
    ///     stream.feed(chunk, |found| spans.push(found.span()));
    /// }
    /// stream.finish(|found| spans.push(found.span()));
    /// assert_eq!(spans, [2..6]);
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    pub fn stream(&self, kind: MatchKind) -> Stream<'_> {
        self.searcher().stream(kind)
    }

    /// A copy of `text` with each match replaced.
    ///
    /// With [`MatchKind::Overlapping`], no byte of any occurrence is left. Occurrences that lie
    /// inside another are skipped, and each of the others replaces those of its bytes that the one
    /// before did not.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher, Replacement};
    ///
    /// let matcher = Matcher::new(["she", "hers"])?;
    /// let replaced = matcher.replace_all("ushers", MatchKind::LeftmostLongest, Replacement::string("_"));
    /// assert_eq!(replaced, b"u_rs");
    ///
    /// let stars = Replacement::with(|_, bytes, out| out.extend(bytes.iter().map(|_| b'*')));
    /// assert_eq!(matcher.replace_all("ushers", MatchKind::Overlapping, stars), b"u*****");
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    pub fn replace_all(
        &self,
        text: impl AsRef<[u8]>,
        kind: MatchKind,
        replacement: Replacement<'_>,
    ) -> Vec<u8> {
        self.searcher().replace_all(text, kind, replacement)
    }

    /// The number of words, duplicates included.
    pub fn word_count(&self) -> usize {
        self.searcher().word_count()
    }

    /// The word with this id, as it was listed, if there is one.
    #[inline]
    pub fn word(&self, id: WordId) -> Option<&[u8]> {
        self.searcher().word(id)
    }

    /// The label of the word with this id, if there is such a word and the matcher has labels.
    #[inline]
    pub fn label(&self, id: WordId) -> Option<&[u8]> {
        self.searcher().label(id)
    }

    /// Whether the matcher was built with labels.
    pub fn has_labels(&self) -> bool {
        self.searcher().has_labels()
    }

    /// Which differences of case the matcher ignores.
    pub fn case(&self) -> Case {
        self.searcher().case()
    }

    /// Whether the matcher finds whole words only.
    pub fn whole_words(&self) -> bool {
        self.searcher().whole_words()
    }

    /// Whether the matcher also finds the reverse complement of each word.
    pub fn both_strands(&self) -> bool {
        self.searcher().both_strands()
    }

    /// What its tables and words take, in memory and saved alike.
    pub fn size_in_bytes(&self) -> usize {
        self.0.borrow_owner().len()
    }

    /// How this matcher searches and why, as `key: value` lines for people. The wording may change.
    pub fn plan(&self) -> impl fmt::Display + '_ {
        self.searcher().plan()
    }

    /// The saved form. The same words give the same bytes on every run and CPU.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.0.borrow_owner().to_vec()
    }

    /// Saves to a file. If that fails, a file already there stays whole.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), FileError> {
        container::save(path, Kind::Matcher, &[&self.0.borrow_owner()[HEADER_LEN..]])
    }

    /// Checks a saved matcher and uses it in place, at any alignment.
    ///
    /// `bytes` may be a `Vec<u8>`, an `Arc<[u8]>`, a memory map or the slice from `include_bytes!`.
    /// A file of format version 1 is not used in place: its words are compiled again, each time it is
    /// opened until it is saved anew.
    ///
    /// # Errors
    /// If the bytes are not a whole, undamaged matcher.
    pub fn from_bytes(bytes: impl AsRef<[u8]> + Send + 'static) -> Result<Self, FileError> {
        let file = Bytes::from_owner(bytes);
        let payload = container::payload(&file, Kind::Matcher)?;
        match ::container::version_of(&file)? {
            1 => upgrade::from_version_1(payload).map(Self::from_compiled),
            version if version < Kind::Matcher.version() => Err(FileError::older_version(version)),
            _ => Self::from_file(file, Overrides::default()),
        }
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
