//! Leftmost search on the lists that could make it quadratic.

use super::cells::number;
use super::names::OURS;
use crate::race::figures::Figures;
use crate::report::{Cell, Section, Table};

pub(super) fn section(figures: &Figures) -> Option<Section> {
    let workloads = figures.workloads(OURS, "leftmost-first");
    workloads.first()?;
    let kinds = ["leftmost-longest", "leftmost-first"];
    let mut table = Table::new("On aⁿ, MB/s", ["words"].into_iter().chain(kinds))
        .note("lookahead-k is {a, aᵏb}, and nested-k is {a, aa, …, aᵏ}.");
    for workload in workloads {
        let speeds = kinds.map(|kind| number(figures.get(workload, OURS, kind), 0));
        table.push([Cell::new(workload)].into_iter().chain(speeds));
    }
    let mut section = Section::new("linearity", "Leftmost search as k grows");
    section.add_table("speeds", table);
    Some(section)
}
