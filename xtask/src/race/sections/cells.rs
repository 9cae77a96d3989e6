//! Figures that may be missing, as cells.

use crate::report::Cell;

pub(super) fn number(value: Option<f64>, places: usize) -> Cell {
    Cell::optional(value.map(|value| format!("{value:.places$}")))
}

pub(super) fn quotient(above: Option<f64>, below: Option<f64>) -> Option<f64> {
    Some(above? / below?)
}

/// Timings are noisy, so a miss is marked but fails nothing.
pub(super) fn ratio(ratio: Option<f64>, target: Option<f64>) -> Cell {
    match (ratio, target) {
        (Some(ratio), Some(target)) if ratio < target => {
            Cell::new(format!("{ratio:.2} (< {target})"))
        }
        _ => number(ratio, 2),
    }
}

/// How many times as fast, in bold if that is a loss.
pub(super) fn gain(value: Option<f64>) -> Cell {
    number(value, 2).bold_if(value.is_some_and(|value| value < 1.0))
}

#[cfg(test)]
pub(super) fn row_of(section: &crate::report::Section, table: &str, row: &str) -> Vec<String> {
    let text = section.to_string();
    let mut lines = text
        .lines()
        .skip_while(|line| !line.starts_with(&format!("### {table}")));
    let line = lines
        .find(|line| line.starts_with(&format!("| {row} ")))
        .unwrap();
    let cells = line.trim_matches('|').split('|').skip(1);
    cells.map(|cell| cell.trim().to_owned()).collect()
}
