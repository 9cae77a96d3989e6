//! The public face of a saved matcher in borrowed bytes.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::{Bound, RangeBounds};

use container::{FileError, Kind, WordId};

use crate::found::Match;
use crate::kind::MatchKind;
use crate::options::{Case, Normalization};
use crate::search::compiled::Compiled;
use crate::search::goal::Goal;
use crate::search::iter::{Ends, Matches};
use crate::search::pieces::{self, Pieces};
use crate::search::replace::{Replacement, Splice, replace};
use crate::search::stream::Stream;
use crate::search::window::{SlidingWindow, StreamState};
use crate::search::{is_match, rows};
use crate::strategy::description::Description;
use crate::strategy::plan::Overrides;
use crate::text::boundaries::Boundaries;
use crate::text::units::unit_start;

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
        Compiled::read(payload, overrides).map(Self)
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

    /// The first match of one kind.
    #[inline]
    pub fn find(&self, text: impl AsRef<[u8]>, kind: MatchKind) -> Option<Match> {
        self.find_iter(text.as_ref(), kind).next()
    }

    /// The number of matches of one kind.
    #[inline]
    pub fn count(&self, text: impl AsRef<[u8]>, kind: MatchKind) -> usize {
        self.find_iter(text.as_ref(), kind).count()
    }

    /// The matches of one kind among the occurrences that lie within `range`.
    pub fn find_in<'x>(
        &self,
        text: &'x (impl AsRef<[u8]> + ?Sized),
        range: impl RangeBounds<usize>,
        kind: MatchKind,
    ) -> Matches<'_, 'x> {
        let text = text.as_ref();
        let start = match range.start_bound() {
            Bound::Included(&start) => start,
            Bound::Excluded(&before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match range.end_bound() {
            Bound::Included(&last) => last.saturating_add(1),
            Bound::Excluded(&end) => end,
            Bound::Unbounded => usize::MAX,
        };
        Matches::confined(&self.0, text, kind, start..end.min(text.len()))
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
        Stream(self.window(self.stream_state(kind)))
    }

    /// A copy of `text` with each match replaced.
    pub fn replace_all(
        &self,
        text: impl AsRef<[u8]>,
        kind: MatchKind,
        mut replacement: Replacement<'_>,
    ) -> Vec<u8> {
        let text = text.as_ref();
        let mut out = Vec::with_capacity(text.len());
        self.replace_into(text, kind, &mut replacement, &mut out);
        out
    }

    /// As [`replace_all`](Self::replace_all), from a `str` to a `String`.
    pub fn replace_str(
        &self,
        text: &str,
        kind: MatchKind,
        mut replacement: Replacement<'_>,
    ) -> String {
        let is_whole = |found: &Match| text.get(found.span()).is_some();
        let (bytes, mut out) = (text.as_bytes(), Vec::with_capacity(text.len()));
        let matches = Matches::new(&self.0, bytes, Goal::of_replacing(kind)).filter(is_whole);
        replace(&self.0.tables, bytes, matches, &mut replacement, &mut out);
        String::from_utf8(out).unwrap_or_else(|bad| String::from_utf8_lossy(bad.as_bytes()).into())
    }

    /// Appends `text` to `out` with each match replaced, and returns their number.
    pub fn replace_into(
        &self,
        text: impl AsRef<[u8]>,
        kind: MatchKind,
        replacement: &mut Replacement<'_>,
        out: &mut Vec<u8>,
    ) -> usize {
        let text = text.as_ref();
        let matches = Matches::new(&self.0, text, Goal::of_replacing(kind));
        replace(&self.0.tables, text, matches, replacement, out)
    }

    /// As [`replace_into`](Self::replace_into), by a closure that may fail.
    ///
    /// # Errors
    /// The first one from `write`. Then `out` is as it was before the call.
    pub fn try_replace_into<E>(
        &self,
        text: impl AsRef<[u8]>,
        kind: MatchKind,
        mut write: impl FnMut(Match, &[u8], &mut Vec<u8>) -> Result<(), E>,
        out: &mut Vec<u8>,
    ) -> Result<usize, E> {
        let (text, len) = (text.as_ref(), out.len());
        let mut splice = Splice::new(text, out);
        let outcome = Matches::new(&self.0, text, Goal::of_replacing(kind))
            .try_for_each(|found| splice.replace(found, |bytes, out| write(found, bytes, out)));
        outcome
            .map(|()| splice.finish())
            .inspect_err(|_| out.truncate(len))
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
        self.0.tables.mapping.case
    }

    /// Whether the matcher finds whole words only.
    pub fn whole_words(&self) -> bool {
        self.0.tables.boundaries.is_some()
    }

    /// The characters that count as word characters besides the usual ones.
    pub fn word_chars(&self) -> &'t str {
        self.0.tables.word_chars
    }

    /// Whether each character of a script without spaces has word boundaries.
    pub fn script_boundaries(&self) -> bool {
        (self.0.tables.boundaries.as_ref()).is_some_and(Boundaries::by_script)
    }

    /// The normalization form in which words and text are compared, if any.
    pub fn normalize(&self) -> Option<Normalization> {
        self.0.tables.mapping.normalization
    }

    /// Whether the matcher ignores accents.
    pub fn ignore_accents(&self) -> bool {
        self.0.tables.mapping.ignore_accents
    }

    /// Whether any run of white space matches any other.
    pub fn flexible_space(&self) -> bool {
        self.0.tables.mapping.flexible_space
    }

    /// Whether a nucleotide code in a word matches each base that it stands for.
    pub fn iupac(&self) -> bool {
        self.0.tables.mapping.iupac
    }

    /// The exceptions, as they were listed.
    pub fn except(&self) -> impl Iterator<Item = &'t [u8]> {
        let tables = self.0.exceptions.as_ref().map(|own| &own.tables);
        (0..).map_while(move |id| tables?.word(WordId::new(id)))
    }

    /// Whether the matcher also finds the reverse complement of each word.
    pub fn both_strands(&self) -> bool {
        self.0.tables.both_strands
    }

    /// Whether each match has the very bytes of its word.
    #[doc(hidden)]
    pub fn is_verbatim(&self) -> bool {
        !self.0.plan.maps && !self.both_strands()
    }

    /// How this matcher searches and why, as `key: value` lines for people. The wording may change.
    pub fn plan(&self) -> impl fmt::Display + '_ {
        let searched = self.0.seeds.as_deref().unwrap_or(&self.0);
        Description(&searched.tables, &searched.plan)
    }

    #[doc(hidden)]
    pub fn stream_state(&self, kind: MatchKind) -> StreamState {
        StreamState::new(&self.0, Goal::Matches(kind), false)
    }

    #[doc(hidden)]
    pub fn stream_state_for_replacing(&self, kind: MatchKind) -> StreamState {
        StreamState::new(&self.0, Goal::of_replacing(kind), true)
    }

    /// `state` must be one of this searcher's.
    #[doc(hidden)]
    pub fn window(&self, state: StreamState) -> SlidingWindow<'_> {
        SlidingWindow::new(&self.0, state)
    }

    /// Whether a match, or an exception to one, can have the ASCII control character that ends lines.
    #[doc(hidden)]
    pub fn may_cross(&self, terminator: u8) -> bool {
        let is_space = self.flexible_space() && char::from(terminator).is_whitespace();
        self.0.lists(if is_space { b' ' } else { terminator })
    }

    /// Whether the empty word would count anywhere in `text`, which is taken as it is.
    #[doc(hidden)]
    pub fn has_room_for_empty_word(&self, text: &[u8]) -> bool {
        (self.0.tables.boundaries.as_ref()).is_none_or(|own| {
            let mut offsets = (0..=text.len()).filter(|&at| unit_start(text, at) == at);
            offsets.any(|at| own.may_start(text, at) && own.may_end(text, at))
        })
    }

    #[doc(hidden)]
    pub fn context_len(&self) -> usize {
        pieces::context_len(&self.0)
    }

    #[doc(hidden)]
    pub fn has_context(&self, text: &[u8], at: usize) -> bool {
        pieces::has_context(&self.0, text, at)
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
