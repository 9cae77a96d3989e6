//! The public iterators over a slice.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use super::compiled::Compiled;
use super::goal::Goal;
use super::scan::Scan;
use super::short::{self, ShortScan};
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
    /// What is left for a scan to start on, once the short one is done.
    own: Range<usize>,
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
            own,
            is_short: false,
            short: ShortScan::default(),
            scan: None,
            taken: 0,
        }
    }

    /// What `goal` reports for all of `text`.
    #[inline(always)]
    pub(crate) fn new(compiled: &'m Compiled<'m>, text: &'t [u8], goal: Goal) -> Self {
        let is_short =
            short::suits(compiled, goal, text) & (compiled.tables.options.case == Case::Sensitive);
        Self {
            is_short,
            ..Self::within(compiled, text, goal, 0..text.len())
        }
    }

    pub(crate) fn anchored(
        compiled: &'m Compiled<'m>,
        text: &'t [u8],
        kind: MatchKind,
        at: usize,
    ) -> Self {
        let scan = Some(Scan::anchored(compiled, kind, text, at));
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
            return Some(place(self.compiled.tables.options.both_strands, &hit, 0));
        }
        self.own.start = hit.map_or(self.own.end, |hit| hit.start as usize);
        self.is_short = false;
        None
    }

    /// The scan by blocks, unless nothing is left for one.
    #[inline(always)]
    fn started_scan(&mut self) -> Option<&mut Scan<'m>> {
        if self.scan.is_none() && !self.own.is_empty() {
            self.scan = start_scan(self.compiled, self.goal, self.text, self.own.clone());
            self.own.start = self.own.end;
        }
        self.scan.as_mut()
    }
}

#[inline(never)]
fn start_scan<'m>(
    compiled: &'m Compiled,
    goal: Goal,
    text: &[u8],
    own: Range<usize>,
) -> Option<Scan<'m>> {
    let is_mapped = compiled.tables.options.case != Case::Sensitive;
    match own.len() == text.len() {
        true if is_mapped && short::suits(compiled, goal, text) => {
            Scan::of_short(compiled, goal, text)
        }
        true => Scan::of_whole(compiled, goal, text),
        false => Some(Scan::new(compiled, goal, own.start)),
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
        let (text, limit, taken) = (self.text, self.own.end, self.taken);
        let scan = self.started_scan()?;
        let index = if taken < scan.batch().0.len() {
            taken
        } else {
            scan.advance(text, limit).then_some(0)?
        };
        let (batch, origin) = scan.batch();
        let found = place(
            scan.compiled.tables.options.both_strands,
            &batch[index],
            origin,
        );
        self.taken = index + 1;
        Some(found)
    }

    #[inline(always)]
    fn fold<B, F: FnMut(B, Match) -> B>(mut self, mut value: B, mut combine: F) -> B {
        while let Some(found) = self.next_short() {
            value = combine(value, found);
        }
        self.started_scan();
        match self.scan {
            Some(scan) => fold_blocks(scan, (self.text, self.own.end), self.taken, value, combine),
            None => value,
        }
    }
}

#[inline(never)]
fn fold_blocks<B>(
    mut scan: Scan,
    (text, limit): (&[u8], usize),
    mut taken: usize,
    mut value: B,
    mut combine: impl FnMut(B, Match) -> B,
) -> B {
    scan.will_finish();
    let both_strands = scan.compiled.tables.options.both_strands;
    loop {
        let (batch, origin) = scan.batch();
        for hit in batch.get(core::mem::take(&mut taken)..).unwrap_or_default() {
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
