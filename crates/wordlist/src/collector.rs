//! What happens to each word, whatever the format it came in.

use std::mem::discriminant;

use input::{is_nucleotide, reverse_complement};

use crate::error::out_of_memory;
use crate::{Error, Warning, WordList, hex};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct WordOptions {
    pub(crate) trim: bool,
    pub(crate) hex: bool,
    pub(crate) reverse_complements: bool,
}

pub(crate) struct Collector {
    options: WordOptions,
    list: WordList,
    decoded: Vec<u8>,
}

impl Collector {
    pub(crate) fn new(options: WordOptions) -> Self {
        Self {
            options,
            list: WordList::empty(),
            decoded: Vec::new(),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.list.word_count() == 0
    }

    /// Keeps the first warning of each kind.
    pub(crate) fn warn(&mut self, warning: Warning) {
        let warnings = &mut self.list.warnings;
        if warnings
            .iter()
            .all(|own| discriminant(own) != discriminant(&warning))
        {
            warnings.push(warning);
        }
    }

    /// Adds a word as it is, even an empty one.
    pub(crate) fn push_verbatim(&mut self, word: &[u8]) -> Result<(), Error> {
        self.list.words.try_push(word)
    }

    /// Adds a word, unless nothing is left of it.
    #[inline]
    pub(crate) fn push(
        &mut self,
        line: usize,
        word: &[u8],
        label: Option<&[u8]>,
    ) -> Result<(), Error> {
        let (mut word, trimmed) = (word, trim(word));
        if trimmed.is_empty() && (word.is_empty() || self.options.trim || self.options.hex) {
            return Ok(());
        }
        let label = label.map(|label| self.label(line, label));
        if self.options.hex {
            hex::decode(trimmed, line, &mut self.decoded)?;
            word = &self.decoded;
        } else if self.options.trim {
            word = trimmed;
        } else if trimmed.len() < word.len() {
            self.warn(Warning::SpaceAtEnd { line });
        }
        if self.options.reverse_complements
            && let Some(&byte) = word.iter().find(|&&byte| !is_nucleotide(byte))
        {
            return Err(Error::NotNucleotide { line, byte });
        }
        if let Some(label) = label {
            self.list.labels.try_push(label)?;
            self.list.lines.try_reserve(1).map_err(out_of_memory)?;
            self.list.lines.push(line);
        }
        self.list.words.try_push(word)
    }

    fn label<'a>(&mut self, line: usize, label: &'a [u8]) -> &'a [u8] {
        let trimmed = trim(label);
        if self.options.trim {
            return trimmed;
        }
        if trimmed.len() < label.len() {
            self.warn(Warning::SpaceAtEnd { line });
        }
        label
    }

    pub(crate) fn finish(self) -> Result<WordList, Error> {
        let mut list = self.list;
        if self.options.reverse_complements {
            list.lines.extend_from_within(..);
            for index in 0..list.word_count() {
                if let Some(word) = list.word(index).map(reverse_complement) {
                    list.words.try_push(&word)?;
                }
                if let Some(label) = list.label(index).map(<[u8]>::to_vec) {
                    list.labels.try_push(&label)?;
                }
            }
        }
        Ok(list)
    }
}

/// `word` without white space at its ends: Unicode's if it is UTF-8, and ASCII's if not.
#[inline]
pub(crate) fn trim(word: &[u8]) -> &[u8] {
    if word.first().is_some_and(u8::is_ascii_graphic)
        && word.last().is_some_and(u8::is_ascii_graphic)
    {
        return word;
    }
    str::from_utf8(word).map_or_else(|_| word.trim_ascii(), |word| word.trim().as_bytes())
}
