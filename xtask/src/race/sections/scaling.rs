//! Building from millions of words.

use super::names::OURS;
use crate::race::figures::Figures;
use crate::report::{Cell, Section, Table};

pub(super) fn section(figures: &Figures) -> Option<Section> {
    let mut table = Table::new("URL-like words", ["words", "build, s", "peak memory, MB"]);
    for count in [1_000_000, 10_000_000] {
        let figure = |metric| figures.get(&format!("scaling-{count}"), OURS, metric);
        table.push([
            Cell::new(count),
            Cell::decimal(figure("build")?, 1),
            Cell::decimal(figure("peak")? / 1e6, 0),
        ]);
    }
    let mut section = Section::new("scaling", "From a million words to ten million");
    section.add_table("costs", table);
    Some(section)
}
