//! The public iterators over a slice.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::compiled::Compiled;
use super::goal::Goal;
use super::mapper::Stretch;
use super::scan::Scan;
use super::short::{self, ShortScan};
use crate::found::Match;
use crate::kind::MatchKind;

/// The matches in a text, from `find_iter`.
#[must_use = "iterators are lazy"]
pub struct Matches<'m, 't> {
    compiled: &'m Compiled<'m>,
    text: &'t [u8],
    goal: Goal,
    /// What is left for a scan, once the short one is done.
    stretch: Stretch,
    is_short: bool,
    short: ShortScan,
    scan: Option<Scan<'m>>,
    /// How much of the scan's batch has been handed out.
    taken: usize,
}

impl<'m, 't> Matches<'m, 't> {
    /// What `goal` reports for the part `own` of `text`.
    #[inline(always)]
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
            stretch: Stretch::of(own),
            is_short: false,
            short: ShortScan::default(),
            scan: None,
            taken: 0,
        }
    }

    /// What `goal` reports for all of `text`.
    #[inline(always)]
    pub(crate) fn new(compiled: &'m Compiled<'m>, text: &'t [u8], goal: Goal) -> Self {
        let is_short = short::suits(compiled, goal, text) & !compiled.plan.maps;
        Self {
            is_short,
            ..Self::within(compiled, text, goal, 0..text.len())
        }
    }

    /// What `kind` reports among the occurrences that lie within `range`.
    pub(crate) fn confined(
        compiled: &'m Compiled<'m>,
        text: &'t [u8],
        kind: MatchKind,
        range: Range<usize>,
    ) -> Self {
        let mut own = Self::within(compiled, text, Goal::Matches(kind), range);
        own.stretch.confines = true;
        own
    }

    pub(crate) fn anchored(
        compiled: &'m Compiled<'m>,
        text: &'t [u8],
        kind: MatchKind,
        at: usize,
    ) -> Self {
        let scan = Scan::anchored(compiled, kind, text, at);
        Self {
            scan,
            ..Self::within(compiled, text, Goal::Matches(kind), 0..0)
        }
    }

    /// The next match of the short scan, if that is still going. If matches are to come by their ends, it
    /// hands over to the blocks at the first.
    #[inline(always)]
    fn next_short(&mut self) -> Option<Match> {
        if !self.is_short {
            return None;
        }
        let hit = self.short.next(self.compiled, self.goal, self.text);
        if let Some(hit) = hit.filter(|_| self.goal.goes_by_start()) {
            return Some(
                hit.to_match(self.compiled.tables.both_strands, 0)
                    .in_slice(),
            );
        }
        self.stretch.own.start = hit.map_or(self.text.len(), |hit| hit.start as usize);
        self.is_short = false;
        None
    }

    /// Starts the scan by blocks, unless it has been or nothing is left for one.
    #[inline(always)]
    fn start_scan(&mut self) {
        let own = &mut self.stretch.own;
        if self.scan.is_none() && own.start < own.end {
            (self.scan, own.start) = start_scan(self.compiled, self.goal, self.text, own.clone());
        }
    }
}

/// Also gives where the stretch now starts.
#[inline(never)]
fn start_scan<'m>(
    compiled: &'m Compiled,
    goal: Goal,
    text: &[u8],
    own: Range<usize>,
) -> (Option<Scan<'m>>, usize) {
    let from = match own.len() == text.len() {
        true if compiled.plan.maps && short::suits(compiled, goal, text) => {
            return (Scan::of_short(compiled, goal, text), own.end);
        }
        true => Scan::first_start(compiled, text),
        false => Some(own.start),
    };
    let scan = from.map(|from| Scan::new(compiled, goal, from));
    (scan, from.unwrap_or(own.end))
}

impl Iterator for Matches<'_, '_> {
    type Item = Match;

    #[inline]
    fn next(&mut self) -> Option<Match> {
        if let Some(found) = self.next_short() {
            return Some(found);
        }
        self.start_scan();
        let scan = self.scan.as_mut()?;
        loop {
            if let Some(found) = scan.batch().get(self.taken) {
                self.taken += 1;
                return Some(found.in_slice());
            }
            self.taken = 0;
            // A copy, so that the iterator's own address is never taken.
            if !scan.advance(self.text, &self.stretch.clone()) {
                return None;
            }
        }
    }

    #[inline(always)]
    fn fold<B, F: FnMut(B, Match) -> B>(mut self, mut value: B, mut combine: F) -> B {
        while let Some(found) = self.next_short() {
            value = combine(value, found);
        }
        self.start_scan();
        let text = (self.text, self.stretch.clone());
        match self.scan {
            Some(scan) => fold_blocks(scan, text, self.taken, value, combine),
            None => value,
        }
    }
}

#[inline(never)]
fn fold_blocks<B>(
    mut scan: Scan,
    (text, stretch): (&[u8], Stretch),
    mut taken: usize,
    mut value: B,
    mut combine: impl FnMut(B, Match) -> B,
) -> B {
    scan.will_finish();
    loop {
        let first = core::mem::take(&mut taken);
        value = (scan.batch()).fold(first, value, |value, found| {
            combine(value, found.in_slice())
        });
        if !scan.advance(text, &stretch) {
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
