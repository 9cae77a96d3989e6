//! Where each seed lies in a word that has IUPAC codes.

use container::{FileError, WordId};

use super::sections::{Reader, require};

/// Invariant: each place names a word. That there is one for each seed is checked with their matcher.
#[derive(Clone, Copy)]
pub(crate) struct Seeds<'t> {
    /// The payload of a matcher for the seeds.
    pub(crate) payload: &'t [u8],
    /// A word's id and, in the high half, the seed's offset in that word.
    places: &'t [[u8; 8]],
}

impl<'t> Seeds<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>, word_count: usize) -> Result<Self, FileError> {
        let (payload, places) = (
            reader.bytes("the seeds")?,
            reader.array("the seeds' places")?,
        );
        let names_word =
            |&place: &[u8; 8]| (u64::from_le_bytes(place) as u32 as usize) < word_count;
        require(places.iter().all(names_word), "a seed names no word")?;
        Ok(Self { payload, places })
    }

    pub(crate) fn count(self) -> usize {
        self.places.len()
    }

    #[inline(always)]
    pub(crate) fn of(self, seed: WordId) -> (WordId, usize) {
        let place = u64::from_le_bytes(self.places[seed.index()]);
        (WordId::new(place as u32), (place >> 32) as usize)
    }
}
