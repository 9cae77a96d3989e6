//! From a list's bytes to UTF-8.

use std::borrow::Cow;
use std::str::FromStr;

use crate::collector::Collector;
use crate::error::out_of_memory;
use crate::{Error, Warning, lines};

/// How a list's bytes stand for characters.
///
/// It is parsed from a label of the WHATWG Encoding Standard, such as `latin1`, `windows-1251`,
/// `shift_jis` or `utf-16be`, or from `bytes`.
///
/// ```
/// let reader = wordlist::Reader::new().encoding("latin1".parse()?);
/// assert!(reader.parse(b"caf\xe9")?.iter().eq(["café".as_bytes()]));
/// # Ok::<(), wordlist::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding(Option<input::TextEncoding>);

impl Encoding {
    /// No decoding: the words are the list's bytes, even if they look like UTF-16.
    pub const BYTES: Self = Self(None);
}

impl FromStr for Encoding {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        if name.eq_ignore_ascii_case("bytes") {
            return Ok(Self::BYTES);
        }
        match input::TextEncoding::for_label(name) {
            None => Err(Error::UnknownEncoding { name: name.into() }),
            known => Ok(Self(known)),
        }
    }
}

/// Decodes by the byte order mark, or else as `named`, or else as evident UTF-16, or else not at all.
pub(crate) fn decode<'a>(
    bytes: &'a [u8],
    named: Option<Encoding>,
    words: &mut Collector,
) -> Result<Cow<'a, [u8]>, Error> {
    if named == Some(Encoding::BYTES) {
        return Ok(bytes.into());
    }
    let marked =
        input::TextEncoding::for_mark(bytes).map_err(|name| Error::Unsupported { name })?;
    let encoding = match (marked, named) {
        // A list that says it is UTF-8 and is not gets the same warning as one that says nothing.
        (Some(marked), None) if marked.is_utf8() => None,
        (Some(marked), _) => Some(marked),
        (None, Some(named)) => named.0,
        (None, None) => input::TextEncoding::for_unmarked_lines(bytes),
    };
    if let Some(encoding) = encoding {
        return Ok(to_utf8(bytes, encoding)?.into());
    }
    let valid = &bytes[..input::TextEncoding::utf8_len(bytes)];
    let text = &valid[..memchr::memchr(0, valid).unwrap_or(valid.len())];
    if text.len() < bytes.len() {
        let line = lines::number_after(text);
        words.warn(Warning::NotUtf8 { line });
    } else if let Some(offset) = decomposed_accent(text) {
        let line = lines::number_after(&text[..offset]);
        words.warn(Warning::Decomposed { line });
    }
    Ok(bytes.into())
}

/// The first of U+0300 to U+033F after an ASCII letter. Nearly all such pairs have a composed form.
fn decomposed_accent(text: &[u8]) -> Option<usize> {
    memchr::memchr_iter(0xcc, text)
        .find(|&at| text[..at].last().is_some_and(u8::is_ascii_alphabetic))
}

fn to_utf8(bytes: &[u8], encoding: input::TextEncoding) -> Result<Vec<u8>, Error> {
    match encoding.decode(bytes).map_err(out_of_memory)? {
        (text, true) => Ok(text.into_bytes()),
        (text, false) => Err(Error::Malformed {
            line: lines::number_after(text.as_bytes()),
            encoding: encoding.name(),
        }),
    }
}
