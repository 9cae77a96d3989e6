//! The synthetic workloads, beside their targets.

use super::cells::{number, quotient, ratio};
use super::names::{HYPERSCAN, OURS, PEERS, TASKS};
use super::{by_engine, standings};
use crate::race::figures::Figures;
use crate::report::{Cell, Section, Table};

/// The tasks that have targets.
const TARGETED: [&str; 3] = ["overlapping", "leftmost-longest", "is-match"];

/// The ratios aimed at: against the best Rust peer, and against Hyperscan.
fn targets(workload: &str) -> (f64, Option<f64>) {
    match workload {
        "english-1" | "english-10" | "english-100" => (1.0, Some(1.0)),
        "english-1000" => (4.0, Some(1.0)),
        "english-10000" | "english-100000" => (3.0, Some(1.5)),
        "dictionary" => (2.0, Some(4.0)),
        _ if workload.starts_with("dna-") => (5.0, Some(5.0)),
        _ if workload.starts_with("short-") => (1.0, Some(1.0)),
        _ => (1.0, None),
    }
}

pub(super) fn section(figures: &Figures) -> Option<Section> {
    let workloads = figures.group("synthetic");
    workloads.first()?;
    let columns = TARGETED.map(|task| {
        [
            format!("{task}, MB/s"),
            "× Rust".into(),
            "× Hyperscan".into(),
        ]
    });
    let mut table = Table::new(
        "Ratios",
        ["workload".to_owned()].into_iter().chain(columns.concat()),
    )
    .note("× Rust is against the fastest Rust peer. A missed target stands in brackets.");
    for &workload in &workloads {
        let (rust_target, hyperscan_target) = targets(workload);
        let cells = TARGETED.map(|task| {
            let speed = |engine| figures.get(workload, engine, task);
            let best_rust = (PEERS.into_iter().filter(|&peer| peer != HYPERSCAN))
                .filter_map(speed)
                .reduce(f64::max);
            [
                number(speed(OURS), 0),
                ratio(quotient(speed(OURS), best_rust), Some(rust_target)),
                ratio(quotient(speed(OURS), speed(HYPERSCAN)), hyperscan_target),
            ]
        });
        table.push([Cell::new(workload)].into_iter().chain(cells.concat()));
    }
    let mut section = Section::new(
        "throughput",
        "Sampled words that rarely match, and hard inputs",
    );
    section.add_table("ratios", table);
    section.add_table(
        "fastest",
        standings::against_the_fastest(figures, &workloads),
    );
    section.add_table(
        "daachorse",
        standings::against_daachorse(figures, &workloads),
    );
    for task in TASKS {
        by_engine::add(&mut section, figures, &workloads, task, ("MB/s", 1.0));
    }
    Some(section)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ratios_are_against_the_fastest_peer_and_misses_are_marked() {
        let figures = "english-1000,,group,synthetic\n\
            english-1000,dictomata,overlapping,900\n\
            english-1000,daachorse,overlapping,100\n\
            english-1000,aho-corasick-dfa,overlapping,300\n\
            english-1000,hyperscan,overlapping,450";
        let text = section(&Figures::parse(&figures.replace(',', "\t")).unwrap())
            .unwrap()
            .to_string();
        let row = text
            .lines()
            .find(|line| line.contains("english-1000"))
            .unwrap();
        let cells = Vec::from_iter(row.split('|').map(str::trim));
        assert_eq!(cells[2..5], ["900", "3.00 (< 4)", "2.00"]);
    }
}
