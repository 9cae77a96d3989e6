//! The four ways to choose among occurrences.

use alloc::string::String;
use core::fmt;
use core::str::FromStr;

/// Which occurrences a search reports.
///
/// For the words `ab`, `abcd`, `b` and `abc` in the text `abcd`:
///
/// | kind | reports |
/// |---|---|
/// | `Overlapping` | `ab`, `b`, `abc`, `abcd` |
/// | `Earliest` | `ab` |
/// | `LeftmostLongest` | `abcd` |
/// | `LeftmostFirst` | `ab` |
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MatchKind {
    /// Every occurrence: by end, then longest first, then by id.
    #[default]
    Overlapping,
    /// The first match in the overlapping order, then on from its end.
    Earliest,
    /// The smallest start, then the longest word, then the lowest id; then on from its end.
    LeftmostLongest,
    /// The smallest start, then the lowest id; then on from its end.
    LeftmostFirst,
}

impl MatchKind {
    /// Every kind.
    pub const ALL: &[Self] = &[
        Self::Overlapping,
        Self::Earliest,
        Self::LeftmostLongest,
        Self::LeftmostFirst,
    ];

    /// The name that [`FromStr`] reads, such as `leftmost-longest`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Overlapping => "overlapping",
            Self::Earliest => "earliest",
            Self::LeftmostLongest => "leftmost-longest",
            Self::LeftmostFirst => "leftmost-first",
        }
    }
}

impl fmt::Display for MatchKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for MatchKind {
    type Err = ParseMatchKindError;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let known = Self::ALL.iter().find(|kind| kind.name() == name);
        known
            .copied()
            .ok_or_else(|| ParseMatchKindError { name: name.into() })
    }
}

/// A name that is no [`MatchKind`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseMatchKindError {
    name: String,
}

impl fmt::Display for ParseMatchKindError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{:?} is not a match kind: use overlapping, earliest, leftmost-longest or leftmost-first",
            self.name
        )
    }
}

impl core::error::Error for ParseMatchKindError {}
