//! A matcher with a value for each word.

use std::ops::Deref;

use runtime::{Match, MatchKind, WordId};

use crate::builder::MatcherBuilder;
use crate::error::{BuildError, CountError};
use crate::matcher::Matcher;

impl MatcherBuilder {
    /// Compiles a list of words, each with a value of any type.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher};
    ///
    /// let scores = Matcher::builder().build_with_values([("good", 1.0), ("not good", -1.5)])?;
    /// let found = scores.find_values("good, not good", MatchKind::LeftmostLongest);
    /// assert_eq!(found.map(|(_, score)| score).sum::<f64>(), -0.5);
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    ///
    /// # Errors
    /// As for [`build`](Self::build).
    pub fn build_with_values<V>(
        &self,
        words_and_values: impl IntoIterator<Item = (impl AsRef<[u8]>, V)>,
    ) -> Result<ValueMatcher<V>, BuildError> {
        let mut values = Vec::new();
        let matcher = self.build(words_and_values.into_iter().map(|(word, value)| {
            values.push(value);
            word
        }))?;
        Ok(ValueMatcher { matcher, values })
    }
}

/// A [`Matcher`] with a value for each word, from [`MatcherBuilder::build_with_values`].
///
/// It has all of a matcher's searches. Serde saves it with its values, and [`Matcher::save`] without.
#[derive(Clone, Debug)]
pub struct ValueMatcher<V> {
    matcher: Matcher,
    values: Vec<V>,
}

impl<V> ValueMatcher<V> {
    pub(crate) fn new(matcher: Matcher, values: Vec<V>) -> Result<Self, CountError> {
        CountError::check(matcher.word_count(), values.len())?;
        Ok(Self { matcher, values })
    }

    pub(crate) fn values(&self) -> &[V] {
        &self.values
    }

    /// The value of the word with this id, if there is one.
    #[inline]
    pub fn value(&self, id: WordId) -> Option<&V> {
        self.values.get(id.index())
    }

    /// The matches of [`find_iter`](Matcher::find_iter), each with its word's value.
    #[inline]
    pub fn find_values<'m>(
        &'m self,
        text: &(impl AsRef<[u8]> + ?Sized),
        kind: MatchKind,
    ) -> impl Iterator<Item = (Match, &'m V)> {
        (self.find_iter(text, kind)).map(|found| (found, &self.values[found.id().index()]))
    }
}

impl<V> Deref for ValueMatcher<V> {
    type Target = Matcher;

    fn deref(&self) -> &Matcher {
        &self.matcher
    }
}
