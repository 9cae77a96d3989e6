//! Tables whose cells can be checked against a value they must have.

use std::fmt::{self, Display};
use std::time::Duration;

/// What a cell's check found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Unchecked,
    Holds,
    Fails { expected: String },
}

#[derive(Clone, Debug)]
pub(crate) struct Cell {
    pub(super) text: String,
    pub(super) verdict: Verdict,
    pub(super) is_bold: bool,
}

impl Cell {
    /// A value that is only reported.
    pub(crate) fn new(value: impl Display) -> Self {
        Self {
            text: value.to_string(),
            verdict: Verdict::Unchecked,
            is_bold: false,
        }
    }

    /// A value that may be missing.
    pub(crate) fn optional(value: Option<impl Display>) -> Self {
        value.map_or_else(|| Self::new(""), Self::new)
    }

    pub(crate) fn decimal(value: f64, places: usize) -> Self {
        Self::new(format!("{value:.places$}"))
    }

    /// A time in milliseconds, with at least three significant digits from 0.1 ms up.
    pub(crate) fn millis(time: Duration) -> Self {
        let millis = time.as_secs_f64() * 1e3;
        let places = [1.0, 10.0, 100.0].iter().filter(|&&step| millis < step);
        Self::decimal(millis, places.count())
    }

    /// A value that must equal `expected`, when that is known.
    pub(crate) fn equal<T: Display + PartialEq>(value: T, expected: Option<T>) -> Self {
        match expected {
            Some(expected) => Self::new(&value).checked(value == expected, expected),
            None => Self::new(value),
        }
    }

    pub(crate) fn at_most<T: Display + PartialOrd>(value: T, bound: T) -> Self {
        Self::new(&value).checked(value <= bound, format!("at most {bound}"))
    }

    pub(crate) fn at_least<T: Display + PartialOrd>(value: T, bound: T) -> Self {
        Self::new(&value).checked(value >= bound, format!("at least {bound}"))
    }

    /// Draws the eye, and fails nothing.
    pub(crate) fn bold_if(self, is_bold: bool) -> Self {
        Self { is_bold, ..self }
    }

    fn markdown(&self) -> String {
        let stars = if self.is_bold { "**" } else { "" };
        format!("{stars}{self}{stars}")
    }

    fn checked(mut self, holds: bool, expected: impl Display) -> Self {
        let expected = expected.to_string();
        self.verdict = if holds {
            Verdict::Holds
        } else {
            Verdict::Fails { expected }
        };
        self
    }
}

impl Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.verdict {
            Verdict::Unchecked => write!(f, "{}", self.text),
            Verdict::Holds => write!(f, "{} ✓", self.text),
            Verdict::Fails { expected } => write!(f, "{} ✗ expected {expected}", self.text),
        }
    }
}

/// Displays as aligned Markdown.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub(super) title: String,
    pub(super) note: String,
    pub(super) columns: Vec<String>,
    pub(super) rows: Vec<Vec<Cell>>,
}

impl Table {
    pub(crate) fn new(title: impl Display, columns: impl IntoIterator<Item: Display>) -> Self {
        Self {
            title: title.to_string(),
            note: String::new(),
            columns: columns.into_iter().map(|name| name.to_string()).collect(),
            rows: Vec::new(),
        }
    }

    /// Says how to read the table.
    pub(crate) fn note(mut self, note: impl Display) -> Self {
        self.note = note.to_string();
        self
    }

    pub(crate) fn push(&mut self, row: impl IntoIterator<Item = Cell>) {
        let row: Vec<Cell> = row.into_iter().collect();
        assert_eq!(row.len(), self.columns.len(), "a row of {}", self.title);
        self.rows.push(row);
    }

    pub(super) fn checked_count(&self) -> usize {
        let cells = self.rows.iter().flatten();
        cells.filter(|c| c.verdict != Verdict::Unchecked).count()
    }

    /// A line for each failed check, naming its place.
    pub(super) fn failures(&self) -> Vec<String> {
        let mut lines = Vec::new();
        for (number, row) in (1..).zip(&self.rows) {
            for (cell, column) in row.iter().zip(&self.columns) {
                if let Verdict::Fails { expected } = &cell.verdict {
                    lines.push(format!(
                        "{}, row {number} ({}), {column}: got {}, expected {expected}",
                        self.title, row[0].text, cell.text
                    ));
                }
            }
        }
        lines
    }

    /// The bare values, without the marks of their checks.
    pub(super) fn to_csv(&self) -> anyhow::Result<Vec<u8>> {
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record(&self.columns)?;
        for row in &self.rows {
            writer.write_record(row.iter().map(|cell| &cell.text))?;
        }
        Ok(writer.into_inner()?)
    }

    /// Columns of numbers are aligned right.
    pub(super) fn is_numeric(&self, column: usize) -> bool {
        let mut texts = self.rows.iter().map(|row| &row[column].text);
        texts.any(|text| text.parse::<f64>().is_ok())
    }
}

impl Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines = vec![self.columns.clone()];
        let texts = |row: &Vec<Cell>| row.iter().map(Cell::markdown).collect();
        lines.extend(self.rows.iter().map(texts));
        let widths: Vec<usize> = (0..self.columns.len())
            .map(|column| {
                let widths = lines.iter().map(|line| line[column].chars().count());
                widths.fold(3, usize::max)
            })
            .collect();
        lines.insert(1, widths.iter().map(|&width| "-".repeat(width)).collect());

        writeln!(f, "### {}\n", self.title)?;
        for line in &lines {
            for (column, (text, &width)) in line.iter().zip(&widths).enumerate() {
                if self.is_numeric(column) {
                    write!(f, "| {text:>width$} ")?;
                } else {
                    write!(f, "| {text:<width$} ")?;
                }
            }
            writeln!(f, "|")?;
        }
        if !self.note.is_empty() {
            writeln!(f, "\n{}", self.note)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_wrong_values_fail() {
        let mut table = Table::new("T", ["name", "equal", "bounded"]);
        table.push([Cell::new("p"), Cell::equal(1, Some(1)), Cell::at_most(2, 2)]);
        table.push([Cell::new("q"), Cell::equal(1, Some(2)), Cell::at_most(3, 2)]);
        table.push([Cell::new("r"), Cell::equal(1, None), Cell::new(9)]);
        assert_eq!(table.checked_count(), 4);
        assert_eq!(
            table.failures(),
            [
                "T, row 2 (q), equal: got 1, expected 2",
                "T, row 2 (q), bounded: got 3, expected at most 2"
            ]
        );
    }

    #[test]
    fn text_is_aligned_and_csv_is_bare() {
        let mut table = Table::new("T", ["set", "states"]);
        table.push([Cell::new("aⁿ, b"), Cell::equal(7, Some(7))]);
        let text = "### T\n\n| set   | states |\n| ----- | ------ |\n| aⁿ, b |    7 ✓ |\n";
        assert_eq!(table.to_string(), text);
        assert_eq!(
            table.to_csv().unwrap(),
            "set,states\n\"aⁿ, b\",7\n".as_bytes()
        );
    }
}
