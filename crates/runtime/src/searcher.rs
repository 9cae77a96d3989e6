//! The public face of a saved matcher in borrowed bytes.

use alloc::vec::Vec;
use core::fmt;

use container::{FileError, Kind, WordId};

use crate::found::Match;
use crate::kind::MatchKind;
use crate::options::Case;
use crate::search::compiled::Compiled;
use crate::search::goal::Goal;
use crate::search::iter::{Ends, Matches};
use crate::search::pieces::Pieces;
use crate::search::replace::{Replacement, replace};
use crate::search::stream::Stream;
use crate::search::window::SlidingWindow;
use crate::search::{is_match, rows};
use crate::strategy::description::Description;
use crate::strategy::plan::{Overrides, Plan};
use crate::tables::payload::Tables;

/// A saved matcher, searched where its bytes lie.
///
/// Its methods are those of `dictomata::Matcher`, which compiles and saves one and documents each with
/// examples.
#[derive(Clone)]
pub struct Searcher<'t>(Compiled<'t>);

impl<'t> Searcher<'t> {
    /// Checks a saved matcher, at any alignment. No automaton is built, and only the few small tables
    /// that vectors load are copied.
    ///
    /// # Errors
    /// If the bytes are not a whole, undamaged matcher, or have format version 1. Opening such a file
    /// with `dictomata` and saving it again upgrades it.
    pub fn from_bytes(bytes: &'t [u8]) -> Result<Self, FileError> {
        let payload = container::payload(bytes, Kind::Matcher)?;
        let version = container::version_of(bytes)?;
        if version < Kind::Matcher.version() {
            return Err(FileError::older_version(version));
        }
        Self::from_payload(payload, Overrides::default())
    }

    #[doc(hidden)]
    pub fn from_payload(payload: &'t [u8], overrides: Overrides) -> Result<Self, FileError> {
        let tables = Tables::read(payload, overrides.cpu().has_wide_shuffle())?;
        let plan = Plan::new(&tables, overrides);
        Ok(Self(Compiled { tables, plan }))
    }

    /// Whether any word occurs in `text`. Stops soon after the first one.
    #[inline]
    pub fn is_match(&self, text: impl AsRef<[u8]>) -> bool {
        is_match::is_match(&self.0, text.as_ref())
    }

    /// The matches of one kind, found a block of text at a time as the iterator advances.
    #[inline(always)]
    pub fn find_iter<'x>(
        &self,
        text: &'x (impl AsRef<[u8]> + ?Sized),
        kind: MatchKind,
    ) -> Matches<'_, 'x> {
        Matches::new(&self.0, text.as_ref(), Goal::Matches(kind))
    }

    /// The matches of one kind among the words that start at offset `at`.
    #[inline]
    pub fn find_anchored<'x>(
        &self,
        text: &'x (impl AsRef<[u8]> + ?Sized),
        at: usize,
        kind: MatchKind,
    ) -> Matches<'_, 'x> {
        Matches::anchored(&self.0, text.as_ref(), kind, at)
    }

    /// The offsets at which some word ends, ascending and once each.
    #[inline]
    pub fn ends<'x>(&self, text: &'x (impl AsRef<[u8]> + ?Sized)) -> Ends<'_, 'x> {
        Ends(Matches::new(&self.0, text.as_ref(), Goal::Ends))
    }

    /// A search to be fed a text in chunks.
    pub fn stream(&self, kind: MatchKind) -> Stream<'_> {
        Stream(self.window(kind))
    }

    /// A copy of `text` with each match replaced.
    pub fn replace_all(
        &self,
        text: impl AsRef<[u8]>,
        kind: MatchKind,
        mut replacement: Replacement<'_>,
    ) -> Vec<u8> {
        let text = text.as_ref();
        let matches = Matches::new(&self.0, text, Goal::of_replacing(kind));
        let mut out = Vec::with_capacity(text.len());
        replace(&self.0.tables, text, matches, &mut replacement, &mut out);
        out
    }

    /// [`is_match`](Self::is_match) for each of `texts`.
    pub fn is_match_many(&self, texts: impl IntoIterator<Item: AsRef<[u8]>>) -> Vec<bool> {
        rows::is_match_many(&self.0, texts)
    }

    /// The number of matches in each of `texts`.
    pub fn count_many(
        &self,
        texts: impl IntoIterator<Item: AsRef<[u8]>>,
        kind: MatchKind,
    ) -> Vec<usize> {
        let texts = texts.into_iter();
        let mut counts = Vec::with_capacity(texts.size_hint().0);
        let row_count = rows::find_all(&self.0, texts, kind, |row, _| {
            if counts.len() <= row {
                // Many at a time, so that this branch can be predicted.
                counts.resize(row + 256, 0);
            }
            counts[row] += 1;
        });
        counts.resize(row_count, 0);
        counts
    }

    /// Gives `found` the matches of each of `texts` in turn, with the text's index.
    #[inline]
    pub fn find_all_many(
        &self,
        texts: impl IntoIterator<Item: AsRef<[u8]>>,
        kind: MatchKind,
        found: impl FnMut(usize, Match),
    ) {
        rows::find_all(&self.0, texts, kind, found);
    }

    /// Gives `replaced` the index of each of `texts` in turn, and that text with its matches replaced.
    pub fn replace_many(
        &self,
        texts: impl IntoIterator<Item: AsRef<[u8]>>,
        kind: MatchKind,
        replacement: Replacement<'_>,
        replaced: impl FnMut(usize, &[u8]),
    ) {
        rows::replace_many(&self.0, texts, kind, replacement, replaced);
    }

    /// The number of words, duplicates included.
    pub fn word_count(&self) -> usize {
        self.0.tables.word_count()
    }

    /// The word with this id, as it was listed, if there is one.
    #[inline]
    pub fn word(&self, id: WordId) -> Option<&'t [u8]> {
        self.0.tables.word(id)
    }

    /// The label of the word with this id, if there is such a word and the matcher has labels.
    #[inline]
    pub fn label(&self, id: WordId) -> Option<&'t [u8]> {
        self.0.tables.label(id)
    }

    /// Whether the matcher was built with labels.
    pub fn has_labels(&self) -> bool {
        self.0.tables.labels.is_some()
    }

    /// Which differences of case the matcher ignores.
    pub fn case(&self) -> Case {
        self.0.tables.options.case
    }

    /// Whether the matcher finds whole words only.
    pub fn whole_words(&self) -> bool {
        self.0.tables.options.whole_words
    }

    /// Whether the matcher also finds the reverse complement of each word.
    pub fn both_strands(&self) -> bool {
        self.0.tables.options.both_strands
    }

    /// How this matcher searches and why, as `key: value` lines for people. The wording may change.
    pub fn plan(&self) -> impl fmt::Display + '_ {
        Description(&self.0.tables, &self.0.plan)
    }

    #[doc(hidden)]
    pub fn window(&self, kind: MatchKind) -> SlidingWindow<'_> {
        SlidingWindow::new(&self.0, Goal::Matches(kind))
    }

    #[doc(hidden)]
    pub fn window_for_replacing(&self, kind: MatchKind) -> SlidingWindow<'_> {
        SlidingWindow::new(&self.0, Goal::of_replacing(kind))
    }

    #[doc(hidden)]
    pub fn pieces<'x>(&self, text: &'x [u8], kind: MatchKind) -> Pieces<'_, 'x> {
        Pieces::new(&self.0, text, kind)
    }
}

impl fmt::Debug for Searcher<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Searcher")
            .field("word_count", &self.word_count())
            .finish_non_exhaustive()
    }
}
