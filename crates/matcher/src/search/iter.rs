//! The public iterators, which hand out one batch of results after another.

use std::fmt;
use std::iter::FusedIterator;
use std::ops::Range;

use super::Goal;
use super::scan::Scan;
use crate::engine::Engine;
use crate::kernel::hits::Hit;
use crate::{Match, MatchKind};

/// The matches in a text. See [`Matcher::find_iter`](crate::Matcher::find_iter).
#[must_use = "iterators are lazy"]
pub struct Matches<'m, 't> {
    scan: Scan<'m>,
    text: &'t [u8],
    /// Where the last block ends.
    limit: usize,
    /// How much of the current batch has been handed out.
    taken: usize,
    both_strands: bool,
}

impl<'m, 't> Matches<'m, 't> {
    /// What `goal` reports for the part `own` of `text`.
    #[inline]
    pub(crate) fn new(engine: &'m Engine, text: &'t [u8], goal: Goal, own: Range<usize>) -> Self {
        Self {
            scan: Scan::new(engine, goal, own.start),
            text,
            limit: own.end,
            taken: 0,
            both_strands: engine.options.both_strands,
        }
    }

    #[inline]
    pub(crate) fn anchored(engine: &'m Engine, text: &'t [u8], kind: MatchKind, at: usize) -> Self {
        Self {
            scan: Scan::anchored(engine, kind, text, at),
            text,
            limit: 0,
            taken: 0,
            both_strands: engine.options.both_strands,
        }
    }
}

#[inline]
fn place(hit: &Hit, origin: usize, both_strands: bool) -> Match {
    let (id, strand) = crate::strands::resolve(hit.word, both_strands);
    Match {
        start: origin + hit.start as usize,
        end: origin + hit.end as usize,
        id,
        strand,
    }
}

impl Iterator for Matches<'_, '_> {
    type Item = Match;

    #[inline]
    fn next(&mut self) -> Option<Match> {
        loop {
            let (batch, origin) = self.scan.batch();
            if let Some(hit) = batch.get(self.taken) {
                self.taken += 1;
                return Some(place(hit, origin, self.both_strands));
            }
            self.taken = 0;
            if !self.scan.advance(self.text, self.limit) {
                return None;
            }
        }
    }

    #[inline]
    fn fold<B, F: FnMut(B, Match) -> B>(mut self, mut value: B, mut combine: F) -> B {
        loop {
            let (batch, origin) = self.scan.batch();
            for hit in &batch[self.taken..] {
                value = combine(value, place(hit, origin, self.both_strands));
            }
            self.taken = 0;
            if !self.scan.advance(self.text, self.limit) {
                return value;
            }
        }
    }
}

impl FusedIterator for Matches<'_, '_> {}

impl fmt::Debug for Matches<'_, '_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Matches").finish_non_exhaustive()
    }
}

/// The offsets at which words end. See [`Matcher::ends`](crate::Matcher::ends).
#[derive(Debug)]
#[must_use = "iterators are lazy"]
pub struct Ends<'m, 't>(Matches<'m, 't>);

impl<'m, 't> Ends<'m, 't> {
    #[inline]
    pub(crate) fn new(engine: &'m Engine, text: &'t [u8]) -> Self {
        Self(Matches::new(engine, text, Goal::Ends, 0..text.len()))
    }
}

impl Iterator for Ends<'_, '_> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        self.0.next().map(|found| found.end)
    }

    #[inline]
    fn fold<B, F: FnMut(B, usize) -> B>(self, value: B, mut combine: F) -> B {
        self.0.fold(value, |value, found| combine(value, found.end))
    }
}

impl FusedIterator for Ends<'_, '_> {}
