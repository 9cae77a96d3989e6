//! `dictomata grep`, beside GNU grep and ripgrep.

use super::cells::{number, quotient, ratio};
use super::names::OURS;
use crate::race::figures::Figures;
use crate::report::{Cell, Section, Table};

pub(super) fn section(figures: &Figures) -> Option<Section> {
    const PEERS: [&str; 3] = ["grep", "grep-c", "ripgrep"];
    let workloads = figures.workloads(OURS, "grep-lines");
    workloads.first()?;
    let mut section = Section::new("grep", "dictomata grep, whole processes");
    for (metric, title) in [
        ("grep-lines", "Printing lines"),
        ("grep-count", "Counting lines"),
        ("grep-whole-count", "Counting whole lines (-xc) in prose"),
        (
            "grep-whole-lines",
            "Printing whole lines (-x) of a column of words",
        ),
    ] {
        let columns = [
            "workload",
            "-f",
            "-a",
            "grep",
            "grep, C locale",
            "ripgrep",
            "× -f",
            "× -a",
        ];
        let mut table = Table::new(format!("{title}, ms"), columns)
            .note("× is against the fastest peer. A missed target stands in brackets.");
        for &workload in &workloads {
            let time = |engine| Some(figures.get(workload, engine, metric)? * 1e3);
            let (listed, saved) = (time(OURS), time("dictomata-saved"));
            let best_peer = PEERS.into_iter().filter_map(time).reduce(f64::min);
            let times = [listed, saved].into_iter().chain(PEERS.map(time));
            let (target, saved_target) = match metric.starts_with("grep-whole") {
                true => (1.0, Some(1.0)),
                false => (2.0, (workload == "english-100000").then_some(5.0)),
            };
            let ratios = [
                ratio(quotient(best_peer, listed), Some(target)),
                ratio(quotient(best_peer, saved), saved_target),
            ];
            let cells = times.map(|time| number(time, 0)).chain(ratios);
            table.push([Cell::new(workload)].into_iter().chain(cells));
        }
        section.add_table(metric, table);
    }
    Some(section)
}
