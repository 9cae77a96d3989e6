//! A digest of matches, by which the engines are checked equal.

/// What a run found. The sum makes every engine deliver the id and the span of every match.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    pub(crate) count: u64,
    sum: u64,
}

impl Tally {
    #[inline]
    pub(crate) fn add(self, id: usize, start: usize, end: usize) -> Self {
        Self {
            count: self.count + 1,
            sum: self.sum.wrapping_add((id + 2 * start + end) as u64),
        }
    }

    pub(crate) fn merge(self, other: Self) -> Self {
        Self {
            count: self.count + other.count,
            sum: self.sum.wrapping_add(other.sum),
        }
    }

    /// As if `row` had been added to each id, so that a match given to another row shows.
    #[inline]
    pub(crate) fn in_row(self, row: usize) -> Self {
        let sum = self.sum.wrapping_add(self.count * row as u64);
        Self { sum, ..self }
    }

    #[inline]
    pub(crate) fn of(matches: impl Iterator<Item = dictomata::Match>) -> Self {
        matches.fold(Self::default(), |tally, found| {
            tally.add(found.id().index(), found.start(), found.end())
        })
    }

    pub(crate) fn if_found(found: bool) -> Self {
        Self {
            count: found.into(),
            sum: 0,
        }
    }
}
