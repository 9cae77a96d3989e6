//! One word a line. Lines end in LF, CRLF or CR.

use input::without_mark;

use crate::Error;
use crate::collector::Collector;

/// The offset of each line ending's last byte.
fn endings(text: &[u8]) -> impl Iterator<Item = usize> {
    memchr::memchr2_iter(b'\n', b'\r', text).filter(|&at| !text[at..].starts_with(b"\r\n"))
}

/// The lines of `text`, without their endings. The last needs no ending, and may be empty.
pub(crate) fn split(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let mut start = 0;
    endings(text).chain([text.len()]).map(move |end| {
        let line = &text[start..end];
        start = end + 1;
        line.strip_suffix(b"\r").unwrap_or(line)
    })
}

/// The number, from 1, of the line that goes on after `before`.
pub(crate) fn number_after(before: &[u8]) -> usize {
    1 + endings(before).count()
}

pub(crate) fn parse(text: &[u8], words: &mut Collector) -> Result<(), Error> {
    for (number, line) in (1..).zip(split(text)) {
        // Files joined with `cat` keep their marks.
        words.push(number, without_mark(line), None)?;
    }
    Ok(())
}
