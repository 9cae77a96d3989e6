//! Making a matcher from words and options.

use runtime::internal::{MAX_TOTAL_LEN, Mapping};
use runtime::{Case, Normalization};

use crate::compile::list::List;
use crate::compile::options::Options;
use crate::compile::payload::compile;
use crate::compile::tuning::Tuning;
use crate::error::BuildError;
use crate::matcher::Matcher;

impl Matcher {
    /// The most bytes that the words of a list may have together.
    #[doc(hidden)]
    pub const MAX_WORD_BYTES: u64 = MAX_TOTAL_LEN as u64;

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

    /// A builder, to say how words match, or to give them labels or values.
    pub fn builder() -> MatcherBuilder {
        MatcherBuilder::default()
    }
}

/// Builds a [`Matcher`] with options.
///
/// They combine freely, and are saved with the matcher. Spans are always offsets into the original text,
/// and words that the options make equal act as duplicates.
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
    mapping: Mapping,
    whole_words: bool,
    word_chars: String,
    script_boundaries: bool,
    both_strands: bool,
    exceptions: Vec<Vec<u8>>,
}

impl MatcherBuilder {
    /// Ignores case.
    pub fn case(mut self, case: Case) -> Self {
        self.mapping.case = case;
        self
    }

    /// Compares words and text in a normalization form. A match never starts or ends inside what one
    /// character becomes: in NFKC, `ﬁ` matches `fi`, but not `f`.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher, Normalization};
    ///
    /// let matcher = Matcher::builder().normalize(Normalization::Nfc).build(["caf\u{e9}"])?;
    /// let found = matcher.find("un cafe\u{301}", MatchKind::LeftmostLongest);
    /// assert_eq!(found.unwrap().span(), 3..9);
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    pub fn normalize(mut self, form: impl Into<Option<Normalization>>) -> Self {
        self.mapping.normalization = form.into();
        self
    }

    /// Compares words and text without the diacritics of their canonical decomposition. Vowel signs that
    /// are letters of their script stay, and so do letters that do not decompose, such as `ø`. With
    /// [`Case::Unicode`], the Turkish `İ` and `ı` match `i` too.
    pub fn ignore_accents(mut self, ignore_accents: bool) -> Self {
        self.mapping.ignore_accents = ignore_accents;
        self
    }

    /// Lets any run of Unicode white space match any other, line ends included.
    pub fn flexible_space(mut self, flexible_space: bool) -> Self {
        self.mapping.flexible_space = flexible_space;
        self
    }

    /// Counts an occurrence only if no word character stands directly before or after it. Those are `\w` of
    /// Unicode's UTS #18: letters, marks, decimal digits, connectors such as `_`, and joiners. The match
    /// kind chooses among the occurrences that count.
    pub fn whole_words(mut self, whole_words: bool) -> Self {
        self.whole_words = whole_words;
        self
    }

    /// Counts `chars` as word characters too, such as `.-` for host names. If there are any, this implies
    /// [`whole_words`](Self::whole_words).
    pub fn word_chars(mut self, chars: &str) -> Self {
        self.word_chars = chars.to_owned();
        self
    }

    /// As [`whole_words`](Self::whole_words), with a boundary on both sides of every character, and its
    /// marks, of a script written without spaces: Han, kana, Thai, Lao, Khmer and Myanmar.
    pub fn script_boundaries(mut self, script_boundaries: bool) -> Self {
        self.script_boundaries = script_boundaries;
        self
    }

    /// Does not count an occurrence that lies inside an occurrence of one of `exceptions`. Those are sought
    /// with the same options as the words.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher};
    ///
    /// let matcher = Matcher::builder().except(["class"]).build(["ass"])?;
    /// assert_eq!(matcher.find("class ass", MatchKind::Overlapping).unwrap().span(), 6..9);
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    pub fn except(mut self, exceptions: impl IntoIterator<Item: AsRef<[u8]>>) -> Self {
        self.exceptions = (exceptions.into_iter().map(|own| own.as_ref().to_vec())).collect();
        self
    }

    /// Also finds each word's reverse complement, as a match of that word on the reverse
    /// [strand](crate::Match::strand). Ties go to the lower id, and then to the forward strand. The
    /// words must consist of IUPAC nucleotide codes.
    pub fn both_strands(mut self, both_strands: bool) -> Self {
        self.both_strands = both_strands;
        self
    }

    /// Lets each IUPAC nucleotide code in a word match the bases that it stands for, and T and U match each
    /// other. The words must consist of such codes. A code in the text, such as N, is no base.
    ///
    /// A word is verified wherever its rarest stretch occurs, so the time is not linear for every list.
    ///
    /// ```
    /// let matcher = dictomata::Matcher::builder().iupac(true).build(["GAYTAGGCW"])?;
    /// assert!(matcher.ends("TTGACTAGGCATT").eq([11]));
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    pub fn iupac(mut self, iupac: bool) -> Self {
        self.mapping.iupac = iupac;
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
        self.finish(List::of_words(words)?, None)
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
        let options = Options {
            mapping: self.mapping,
            whole_words: self.whole_words || self.script_boundaries || !self.word_chars.is_empty(),
            word_chars: &self.word_chars,
            script_boundaries: self.script_boundaries,
            both_strands: self.both_strands,
            exceptions: &self.exceptions,
        };
        let file = compile(words, labels, options, &Tuning::default())?;
        Ok(Matcher::from_compiled(file))
    }
}
