//! Word maps, completion and fuzzy search, beside fst.

use super::cells::{number, quotient};
use super::names::OURS;
use super::sets::against_fst;
use crate::race::figures::Figures;
use crate::report::{Cell, Section, Table};

pub(super) fn section(figures: &Figures) -> Option<Section> {
    let names = figures.workloads(OURS, "map-size");
    names.first()?;
    let mut maps = Table::new(
        "Maps",
        ["list and values", "kB", "fst's", "get, ns", "× fst"],
    );
    for name in names {
        let sizes = [OURS, "fst"].map(|engine| {
            number(
                quotient(figures.get(name, engine, "map-size"), Some(1e3)),
                0,
            )
        });
        let speed = against_fst(figures, name, ("map-get", 1e-9, Some(2.0)));
        maps.push([Cell::new(name)].into_iter().chain(sizes).chain(speed));
    }
    let columns = [
        "list",
        "10 completions, µs",
        "× fst",
        "distance 1, µs",
        "× fst",
        "distance 2, µs",
        "× fst",
    ];
    let mut searches = Table::new("Searches", columns).note("× fst is how many times as fast.");
    for list in figures.workloads(OURS, "complete") {
        let metrics = [
            ("complete", 1e-6, None),
            ("fuzzy-1", 1e-6, Some(3.0)),
            ("fuzzy-2", 1e-6, Some(3.0)),
        ];
        let cells = metrics.map(|metric| against_fst(figures, list, metric));
        searches.push([Cell::new(list)].into_iter().chain(cells.concat()));
    }
    let mut section = Section::new("maps", "Word maps");
    section.add_table("sizes", maps);
    section.add_table("searches", searches);
    Some(section)
}
