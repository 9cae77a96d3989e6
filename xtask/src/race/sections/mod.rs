//! The race's tables and plots.

use super::figures::Figures;
use crate::report::{Axis, Cell, Plot, Section, Table};

const OURS: &str = "dictomata";
const RUST_PEERS: [&str; 3] = ["aho-corasick", "aho-corasick-dfa", "daachorse"];
const HYPERSCAN: &str = "hyperscan";
const ENGINES: [&str; 5] = [OURS, RUST_PEERS[0], RUST_PEERS[1], RUST_PEERS[2], HYPERSCAN];
const TASKS: [&str; 3] = ["overlapping", "leftmost-longest", "is-match"];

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

pub(super) fn all(figures: &Figures) -> Vec<Section> {
    let makers = [throughput, costs, options, grep, sets, linearity, scaling];
    makers.iter().filter_map(|make| make(figures)).collect()
}

fn number(value: Option<f64>, places: usize) -> Cell {
    Cell::optional(value.map(|value| format!("{value:.places$}")))
}

fn quotient(above: Option<f64>, below: Option<f64>) -> Option<f64> {
    Some(above? / below?)
}

/// Timings are noisy, so a miss is marked but fails nothing.
fn ratio(ratio: Option<f64>, target: Option<f64>) -> Cell {
    match (ratio, target) {
        (Some(ratio), Some(target)) if ratio < target => {
            Cell::new(format!("{ratio:.2} (< {target})"))
        }
        _ => number(ratio, 2),
    }
}

/// A table and a plot of one metric for every engine.
fn by_engine(section: &mut Section, figures: &Figures, metric: &str, unit: &str, scale: f64) {
    let (title, workloads) = (
        format!("{metric}, {unit}"),
        figures.workloads(OURS, "overlapping"),
    );
    let mut table = Table::new(&title, ["workload"].into_iter().chain(ENGINES));
    let mut plot = Plot::new(&title, Axis::log(unit), Axis::names(workloads.iter().rev()));
    for (workload, row) in workloads.iter().zip((0..workloads.len()).rev()) {
        let values = ENGINES.map(|engine| Some(figures.get(workload, engine, metric)? * scale));
        let cells = values.map(|value| number(value, usize::from(value < Some(10.0))));
        table.push([Cell::new(workload)].into_iter().chain(cells));
        for (engine, value) in ENGINES.iter().zip(values) {
            value.inspect(|&value| plot.push(engine, value, row as f64));
        }
    }
    section.add_table(metric, table);
    section.add_plot(metric, plot);
}

fn throughput(figures: &Figures) -> Option<Section> {
    let workloads = figures.workloads(OURS, "overlapping");
    workloads.first()?;
    let columns = TASKS.map(|task| {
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
    for workload in workloads {
        let (rust_target, hyperscan_target) = targets(workload);
        let cells = TASKS.map(|task| {
            let speed = |engine| figures.get(workload, engine, task);
            let best_rust = RUST_PEERS.into_iter().filter_map(speed).reduce(f64::max);
            [
                number(speed(OURS), 0),
                ratio(quotient(speed(OURS), best_rust), Some(rust_target)),
                ratio(quotient(speed(OURS), speed(HYPERSCAN)), hyperscan_target),
            ]
        });
        table.push([Cell::new(workload)].into_iter().chain(cells.concat()));
    }
    let mut section = Section::new("throughput", "Searching");
    section.add_table("ratios", table);
    for task in TASKS {
        by_engine(&mut section, figures, task, "MB/s", 1.0);
    }
    Some(section)
}

fn costs(figures: &Figures) -> Option<Section> {
    figures.workloads(OURS, "size").first()?;
    let mut section = Section::new("costs", "Building, size and threads");
    let columns = [
        "workload",
        "size, MB",
        "× size",
        "build, s",
        "× build",
        "× peak memory",
        "open ÷ build",
        "2 threads",
    ];
    let mut table = Table::new("Large lists, against daachorse", columns)
        .note("Targets: size 2, build 1.5, peak memory 2, opening 0.1 of daachorse's build; 1.7 on two threads.");
    for workload in figures.workloads("daachorse", "peak") {
        let ours = |metric| figures.get(workload, OURS, metric);
        let against = |own, theirs| {
            number(
                quotient(ours(own), figures.get(workload, "daachorse", theirs)),
                2,
            )
        };
        table.push([
            Cell::new(workload),
            number(quotient(ours("size"), Some(1e6)), 1),
            against("size", "size"),
            number(ours("build"), 2),
            against("build", "build"),
            against("peak", "peak"),
            against("open", "build"),
            number(ours("thread-gain"), 2),
        ]);
    }
    section.add_table("large", table);
    by_engine(&mut section, figures, "build", "ms", 1e3);
    by_engine(&mut section, figures, "size", "kB", 1e-3);
    Some(section)
}

fn options(figures: &Figures) -> Option<Section> {
    let workloads = figures.workloads(OURS, "plain");
    workloads.first()?;
    let options = [
        ("ascii-case", Some(0.7)),
        ("unicode-case", Some(0.7)),
        ("whole-words", Some(0.7)),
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
    let mut section = Section::new("options", "Case, whole words and streams");
    section.add_table("shares", table);
    Some(section)
}

fn sets(figures: &Figures) -> Option<Section> {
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
        let cells = metrics.map(|(metric, unit, target)| {
            let [ours, theirs] = [OURS, "fst"].map(|engine| figures.get(list, engine, metric));
            [
                number(quotient(ours, Some(unit)), 0),
                ratio(quotient(theirs, ours), target),
            ]
        });
        speeds.push([Cell::new(list)].into_iter().chain(cells.concat()));
    }
    let mut section = Section::new("sets", "Word sets");
    section.add_table("sizes", sizes);
    section.add_table("speeds", speeds);
    Some(section)
}

fn grep(figures: &Figures) -> Option<Section> {
    const PEERS: [&str; 3] = ["grep", "grep-c", "ripgrep"];
    let workloads = figures.workloads(OURS, "grep-lines");
    workloads.first()?;
    let mut section = Section::new("grep", "dictomata grep, whole processes");
    for (metric, title) in [
        ("grep-lines", "Printing lines"),
        ("grep-count", "Counting lines"),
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
            let saved_target = (workload == "english-100000").then_some(5.0);
            let ratios = [
                ratio(quotient(best_peer, listed), Some(2.0)),
                ratio(quotient(best_peer, saved), saved_target),
            ];
            let cells = times.map(|time| number(time, 0)).chain(ratios);
            table.push([Cell::new(workload)].into_iter().chain(cells));
        }
        section.add_table(metric, table);
    }
    Some(section)
}

fn linearity(figures: &Figures) -> Option<Section> {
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

fn scaling(figures: &Figures) -> Option<Section> {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ratios_are_against_the_fastest_peer_and_misses_are_marked() {
        let figures = "english-1000,dictomata,overlapping,900\n\
            english-1000,daachorse,overlapping,100\n\
            english-1000,aho-corasick-dfa,overlapping,300\n\
            english-1000,hyperscan,overlapping,450";
        let text = throughput(&Figures::parse(figures).unwrap())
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
