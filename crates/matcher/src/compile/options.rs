//! The options of a matcher, and what they make of its words.

use runtime::internal::{Boundaries, Cache, Cpu, Mapped, Mapping};

use super::list::List;
use super::writer::Writer;
use crate::error::BuildError;
use crate::strands::{check_nucleotides, reverse_complement_of};

/// [`MatcherBuilder`](crate::MatcherBuilder) documents each.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Options<'o> {
    pub(crate) mapping: Mapping,
    /// Without this, the next two have no effect.
    pub(crate) whole_words: bool,
    pub(crate) word_chars: &'o str,
    pub(crate) script_boundaries: bool,
    pub(crate) both_strands: bool,
    pub(crate) exceptions: &'o [Vec<u8>],
}

impl Options<'_> {
    /// Whether some occurrences do not count, in any text.
    pub(super) fn has_conditions(self) -> bool {
        self.whole_words || !self.exceptions.is_empty()
    }

    /// The code points of the added word characters, ascending. Boundaries are judged in the mapped text.
    pub(super) fn mapped_word_chars(self) -> Vec<[u8; 4]> {
        let (mut mapped, mut cache, mut all) = (Mapped::default(), Cache::default(), Vec::new());
        for own in self.word_chars.chars().map(String::from) {
            mapped.set(self.mapping, (Cpu::PORTABLE, &mut cache), own.as_bytes());
            all.extend(String::from_utf8_lossy(mapped.bytes()).chars());
        }
        all.sort_unstable();
        all.dedup();
        all.iter()
            .map(|&own| u32::from(own).to_le_bytes())
            .collect()
    }

    pub(super) fn boundaries(self, mapped_word_chars: &[[u8; 4]]) -> Option<Boundaries<'_>> {
        (self.whole_words).then(|| Boundaries::new(mapped_word_chars, self.script_boundaries))
    }

    /// Writes all but the exceptions.
    pub(super) fn write(self, writer: &mut Writer) {
        writer.number(self.mapping.case as usize);
        writer.number(self.mapping.normalization.map_or(0, |form| form as usize));
        writer.flag(self.mapping.ignore_accents);
        writer.flag(self.mapping.flexible_space);
        writer.flag(self.mapping.iupac);
        writer.optional(self.whole_words.then_some(()), |(), writer| {
            writer.flag(self.script_boundaries);
            writer.bytes(self.word_chars.as_bytes());
            writer.bytes(self.mapped_word_chars().as_flattened());
        });
        writer.flag(self.both_strands);
    }

    /// The words as the tables have them, and the words as listed if those cannot be read from there.
    pub(super) fn words_to_seek(self, listed: List) -> Result<(List, Option<List>), BuildError> {
        if self.mapping.is_identity() && !self.both_strands {
            return Ok((listed, None));
        }
        let (mut sought, mut differs) = (List::default(), false);
        let (mut mapped, mut cache, cpu) = (Mapped::default(), Cache::default(), Cpu::detect());
        let mut push = |index, word: &[u8]| {
            mapped.set(self.mapping, (cpu, &mut cache), word);
            if mapped.bytes().is_empty() {
                return Err(BuildError::OnlyAccents { index });
            }
            sought.push_word(index, mapped.bytes())?;
            Ok(mapped.bytes() != word)
        };
        for (index, word) in listed.iter().enumerate() {
            if self.mapping.iupac {
                check_nucleotides(index, word)?;
            }
            differs |= push(index, word)?;
            if self.both_strands {
                push(index, &reverse_complement_of(index, word)?)?;
            }
        }
        Ok((sought, differs.then_some(listed)))
    }
}
