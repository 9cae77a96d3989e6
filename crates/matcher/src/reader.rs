//! Searching and replacing in what a reader gives.

use std::fmt;
use std::io::{self, Read, Write};
use std::iter::FusedIterator;

use runtime::internal::SlidingWindow;
use runtime::{Match, MatchKind, OffsetUnit, Replacement};

use crate::matcher::Matcher;

/// Output is written once this much has gathered, and before each read.
const WRITE_AT: usize = 64 << 10;

impl Matcher {
    /// The matches in what `reader` gives, as for [`stream`](Self::stream). It needs no `BufReader`.
    ///
    /// An error of the reader is passed on, and the next call tries to read again.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher};
    ///
    /// let matcher = Matcher::new(["knot"])?;
    /// for found in matcher.find_reader(&b"a knot"[..], MatchKind::Overlapping) {
    ///     assert_eq!(found?.span(), 2..6);
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn find_reader<R: Read>(&self, reader: R, kind: MatchKind) -> ReaderMatches<'_, R> {
        let window = self.searcher().window(self.searcher().stream_state(kind));
        ReaderMatches { window, reader }
    }

    /// As [`replace_all`](Self::replace_all), from a reader to a writer, in the memory of a
    /// [`stream`](Self::stream). Neither needs a buffer. Returns the number of replacements.
    ///
    /// # Errors
    /// The first one from the reader or the writer.
    pub fn replace_reader(
        &self,
        mut reader: impl Read,
        mut writer: impl Write,
        kind: MatchKind,
        mut replacement: Replacement<'_>,
    ) -> io::Result<u64> {
        let state = self.searcher().stream_state_for_replacing(kind);
        let mut window = self.searcher().window(state);
        let (mut out, mut count) = (Vec::new(), 0);
        while !window.is_complete() {
            read_once(&mut reader, &mut window)?;
            while window.replace_next(&mut replacement, &mut out) {
                count += 1;
                if out.len() >= WRITE_AT {
                    writer.write_all(&out)?;
                    out.clear();
                }
            }
            writer.write_all(&out)?;
            out.clear();
        }
        writer.flush()?;
        Ok(count)
    }
}

fn read_once(reader: &mut impl Read, window: &mut SlidingWindow) -> io::Result<()> {
    let room = window.room(usize::MAX);
    match reader.read(room) {
        Ok(0) => window.complete(),
        Ok(len) if len > room.len() => {
            let fault = format!(
                "the reader claims {len} bytes for a buffer of {}",
                room.len()
            );
            return Err(io::Error::new(io::ErrorKind::InvalidData, fault));
        }
        Ok(len) => window.filled(len),
        Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
        Err(error) => return Err(error),
    }
    Ok(())
}

/// The matches in a reader. See [`Matcher::find_reader`].
#[must_use = "iterators are lazy"]
pub struct ReaderMatches<'m, R> {
    window: SlidingWindow<'m>,
    reader: R,
}

impl<R> ReaderMatches<'_, R> {
    /// Counts offsets in `unit`. Bytes that have been read already count as one each.
    pub fn offsets(mut self, unit: OffsetUnit) -> Self {
        self.window.set_unit(unit);
        self
    }

    /// Gives each match with the number of the line in which it starts, from 1. Lines end with a line feed,
    /// and are counted from the first byte that has not been read yet.
    pub fn with_line_numbers(mut self) -> impl Iterator<Item = io::Result<(u64, Match<u64>)>>
    where
        R: Read,
    {
        self.window.count_lines();
        std::iter::from_fn(move || {
            let found = self.next()?;
            Some(found.map(|found| (self.window.line().unwrap_or(1), found)))
        })
    }
}

impl<R: Read> Iterator for ReaderMatches<'_, R> {
    type Item = io::Result<Match<u64>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(found) = self.window.next_match() {
                return Some(Ok(found));
            }
            if self.window.is_complete() {
                return None;
            }
            if let Err(error) = read_once(&mut self.reader, &mut self.window) {
                return Some(Err(error));
            }
        }
    }
}

impl<R: Read> FusedIterator for ReaderMatches<'_, R> {}

impl<R> fmt::Debug for ReaderMatches<'_, R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("ReaderMatches")
            .finish_non_exhaustive()
    }
}
