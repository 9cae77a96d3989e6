//! What a search is to report.

use crate::kind::MatchKind;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Goal {
    Matches(MatchKind),
    /// One hit for each end, of which only the end counts.
    #[default]
    Ends,
    /// The occurrences that lie inside no other, in order; of duplicates, the lowest id.
    Cover,
}

impl Goal {
    pub(crate) const OVERLAPPING: Self = Self::Matches(MatchKind::Overlapping);
    pub(crate) const LEFTMOST_FIRST: Self = Self::Matches(MatchKind::LeftmostFirst);
    pub(crate) const LEFTMOST_LONGEST: Self = Self::Matches(MatchKind::LeftmostLongest);

    /// What is replaced for `kind`: overlapping matches cannot each be.
    pub(crate) fn of_replacing(kind: MatchKind) -> Self {
        match kind {
            MatchKind::Overlapping => Self::Cover,
            _ => Self::Matches(kind),
        }
    }

    /// Whether its results are in the order of their starts, rather than their ends.
    #[inline]
    pub(crate) fn goes_by_start(self) -> bool {
        matches!(
            self,
            Self::LEFTMOST_FIRST | Self::LEFTMOST_LONGEST | Self::Cover
        )
    }
}
