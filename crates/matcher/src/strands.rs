//! Both strands of DNA or RNA: the engine seeks each word and, right after it, its reverse
//! complement. So the list's order breaks ties, and then the forward strand comes first.

use automata::WordId;
use input::is_nucleotide;

use crate::BuildError;

/// Whether a match reads as the word does, or as its reverse complement.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Strand {
    /// As the word does: `+`.
    #[default]
    Forward,
    /// As its reverse complement does: `-`.
    Reverse,
}

/// The reverse complement of the word at `index`.
pub(crate) fn reverse_complement(word: &[u8], index: usize) -> Result<Vec<u8>, BuildError> {
    match word.iter().find(|&&byte| !is_nucleotide(byte)) {
        _ if word.is_empty() => Err(BuildError::EmptyWord { index }),
        Some(&byte) => Err(BuildError::NotNucleotide { index, byte }),
        None => Ok(input::reverse_complement(word)),
    }
}

/// The id in the list, and the strand, of a word of the engine.
#[inline]
pub(crate) fn resolve(sought: WordId, both_strands: bool) -> (WordId, Strand) {
    let shift = u32::from(both_strands);
    let strand = if sought.get() & shift == 0 {
        Strand::Forward
    } else {
        Strand::Reverse
    };
    (WordId::new(sought.get() >> shift), strand)
}
