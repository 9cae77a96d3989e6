//! `is_match` by the automata that stop at the first match.

use super::cells::{number, quotient, ratio};
use super::names::OURS;
use crate::race::figures::Figures;
use crate::report::{Cell, Section, Table};

const ACCEPTORS: [&str; 3] = ["reduced", "pseudo-minimal", "minimal"];

pub(super) fn section(figures: &Figures) -> Option<Section> {
    let workloads = figures.workloads(OURS, "minimal-states");
    workloads.first()?;
    let columns = ACCEPTORS
        .into_iter()
        .flat_map(|name| [format!("{name}, states"), "× matcher".into()]);
    let mut table = Table::new(
        "Acceptors of A*XA*",
        ["job".to_owned()].into_iter().chain(columns),
    )
    .note("Reduced is Aho-Corasick for the words that contain no other, with one final state.");
    for workload in workloads {
        let get = |engine, figure| figures.get(workload, OURS, &format!("{engine}-{figure}"));
        let cells = ACCEPTORS.into_iter().flat_map(|name| {
            [
                number(get(name, "states"), 0),
                ratio(quotient(get(name, "accepts"), get(OURS, "accepts")), None),
            ]
        });
        table.push([Cell::new(workload)].into_iter().chain(cells));
    }
    let mut section = Section::new("acceptors", "Automata that stop at the first match");
    section.add_table("speeds", table);
    Some(section)
}
