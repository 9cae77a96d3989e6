//! Search by edit distance: a walk that carries a row of the edit table for each character.

use std::ops::Range;

use super::edits::Table;
use super::query::Query;
use super::units::{other_cases, unfinished_len, units};
use crate::lexicon::cells::Cells;
use crate::lexicon::codes::Codes;
use crate::lexicon::cursor::Cursor;

/// A word that is near enough, or a prefix that makes all its words so.
pub(crate) struct Near {
    pub(crate) bytes: Vec<u8>,
    pub(crate) distance: usize,
    is_prefix: bool,
}

/// How much of a prefix is in the table.
#[derive(Clone, Copy, Default)]
struct Mark {
    bytes: usize,
    units: usize,
}

/// What is near a query, in byte order.
pub(crate) struct Walk<'c> {
    cursor: Cursor<'c>,
    table: Table,
    by_prefix: bool,
    /// Entry `i + 1` is for the prefix of `i` bytes.
    marks: Vec<Mark>,
    /// For each unit of the query, the letters that can be part of it.
    letters: Vec<Codes>,
    has_more: bool,
}

impl<'c> Walk<'c> {
    pub(crate) fn new(cells: &'c Cells, query: &Query) -> Self {
        let table = Table::new(query);
        let letters_of = |own: char| {
            let (mut codes, others) = (
                Codes::default(),
                query.ignore_case.then(|| other_cases(own)),
            );
            for own in others.into_iter().flatten().chain([own]) {
                let bytes = own.encode_utf8(&mut [0; 4]).as_bytes().to_vec();
                (bytes
                    .into_iter()
                    .filter_map(|byte| cells.letters.code(byte)))
                .for_each(|code| codes.insert(code));
            }
            codes
        };
        // A stray byte is known as one only by the byte after it, which may be any.
        let letters = Vec::from_iter(
            table
                .query
                .iter()
                .map(|unit| unit.map_or(Codes::ALL, letters_of)),
        );
        Self {
            cursor: Cursor::new(cells),
            table,
            by_prefix: query.prefix,
            marks: vec![Mark::default()],
            letters,
            has_more: true,
        }
    }

    /// Brings the table up to the cursor. Returns how many bytes it took: the rest may begin a character.
    fn read_prefix(&mut self) -> usize {
        let prefix = self.cursor.prefix();
        self.marks.truncate(prefix.len() + 1);
        let parent = self.marks[prefix.len()];
        self.table.truncate(parent.units);
        let mut bytes = prefix.len();
        match &prefix[parent.bytes..] {
            &[ascii @ ..0x80] => self.table.push(Ok(ascii.into())),
            new => {
                bytes -= unfinished_len(new);
                units(&prefix[parent.bytes..bytes]).for_each(|unit| self.table.push(unit));
            }
        }
        self.marks.push(Mark {
            bytes,
            units: self.table.unit_count(),
        });
        bytes
    }

    /// The letters after which a word can still be near enough.
    fn allowed(&self) -> Codes {
        let (row, limit) = (self.table.last(), self.table.limit);
        if row.least < limit || self.by_prefix && row.distance <= limit {
            return Codes::ALL;
        }
        // No edit is left, so the word must go on as the query does.
        let letters = self
            .table
            .live_columns()
            .filter_map(|column| self.letters.get(column));
        letters.copied().fold(Codes::default(), Codes::or)
    }
}

impl Iterator for Walk<'_> {
    type Item = Near;

    fn next(&mut self) -> Option<Near> {
        while self.has_more {
            let read = self.read_prefix();
            let (row, limit) = (self.table.last(), self.table.limit);
            let is_prefix = self.by_prefix && row.distance <= row.least.min(limit);
            let allowed = (row.least <= limit && !is_prefix).then(|| self.allowed());
            let mut distance = is_prefix.then_some(row.distance);
            if allowed.is_some() && self.cursor.state().is_final() {
                units(&self.cursor.prefix()[read..]).for_each(|unit| self.table.push(unit));
                distance = Some(self.table.last().distance).filter(|&own| own <= limit);
            }
            let found = distance.map(|distance| Near {
                bytes: self.cursor.prefix().to_vec(),
                distance,
                is_prefix,
            });
            self.has_more = match allowed {
                Some(allowed) => self.cursor.advance(allowed),
                None => self.cursor.skip(),
            };
            if found.is_some() {
                return found;
            }
        }
        None
    }
}

/// The ranks of the words that are near, with their distance: nearest first, and then ascending.
pub(crate) fn ranks(cells: &Cells, query: &Query) -> Vec<(Range<usize>, usize)> {
    let mut all = Vec::from_iter(Walk::new(cells, query).map(|near| {
        let ranks = cells.ranks_with_prefix(&near.bytes);
        (
            if near.is_prefix {
                ranks
            } else {
                ranks.start..ranks.start + 1
            },
            near.distance,
        )
    }));
    all.sort_by_key(|&(_, distance)| distance);
    all
}
