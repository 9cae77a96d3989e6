//! Why a matcher could not be built, or given something for each word.

/// Why a list of words was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// A word has no bytes, so it would match everywhere.
    #[error("the word at index {index} is empty")]
    #[non_exhaustive]
    EmptyWord {
        /// Its index in the list, from 0.
        index: usize,
    },
    /// A word has nothing but accents, which are to be ignored.
    #[error("the word at index {index} is empty without its accents")]
    #[non_exhaustive]
    OnlyAccents {
        /// Its index in the list, from 0.
        index: usize,
    },
    /// An exception is at fault, rather than a word.
    #[error("among the exceptions, {error}")]
    #[non_exhaustive]
    Exception {
        /// What is wrong, with an index among the exceptions.
        error: Box<BuildError>,
    },
    /// A word is not made of nucleotide codes, as it must be for both strands or for IUPAC.
    #[error("the word at index {index} has '{}', which is no nucleotide code", .byte.escape_ascii())]
    #[non_exhaustive]
    NotNucleotide {
        /// Its index in the list, from 0.
        index: usize,
        /// Its first byte without a complement.
        byte: u8,
    },
    /// The list is past one of the matcher's limits.
    #[error("the word at index {index} takes the list past the limit of {limit} {unit}")]
    #[non_exhaustive]
    TooLarge {
        /// The index of the first word that does not fit.
        index: usize,
        /// The most that is allowed.
        limit: usize,
        /// What the limit counts.
        unit: &'static str,
    },
    /// The words need more trie cells than a matcher can address.
    #[error("the words need more than the limit of {limit} trie cells")]
    #[non_exhaustive]
    TooManyCells {
        /// The most that is allowed.
        limit: usize,
    },
}

/// There should be one item for each word, and there are more or fewer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("expected one item for each of the {word_count} words, but found {count}")]
pub struct CountError {
    word_count: usize,
    count: usize,
}

impl CountError {
    pub(crate) fn check(word_count: usize, count: usize) -> Result<(), Self> {
        (word_count == count)
            .then_some(())
            .ok_or(Self { word_count, count })
    }
}
