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

/// A normalization form of Unicode's UAX #15.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Normalization {
    /// Canonical composition: `é` is the same as `e` with a combining acute.
    Nfc = 1,
    /// Compatibility composition: besides, `ﬁ` is `fi`, `ｆ` is `f`, and a no-break space is a space.
    Nfkc = 2,
}

/// What is done to words and text alike before they are compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[expect(missing_docs, reason = "`MatcherBuilder` documents each")]
pub struct Mapping {
    pub case: Case,
    pub normalization: Option<Normalization>,
    pub ignore_accents: bool,
    pub flexible_space: bool,
    /// Of this option, the mapping has only the part that makes U a T.
    pub iupac: bool,
}

impl Mapping {
    /// Whether it changes nothing.
    #[inline]
    pub fn is_identity(self) -> bool {
        self == Self::default()
    }

    /// Whether what a character becomes does not depend on its neighbours.
    #[inline]
    pub fn is_case_alone(self) -> bool {
        !self.normalizes() & !self.flexible_space
    }

    /// Whether characters are decomposed, and composed again.
    #[inline]
    pub fn normalizes(self) -> bool {
        self.normalization.is_some() | self.ignore_accents
    }

    /// Whether it reads UTF-8, rather than single bytes.
    #[inline]
    pub(crate) fn reads_characters(self) -> bool {
        (self.case == Case::Unicode) | !self.is_case_alone()
    }
}
