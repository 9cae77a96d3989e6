//! Where a whole word may start and end: not next to a word character.
//!
//! Scripts that are written without spaces have no such places, so a matcher may take each of their
//! characters, with its marks, for a word of its own:
//!
//! ```text
//! |找|代|购|ad|吧| |road|
//! ```

use unicode_general_category::{GeneralCategory as Category, get_general_category};

use super::units::{LONGEST_UNIT, first_char, last_char};

/// The marks of a character are followed back this far. It is the limit of UAX #15's stream-safe text.
pub(crate) const MOST_MARKS: usize = 30;

const JOINERS: [char; 2] = ['\u{200C}', '\u{200D}'];

/// Cyrillic, Han and Hangul, which spare most of such a text a look into the tables.
#[inline(always)]
fn is_common_letter(own: char) -> bool {
    matches!(own, '\u{400}'..='\u{481}' | '\u{4E00}'..='\u{9FFF}' | '\u{AC00}'..='\u{D7A3}')
}

/// `\w` of Unicode's UTS #18: what is alphabetic, marks, decimal digits, connectors and joiners.
fn is_word_character(own: char) -> bool {
    is_common_letter(own)
        || match get_general_category(own) {
            Category::UppercaseLetter
            | Category::LowercaseLetter
            | Category::TitlecaseLetter
            | Category::ModifierLetter
            | Category::OtherLetter
            | Category::LetterNumber
            | Category::NonspacingMark
            | Category::SpacingMark
            | Category::EnclosingMark
            | Category::DecimalNumber
            | Category::ConnectorPunctuation => true,
            Category::Format => JOINERS.contains(&own),
            // Circled letters, and those that only the standard library knows yet.
            Category::OtherSymbol | Category::Unassigned => own.is_alphabetic(),
            _ => false,
        }
}

/// Whether it belongs to the character before it. So do the halfwidth signs that voice a kana.
fn is_mark(own: char) -> bool {
    if own.is_ascii() || is_common_letter(own) {
        return false;
    }
    let is_listed = matches!(
        get_general_category(own),
        Category::NonspacingMark | Category::SpacingMark | Category::EnclosingMark
    );
    is_listed || JOINERS.contains(&own) || matches!(own, '\u{FF9E}' | '\u{FF9F}')
}

/// Whether it is of a script written without spaces. Whole blocks take in the characters yet to come.
fn is_unspaced(own: char) -> bool {
    matches!(
        u32::from(own),
        0xE00..=0xEFF // Thai, Lao
            | 0x1000..=0x109F | 0xA9E0..=0xA9FF | 0xAA60..=0xAA7F | 0x1_16D0..=0x1_16FF // Myanmar
            | 0x1780..=0x17FF | 0x19E0..=0x19FF // Khmer
            | 0x3031..=0x3035 | 0x3040..=0x30FF | 0x31F0..=0x31FF | 0x32D0..=0x3357 // kana
            | 0xFF66..=0xFF9F | 0x1_AFF0..=0x1_B16F | 0x1_F200
            | 0x2E80..=0x2FDF | 0x3005..=0x3007 | 0x3021..=0x3029 | 0x3038..=0x303C // Han
            | 0x3400..=0x4DBF | 0x4E00..=0x9FFF | 0xF900..=0xFAFF | 0x1_6FE2..=0x1_6FE3
            | 0x1_6FF0..=0x1_6FF6 | 0x2_0000..=0x3_FFFF
    )
}

/// The rule for whole words.
#[derive(Clone)]
pub struct Boundaries<'t> {
    /// Whether each ASCII byte is a word character.
    ascii: [bool; 128],
    /// The code points that count as word characters too, little-endian and ascending.
    added: &'t [[u8; 4]],
    by_script: bool,
}

impl<'t> Boundaries<'t> {
    /// With more word characters, and maybe with the boundaries of scripts that have no spaces.
    pub fn new(added: &'t [[u8; 4]], by_script: bool) -> Self {
        let mut own = Self {
            ascii: [false; 128],
            added,
            by_script,
        };
        own.ascii = core::array::from_fn(|byte| own.is_word(char::from(byte as u8)));
        own
    }

    pub(crate) fn by_script(&self) -> bool {
        self.by_script
    }

    /// How many bytes on each side of an offset can bear on it.
    pub(crate) fn margin(&self) -> usize {
        LONGEST_UNIT * (1 + usize::from(self.by_script) * MOST_MARKS)
    }

    pub(crate) fn is_ascii_word_byte(&self, byte: u8) -> bool {
        self.ascii.get(usize::from(byte)) == Some(&true)
    }

    fn is_word(&self, own: char) -> bool {
        let code = |&bytes: &[u8; 4]| u32::from_le_bytes(bytes);
        is_word_character(own) || self.added.binary_search_by_key(&own.into(), code).is_ok()
    }

    /// Whether a whole word may start at `text[at]`.
    #[inline]
    pub(crate) fn may_start(&self, text: &[u8], at: usize) -> bool {
        match text[..at].last() {
            Some(&byte @ ..0x80) if !self.by_script || is_ascii(text.get(at)) => {
                !self.ascii[usize::from(byte)]
            }
            _ => self.is_boundary(text, at, last_char(&text[..at])),
        }
    }

    /// Whether a whole word may end before `text[at]`.
    #[inline]
    pub(crate) fn may_end(&self, text: &[u8], at: usize) -> bool {
        match text.get(at) {
            Some(&byte @ ..0x80) if !self.by_script || is_ascii(text[..at].last()) => {
                !self.ascii[usize::from(byte)]
            }
            Some(_) => self.is_end_past_ascii(text, at),
            None => true,
        }
    }

    /// Whether no whole word can start at `word[at]`, whatever surrounds `word`.
    pub fn never_starts(&self, word: &[u8], at: usize) -> bool {
        !self.may_start(word, at) && self.is_decided(word, at)
    }

    /// Likewise for ending before it.
    pub fn never_ends(&self, word: &[u8], at: usize) -> bool {
        !self.may_end(word, at) && self.is_decided(word, at)
    }

    fn is_decided(&self, word: &[u8], at: usize) -> bool {
        let (last, next) = (last_char(&word[..at]), first_char(&word[at..]));
        !self.by_script || last.is_some_and(|own| !is_mark(own)) && next.is_some()
    }

    #[inline(never)]
    fn is_end_past_ascii(&self, text: &[u8], at: usize) -> bool {
        self.is_boundary(text, at, first_char(&text[at..]))
    }

    /// `outer` is the character next to `at` that is not part of the word.
    #[inline(never)]
    fn is_boundary(&self, text: &[u8], at: usize, outer: Option<char>) -> bool {
        !outer.is_some_and(|own| self.is_word(own)) || self.by_script && splits_script(text, at)
    }
}

#[inline(always)]
fn is_ascii(byte: Option<&u8>) -> bool {
    byte.is_none_or(u8::is_ascii)
}

/// Whether a character of an unspaced script starts at `at`, or ends there with its marks.
fn splits_script(text: &[u8], at: usize) -> bool {
    let (mut before, next) = (&text[..at], first_char(&text[at..]));
    let backwards = core::iter::from_fn(|| {
        let last = last_char(before)?;
        before = &before[..before.len() - last.len_utf8()];
        Some(last)
    });
    let base = || backwards.take(MOST_MARKS + 1).find(|&own| !is_mark(own));
    !next.is_some_and(is_mark) && (next.is_some_and(is_unspaced) || base().is_some_and(is_unspaced))
}
