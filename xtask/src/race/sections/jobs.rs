//! The real jobs, a folder of cases, and a list raced by path.

use super::names::{self, OURS, PEERS, TASKS};
use super::{by_engine, standings};
use crate::race::figures::Figures;
use crate::report::{Axis, Cell, Panels, Plot, Section, Table};

pub(super) fn real(figures: &Figures) -> Option<Section> {
    let mut section = section(figures, "real", "Real jobs")?;
    section.add_panels("overview", overview(figures, &figures.group("real")));
    Some(section)
}

pub(super) fn cases(figures: &Figures) -> Option<Section> {
    let mut section = section(figures, "cases", "A folder of cases")?;
    let mut table = Table::new(
        "Counts, checked against cases.tsv",
        ["case", "leftmost-longest matches"],
    );
    for case in figures.group("cases") {
        let [found, expected] = [OURS, ""].map(|engine| figures.get(case, engine, "count"));
        table.push([Cell::new(case), Cell::equal(found?, expected)]);
    }
    section.add_table("counts", table);
    Some(section)
}

pub(super) fn files(figures: &Figures) -> Option<Section> {
    section(figures, "files", "A list and a text of your own")
}

fn section(figures: &Figures, group: &str, title: &str) -> Option<Section> {
    let workloads = figures.group(group);
    workloads.first()?;
    let mut section = Section::new(group, title);
    section.add_table(
        "ratios",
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

/// Every engine on every job, a panel for each task.
fn overview(figures: &Figures, jobs: &[&str]) -> Panels {
    let panel = |task: &str| {
        let mut plot = Plot::new(task, Axis::log("MB/s"), Axis::names(jobs));
        for engine in [OURS].into_iter().chain(PEERS) {
            for (row, job) in jobs.iter().enumerate() {
                let speed = figures.get(job, engine, names::metric(engine, task));
                speed.inspect(|&speed| plot.push(engine, speed, row as f64));
            }
        }
        plot
    };
    let tasks = TASKS.into_iter().filter(|task| {
        jobs.iter()
            .any(|job| figures.get(job, OURS, task).is_some())
    });
    let title = format!(
        "Throughput on one thread, {}; further right is faster",
        figures.kernels()
    );
    Panels::new(title, tasks.map(panel))
}

#[cfg(test)]
mod tests {
    use super::super::cells::row_of;
    use super::*;

    fn figures(text: &str) -> Figures {
        Figures::parse(&text.replace(',', "\t")).unwrap()
    }

    #[test]
    fn ratios_name_the_fastest_peer_and_columns_race_against_rows() {
        let section = real(&figures(
            "a,,group,real\nb,,group,real\n\
            a,dictomata,rows,100\na,dictomata,many-rows,400\na,daachorse,rows,50\na,hyperscan,rows,200\n\
            b,dictomata,rows,800\nb,dictomata,many-rows,800\nb,daachorse,rows,100",
        ))
        .unwrap();
        let row = |name| row_of(&section, "Times as fast as the fastest", name);
        assert_eq!(row("a"), ["**0.50**", "hyperscan", "2.00", "hyperscan"]);
        assert_eq!(row("b"), ["8.00", "daachorse", "8.00", "daachorse"]);
        assert_eq!(row("least"), ["**0.50**", "", "2.00", ""]);
        assert_eq!(row("geometric mean"), ["2.00", "", "4.00", ""]);
        assert_eq!(
            row_of(&section, "Times as fast as bytewise", "a"),
            ["2.00", "8.00"]
        );
        assert!(section.to_string().contains("hyperscan sat out b."));
    }

    #[test]
    fn a_count_that_differs_from_the_table_fails() {
        let section = cases(&figures("a,dictomata,count,7\na,,count,8\na,,group,cases")).unwrap();
        assert_eq!(row_of(&section, "Counts", "a"), ["7 ✗ expected 8"]);
    }
}
