//! A stream that borrows nothing.

use std::fmt;

use runtime::internal::StreamState;
use runtime::{Match, MatchKind, OffsetUnit};

use crate::matcher::Matcher;

impl Matcher {
    /// As [`stream`](Self::stream), for a search that is kept in a struct, cloned, or sent to another thread.
    ///
    /// It shares this matcher's tables. Between chunks it holds only the text that may be part of a match,
    /// so there can be one for each of many connections.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher};
    ///
    /// let mut stream = Matcher::new(["knot"])?.owned_stream(MatchKind::Overlapping);
    /// stream.feed("a kn", |_| unreachable!());
    /// let worker = std::thread::spawn(move || {
    ///     let mut spans = Vec::new();
    ///     stream.feed("ot", |found| spans.push(found.span()));
    ///     spans
    /// });
    /// assert_eq!(worker.join().unwrap(), [2..6]);
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    pub fn owned_stream(&self, kind: MatchKind) -> OwnedStream {
        OwnedStream {
            matcher: self.clone(),
            state: Some(self.searcher().stream_state(kind)),
        }
    }
}

/// A search that is fed chunks of one text. See [`Matcher::owned_stream`].
#[derive(Clone)]
#[must_use = "the last matches come only from `finish`"]
pub struct OwnedStream {
    matcher: Matcher,
    /// It is lost only if a caller's closure panics.
    state: Option<StreamState>,
}

const LOST: &str = "a stream cannot go on after its closure has panicked";

impl OwnedStream {
    /// Counts offsets in `unit`. Bytes that have been fed already count as one each.
    pub fn offsets(mut self, unit: OffsetUnit) -> Self {
        self.state.as_mut().expect(LOST).set_unit(unit);
        self
    }

    /// As [`Stream::feed`](crate::Stream::feed).
    pub fn feed(&mut self, chunk: impl AsRef<[u8]>, found: impl FnMut(Match<u64>)) {
        let state = self.state.take().expect(LOST);
        let mut window = self.matcher.searcher().window(state);
        window.feed(chunk.as_ref(), found);
        self.state = Some(window.suspend());
    }

    /// Ends the text, and gives `found` the matches that were held back.
    pub fn finish(self, found: impl FnMut(Match<u64>)) {
        let window = self.matcher.searcher().window(self.state.expect(LOST));
        window.finish(found);
    }
}

impl fmt::Debug for OwnedStream {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("OwnedStream")
            .finish_non_exhaustive()
    }
}
