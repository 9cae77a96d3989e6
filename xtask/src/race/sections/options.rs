//! What the matching options and streams cost.

use super::cells::{number, quotient, ratio};
use super::names::OURS;
use crate::race::figures::Figures;
use crate::report::{Cell, Section, Table};

pub(super) fn section(figures: &Figures) -> Option<Section> {
    let workloads = figures.workloads(OURS, "plain");
    workloads.first()?;
    let options = [
        ("ascii-case", Some(0.7)),
        ("unicode-case", Some(0.7)),
        ("whole-words", Some(0.7)),
        ("script-boundaries", Some(0.7)),
        ("nfc", Some(0.7)),
        ("nfkc", Some(0.7)),
        ("accents", Some(0.7)),
        ("space", Some(0.7)),
        ("except", Some(0.7)),
        ("chars", Some(0.7)),
        ("stream", None),
    ];
    let columns = ["workload", "plain, MB/s"]
        .into_iter()
        .chain(options.map(|(name, _)| name));
    let mut table = Table::new("Share of the plain throughput", columns);
    for workload in workloads {
        let speed = |option| figures.get(workload, OURS, option);
        let shares =
            options.map(|(option, target)| ratio(quotient(speed(option), speed("plain")), target));
        table.push(
            [Cell::new(workload), number(speed("plain"), 0)]
                .into_iter()
                .chain(shares),
        );
    }
    let mut section = Section::new("options", "Matching options and streams");
    section.add_table("shares", table);
    Some(section)
}
