//! The options of a matcher.

use std::sync::Arc;

use crate::engine::Engine;
use crate::plan::Tuning;
use crate::repr::strings::StringBuffer;
use crate::{BuildError, Matcher, strands};

/// Which differences of case a matcher ignores.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Case {
    /// None: bytes match themselves.
    #[default]
    Sensitive,
    /// Those between `A`–`Z` and `a`–`z`. Every other byte matches itself.
    Ascii,
    /// Those of Unicode's simple case folding, which takes one character to one: `Σ`, `σ` and `ς`
    /// match each other, but `ß` does not match `ss`. A byte that is not part of a UTF-8 character
    /// matches the same byte where that is not part of one either.
    Unicode,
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

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Options {
    pub(crate) case: Case,
    pub(crate) whole_words: bool,
    pub(crate) both_strands: bool,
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

    fn push(&self, words: &mut StringBuffer, index: usize, word: &[u8]) -> Result<(), BuildError> {
        if !self.options.both_strands {
            return words.push_word(word);
        }
        let reverse = strands::reverse_complement(word, index)?;
        words.push_word(word)?;
        words.push_word(&reverse)
    }

    /// Compiles a list of words, as [`Matcher::new`] does.
    ///
    /// # Errors
    /// If a word is empty, or the list is past a limit.
    pub fn build(
        &self,
        words: impl IntoIterator<Item: AsRef<[u8]>>,
    ) -> Result<Matcher, BuildError> {
        let mut buffer = StringBuffer::default();
        words
            .into_iter()
            .enumerate()
            .try_for_each(|(index, word)| self.push(&mut buffer, index, word.as_ref()))?;
        self.finish(buffer, None)
    }

    /// Compiles a list of words, each with a label: any bytes, which [`Matcher::label`] gives back.
    ///
    /// # Errors
    /// If a word is empty, or the words or the labels are past a limit.
    pub fn build_labelled(
        &self,
        words_and_labels: impl IntoIterator<Item = (impl AsRef<[u8]>, impl AsRef<[u8]>)>,
    ) -> Result<Matcher, BuildError> {
        let (mut words, mut labels) = (StringBuffer::default(), StringBuffer::default());
        for (index, (word, label)) in words_and_labels.into_iter().enumerate() {
            self.push(&mut words, index, word.as_ref())?;
            labels.push(label.as_ref(), "bytes of labels")?;
        }
        self.finish(words, Some(labels))
    }

    fn finish(
        &self,
        words: StringBuffer,
        labels: Option<StringBuffer>,
    ) -> Result<Matcher, BuildError> {
        let engine = Arc::new(Engine::build(
            words,
            labels,
            self.options,
            &Tuning::default(),
        )?);
        Ok(Matcher { engine })
    }
}
