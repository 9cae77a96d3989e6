//! Both strands of DNA or RNA: the tables have each word and, right after it, its reverse
//! complement. So the list's order breaks ties, and then the forward strand comes first.

use input::is_nucleotide;

use crate::error::BuildError;

/// The reverse complement of the word at `index`.
pub(crate) fn reverse_complement_of(index: usize, word: &[u8]) -> Result<Vec<u8>, BuildError> {
    check_nucleotides(index, word).map(|()| input::reverse_complement(word))
}

pub(crate) fn check_nucleotides(index: usize, word: &[u8]) -> Result<(), BuildError> {
    let other = word.iter().find(|&&byte| !is_nucleotide(byte));
    other.map_or(Ok(()), |&byte| {
        Err(BuildError::NotNucleotide { index, byte })
    })
}
