//! Searches many texts in one call.
//!
//! A row alone is too short for the lanes or the walk to overlap their loads, and its every loop ends
//! in a misprediction. So rows are copied end to end, a few hundred at a time, and searched as one
//! text. Between them stands a byte that is in no word, is no word character, and maps to itself. No match can cross
//! it, and it is a word boundary, so the other stages need not know of rows at all.
//!
//! ```text
//! rows     an ot│ter│otter
//! text     a n   o t ␀ t e r ␀ o t t e r ␀
//! row_at   0 0 0 0 0 0 1 1 1 1 2 2 2 2 2 2       tells a match's row with one load
//! ```

use alloc::vec;
use alloc::vec::Vec;

use super::compiled::Compiled;
use super::goal::Goal;
use super::is_match::is_match;
use super::iter::Matches;
use super::mapper::Stretch;
use super::replace::{Replacement, replace};
use super::scan::Scan;
use crate::found::Match;
use crate::kind::MatchKind;
use crate::mapping::characters::takes_marks;
use crate::simd::{Vector, WIDTH, with_vector};

/// A batch has rows that one byte can number.
const MOST_ROWS: usize = 256;

/// A batch takes no more rows once it has this many bytes.
const BATCH_LEN: usize = 7_000;

/// A longer row is searched where it lies.
const LONGEST_ROW: usize = 4_000;

/// Some rows, end to end.
struct Batch {
    text: Vec<u8>,
    /// For each byte of the text, the number of its row in the batch.
    row_at: Vec<u8>,
    /// Where each row starts, and then where the next would.
    starts: [u32; MOST_ROWS + 1],
    row_count: usize,
}

impl Batch {
    fn new() -> Self {
        let room = || vec![0; BATCH_LEN + LONGEST_ROW + 2 * WIDTH];
        Self {
            text: room(),
            row_at: room(),
            starts: [0; MOST_ROWS + 1],
            row_count: 0,
        }
    }

    /// Becomes the next of `texts`, as many as fit. Returns the one that follows if that is too long.
    #[inline(always)]
    fn fill<T: AsRef<[u8]>>(
        &mut self,
        v: impl Vector,
        texts: &mut impl Iterator<Item = T>,
        separator: u8,
    ) -> Option<T> {
        let (mut count, mut len, mut long) = (0, 0, None);
        let (bytes, row_at) = (&mut self.text[..], &mut self.row_at[..]);
        while count < MOST_ROWS
            && len < BATCH_LEN
            && let Some(text) = texts.next()
        {
            let row = text.as_ref();
            if row.len() > LONGEST_ROW {
                long = Some(text);
                break;
            }
            // Whole vectors, whatever the length. The next row writes over what is too much.
            let mut done = 0;
            loop {
                let place = len + done..len + done + WIDTH;
                bytes[place.clone()].copy_from_slice(&v.load_padded(row, done).to_bytes());
                row_at[place].copy_from_slice(&v.splat(count as u8).to_bytes());
                done += WIDTH;
                if done >= row.len() {
                    break;
                }
            }
            bytes[len + row.len()] = separator;
            (count, len) = (count + 1, len + row.len() + 1);
            self.starts[count] = len as u32;
        }
        self.row_count = count;
        long
    }

    fn text(&self) -> &[u8] {
        &self.text[..self.starts[self.row_count] as usize]
    }

    fn row(&self, row: usize) -> &[u8] {
        &self.text[self.starts[row] as usize..self.starts[row + 1] as usize - 1]
    }

    /// Gives `found` each match, in the terms of its row, with the row's number in the batch.
    #[inline]
    fn search(&self, scan: &mut Scan, mut found: impl FnMut(usize, Match)) {
        let text = self.text();
        while scan.advance(text, &Stretch::of(0..text.len())) {
            scan.batch().fold(0, (), |(), own| {
                let own = own.in_slice();
                let row =
                    usize::from(self.row_at[own.end.saturating_sub(1)]).min(self.row_count - 1);
                let (start, end) = (self.starts[row] as usize, self.starts[row + 1] as usize - 1);
                // Only a forged file matches across a separator.
                found(row, own.map(|offset| offset.max(start).min(end) - start));
            });
        }
        scan.restart(0);
    }
}

fn may_separate(compiled: &Compiled, byte: u8) -> bool {
    let tables = &compiled.tables;
    !(compiled.lists(byte)
        || takes_marks(byte)
        || tables.mapping.flexible_space && char::from(byte).is_whitespace()
        || (tables.boundaries.as_ref()).is_some_and(|own| own.is_ascii_word_byte(byte)))
}

