//! Searching many texts in one call.

use runtime::{Match, MatchKind, Replacement};

use crate::matcher::Matcher;

/// Each of these takes a [`TextColumn`](crate::TextColumn), or any iterator of texts. The answers are those of
/// a call for each text: no match crosses the end of one, and its ends are word boundaries. But short
/// texts are searched together, which is several times as fast.
impl Matcher {
    /// Whether any word occurs in each of `texts`.
    ///
    /// ```
    /// let matcher = dictomata::Matcher::new(["otter"])?;
    /// assert_eq!(matcher.is_match_many(["an ot", "ter", "an otter"]), [false, false, true]);
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    pub fn is_match_many(&self, texts: impl IntoIterator<Item: AsRef<[u8]>>) -> Vec<bool> {
        self.searcher().is_match_many(texts)
    }

    /// The number of matches in each of `texts`.
    pub fn count_many(
        &self,
        texts: impl IntoIterator<Item: AsRef<[u8]>>,
        kind: MatchKind,
    ) -> Vec<usize> {
        self.searcher().count_many(texts, kind)
    }

    /// Gives `found` the matches of each of `texts` in turn, with the text's index. A span counts from
    /// the start of its own text.
    ///
    /// ```
    /// use dictomata::{TextColumn, MatchKind, Matcher};
    ///
    /// let (matcher, mut spans) = (Matcher::new(["otter", "sea"])?, Vec::new());
    /// let column = TextColumn::new(b"an ottersea", &[0, 8, 8, 11])?;
    /// matcher.find_all_many(column, MatchKind::LeftmostLongest, |row, found| {
    ///     spans.push((row, found.span()));
    /// });
    /// assert_eq!(spans, [(0, 3..8), (2, 0..3)]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn find_all_many(
        &self,
        texts: impl IntoIterator<Item: AsRef<[u8]>>,
        kind: MatchKind,
        found: impl FnMut(usize, Match),
    ) {
        self.searcher().find_all_many(texts, kind, found);
    }

    /// Gives `replaced` the index of each of `texts` in turn, and what
    /// [`replace_all`](Self::replace_all) makes of that text.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher, Replacement};
    ///
    /// let (matcher, mut values, mut offsets) = (Matcher::new(["otter"])?, Vec::new(), vec![0]);
    /// let (kind, stars) = (MatchKind::LeftmostLongest, Replacement::string("*"));
    /// matcher.replace_many(["an otter", "sea"], kind, stars, |_, text| {
    ///     values.extend_from_slice(text);
    ///     offsets.push(values.len());
    /// });
    /// assert_eq!((&values[..], &offsets[..]), (&b"an *sea"[..], &[0, 4, 7][..]));
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    pub fn replace_many(
        &self,
        texts: impl IntoIterator<Item: AsRef<[u8]>>,
        kind: MatchKind,
        replacement: Replacement<'_>,
        replaced: impl FnMut(usize, &[u8]),
    ) {
        self.searcher()
            .replace_many(texts, kind, replacement, replaced);
    }
}
