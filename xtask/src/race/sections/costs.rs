//! Size, building and threads, beside bytewise daachorse.

use super::by_engine;
use super::cells::{number, quotient};
use super::names::{DAACHORSE, OURS};
use crate::race::figures::Figures;
use crate::report::{Cell, Section, Table};

/// A size may be this many times daachorse's, or `ANY_SIZE` bytes if that is more.
const SIZE_RATIO: f64 = 1.25;
const ANY_SIZE: f64 = 512.0 * 1024.0;

/// From this many words, building should be no slower than daachorse's.
const TIMED_WORDS: f64 = 1000.0;

pub(super) fn section(figures: &Figures) -> Option<Section> {
    let workloads = figures.workloads(OURS, "size");
    workloads.first()?;
    let mut section = Section::new("costs", "Building, size and threads");
    section.add_table("daachorse", sizes(figures, &workloads));
    if !figures.workloads(OURS, "peak").is_empty() {
        section.add_table("large", large(figures));
    }
    by_engine::add(&mut section, figures, &workloads, "build", ("ms", 1e3));
    by_engine::add(&mut section, figures, &workloads, "size", ("kB", 1e-3));
    Some(section)
}

fn sizes(figures: &Figures, workloads: &[&str]) -> Table {
    let columns = [
        "workload",
        "words",
        "in memory, kB",
        "×",
        "saved, kB",
        "×",
        "build, ms",
        "×",
    ];
    let mut table = Table::new("Size and build time, against bytewise daachorse", columns).note(format!(
        "Less is better. In bold: a size over both {SIZE_RATIO} times daachorse's and {} KiB; a slower build from {TIMED_WORDS} words up.",
        ANY_SIZE / 1024.0
    ));
    for workload in workloads {
        let words = figures.get(workload, "", "words");
        let mut row = vec![Cell::new(workload), number(words, 0)];
        for (metric, unit) in [("size", 1e3), ("saved", 1e3), ("build", 1e-3)] {
            let ours = figures.get(workload, OURS, metric);
            let ratio = quotient(ours, figures.get(workload, DAACHORSE, metric));
            let is_miss = match metric {
                "build" => ratio > Some(1.0) && words >= Some(TIMED_WORDS),
                _ => ratio > Some(SIZE_RATIO) && ours > Some(ANY_SIZE),
            };
            row.extend([
                number(quotient(ours, Some(unit)), 1),
                number(ratio, 2).bold_if(is_miss),
            ]);
        }
        table.push(row);
    }
    table
}

fn large(figures: &Figures) -> Table {
    let columns = ["workload", "× peak memory", "open ÷ build", "2 threads"];
    let mut table = Table::new("Large lists, against daachorse", columns)
        .note("Targets: peak memory 2, opening 0.1 of daachorse's build; 1.7 on two threads.");
    for workload in figures.workloads(OURS, "peak") {
        let ours = |metric| figures.get(workload, OURS, metric);
        let against = |own, theirs| {
            number(
                quotient(ours(own), figures.get(workload, DAACHORSE, theirs)),
                2,
            )
        };
        table.push([
            Cell::new(workload),
            against("peak", "peak"),
            against("open", "build"),
            number(ours("thread-gain"), 2),
        ]);
    }
    table
}
