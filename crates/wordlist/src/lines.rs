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

/// Adds the lines that [`parse`] skips or changes, as they stand between line feeds.
pub(crate) fn add_verbatim(text: &[u8], words: &mut Collector) -> Result<(), Error> {
    let lines = text.split_inclusive(|&byte| byte == b'\n');
    (lines.map(|line| line.strip_suffix(b"\n").unwrap_or(line)))
        .filter(|&line| line.is_empty() || line.contains(&b'\r') || without_mark(line) != line)
        .try_for_each(|line| words.push_verbatim(line))
}

/// The lines that start with `#` after any blanks, each with its number.
pub(crate) fn comments(text: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    let has_any = memchr::memchr(b'#', text).is_some();
    let lines = (1..).zip(split(text)).take_while(move |_| has_any);
    lines.filter(|(_, line)| is_comment(line))
}

pub(crate) fn is_comment(line: &[u8]) -> bool {
    without_mark(line).trim_ascii_start().starts_with(b"#")
}

/// `text` with its comments emptied, so that the other lines keep their numbers.
pub(crate) fn without_comments(text: &[u8], may_follow_fields: bool) -> Vec<u8> {
    let (mut kept, mut start) = (Vec::with_capacity(text.len()), 0);
    for end in endings(text).map(|last| last + 1).chain([text.len()]) {
        let line = &text[start..end];
        let starts_comment = |pair: &[u8]| matches!(pair, b" #" | b"\t#");
        let later = || may_follow_fields.then(|| line.windows(2).position(starts_comment))?;
        match is_comment(line).then_some(0).or_else(later) {
            // Alone, a line feed would join a carriage return before it.
            Some(len) => kept.extend(line[..len].iter().chain(b"\r\n")),
            None => kept.extend_from_slice(line),
        }
        start = end;
    }
    kept
}

pub(crate) fn check_total_len(text: &[u8], limit: u64) -> Result<(), Error> {
    let mut total = 0;
    let mut lines = split(text).take_while(|_| text.len() as u64 > limit);
    let past = lines.position(|line| {
        total += without_mark(line).len() as u64;
        total > limit
    });
    past.map_or(Ok(()), |index| {
        Err(Error::TooManyWordBytes {
            line: index + 1,
            limit,
        })
    })
}
