//! Which occurrences count. The match kind chooses among those.
//!
//! | an occurrence does not count if it | with |
//! |---|---|
//! | starts or ends next to a word character | whole words |
//! | starts or ends inside what one character became | normalization |
//! | lies inside an occurrence of an exception | exceptions |
//! | reaches out of the range | `find_in` |

use core::ops::{ControlFlow, Range};

use super::compiled::Compiled;
use super::haystack::Haystack;
use crate::engine::walk;
use crate::tables::payload::Tables;
use crate::text::boundaries::Boundaries;

/// How to tell that an occurrence lies inside an exception.
#[derive(Clone, Copy)]
pub(super) enum Exceptions<'c> {
    None,
    /// For a few occurrences: by walks down the exceptions' trie, from the positions before each.
    Trie(&'c Tables<'c>),
    /// For many: for each position, the furthest end of an exception that starts there or before.
    Reach(&'c [u32]),
}

/// The conditions in one window, whose offsets they take.
#[derive(Clone)]
pub(super) struct Conditions<'c> {
    pub(super) window: &'c [u8],
    boundaries: Option<&'c Boundaries<'c>>,
    pub(super) exceptions: Exceptions<'c>,
    /// Whether the three below have a part in this window. They are in the haystack's offsets.
    has_offsets: bool,
    origin: usize,
    inner_offsets: &'c [usize],
    limits: Range<usize>,
}

impl<'c> Conditions<'c> {
    #[inline(always)]
    pub(super) fn new(compiled: &'c Compiled, text: &Haystack<'c>, window: Range<usize>) -> Self {
        let count_to = |end: usize| text.inner_offsets.partition_point(|&own| own < end);
        let inner_offsets = &text.inner_offsets[count_to(window.start)..count_to(window.end + 1)];
        let is_limited = window.start < text.limits.start || text.limits.end < window.end;
        Self {
            boundaries: compiled.tables.boundaries.as_ref(),
            exceptions: (compiled.exceptions.as_ref())
                .map_or(Exceptions::None, |own| Exceptions::Trie(&own.tables)),
            has_offsets: is_limited || !inner_offsets.is_empty(),
            origin: window.start,
            inner_offsets,
            limits: text.limits.clone(),
            window: &text.bytes[window],
        }
    }

    /// Whether every occurrence counts.
    #[inline(always)]
    pub(super) fn are_none(&self) -> bool {
        self.boundaries.is_none()
            && !self.has_offsets
            && matches!(self.exceptions, Exceptions::None)
    }

    #[inline(always)]
    pub(super) fn counts(&self, start: u32, end: u32) -> bool {
        let (start, end) = (start as usize, end as usize);
        self.is_whole_word(start, end)
            && match self.exceptions {
                Exceptions::None if !self.has_offsets => true,
                Exceptions::Reach(ends) if !self.has_offsets => (ends[start] as usize) < end,
                _ => self.others(start, end),
            }
    }

    /// Whether word boundaries let any occurrence start there.
    #[inline(always)]
    pub(super) fn may_start(&self, at: u32) -> bool {
        (self.boundaries).is_none_or(|own| own.may_start(self.window, at as usize))
    }

    #[inline(always)]
    pub(super) fn may_end(&self, at: u32) -> bool {
        (self.boundaries).is_none_or(|own| own.may_end(self.window, at as usize))
    }

    #[inline(always)]
    fn is_whole_word(&self, start: usize, end: usize) -> bool {
        (self.boundaries)
            .is_none_or(|own| own.may_start(self.window, start) & own.may_end(self.window, end))
    }

    #[inline(never)]
    fn others(&self, start: usize, end: usize) -> bool {
        self.limits.start <= self.origin + start
            && self.origin + end <= self.limits.end
            && self.splits_no_character(start, end)
            && !self.is_excepted(start, end)
    }

    fn splits_no_character(&self, start: usize, end: usize) -> bool {
        let is_inner = |at: usize| {
            self.inner_offsets
                .binary_search(&(self.origin + at))
                .is_ok()
        };
        !is_inner(start) && !is_inner(end)
    }

    fn is_excepted(&self, start: usize, end: usize) -> bool {
        match self.exceptions {
            Exceptions::None => false,
            Exceptions::Reach(ends) => end <= ends[start] as usize,
            Exceptions::Trie(tables) => {
                let starts = end.saturating_sub(tables.words.longest)..=start;
                let mut starts = starts.rev().take_while(|&at| {
                    tables.listed_bytes.values[usize::from(self.window[at])] != 0
                });
                starts.any(|at| self.has_exception_from(tables, at, end))
            }
        }
    }

    /// Whether an exception starts at `start`, and reaches `least_end`.
    #[inline]
    fn has_exception_from(&self, tables: &Tables, start: usize, least_end: usize) -> bool {
        let mut has_one = false;
        walk::from_one(&tables.filtered, &tables.words, self.window, start, |hit| {
            let end = hit.end as usize;
            has_one |= least_end <= end
                && self.is_whole_word(start, end)
                && self.splits_no_character(start, end);
            ControlFlow::Continue(())
        });
        has_one
    }
}
