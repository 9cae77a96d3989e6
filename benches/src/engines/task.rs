//! What the engines are timed on.

/// A search, and how the text is handed to it.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Task {
    /// Every match in the whole text
    Overlapping,
    /// The leftmost-longest matches in the whole text
    LeftmostLongest,
    /// The leftmost-longest matches, a call for each row
    Rows,
    /// Whether there is a match, a call for each row
    IsMatch,
    /// The same matches as `rows`, in one call on a column
    ManyRows,
}

/// What one call asks for.
#[derive(Clone, Copy)]
pub(super) enum Search {
    Overlapping,
    LeftmostLongest,
    IsMatch,
}

impl Task {
    pub(crate) const ALL: [Self; 5] = [
        Self::Overlapping,
        Self::LeftmostLongest,
        Self::Rows,
        Self::IsMatch,
        Self::ManyRows,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Overlapping => "overlapping",
            Self::LeftmostLongest => "leftmost-longest",
            Self::Rows => "rows",
            Self::IsMatch => "is-match",
            Self::ManyRows => "many-rows",
        }
    }
}
