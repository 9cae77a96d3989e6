//! Telling UTF-16 and UTF-32, in which a search for UTF-8 words would find nothing.
//!
//! A text may be prose or any binary data, so the rule in `encoding`, which counts on short lines,
//! does not serve here.

use std::io;

/// How much of a text's start is judged.
const SAMPLE_LEN: usize = 1024;

/// Without a byte order mark, fewer characters prove nothing.
const MIN_CHARACTERS: usize = 3;

const BYTE_ORDER_MARK: char = '\u{feff}';

/// Names as iconv knows them, with their decoders.
const ENCODINGS: [(&str, Decoder); 4] = [
    ("UTF-32LE", |bytes| utf32(bytes, u32::from_le_bytes)),
    ("UTF-32BE", |bytes| utf32(bytes, u32::from_be_bytes)),
    ("UTF-16LE", |bytes| utf16(bytes, u16::from_le_bytes)),
    ("UTF-16BE", |bytes| utf16(bytes, u16::from_be_bytes)),
];

/// Gives `None` for bytes that are not the start of a text in its encoding.
type Decoder = fn(&[u8]) -> Option<Vec<char>>;

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<Vec<char>> {
    let units = bytes.as_chunks().0.iter().copied().map(unit);
    units.map(char::from_u32).collect()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<Vec<char>> {
    let mut units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
    // The sample may end inside a surrogate pair.
    units.pop_if(|last| (0xd800..0xdc00).contains(last));
    char::decode_utf16(units).map(Result::ok).collect()
}

/// Fails if `text` starts as UTF-16 or UTF-32 does.
fn refuse(text: &[u8]) -> io::Result<()> {
    let Some(name) = encoding(&text[..text.len().min(SAMPLE_LEN)]) else {
        return Ok(());
    };
    Err(io::Error::new(io::ErrorKind::InvalidData, WideText(name)))
}

/// The cause of the error for a text in the encoding that it names, UTF-16 or UTF-32.
#[derive(Debug)]
pub struct WideText(&'static str);

impl WideText {
    /// Whether the text could be read if its encoding were given.
    pub fn is_convertible(&self) -> bool {
        self.0.starts_with("UTF-16")
    }
}

impl std::fmt::Display for WideText {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let name = self.0;
        let other_way = if self.is_convertible() {
            ", or name its encoding"
        } else {
            ""
        };
        write!(
            formatter,
            "the text is {name}; convert it with 'iconv -f {name} -t UTF-8'{other_way}"
        )
    }
}

impl std::error::Error for WideText {}

fn encoding(sample: &[u8]) -> Option<&'static str> {
    if !sample.contains(&0) && !matches!(sample, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]) {
        return None;
    }
    let is_wide = |characters: Vec<char>| match &characters[..] {
        [BYTE_ORDER_MARK, ..] => true,
        unmarked => reads_as_text(unmarked, sample),
    };
    let mut encodings = ENCODINGS.into_iter();
    let (name, _) = encodings.find(|(_, decode)| decode(sample).is_some_and(is_wide))?;
    Some(name)
}

/// Whether `characters`, decoded from `bytes`, are more than an accident of binary data.
fn reads_as_text(characters: &[char], bytes: &[u8]) -> bool {
    let is_binary = |c: &char| c.is_control() && !c.is_ascii_whitespace() && *c != '\x1b';
    // Any two ASCII letters are also one Chinese character, so those count only in other bytes.
    let is_utf8 = str::from_utf8(bytes).map_or_else(|cut| cut.error_len().is_none(), |_| true);
    let is_usual = |c: &&char| match **c {
        ..'\u{2070}' => true,
        '\u{3000}'..='\u{303f}' | '\u{ff00}'..='\u{ffef}' | '\u{1f000}'..='\u{1faff}' => !is_utf8,
        other => other.is_alphanumeric() && !is_utf8,
    };
    characters.len() >= MIN_CHARACTERS
        && !characters.iter().any(is_binary)
        && characters.iter().filter(is_usual).count() * 10 >= characters.len() * 9
        && (characters.iter().all(char::is_ascii)
            || characters.iter().any(char::is_ascii_whitespace))
}

/// Judges the start of a stream as it passes, so that nothing has to be waited for.
#[derive(Default)]
pub(crate) struct Guard {
    sample: Vec<u8>,
}

impl Guard {
    pub(crate) fn check(&mut self, next: &[u8]) -> io::Result<()> {
        let wanted = next.len().min(SAMPLE_LEN - self.sample.len());
        self.sample.extend_from_slice(&next[..wanted]);
        if wanted > 0 {
            refuse(&self.sample)
        } else {
            Ok(())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wide_texts_are_named_with_or_without_a_mark() {
        for text in [
            "hi\n",
            "knot",
            "Привет, мир",
            "中文的文本。\n",
            "ok 😀 then",
        ] {
            for text in [text.to_owned(), format!("{BYTE_ORDER_MARK}{text}")] {
                let short = || text.encode_utf16();
                let long = || text.chars().map(u32::from);
                let encoded: [Vec<u8>; 4] = [
                    long().flat_map(u32::to_le_bytes).collect(),
                    long().flat_map(u32::to_be_bytes).collect(),
                    short().flat_map(u16::to_le_bytes).collect(),
                    short().flat_map(u16::to_be_bytes).collect(),
                ];
                for (bytes, (name, _)) in encoded.iter().zip(ENCODINGS) {
                    assert_eq!(encoding(bytes), Some(name), "{text}");
                }
            }
        }
    }

    #[test]
    fn binary_data_is_not_taken_for_them() {
        for bytes in [
            &b"\x7fELF\x02\x01\x01\0\0\0\0\0"[..],
            b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR",
            b"a\0b\n",
            b"./one\0./two\0./three\0",
            b"a line\n\0another line\n",
            b"\x01\0\x02\0\x03\0\x04\0",
            &[0; 64],
        ] {
            assert_eq!(encoding(bytes), None, "{}", bytes.escape_ascii());
        }
    }
}
