//! The words themselves, their labels, and the links among equal ones.

use alloc::format;

use container::{FileError, WordId};

use super::sections::{Numbers, Reader, require};

/// The most words in a matcher. A table has 26 bits for one.
pub const MAX_WORDS: usize = (1 << 26) - 1;
/// An automaton's cells are numbered with 32 bits, and there is about one for each byte.
pub const MAX_TOTAL_LEN: usize = 2_000_000_000;
/// Offsets into a block of text, which spans several words at least, have 32 bits.
pub const MAX_WORD_LEN: usize = 64_000_000;

/// An optional word as a table holds it: its id plus 1, or 0.
#[inline(always)]
pub fn encode(word: Option<WordId>) -> u32 {
    word.map_or(0, |word| word.get() + 1)
}

#[inline(always)]
fn decode(code: u32) -> Option<WordId> {
    code.checked_sub(1).map(WordId::new)
}

/// Byte strings, end to end.
#[derive(Clone, Copy)]
pub struct Strings<'t> {
    bytes: &'t [u8],
    /// String `i` is `bytes[offsets[i]..offsets[i + 1]]`.
    offsets: Numbers<'t>,
}

impl<'t> Strings<'t> {
    /// Reads and checks two arrays. `name` is for the error message.
    pub fn read(reader: &mut Reader<'t>, name: &str) -> Result<Self, FileError> {
        let (bytes, offsets) = (reader.bytes(name)?, Numbers(reader.array(name)?));
        let last = offsets.0.last().map(|&last| u32::from_le_bytes(last));
        if !offsets.iter().is_sorted() || last.map(|last| last as usize) != Some(bytes.len()) {
            let fault = format!("the offsets of {name} do not cover them in order");
            return Err(FileError::malformed(fault));
        }
        Ok(Self { bytes, offsets })
    }

    /// How many there are.
    #[inline(always)]
    pub fn count(self) -> usize {
        self.offsets.0.len() - 1
    }

    /// The string at `index`, which must be below the count.
    #[inline(always)]
    pub fn get(self, index: usize) -> &'t [u8] {
        &self.bytes[self.offsets.get(index) as usize..self.offsets.get(index + 1) as usize]
    }

    #[inline(always)]
    fn len_of(self, index: usize) -> u32 {
        let end = self.offsets.get(index + 1);
        end - self.offsets.get(index)
    }
}

#[cfg(test)]
std::thread_local! {
    /// How often this thread has asked for a duplicate.
    pub(crate) static LINKS_FOLLOWED: core::cell::Cell<usize> = const { core::cell::Cell::new(0) };
}

/// From each word to the next that is equal to it, or none.
#[derive(Clone, Copy)]
pub(crate) struct Duplicates<'t>(Numbers<'t>);

impl<'t> Duplicates<'t> {
    fn read(reader: &mut Reader<'t>, word_count: usize) -> Result<Self, FileError> {
        let links = Numbers(reader.array("the links to duplicates")?);
        let leads_on = |(index, next): (usize, Option<WordId>)| {
            next.is_none_or(|next| (index + 1..word_count).contains(&next.index()))
        };
        require(
            links.0.len() == word_count && links.iter().map(decode).enumerate().all(leads_on),
            "the links to duplicates are out of order",
        )?;
        Ok(Self(links))
    }

    #[inline(always)]
    pub(crate) fn next(self, word: WordId) -> Option<WordId> {
        #[cfg(test)]
        LINKS_FOLLOWED.set(LINKS_FOLLOWED.get() + 1);
        decode(self.0.get(word.index()))
    }
}

/// The words as they are sought: mapped, if the matcher maps.
///
/// Of equal words, the other tables know only the one with the lowest id.
#[derive(Clone, Copy)]
pub(crate) struct Words<'t> {
    pub(crate) strings: Strings<'t>,
    /// `None` if no two words are equal.
    pub(crate) duplicates: Option<Duplicates<'t>>,
    /// Both are 1 for an empty list.
    pub(crate) shortest: usize,
    pub(crate) longest: usize,
}

impl<'t> Words<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>) -> Result<Self, FileError> {
        let strings = Strings::read(reader, "the words")?;
        let lens = (0..strings.count()).map(|index| strings.len_of(index) as usize);
        let (shortest, longest) = (lens.clone().min().unwrap_or(1), lens.max().unwrap_or(1));
        require(
            strings.count() <= MAX_WORDS && strings.bytes.len() <= MAX_TOTAL_LEN,
            "the word list is past the limits",
        )?;
        require(
            shortest > 0 && longest <= MAX_WORD_LEN,
            "a word is empty or too long",
        )?;
        let duplicates = reader.optional("the duplicates", |reader| {
            Duplicates::read(reader, strings.count())
        })?;
        Ok(Self {
            strings,
            duplicates,
            shortest,
            longest,
        })
    }

    #[inline(always)]
    pub(crate) fn count(&self) -> usize {
        self.strings.count()
    }

    #[inline(always)]
    pub(crate) fn get(&self, word: WordId) -> &'t [u8] {
        self.strings.get(word.index())
    }

    #[inline(always)]
    pub(crate) fn len_of(&self, word: WordId) -> u32 {
        self.strings.len_of(word.index())
    }
}
