//! Telling FASTA and FASTQ from a plain text, which may also start with `>` or `@`.

use std::io::{self, BufRead, Read};
use std::path::Path;

use crate::complement::is_nucleotide;
use crate::formats::extension;
use crate::lookahead::Lookahead;
use crate::mark::{UTF8_MARK, without_mark};

/// How much of a text's start is judged.
const SAMPLE_LEN: usize = 64 * 1024;

/// No word of a language is a run of this many bases, or of this many letters of any kind.
const LONG_RUN_OF_BASES: usize = 12;
const LONG_RUN_OF_LETTERS: usize = 50;

/// How the lines of a text are to be taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// As they are.
    Plain,
    /// As FASTA records.
    Fasta,
    /// It has the form of FASTA, but its sequences could as well be words.
    Unsure,
    /// As FASTQ records.
    Fastq,
    /// It starts as FASTQ does, but its name does not say so.
    UnnamedFastq,
}

impl Layout {
    /// The layout that a file's extension suggests, in any case and before one such as `.gz`.
    ///
    /// `.fa`, `.fas`, `.fasta`, `.fna`, `.faa` and `.ffn` are FASTA; `.fq` and `.fastq` are FASTQ.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        match &*extension(path.as_ref())? {
            "fa" | "fas" | "fasta" | "fna" | "faa" | "ffn" => Some(Self::Fasta),
            "fq" | "fastq" => Some(Self::Fastq),
            _ => None,
        }
    }
}

/// The layout of the bytes to come. `named` is what the file's name suggests.
pub(crate) fn detect(
    reader: &mut Lookahead<impl Read>,
    named: Option<Layout>,
) -> io::Result<Layout> {
    let head = without_mark(reader.fill_buf()?).trim_ascii_start();
    if named == Some(Layout::Fastq) && head.first().is_none_or(|&first| first == b'@') {
        return Ok(Layout::Fastq);
    } else if starts_as_fastq(head) {
        return Ok(Layout::UnnamedFastq);
    }
    let is_named = named.is_some();
    let head = reader.peek_while(|head| {
        head.len() < SAMPLE_LEN && matches!(judge(head, is_named), Verdict::SoFar(_))
    })?;
    Ok(judge(head, is_named).layout())
}

fn starts_as_fastq(head: &[u8]) -> bool {
    let mut lines = head
        .split(|&byte| byte == b'\n')
        .map(<[u8]>::trim_ascii_end);
    let mut next_is = |holds: fn(&[u8]) -> bool| lines.next().is_some_and(holds);
    next_is(|name| name.starts_with(b"@"))
        && next_is(|bases| !bases.is_empty() && bases.iter().copied().all(is_nucleotide))
        && next_is(|plus| plus.starts_with(b"+"))
}

enum Verdict {
    Final(Layout),
    /// What holds if the text ends here.
    SoFar(Layout),
}

impl Verdict {
    fn layout(self) -> Layout {
        let (Self::Final(layout) | Self::SoFar(layout)) = self;
        layout
    }
}

/// Judges by the first line that settles it, so the way a stream is cut makes no difference.
fn judge(text: &[u8], is_named: bool) -> Verdict {
    if UTF8_MARK.starts_with(text) {
        return Verdict::SoFar(Layout::Plain);
    }
    let head = without_mark(&text[..text.len().min(SAMPLE_LEN)]);
    let is_line_end = |byte: &u8| b"\r\n".contains(byte);
    let is_base = |byte: &u8| b"ACGTUN".contains(&byte.to_ascii_uppercase());
    let is_residue = |byte: &u8| byte.is_ascii_alphabetic() || b"*-.".contains(byte);

    let (mut has_header, mut so_far) = (false, Layout::Plain);
    for whole_line in head.split_inclusive(is_line_end) {
        let line = whole_line.trim_ascii();
        match line.first() {
            None | Some(b';') => continue,
            Some(b'>') if is_named => return Verdict::Final(Layout::Fasta),
            Some(b'>') => {
                has_header = true;
                continue;
            }
            Some(_) if !has_header => return Verdict::Final(Layout::Plain),
            Some(_) => {}
        }
        let unspaced = || line.iter().filter(|byte| !byte.is_ascii_whitespace());
        if unspaced().take_while(|byte| is_base(byte)).count() >= LONG_RUN_OF_BASES
            || line
                .iter()
                .take_while(|byte| byte.is_ascii_alphabetic())
                .count()
                >= LONG_RUN_OF_LETTERS
        {
            return Verdict::Final(Layout::Fasta);
        }
        let is_capitals = !line.iter().any(u8::is_ascii_lowercase);
        if is_capitals && unspaced().all(is_base) && so_far != Layout::Unsure {
            so_far = Layout::Fasta;
        } else if line.iter().all(is_residue)
            || unspaced().all(is_base)
            || is_capitals && line.iter().any(u8::is_ascii_uppercase)
            || so_far != Layout::Plain
        {
            so_far = Layout::Unsure;
        } else if whole_line.last().is_some_and(is_line_end) {
            return Verdict::Final(Layout::Plain);
        }
    }
    Verdict::SoFar(so_far)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_is_judged_the_same_wherever_it_is_cut() {
        let protein = format!(">p\n{}\n", "MKVLH".repeat(12));
        for (text, expected) in [
            ("", Layout::Plain),
            ("ACGT\n>one\nACGT\n", Layout::Plain),
            ("> quoted\n> twice\n", Layout::Plain),
            ("> quoted\nand a reply\n", Layout::Plain),
            (">one\nGATT\nACA", Layout::Fasta),
            (
                "\u{feff}\r\n;old\r\n>one\r\ngattacagattaca\r\n",
                Layout::Fasta,
            ),
            (">one\nacgtacgtac gtacgtacgt\n", Layout::Fasta),
            (&protein, Layout::Fasta),
            (">short\nMKVLH\n", Layout::Unsure),
            (">prompt\ncat\n", Layout::Unsure),
            (">one\nACGT\nand some prose\n", Layout::Unsure),
        ] {
            assert_eq!(judge(text.as_bytes(), false).layout(), expected, "{text}");
            for cut in 0..text.len() {
                if let Verdict::Final(early) = judge(&text.as_bytes()[..cut], false) {
                    assert_eq!(early, expected, "{text} cut at {cut}");
                }
            }
        }
    }
}
