//! The public face of a compiled word list.

use std::fmt;
use std::ops::RangeBounds;
use std::path::Path;
use std::sync::Arc;

use automata::container::{self, HEADER_LEN, Kind};
use bytes::Bytes;
use runtime::internal::Overrides;
use runtime::{
    Case, Ends, FileError, Match, MatchKind, Matches, Normalization, Searcher, Stream, WordId,
};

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

    /// The saved form.
    pub(crate) fn file(&self) -> &[u8] {
        self.0.borrow_owner()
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

    /// The first match of one kind. The search stops soon after it.
    #[inline]
    pub fn find(&self, text: impl AsRef<[u8]>, kind: MatchKind) -> Option<Match> {
        self.searcher().find(text, kind)
    }

    /// The number of matches of one kind.
    #[inline]
    pub fn count(&self, text: impl AsRef<[u8]>, kind: MatchKind) -> usize {
        self.searcher().count(text, kind)
    }

    /// The matches of one kind among the occurrences that lie within `range`, which may go past the end.
    ///
    /// Unlike a search of `&text[range]`, it sees the word characters and exceptions around the range, and
    /// its offsets are those of the whole text.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher};
    ///
    /// let matcher = Matcher::builder().whole_words(true).build(["otter"])?;
    /// let found = matcher.find_in("hotter otter", 1.., MatchKind::LeftmostLongest);
    /// assert!(found.map(|found| found.span()).eq([7..12]));
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    pub fn find_in<'m, 't>(
        &'m self,
        text: &'t (impl AsRef<[u8]> + ?Sized),
        range: impl RangeBounds<usize>,
        kind: MatchKind,
    ) -> Matches<'m, 't> {
        self.searcher().find_in(text, range, kind)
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
    /// Its memory does not grow with the text. It depends on the longest word, and up to a bound on the chunks.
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

    /// The characters that count as word characters besides the usual ones.
    pub fn word_chars(&self) -> &str {
        self.searcher().word_chars()
    }

    /// Whether each character of a script without spaces has word boundaries.
    pub fn script_boundaries(&self) -> bool {
        self.searcher().script_boundaries()
    }

    /// The normalization form in which words and text are compared, if any.
    pub fn normalize(&self) -> Option<Normalization> {
        self.searcher().normalize()
    }

    /// Whether the matcher ignores accents.
    pub fn ignore_accents(&self) -> bool {
        self.searcher().ignore_accents()
    }

    /// Whether any run of white space matches any other.
    pub fn flexible_space(&self) -> bool {
        self.searcher().flexible_space()
    }

    /// Whether a nucleotide code in a word matches each base that it stands for.
    pub fn iupac(&self) -> bool {
        self.searcher().iupac()
    }

    /// The exceptions, as they were listed.
    pub fn except(&self) -> impl Iterator<Item = &[u8]> {
        self.searcher().except()
    }

    /// Whether the matcher also finds the reverse complement of each word.
    pub fn both_strands(&self) -> bool {
        self.searcher().both_strands()
    }

    /// Whether each match has the very bytes of its word, as no option lets them differ.
    #[doc(hidden)]
    pub fn is_verbatim(&self) -> bool {
        self.searcher().is_verbatim()
    }

    /// What its tables and words take, in memory and saved alike.
    pub fn size_in_bytes(&self) -> usize {
        self.file().len()
    }

    /// How this matcher searches and why, as `key: value` lines for people. The wording may change.
    pub fn plan(&self) -> impl fmt::Display + '_ {
        self.searcher().plan()
    }

    /// The saved form. The same words give the same bytes on every run and CPU.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.file().to_vec()
    }

    /// Saves to a file. If that fails, a file already there stays whole.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), FileError> {
        container::save(path, Kind::Matcher, &[&self.file()[HEADER_LEN..]])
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
    /// If the file cannot be read, or is not a whole, undamaged matcher. The error names the path, unless
    /// it is [`NotOurs`](FileError::NotOurs) or [`Checksum`](FileError::Checksum), which have no fields.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, FileError> {
        let opened = container::open(&path).and_then(Self::from_bytes);
        opened.map_err(|error| error.in_file(path.as_ref()))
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
        let opened = unsafe { container::open_mapped(&path) }.and_then(Self::from_bytes);
        opened.map_err(|error| error.in_file(path.as_ref()))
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
