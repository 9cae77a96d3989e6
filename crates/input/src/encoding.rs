//! Naming an encoding, and converting bytes that are all in memory to UTF-8.

use std::collections::TryReserveError;

use encoding_rs::{DecoderResult, UTF_8, UTF_16BE, UTF_16LE};

const UTF32_MARKS: [&[u8]; 2] = [b"\xff\xfe\0\0", b"\0\0\xfe\xff"];

/// How much is examined for UTF-16 without a mark.
const SAMPLE_BYTES: usize = 4096;

/// An encoding of the WHATWG Encoding Standard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TextEncoding(pub(crate) &'static encoding_rs::Encoding);

impl TextEncoding {
    /// The encoding with a label such as `latin1` or `utf-16be`.
    pub fn for_label(label: &str) -> Option<Self> {
        encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()).map(Self)
    }

    /// The encoding that a byte order mark names.
    ///
    /// # Errors
    /// The name of one that cannot be converted.
    #[doc(hidden)]
    pub fn for_mark(bytes: &[u8]) -> Result<Option<Self>, &'static str> {
        if UTF32_MARKS.iter().any(|mark| bytes.starts_with(mark)) {
            return Err("UTF-32");
        }
        Ok(encoding_rs::Encoding::for_bom(bytes).map(|(marked, _)| Self(marked)))
    }

    /// UTF-16, if `bytes` are evidently short lines of it.
    #[doc(hidden)]
    pub fn for_unmarked_lines(bytes: &[u8]) -> Option<Self> {
        let (pairs, _) = bytes[..bytes.len().min(SAMPLE_BYTES)].as_chunks();
        if is_utf16_text(pairs.iter().copied().map(u16::from_le_bytes)) {
            Some(Self(UTF_16LE))
        } else {
            is_utf16_text(pairs.iter().copied().map(u16::from_be_bytes)).then_some(Self(UTF_16BE))
        }
    }

    /// The name that the standard gives it.
    pub fn name(self) -> &'static str {
        self.0.name()
    }

    /// Whether it is UTF-8.
    #[doc(hidden)]
    pub fn is_utf8(self) -> bool {
        self.0 == UTF_8
    }

    /// The length of the longest start of `bytes` that is UTF-8.
    #[doc(hidden)]
    pub fn utf8_len(bytes: &[u8]) -> usize {
        encoding_rs::Encoding::utf8_valid_up_to(bytes)
    }

    /// The text up to the first malformed byte, without a mark, and whether that is all of it.
    ///
    /// # Errors
    /// If there is no memory for it.
    #[doc(hidden)]
    pub fn decode(self, bytes: &[u8]) -> Result<(String, bool), TryReserveError> {
        let mut decoder = self.0.new_decoder_with_bom_removal();
        let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
        let mut text = String::new();
        text.try_reserve_exact(room.unwrap_or(usize::MAX))?;
        let (outcome, _) = decoder.decode_to_string_without_replacement(bytes, &mut text, true);
        Ok((text, outcome == DecoderResult::InputEmpty))
    }
}

/// Whether `units` have no control characters, and either are all Latin or make up lines.
fn is_utf16_text(units: impl ExactSizeIterator<Item = u16>) -> bool {
    let is_ending = |byte: &u8| b"\r\n".contains(byte);
    let unit_count = units.len();
    let (mut latin_count, mut ending_count, mut stray_ending_count) = (0, 0, 0);
    for unit in units {
        match unit.to_be_bytes() {
            [0, low] if low < b' ' && !low.is_ascii_whitespace() => return false,
            [0, low] => {
                latin_count += 1;
                ending_count += usize::from(is_ending(&low));
            }
            // A list of bytes has its line endings inside other units. Text seldom has.
            [_, low] => stray_ending_count += usize::from(is_ending(&low)),
        }
    }
    // One NUL proves nothing: a word may hold it.
    latin_count > 1 && (latin_count == unit_count || ending_count > stray_ending_count)
}
