//! The public iterators over a slice.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::compiled::Compiled;
use super::goal::Goal;
use super::scan::Scan;
use super::short::ShortScan;
use crate::engine::interface::Hit;
use crate::found::Match;
use crate::kind::MatchKind;
use crate::options::Case;

/// The matches in a text, from `find_iter`.
#[must_use = "iterators are lazy"]
pub struct Matches<'m, 't> {
    compiled: &'m Compiled<'m>,
    text: &'t [u8],
    goal: Goal,
    /// What is left to search, once the short scan is done.
    own: Range<usize>,
    short: Option<ShortScan>,
    scan: Option<Scan<'m>>,
    /// How much of the scan's batch has been handed out.
    taken: usize,
}

impl<'m, 't> Matches<'m, 't> {
    /// What `goal` reports for the part `own` of `text`.
    #[inline]
    pub(crate) fn within(
        compiled: &'m Compiled<'m>,
        text: &'t [u8],
        goal: Goal,
        own: Range<usize>,
    ) -> Self {
        Self {
            compiled,
            text,
            goal,
            own,
            short: None,
            scan: None,
            taken: 0,
        }
    }

    /// What `goal` reports for all of `text`.
    #[inline]
    pub(crate) fn new(compiled: &'m Compiled<'m>, text: &'t [u8], goal: Goal) -> Self {
        let is_short = text.len() <= compiled.plan.short_text_len
            && match goal {
                Goal::LEFTMOST_FIRST | Goal::LEFTMOST_LONGEST => true,
                Goal::Cover => false,
                _ => compiled.plan.expects_no_match,
            };

        let mut matches = Self::within(compiled, text, goal, 0..text.len());
        match compiled.tables.options.case {
            _ if !is_short => {}
            Case::Sensitive => matches.short = Some(ShortScan::default()),
            _ => {
                let scan = Scan::short(compiled, goal, text);
                matches.own.start = scan.scanned();
                matches.scan =
                    (!scan.batch().0.is_empty() || !matches.own.is_empty()).then_some(scan);
            }
        }
        matches
    }

    pub(crate) fn anchored(
        compiled: &'m Compiled<'m>,
        text: &'t [u8],
        kind: MatchKind,
        at: usize,
    ) -> Self {
        let mut matches = Self::within(compiled, text, Goal::Matches(kind), 0..0);
        matches.scan = Some(Scan::anchored(compiled, kind, text, at));
        matches
    }

    /// The next match of the short scan, if that is still going. If matches are to come by their ends, it
    /// hands over to the blocks at the first.
    #[inline(always)]
    fn next_short(&mut self) -> Option<Match> {
        let short = self.short.as_mut()?;
        let Some(hit) = short.next(self.compiled, self.goal, self.text) else {
            (self.short, self.own.start) = (None, self.own.end);
            return None;
        };
        if !self.goal.goes_by_start() {
            (self.short, self.own.start) = (None, hit.start as usize);
            return None;
        }

        Some(place(self.compiled.tables.options.both_strands, &hit, 0))
    }

    /// Moves to the next batch of the blocks, if there is one.
    #[inline(always)]
    fn advance(&mut self) -> bool {
        self.taken = 0;
        if self.scan.is_none() && self.own.is_empty() {
            return false;
        }
        let start = || Scan::new(self.compiled, self.goal, self.own.start);
        (self.scan.get_or_insert_with(start)).advance(self.text, self.own.end)
    }
}

/// The match for a hit whose offsets count from `origin`.
#[inline(always)]
pub(super) fn place(both_strands: bool, hit: &Hit, origin: usize) -> Match {
    let span = origin + hit.start as usize..origin + hit.end as usize;
    Match::new(span, hit.word, both_strands)
}

impl Iterator for Matches<'_, '_> {
    type Item = Match;

    #[inline]
    fn next(&mut self) -> Option<Match> {
        if let Some(found) = self.next_short() {
            return Some(found);
        }
        loop {
            if let Some((batch, origin)) = self.scan.as_ref().map(Scan::batch)
                && let Some(hit) = batch.get(self.taken)
            {
                self.taken += 1;
                return Some(place(
                    self.compiled.tables.options.both_strands,
                    hit,
                    origin,
                ));
            }
            if !self.advance() {
                return None;
            }
        }
    }

    #[inline(always)]
    fn fold<B, F: FnMut(B, Match) -> B>(mut self, mut value: B, mut combine: F) -> B {
        while let Some(found) = self.next_short() {
            value = combine(value, found);
        }
        // Taken apart, the iterator of a short text never has to be written to memory.
        let Self {
            compiled,
            text,
            goal,
            own,
            scan,
            taken,
            ..
        } = self;
        let mut scan = match scan {
            Some(scan) => scan,
            None if own.is_empty() => return value,
            None => Scan::new(compiled, goal, own.start),
        };
        scan.will_finish();
        fold_blocks(&mut scan, (text, own.end), taken, value, combine)
    }
}

#[inline(never)]
fn fold_blocks<B>(
    scan: &mut Scan,
    (text, limit): (&[u8], usize),
    mut taken: usize,
    mut value: B,
    mut combine: impl FnMut(B, Match) -> B,
) -> B {
    let both_strands = scan.compiled.tables.options.both_strands;
    loop {
        let (batch, origin) = scan.batch();
        for hit in &batch[core::mem::take(&mut taken)..] {
            value = combine(value, place(both_strands, hit, origin));
        }
        if !scan.advance(text, limit) {
            return value;
        }
    }
}

impl FusedIterator for Matches<'_, '_> {}

impl fmt::Debug for Matches<'_, '_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Matches").finish_non_exhaustive()
    }
}

/// The offsets at which words end, from `ends`.
#[derive(Debug)]
#[must_use = "iterators are lazy"]
pub struct Ends<'m, 't>(pub(crate) Matches<'m, 't>);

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
