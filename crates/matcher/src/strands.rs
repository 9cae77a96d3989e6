//! The other strand of a word of DNA or RNA.

use crate::error::BuildError;

pub(crate) fn reverse_complement_of(_index: usize, word: &[u8]) -> Result<Vec<u8>, BuildError> {
    Ok(word.to_vec())
}
