//! The options that are compiled into a matcher.

/// Which differences of case a matcher ignores.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Case {
    /// None: bytes match themselves.
    #[default]
    Sensitive = 0,
    /// Those between `A`–`Z` and `a`–`z`. Every other byte matches itself.
    Ascii = 1,
    /// Those of Unicode's simple case folding, which takes one character to one: `Σ`, `σ` and `ς`
    /// match each other, but `ß` does not match `ss`. A byte that is not part of a UTF-8 character
    /// matches the same byte where that is not part of one either.
    Unicode = 2,
}

/// How the words match.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// The words in the tables are folded accordingly.
    pub case: Case,
    /// Whether an occurrence counts only between word boundaries.
    pub whole_words: bool,
    /// If so, word `i` of the list is words `2i` and `2i + 1` of the tables: itself, and its
    /// reverse complement.
    pub both_strands: bool,
}
