//! Why a page could not be made.

/// Why a page could not be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The words have too many prefixes, each of which some step may draw as a state.
    #[error(
        "the list is too large to draw: its trie has {state_count} states, and the limit is {limit}"
    )]
    #[non_exhaustive]
    TooManyStates {
        /// The number of distinct prefixes, the empty one included.
        state_count: usize,
        /// The most states allowed.
        limit: usize,
    },
    /// The construction refused the words.
    #[error("{reason}")]
    #[non_exhaustive]
    Words {
        /// What it said.
        reason: String,
    },
}

/// Each construction has an error type of its own.
pub(crate) fn refused(cause: impl ToString) -> Error {
    Error::Words {
        reason: cause.to_string(),
    }
}
