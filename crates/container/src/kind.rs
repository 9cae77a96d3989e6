//! What a file can hold, and the format version of each kind.

use core::fmt;

/// The latest format version that is read, of any kind. See [`Kind::version`].
pub const FORMAT_VERSION: u32 = {
    let (mut latest, mut index) = (0, 0);
    while index < Kind::ALL.len() {
        if Kind::ALL[index].version() > latest {
            latest = Kind::ALL[index].version();
        }
        index += 1;
    }
    latest
};

/// What a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// A deterministic automaton.
    Dfa = 1,
    /// A nondeterministic automaton.
    Nfa = 2,
    /// A matcher with its words.
    Matcher = 3,
    /// A set of words.
    WordSet = 4,
    /// A map from words to numbers.
    NumberMap = 5,
    /// A map from words to bytes.
    BytesMap = 6,
}

impl Kind {
    const ALL: [Self; 6] = [
        Self::Dfa,
        Self::Nfa,
        Self::Matcher,
        Self::WordSet,
        Self::NumberMap,
        Self::BytesMap,
    ];

    /// The format version that this kind is written in, and the latest in which it is read.
    ///
    /// Each kind has its own, so that a change to one leaves the others open to older releases.
    pub const fn version(self) -> u32 {
        match self {
            Self::Dfa | Self::Nfa | Self::NumberMap | Self::BytesMap => 1,
            Self::Matcher | Self::WordSet => 2,
        }
    }

    pub(crate) fn from_code(code: u32) -> Option<Self> {
        Self::ALL.into_iter().find(|&kind| kind as u32 == code)
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Dfa => "DFA",
            Self::Nfa => "NFA",
            Self::Matcher => "matcher",
            Self::WordSet => "word set",
            Self::NumberMap => "map of numbers",
            Self::BytesMap => "map of bytes",
        })
    }
}
