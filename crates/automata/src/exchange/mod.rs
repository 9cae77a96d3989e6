//! Text that other tools read and write. `docs/exchange.md` specifies it.

mod att;
mod draft;
mod fields;
#[cfg(feature = "json")]
mod json;
mod symbols;

const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";

/// Why AT&T text or JSON was not read. Its message begins with the line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {reason}")]
pub struct ParseError {
    line: usize,
    reason: String,
}

impl ParseError {
    fn new(line: usize, reason: impl ToString) -> Self {
        // A reason may quote the text, and must stay one line.
        let visible = |c: char| match c.is_control() {
            true => c.escape_default().to_string(),
            false => c.to_string(),
        };
        let reason = reason.to_string().chars().map(visible).collect();
        Self { line, reason }
    }

    /// The line of the fault, from 1. An automaton that is too large is blamed on line 1.
    pub fn line(&self) -> usize {
        self.line
    }
}

/// Drops a byte order mark, and names the kinds of file that are mistaken for text.
fn plain_text(text: &[u8]) -> Result<&[u8], ParseError> {
    let reason = match text {
        [0xd6, 0xfd, 0xb2, 0x7e, ..] => {
            "this is a binary OpenFst file; 'fstprint --acceptor' turns it into text"
        }
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0, 1..=255, 0, ..] | [1..=255, 0, _, 0, ..] => {
            "the text is UTF-16 or UTF-32; convert it to UTF-8"
        }
        _ => return Ok(text.strip_prefix(UTF8_MARK).unwrap_or(text)),
    };
    Err(ParseError::new(1, reason))
}
