//! Making a matcher from words and options.

use runtime::Case;
use runtime::internal::Options;

use crate::compile::list::List;
use crate::compile::payload::compile;
use crate::compile::tuning::Tuning;
use crate::error::BuildError;
use crate::matcher::Matcher;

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
}

/// Builds a [`Matcher`] with options.
///
/// ```
/// use dictomata::{Case, MatchKind, Matcher};
///
/// let matcher = Matcher::builder()
///     .case(Case::Unicode)
///     .whole_words(true)
///     .build_labelled([("zoë", "person"), ("oslo", "place")])?;
/// let found = matcher.find_iter("Czechoslovakia, ZOË", MatchKind::Overlapping).next().unwrap();
/// assert_eq!(found.span(), 16..20);
/// assert_eq!(matcher.label(found.id()), Some(&b"person"[..]));
/// # Ok::<(), dictomata::BuildError>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct MatcherBuilder {
    options: Options,
}

impl MatcherBuilder {
    /// Ignores case. Spans are still offsets into the original text, and words that differ only in
    /// case act as duplicates.
    pub fn case(mut self, case: Case) -> Self {
        self.options.case = case;
        self
    }

    /// Counts an occurrence only if no letter, digit or underscore stands directly before or after
    /// it, by [`char::is_alphanumeric`]. The match kind chooses among those that count.
    pub fn whole_words(mut self, whole_words: bool) -> Self {
        self.options.whole_words = whole_words;
        self
    }

    /// Also finds each word's reverse complement, as a match of that word on the reverse
    /// [strand](crate::Match::strand). Ties go to the lower id, and then to the forward strand. The
    /// words must consist of IUPAC nucleotide codes.
    pub fn both_strands(mut self, both_strands: bool) -> Self {
        self.options.both_strands = both_strands;
        self
    }

    /// Compiles a list of words, as [`Matcher::new`] does.
    ///
    /// # Errors
    /// If a word is empty, or the list is past a limit.
    pub fn build(
        &self,
        words: impl IntoIterator<Item: AsRef<[u8]>>,
    ) -> Result<Matcher, BuildError> {
        let mut list = List::default();
        for (index, word) in words.into_iter().enumerate() {
            list.push_word(index, word.as_ref())?;
        }
        self.finish(list, None)
    }

    /// Compiles a list of words, each with a label: any bytes, which [`Matcher::label`] gives back.
    ///
    /// # Errors
    /// If a word is empty, or the words or the labels are past a limit.
    pub fn build_labelled(
        &self,
        words_and_labels: impl IntoIterator<Item = (impl AsRef<[u8]>, impl AsRef<[u8]>)>,
    ) -> Result<Matcher, BuildError> {
        let (mut words, mut labels) = (List::default(), List::default());
        for (index, (word, label)) in words_and_labels.into_iter().enumerate() {
            words.push_word(index, word.as_ref())?;
            labels.push_label(label.as_ref())?;
        }
        self.finish(words, Some(labels))
    }

    fn finish(&self, words: List, labels: Option<List>) -> Result<Matcher, BuildError> {
        let file = compile(words, labels, self.options, &Tuning::default())?;
        Ok(Matcher::from_compiled(file))
    }
}
