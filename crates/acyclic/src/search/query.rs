//! What a forgiving search looks for.

/// A word to look for, and the ways in which the words found may differ from it.
///
/// ```
/// use acyclic::{Query, WordSet};
///
/// let set = WordSet::new(["receive", "receiver", "recipe", "Rex"])?;
/// let found = |query| Vec::from_iter(set.fuzzy_with(&query));
///
/// assert_eq!(found(Query::new("recieve").distance(1).transpositions(true)), [("receive".into(), 1)]);
/// assert_eq!(
///     found(Query::new("reseiv").distance(1).prefix(true)),
///     [("receive".into(), 1), ("receiver".into(), 1)]
/// );
/// assert_eq!(found(Query::new("REX").ignore_case(true)), [("Rex".into(), 0)]);
/// # Ok::<(), acyclic::Error>(())
/// ```
///
/// Edits count code points. A byte that is not part of a UTF-8 character counts as one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Query {
    pub(super) word: Vec<u8>,
    pub(super) distance: usize,
    pub(super) transpositions: bool,
    pub(super) prefix: bool,
    pub(super) ignore_case: bool,
}

impl Query {
    /// Looks for exactly `word`.
    pub fn new(word: impl AsRef<[u8]>) -> Self {
        Self {
            word: word.as_ref().to_vec(),
            distance: 0,
            transpositions: false,
            prefix: false,
            ignore_case: false,
        }
    }

    /// Allows this many insertions, deletions and substitutions.
    pub fn distance(self, distance: usize) -> Self {
        Self { distance, ..self }
    }

    /// Counts a swap of two neighbours as one edit. The two are not edited again (optimal string alignment).
    pub fn transpositions(self, transpositions: bool) -> Self {
        Self {
            transpositions,
            ..self
        }
    }

    /// Finds the words that start with something near enough. A word's distance is that of its nearest prefix.
    pub fn prefix(self, prefix: bool) -> Self {
        Self { prefix, ..self }
    }

    /// Compares characters after Unicode's simple case folding. Words are still given as they were listed.
    pub fn ignore_case(self, ignore_case: bool) -> Self {
        Self {
            ignore_case,
            ..self
        }
    }
}
