//! Words and labels, stored end to end.

use std::iter::FusedIterator;
use std::slice::Windows;

use crate::error::{excerpt, out_of_memory};
use crate::{Error, Warning};

/// A list of words in one buffer, in the order they were read, duplicates included.
///
/// Lists are equal if their words and labels are, whatever their warnings.
#[derive(Clone, Debug)]
pub struct WordList {
    pub(crate) words: Strings,
    /// One for each word, or none at all.
    pub(crate) labels: Strings,
    /// The line of each word, if the list has labels and came from one file.
    pub(crate) lines: Vec<usize>,
    pub(crate) warnings: Vec<Warning>,
}

impl WordList {
    /// The number of words.
    pub fn word_count(&self) -> usize {
        self.words.len()
    }

    /// The word at `index`, from 0.
    pub fn word(&self, index: usize) -> Option<&[u8]> {
        self.words.get(index)
    }

    /// The words in order.
    pub fn iter(&self) -> Words<'_> {
        Words {
            bytes: &self.words.bytes,
            spans: self.words.bounds.windows(2),
        }
    }

    /// Whether the words have labels. If one has, all have, though a label may be empty.
    pub fn has_labels(&self) -> bool {
        self.labels.len() > 0
    }

    /// The label of the word at `index`: its FASTA record's name, or its row's label column.
    pub fn label(&self, index: usize) -> Option<&[u8]> {
        self.labels.get(index)
    }

    /// The words in order, each with its label. `None` if there are words and they have none.
    pub fn labelled(&self) -> Option<impl Iterator<Item = (&[u8], &[u8])>> {
        let labels = (0..).map_while(|index| self.label(index));
        (self.has_labels() || self.word_count() == 0).then(|| self.iter().zip(labels))
    }

    /// The line of the word at `index`, from 1. It is known in a list with labels that was read from one file.
    pub fn line(&self, index: usize) -> Option<usize> {
        self.lines.get(index).copied()
    }

    /// The labels as numbers, which must be written in decimal digits. A `.0` may follow, as dataframes write it.
    ///
    /// # Errors
    /// At the first label that is not a number, or is over `u64::MAX`. Its line is 0 if that is not known.
    pub fn numbers(&self) -> Result<Vec<u64>, Error> {
        self.each_number(|_| true).collect()
    }

    /// The labels as numbers if each is one as it would be printed, so that `007` loses nothing. `None` if
    /// most do not look like numbers of any sort.
    ///
    /// # Errors
    /// If most look like numbers, but not all are.
    #[doc(hidden)]
    pub fn exact_numbers(&self) -> Result<Option<Vec<u64>>, Error> {
        let numbers = || {
            self.each_number(|label| {
                label == "0" || !label.starts_with('0') && !label.ends_with(".0")
            })
        };
        let labels = (0..)
            .map_while(|index| self.label(index))
            .flat_map(str::from_utf8);
        let looks_numeric = |label: &&str| {
            label.contains(|own: char| own.is_ascii_digit()) && label.parse::<f64>().is_ok()
        };
        match labels.filter(looks_numeric).count() * 2 >= self.word_count() {
            true => numbers().collect::<Result<_, _>>().map(Some),
            false => Ok(None),
        }
    }

    fn each_number(
        &self,
        is_allowed: fn(&str) -> bool,
    ) -> impl Iterator<Item = Result<u64, Error>> {
        (0..).map_while(move |index| {
            let label = self.label(index)?;
            let digits = str::from_utf8(label)
                .ok()
                .filter(|own| !own.starts_with('+') && is_allowed(own));
            Some(
                digits
                    .and_then(|own| own.strip_suffix(".0").unwrap_or(own).parse().ok())
                    .ok_or_else(|| Error::NotNumber {
                        line: self.line(index).unwrap_or(0),
                        found: excerpt(label),
                    }),
            )
        })
    }

    /// What the user should be told about how the list was read.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Adds the words of `other` after its own. If only one of the two has labels, the words of the other
    /// become their own labels.
    pub fn append(&mut self, other: Self) {
        if self.word_count() == 0 {
            (self.words, self.labels, self.lines) = (other.words, other.labels, other.lines);
        } else {
            self.lines.clear();
            if other.has_labels() && !self.has_labels() {
                self.labels = self.words.clone();
            }
            for (index, word) in other.iter().enumerate() {
                if self.has_labels() {
                    self.labels.push(other.label(index).unwrap_or(word));
                }
                self.words.push(word);
            }
        }
        self.warnings.extend(other.warnings);
    }

    pub(crate) fn empty() -> Self {
        Self {
            words: Strings::new(),
            labels: Strings::new(),
            lines: Vec::new(),
            warnings: Vec::new(),
        }
    }
}

impl Default for WordList {
    fn default() -> Self {
        Self::empty()
    }
}

impl PartialEq for WordList {
    fn eq(&self, other: &Self) -> bool {
        self.words == other.words && self.labels == other.labels
    }
}

impl Eq for WordList {}

/// Collects words as they are, even empty ones.
impl<W: AsRef<[u8]>> FromIterator<W> for WordList {
    fn from_iter<I: IntoIterator<Item = W>>(words: I) -> Self {
        let mut list = Self::empty();
        for word in words {
            list.words.push(word.as_ref());
        }
        list
    }
}

impl<'l> IntoIterator for &'l WordList {
    type Item = &'l [u8];
    type IntoIter = Words<'l>;

    fn into_iter(self) -> Words<'l> {
        self.iter()
    }
}

/// The words of a [`WordList`], in order.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Words<'l> {
    bytes: &'l [u8],
    spans: Windows<'l, usize>,
}

impl<'l> Iterator for Words<'l> {
    type Item = &'l [u8];

    #[inline]
    fn next(&mut self) -> Option<&'l [u8]> {
        self.spans.next().map(|span| &self.bytes[span[0]..span[1]])
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.spans.size_hint()
    }
}

impl DoubleEndedIterator for Words<'_> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.spans
            .next_back()
            .map(|span| &self.bytes[span[0]..span[1]])
    }
}

impl ExactSizeIterator for Words<'_> {}

impl FusedIterator for Words<'_> {}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Strings {
    bytes: Vec<u8>,
    /// String `i` is `bytes[bounds[i]..bounds[i + 1]]`.
    bounds: Vec<usize>,
}

impl Strings {
    fn new() -> Self {
        Self {
            bytes: Vec::new(),
            bounds: vec![0],
        }
    }

    pub(crate) fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    pub(crate) fn get(&self, index: usize) -> Option<&[u8]> {
        (index < self.len()).then(|| &self.bytes[self.bounds[index]..self.bounds[index + 1]])
    }

    #[inline]
    fn push(&mut self, string: &[u8]) {
        self.bytes.extend_from_slice(string);
        self.bounds.push(self.bytes.len());
    }

    /// Fails where `push` would abort for lack of memory.
    #[inline]
    pub(crate) fn try_push(&mut self, string: &[u8]) -> Result<(), Error> {
        self.bytes
            .try_reserve(string.len())
            .map_err(out_of_memory)?;
        self.bounds.try_reserve(1).map_err(out_of_memory)?;
        self.push(string);
        Ok(())
    }
}
