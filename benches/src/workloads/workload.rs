//! A list, its text, and how the text is cut for the tasks that go by rows.

use crate::inputs::Words;

/// The length of a short text, and of a row in a text that has no lines.
const SHORT_LEN: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rows {
    /// Lines without their LF or CRLF, as a column holds them.
    Lines,
    LinesWithEnds,
    /// The text stands for many short ones, in every task.
    ShortTexts,
}

/// A list of words and what they are sought in.
pub struct Workload {
    pub(crate) words: Words,
    pub(crate) text: Vec<u8>,
    pub(super) rows: Rows,
}

impl Workload {
    /// A workload whose rows are the lines of `text`.
    pub(crate) fn new(words: Words, text: impl Into<Vec<u8>>) -> Self {
        let (text, rows) = (text.into(), Rows::Lines);
        Self { words, text, rows }
    }

    /// What the tasks on whole texts search, one call each.
    pub(crate) fn texts(&self) -> Vec<&[u8]> {
        match self.rows {
            Rows::ShortTexts => self.rows(),
            Rows::Lines | Rows::LinesWithEnds => vec![&self.text],
        }
    }

    /// What the tasks on rows search.
    pub(crate) fn rows(&self) -> Vec<&[u8]> {
        if self.rows == Rows::ShortTexts || !self.text.contains(&b'\n') {
            return self.text.chunks(SHORT_LEN).collect();
        }
        let lines = self.text.split_inclusive(|&byte| byte == b'\n');
        match self.rows {
            Rows::Lines => lines.map(without_end).collect(),
            _ => lines.collect(),
        }
    }
}

fn without_end(line: &[u8]) -> &[u8] {
    let bare = line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n"));
    bare.unwrap_or(line)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_are_lines_without_their_ends() {
        let workload = Workload::new(Words::new(), "a\r\n\nb\r\r\nc");
        assert_eq!(workload.rows(), [&b"a"[..], b"", b"b\r", b"c"]);
    }

    #[test]
    fn a_text_with_no_lines_is_cut_evenly() {
        let workload = Workload::new(Words::new(), [b'a'; 250]);
        assert!(
            workload
                .rows()
                .iter()
                .map(|row| row.len())
                .eq([100, 100, 50])
        );
    }
}
