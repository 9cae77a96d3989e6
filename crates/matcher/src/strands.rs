//! Both strands of DNA or RNA: the tables have each word and, right after it, its reverse
//! complement. So the list's order breaks ties, and then the forward strand comes first.

use input::is_nucleotide;

use crate::error::BuildError;

/// The reverse complement of the word at `index`.
pub(crate) fn reverse_complement_of(index: usize, word: &[u8]) -> Result<Vec<u8>, BuildError> {
    match word.iter().find(|&&byte| !is_nucleotide(byte)) {
        Some(&byte) => Err(BuildError::NotNucleotide { index, byte }),
        None => Ok(input::reverse_complement(word)),
    }
}
