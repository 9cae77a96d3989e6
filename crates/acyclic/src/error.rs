//! Why an automaton could not be built.

/// The most states, and the most transitions, that a construction holds.
const MAX_SIZE: usize = i32::MAX as usize;

/// How many bytes of a word a message shows.
const SHOWN_LEN: usize = 60;

/// Why an automaton could not be built.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The transition table is too large.
    #[error(transparent)]
    Table(#[from] automata::Error),
    /// The states or the transitions could outgrow their 32-bit numbers.
    #[error("the automaton could need more than the limit of {limit} states or transitions")]
    #[non_exhaustive]
    TooLarge {
        /// The most states, transitions or cells of a set allowed.
        limit: usize,
    },
    /// A set would have more words than its ranks can number.
    #[error("there are more than the limit of {limit} words")]
    #[non_exhaustive]
    TooManyWords {
        /// The most words allowed.
        limit: usize,
    },
    /// A word came after a greater one.
    #[error(
        "the word at index {index} is out of byte order: {} must come before {}",
        quoted(word),
        quoted(previous)
    )]
    #[non_exhaustive]
    OutOfOrder {
        /// How many words were taken before it, repeats included.
        index: usize,
        /// The word that was refused.
        word: Vec<u8>,
        /// The last word taken.
        previous: Vec<u8>,
    },
    /// A word of a map came with two different values.
    #[error(
        "the word {} has one value at index {first_index} and another at index {index}",
        quoted(word)
    )]
    #[non_exhaustive]
    ConflictingValues {
        /// The word.
        word: Vec<u8>,
        /// Where it first came among the entries, from 0.
        first_index: usize,
        /// Where it came with another value.
        index: usize,
    },
    /// The automaton accepts infinitely many words.
    #[error(
        "the automaton accepts infinitely many words: reading {} closes a cycle",
        quoted(word)
    )]
    #[non_exhaustive]
    Cyclic {
        /// A word whose path from the start ends in a state that it has already passed.
        word: Vec<u8>,
    },
    /// A quadratic construction was given too long a word.
    #[error(
        "a word of {len} bytes is over the limit of {limit} for a quadratic construction; \
         the suffix automaton takes linear time"
    )]
    #[non_exhaustive]
    WordTooLong {
        /// The length of the word.
        len: usize,
        /// The greatest length allowed.
        limit: usize,
    },
}

impl Error {
    /// The message, with lines of a file in place of indices where `line_of` knows them.
    #[doc(hidden)]
    pub fn with_lines(&self, line_of: impl Fn(usize) -> Option<usize>) -> String {
        let message = match self {
            Self::ConflictingValues {
                word,
                first_index,
                index,
            } => (line_of(*index).zip(line_of(*first_index))).map(|(line, first)| {
                format!(
                    "line {line}: the word {} has another value on line {first}",
                    quoted(word)
                )
            }),
            Self::OutOfOrder { index, .. } => {
                line_of(*index).map(|line| format!("line {line}: {self}"))
            }
            _ => None,
        };
        message.unwrap_or_else(|| self.to_string())
    }
}

/// Checks that `count` states or transitions can be joined by `added` more.
pub(crate) fn check_room(count: usize, added: usize) -> Result<(), Error> {
    if count.saturating_add(added) > MAX_SIZE {
        return Err(Error::TooLarge { limit: MAX_SIZE });
    }
    Ok(())
}

fn quoted(word: &[u8]) -> String {
    let (shown, rest) = word.split_at(word.len().min(SHOWN_LEN));
    let ellipsis = if rest.is_empty() { "" } else { "..." };
    format!("\"{}\"{ellipsis}", shown.escape_ascii())
}
