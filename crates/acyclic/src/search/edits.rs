//! The edit distances from a stack of units to the prefixes of a query.

use super::query::Query;
use super::units::{Unit, fold, units};

/// What is known after some units.
#[derive(Clone, Copy)]
pub(super) struct Row {
    unit: Option<Unit>,
    /// The least distance to any prefix of the query. No later row has less.
    pub(super) least: usize,
    /// The distance to the whole query; in a search by prefix, the least so far.
    pub(super) distance: usize,
}

/// Row `i` keeps only the columns within `limit` of `i`, as the others are over the limit.
pub(super) struct Table {
    pub(super) query: Vec<Unit>,
    pub(super) limit: usize,
    options: Query,
    width: usize,
    cells: Vec<usize>,
    rows: Vec<Row>,
}

impl Table {
    pub(super) fn new(options: &Query) -> Self {
        let query = Vec::from_iter(units(&options.word).map(|unit| compared(options, unit)));
        let limit = options.distance.min(usize::MAX / 4);
        let width = query.len().min(2 * limit) + 1;
        Self {
            rows: vec![Row {
                unit: None,
                least: 0,
                distance: query.len(),
            }],
            cells: (0..width).collect(),
            options: options.clone(),
            query,
            limit,
            width,
        }
    }

    pub(super) fn unit_count(&self) -> usize {
        self.rows.len() - 1
    }

    pub(super) fn last(&self) -> Row {
        self.rows[self.unit_count()]
    }

    /// Keeps the first `count` units.
    pub(super) fn truncate(&mut self, count: usize) {
        self.rows.truncate(count + 1);
        self.cells.truncate((count + 1) * self.width);
    }

    #[inline]
    fn get(&self, row: usize, column: usize) -> usize {
        match column.checked_sub(row.saturating_sub(self.limit)) {
            Some(place) if place < self.width => self.cells[row * self.width + place],
            _ => self.limit + 1,
        }
    }

    pub(super) fn push(&mut self, unit: Unit) {
        let (unit, last) = (compared(&self.options, unit), self.last());
        let (row, over) = (self.rows.len(), self.limit + 1);
        let (first, mut left, mut least) = (row.saturating_sub(self.limit), over, over);
        let swappable = last.unit.filter(|_| self.options.transpositions);
        for column in first..first + self.width {
            left = match self.query.get(..column) {
                None => over,
                Some([]) => row,
                Some(prefix @ [.., wanted]) => {
                    let replaced = self.get(row - 1, column - 1) + usize::from(*wanted != unit);
                    let edited = replaced.min(self.get(row - 1, column) + 1).min(left + 1);
                    match swappable.is_some_and(|previous| prefix.ends_with(&[unit, previous])) {
                        true => edited.min(self.get(row - 2, column - 2) + 1),
                        false => edited,
                    }
                }
            };
            self.cells.push(left);
            least = least.min(left);
        }
        let distance = self.get(row, self.query.len());
        let distance = if self.options.prefix {
            distance.min(last.distance)
        } else {
            distance
        };
        self.rows.push(Row {
            unit: Some(unit),
            least,
            distance,
        });
    }

    /// The lengths of the query's prefixes that are within the limit.
    pub(super) fn live_columns(&self) -> impl Iterator<Item = usize> {
        let row = self.unit_count();
        let columns = (row.saturating_sub(self.limit)..).zip(&self.cells[row * self.width..]);
        columns.filter_map(|(column, &distance)| (distance <= self.limit).then_some(column))
    }
}

fn compared(options: &Query, unit: Unit) -> Unit {
    if options.ignore_case {
        unit.map(fold)
    } else {
        unit
    }
}
