//! Maps a slice a block at a time, just ahead of the scanner. So the mapped text stays in the cache, and a
//! search that stops early has mapped little.

use core::ops::Range;

use super::blocks;
use super::compiled::Compiled;
use super::haystack::Haystack;
use super::progress::Progress;
use crate::mapping::characters::{Cache, Characters};
use crate::mapping::mapped::Mapped;

/// The part of a text that is searched.
#[derive(Clone, Default)]
pub(super) struct Stretch {
    /// It owns occurrences as a [block](blocks) does.
    pub(super) own: Range<usize>,
    /// Whether only those count that lie wholly within it.
    pub(super) confines: bool,
}

impl Stretch {
    #[inline(always)]
    pub(super) fn of(own: Range<usize>) -> Self {
        Self {
            own,
            confines: false,
        }
    }

    #[inline(always)]
    pub(super) fn limits(&self) -> Range<usize> {
        match self.confines {
            true => self.own.clone(),
            false => Haystack::NO_LIMITS,
        }
    }
}

#[derive(Default)]
pub(super) struct Mapper {
    pub(super) mapped: Mapped,
    pub(super) cache: Cache,
    /// How much of the text has been given to `mapped`; `None` before the first block.
    given: Option<usize>,
    /// How far the scanner may go, and whether the search ends there.
    pub(super) limit: usize,
    is_last: bool,
    limits: Range<usize>,
}

impl Mapper {
    /// Prepares for another text.
    #[inline]
    pub(super) fn restart(&mut self) {
        (self.given, self.limit, self.is_last) = (None, 0, false);
        self.limits = Haystack::NO_LIMITS;
    }

    #[inline]
    pub(super) fn haystack(&self) -> Haystack<'_> {
        Haystack::mapped(&self.mapped).within(self.limits.clone())
    }

    /// Maps all of a short text.
    #[inline]
    pub(super) fn map_all(&mut self, compiled: &Compiled, text: &[u8]) {
        let tools = (compiled.plan.cpu, &mut self.cache);
        self.mapped.set(compiled.tables.mapping, tools, text);
        (self.limit, self.is_last) = (self.mapped.bytes().len(), true);
    }

    /// Maps `text` so far around `at` that there are `before` and `after` mapped bytes, or its ends.
    /// Returns the first mapped offset that is not before `at`. Nothing is left for a scanner.
    pub(super) fn map_around(
        &mut self,
        compiled: &Compiled,
        (text, at): (&[u8], usize),
        (before, after): (usize, usize),
    ) -> usize {
        let mut characters = Characters::new(compiled.tables.mapping, &mut self.cache);
        let start = characters.cut_before(text, at, before).unwrap_or(0);
        self.mapped.reset(start as u64);
        (self.given, self.limit, self.is_last) = (Some(at), 0, true);
        loop {
            let has_ended = self.extend(compiled, text, after.max(compiled.plan.least_mapped_len));
            let place = self.mapped.first_from(at as u64);
            if has_ended || place + after < self.mapped.bytes().len() {
                return place;
            }
        }
    }

    /// Maps `len` more bytes. Returns whether the text has ended.
    fn extend(&mut self, compiled: &Compiled, text: &[u8], len: usize) -> bool {
        let end = self.given.unwrap_or(0).saturating_add(len).min(text.len());
        let (rest, has_ended) = (
            &text[self.mapped.consumed() as usize..end],
            end == text.len(),
        );
        let mut characters = Characters::new(compiled.tables.mapping, &mut self.cache);
        (self.mapped).extend(&mut characters, compiled.plan.cpu, rest, has_ended);
        self.given = Some(end);
        has_ended
    }

    /// Moves on, once the scanner has reached the limit. Returns false if the search is over.
    #[inline(never)]
    pub(super) fn advance(
        &mut self,
        compiled: &Compiled,
        (text, stretch): (&[u8], &Stretch),
        progress: &mut Progress,
    ) -> bool {
        if self.is_last {
            return false;
        }
        let (before, after) = blocks::context(compiled, progress.goal);
        let start = match self.given {
            None => Some(stretch.own.start),
            Some(_) => self.skip(compiled, (text, stretch.own.end), progress),
        };
        if let Some(start) = start {
            let place = self.map_around(compiled, (text, start), (before, after));
            progress.move_to(place);
            self.limits.start = if stretch.confines { place } else { 0 };
        } else {
            let spent = progress.scanned.saturating_sub(before);
            self.mapped.drop_prefix(spent);
            progress.drop_prefix(spent);
            self.limits.start = self.limits.start.saturating_sub(spent);
        }

        let has_ended = self.extend(compiled, text, progress.strategy.block_len);
        let (len, own_end) = (self.mapped.bytes().len(), stretch.own.end as u64);
        let ready = if has_ended {
            len
        } else {
            len.saturating_sub(after)
        };
        let end = self.mapped.first_from(own_end);
        self.is_last = has_ended || end <= ready && end < len;
        self.limit = ready.min(end);
        if stretch.confines {
            self.limits.end = self.mapped.last_up_to(own_end);
        }
        true
    }

    /// Where to go on in `text`, if its rare bytes let some of it go unmapped.
    fn skip(
        &self,
        compiled: &Compiled,
        (text, end): (&[u8], usize),
        progress: &mut Progress,
    ) -> Option<usize> {
        let Compiled { tables, plan, .. } = compiled;
        if !progress.never_skips || tables.rare_bytes.is_none() {
            return None;
        }
        let (before, _) = blocks::context(compiled, progress.goal);
        let from = self
            .mapped
            .original(progress.scanned.saturating_sub(before)) as usize;
        let to = (progress.strategy).skip((tables, plan), text, from.min(end)..end);
        (to as u64 > self.mapped.consumed()).then_some(to)
    }
}