/// What is searched next.
enum Part<'p> {
    Batch(&'p Batch),
    Row(&'p [u8]),
}

/// Gives `search` all of `texts` in parts, each with the number of its first row. It returns how many
/// of the following rows it wants one at a time.
#[inline]
fn in_parts(
    compiled: &Compiled,
    texts: impl IntoIterator<Item: AsRef<[u8]>>,
    mut search: impl FnMut(usize, Part) -> usize,
) {
    let (mut texts, mut batch, mut done) = (texts.into_iter().fuse(), Batch::new(), 0);
    let separator = (0..0x80).find(|&byte| may_separate(compiled, byte));
    let mut alone = separator.map_or(usize::MAX, |_| 0);
    loop {
        for text in texts.by_ref().take(alone) {
            search(done, Part::Row(text.as_ref()));
            done += 1;
        }
        let Some(separator) = separator else { return };
        let (filled, texts) = (&mut batch, &mut texts);
        let long = with_vector!(compiled.plan.cpu, |v| filled.fill(v, texts, separator));
        if batch.row_count == 0 && long.is_none() {
            return;
        }
        alone = search(done, Part::Batch(&batch));
        done += batch.row_count;
        if let Some(text) = long {
            search(done, Part::Row(text.as_ref()));
            done += 1;
        }
    }
}

/// Gives `found` each match with the number of its row. Returns the number of rows.
#[inline]
pub(crate) fn find_all(
    compiled: &Compiled,
    texts: impl IntoIterator<Item: AsRef<[u8]>>,
    kind: MatchKind,
    mut found: impl FnMut(usize, Match),
) -> usize {
    let (goal, mut row_count) = (Goal::Matches(kind), 0);
    let mut scan = Scan::new(compiled, goal, 0);
    in_parts(compiled, texts, |first, part| {
        row_count = match part {
            Part::Batch(batch) => {
                batch.search(&mut scan, |row, own| found(first + row, own));
                first + batch.row_count
            }
            Part::Row(text) => {
                Matches::new(compiled, text, goal).for_each(|own| found(first, own));
                first + 1
            }
        };
        0
    });
    row_count
}

pub(crate) fn is_match_many(
    compiled: &Compiled,
    texts: impl IntoIterator<Item: AsRef<[u8]>>,
) -> Vec<bool> {
    /// With this many matches to a row, it is quicker to stop at the first of each.
    const DENSE: usize = 3;
    const ROWS_UNTIL_NEXT_BATCH: usize = 64 * MOST_ROWS;

    let (mut scan, mut answers) = (Scan::new(compiled, Goal::Ends, 0), Vec::new());
    in_parts(compiled, texts, |first, part| match part {
        Part::Batch(batch) => {
            let mut count = 0;
            answers.resize(first + batch.row_count, false);
            batch.search(&mut scan, |row, _| {
                answers[first + row] = true;
                count += 1;
            });
            usize::from(count > DENSE * batch.row_count) * ROWS_UNTIL_NEXT_BATCH
        }
        Part::Row(text) => {
            answers.push(is_match(compiled, text));
            0
        }
    });
    answers
}

pub(crate) fn replace_many(
    compiled: &Compiled,
    texts: impl IntoIterator<Item: AsRef<[u8]>>,
    kind: MatchKind,
    mut replacement: Replacement,
    mut replaced: impl FnMut(usize, &[u8]),
) {
    let (goal, tables) = (Goal::of_replacing(kind), &compiled.tables);
    let (mut scan, mut matches, mut out) = (Scan::new(compiled, goal, 0), Vec::new(), Vec::new());
    in_parts(compiled, texts, |first, part| {
        match part {
            Part::Batch(batch) => {
                matches.clear();
                batch.search(&mut scan, |row, found| matches.push((row, found)));
                let mut rest = &matches[..];
                for row in 0..batch.row_count {
                    let count = rest.iter().take_while(|(own, _)| *own == row).count();
                    let own = rest.split_off(..count).unwrap_or_default();
                    let own = own.iter().map(|&(_, found)| found);
                    out.clear();
                    replace(tables, batch.row(row), own, &mut replacement, &mut out);
                    replaced(first + row, &out);
                }
            }
            Part::Row(text) => {
                let own = Matches::new(compiled, text, goal);
                out.clear();
                replace(tables, text, own, &mut replacement, &mut out);
                replaced(first, &out);
            }
        }
        0
    });
}
