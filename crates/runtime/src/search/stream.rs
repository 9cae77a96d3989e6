//! Searching a text that comes in pieces.

use core::fmt;
use core::iter::from_fn;

use super::window::SlidingWindow;
use crate::found::Match;

/// A search that is fed chunks of one text, from `stream`.
#[must_use = "the last matches come only from `finish`"]
pub struct Stream<'m>(pub(crate) SlidingWindow<'m>);

impl Stream<'_> {
    /// Adds `chunk` to the text, and gives `found` the matches that are now certain.
    ///
    /// A match is held back while later bytes could still change it: up to a word's length for the
    /// leftmost kinds, and a few bytes for whole words or Unicode case. With a word of hundreds of
    /// bytes or more, very small chunks are also saved up, which keeps the time linear.
    pub fn feed(&mut self, chunk: impl AsRef<[u8]>, mut found: impl FnMut(Match<u64>)) {
        let mut rest = chunk.as_ref();
        while !rest.is_empty() {
            let (room, taken);
            room = self.0.room(rest.len());
            (taken, rest) = rest.split_at(room.len());
            room.copy_from_slice(taken);
            self.0.filled(taken.len());
            from_fn(|| self.0.next_match()).for_each(&mut found);
        }
    }

    /// Ends the text, and gives `found` the matches that were held back.
    pub fn finish(mut self, found: impl FnMut(Match<u64>)) {
        self.0.complete();
        from_fn(|| self.0.next_match()).for_each(found);
    }
}

impl fmt::Debug for Stream<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Stream").finish_non_exhaustive()
    }
}
