//! Where a whole word may start and end: not next to a letter, a digit or an underscore.

use super::units::{first_char, last_char};

/// Whether an ASCII byte is a letter, a digit or an underscore.
#[inline]
pub(crate) fn is_ascii_word_byte(byte: u8) -> bool {
    static IS_WORD_BYTE: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0u8);
        while byte.is_ascii() {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    IS_WORD_BYTE[usize::from(byte)]
}

/// Whether no letter, digit or underscore stands directly before `text[at..]`.
#[inline]
pub fn may_start_word(text: &[u8], at: usize) -> bool {
    match text[..at].last() {
        Some(&byte @ ..0x80) => !is_ascii_word_byte(byte),
        _ => !is_letter_or_digit(&text[..at], last_char),
    }
}

/// Whether no letter, digit or underscore stands directly after `text[..at]`.
#[inline]
pub fn may_end_word(text: &[u8], at: usize) -> bool {
    match text.get(at) {
        Some(&byte @ ..0x80) => !is_ascii_word_byte(byte),
        _ => !is_letter_or_digit(text.get(at..).unwrap_or_default(), first_char),
    }
}

#[inline(never)]
fn is_letter_or_digit(text: &[u8], pick: fn(&[u8]) -> Option<char>) -> bool {
    pick(text).is_some_and(char::is_alphanumeric)
}
