//! Word sets, beside fst, marisa and dawgdic.

use super::cells::{number, quotient, ratio};
use super::names::OURS;
use crate::race::figures::Figures;
use crate::report::{Cell, Section, Table};

pub(super) fn section(figures: &Figures) -> Option<Section> {
    let lists = figures.workloads(OURS, "set-size");
    lists.first()?;
    let engines = [OURS, "fst", "marisa", "dawgdic"];
    let mut sizes = Table::new("Size, bytes", ["list"].into_iter().chain(engines));
    let columns = [
        "list",
        "lookup, ns",
        "× fst",
        "build, ms",
        "× fst",
        "list all, ms",
        "× fst",
    ];
    let mut speeds = Table::new("Speed", columns).note("× fst is how many times as fast.");
    for list in lists {
        let cells = engines.map(|engine| number(figures.get(list, engine, "set-size"), 0));
        sizes.push([Cell::new(list)].into_iter().chain(cells));
        let metrics = [
            ("set-lookup", 1e-9, Some(1.5)),
            ("set-build", 1e-3, Some(1.0)),
            ("set-list", 1e-3, None),
        ];
        let cells = metrics.map(|metric| against_fst(figures, list, metric));
        speeds.push([Cell::new(list)].into_iter().chain(cells.concat()));
    }
    let mut section = Section::new("sets", "Word sets");
    section.add_table("sizes", sizes);
    section.add_table("speeds", speeds);
    Some(section)
}

/// Our time in `unit` seconds, and how many times as fast as fst that is.
pub(super) fn against_fst(
    figures: &Figures,
    name: &str,
    (metric, unit, target): (&str, f64, Option<f64>),
) -> [Cell; 2] {
    let [ours, theirs] = [OURS, "fst"].map(|engine| figures.get(name, engine, metric));
    [
        number(quotient(ours, Some(unit)), 0),
        ratio(quotient(theirs, ours), target),
    ]
}
