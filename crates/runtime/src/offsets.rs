//! The offsets of matches in characters or UTF-16 units.

use core::fmt;

use crate::found::Match;
use crate::text::counter::{Counter, OffsetUnit};
use crate::text::units::LONGEST_UNIT;

/// The text is counted at least this much at a time.
const STEP_LEN: usize = 4096;

/// Converts the matches in one text to another [`OffsetUnit`], in time linear in the text and their number.
///
/// An offset inside a character, which only a word that is not UTF-8 can give, moves to its end.
pub struct Offsets<'t> {
    text: &'t [u8],
    counter: Counter,
}

impl<'t> Offsets<'t> {
    /// It counts nothing yet, and later no further than the matches go.
    pub fn new(text: &'t (impl AsRef<[u8]> + ?Sized), unit: OffsetUnit) -> Self {
        Self {
            text: text.as_ref(),
            counter: Counter::new(unit, 0),
        }
    }

    /// A match in the text, with its offsets in the unit.
    #[inline]
    pub fn convert(&mut self, found: Match) -> Match {
        self.count_to(found.end);
        self.counter.convert(found.into()).in_slice()
    }

    /// An offset in the text, in the unit.
    #[doc(hidden)]
    #[inline]
    pub fn convert_offset(&mut self, offset: usize) -> usize {
        self.count_to(offset);
        self.counter.count(offset as u64) as usize
    }

    #[inline]
    fn count_to(&mut self, offset: usize) {
        let (counted, len) = (self.counter.len as usize, self.text.len());
        if counted < offset.min(len) {
            let end = (counted + STEP_LEN).max(offset.saturating_add(LONGEST_UNIT));
            (self.counter).extend(&self.text[counted..end.min(len)], end >= len);
        }
    }
}

impl fmt::Debug for Offsets<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Offsets").finish_non_exhaustive()
    }
}
