//! Searching a text that comes in pieces.

use core::fmt;
use core::iter::from_fn;

use super::window::SlidingWindow;
use crate::found::Match;
use crate::text::counter::OffsetUnit;

/// A search that is fed chunks of one text, from `stream`.
#[must_use = "the last matches come only from `finish`"]
pub struct Stream<'m>(pub(crate) SlidingWindow<'m>);

impl Stream<'_> {
    /// Counts offsets in `unit`. Bytes that have been fed already count as one each.
    pub fn offsets(mut self, unit: OffsetUnit) -> Self {
        self.0.set_unit(unit);
        self
    }

    /// Adds `chunk` to the text, and gives `found` the matches that are now certain.
    ///
    /// A match is held back only while the end of the text could be the start of a word or an exception
    /// that changes it, or until the next character shows where it ends. Tiny chunks that go on spelling
    /// a word of thousands of bytes are saved up, which keeps the time linear.
    pub fn feed(&mut self, chunk: impl AsRef<[u8]>, found: impl FnMut(Match<u64>)) {
        self.0.feed(chunk.as_ref(), found);
    }

    /// Ends the text, and gives `found` the matches that were held back.
    pub fn finish(self, found: impl FnMut(Match<u64>)) {
        self.0.finish(found);
    }
}

impl SlidingWindow<'_> {
    /// See [`Stream::feed`].
    pub fn feed(&mut self, mut rest: &[u8], mut found: impl FnMut(Match<u64>)) {
        while !rest.is_empty() {
            let (room, taken);
            room = self.room(rest.len());
            (taken, rest) = rest.split_at(room.len());
            room.copy_from_slice(taken);
            self.filled(taken.len());
            from_fn(|| self.next_match()).for_each(&mut found);
        }
    }

    /// See [`Stream::finish`].
    pub fn finish(mut self, found: impl FnMut(Match<u64>)) {
        self.complete();
        from_fn(|| self.next_match()).for_each(found);
    }
}

impl fmt::Debug for Stream<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Stream").finish_non_exhaustive()
    }
}
