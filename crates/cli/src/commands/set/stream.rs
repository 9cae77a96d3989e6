//! Building a set from sorted lines as they come.

use std::error::Error;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use acyclic::{DawgBuilder, WordSet};
use wordlist::{Format, Reader};

use crate::input::{self, CHUNK_LEN, UTF8_MARK};
use crate::list;

const ORDER_ADVICE: &str = "sort with 'LC_ALL=C sort', or leave --sorted out";
const FASTA_ADVICE: &str = "FASTA is not streamed; add --list-format fasta, or leave --sorted out";
const TABLE_ADVICE: &str = "a table is not streamed; choose a --column, or --list-format lines";

/// Holds the automaton and one line, never the list.
pub(super) fn build(path: &Path) -> Result<WordSet, Box<dyn Error>> {
    let mut reader = input::open(path)?;
    let mut head = Vec::new();
    (&mut reader)
        .take(CHUNK_LEN as u64)
        .read_to_end(&mut head)?;
    check_head(path, &head)?;
    // A shorter head is the whole list, and a terminal would wait if it were asked again.
    let rest = reader.take(if head.len() < CHUNK_LEN { 0 } else { u64::MAX });
    let mut reader = BufReader::new(head.chain(rest));
    let (mut builder, mut piece, mut line) = (DawgBuilder::new(), Vec::new(), 0_u64);
    while read_line(&mut reader, &mut piece)? {
        line += 1;
        let word = match &piece[..] {
            [word @ .., b'\n' | b'\r'] | word => word.strip_prefix(UTF8_MARK).unwrap_or(word),
        };
        if !word.is_empty() {
            builder.insert(word).map_err(|error| match error {
                acyclic::Error::OutOfOrder { .. } => {
                    format!("line {line}: {error}; {ORDER_ADVICE}")
                }
                _ => format!("line {line}: {error}"),
            })?;
        }
    }
    Ok(WordSet::from_dawg(&builder.finish())?)
}

/// Reads the first lines as any list is read, so that what is not one word a line is noticed.
fn check_head(path: &Path, head: &[u8]) -> Result<(), Box<dyn Error>> {
    // A cut line could end in a space or in half a character.
    let lines = match head.len() < CHUNK_LEN {
        true => head,
        false => &head[..memchr::memrchr2(b'\n', b'\r', head).unwrap_or(0)],
    };
    let list = Reader::new().parse(lines);
    let is_fasta = match &list {
        Ok(list) => list.has_labels(),
        Err(error) => matches!(error, wordlist::Error::EmptyRecord { .. }),
    };
    match Format::from_path(path) {
        named if is_fasta || named == Some(Format::Fasta) => Err(FASTA_ADVICE.into()),
        Some(Format::Json) => {
            Err("JSON is not streamed; add --list-format json, or leave --sorted out".into())
        }
        Some(Format::Table) if lines.iter().any(|byte| b",;\t\"".contains(byte)) => {
            Err(TABLE_ADVICE.into())
        }
        _ => {
            list::report_warnings(list?.warnings(), path);
            Ok(())
        }
    }
}

/// Reads up to the next LF or CR into `line`, and says whether there was anything.
fn read_line(reader: &mut impl BufRead, line: &mut Vec<u8>) -> io::Result<bool> {
    let follows_cr = line.ends_with(b"\r");
    line.clear();
    if follows_cr && reader.fill_buf()?.starts_with(b"\n") {
        reader.consume(1);
    }
    loop {
        let chunk = reader.fill_buf()?;
        let ending = memchr::memchr2(b'\n', b'\r', chunk);
        let len = ending.map_or(chunk.len(), |at| at + 1);
        input::check_len("a line", line.len() + len, input::MAX_LINE_LEN)?;
        line.try_reserve(len)?;
        line.extend_from_slice(&chunk[..len]);
        reader.consume(len);
        if len == 0 || ending.is_some() {
            return Ok(!line.is_empty());
        }
    }
}
