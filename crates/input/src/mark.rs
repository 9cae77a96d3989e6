//! The byte order mark, which some editors put before UTF-8.

pub(crate) const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";

/// `text` without a UTF-8 byte order mark at its start.
#[inline]
pub fn without_mark(text: &[u8]) -> &[u8] {
    text.strip_prefix(UTF8_MARK).unwrap_or(text)
}
