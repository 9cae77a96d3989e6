//! Finds the units of a text from any position, by looking at no more than four bytes.

/// The longest character in UTF-8.
pub(crate) const LONGEST_UNIT: usize = 4;

fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// The character that `text` starts with, if it starts with one.
#[inline]
pub(crate) fn first_char(text: &[u8]) -> Option<char> {
    let len = match *text.first()? {
        byte @ ..0x80 => return Some(char::from(byte)),
        lead => lead.leading_ones() as usize,
    };
    str::from_utf8(text.get(..len)?).ok()?.chars().next()
}

/// The character that `text` ends with, if it ends with one.
pub(crate) fn last_char(text: &[u8]) -> Option<char> {
    let len =
        1 + (text.iter().rev().take(LONGEST_UNIT)).position(|&byte| !is_continuation(byte))?;
    first_char(&text[text.len() - len..]).filter(|last| last.len_utf8() == len)
}

/// The start of the unit that holds `text[at]`; `at` itself at the end of the text.
pub(crate) fn unit_start(text: &[u8], at: usize) -> usize {
    let covers =
        |&start: &usize| first_char(&text[start..]).is_some_and(|c| start + c.len_utf8() > at);
    match text.get(at) {
        Some(&byte) if is_continuation(byte) => (at.saturating_sub(LONGEST_UNIT - 1)..at)
            .find(covers)
            .unwrap_or(at),
        _ => at,
    }
}
