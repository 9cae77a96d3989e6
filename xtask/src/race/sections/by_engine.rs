//! One metric for every engine.

use super::cells::number;
use super::names::{self, OURS, PEERS};
use crate::race::figures::Figures;
use crate::report::{Axis, Cell, Plot, Section, Table};

/// Adds a table and a plot of `metric` times `scale`, which is in `unit`.
pub(super) fn add(
    section: &mut Section,
    figures: &Figures,
    workloads: &[&str],
    metric: &str,
    (unit, scale): (&str, f64),
) {
    let value = |workload, engine| {
        Some(figures.get(workload, engine, names::metric(engine, metric))? * scale)
    };
    let mut engines = Vec::from_iter([OURS].into_iter().chain(PEERS));
    engines.retain(|engine| {
        workloads
            .iter()
            .any(|workload| value(workload, engine).is_some())
    });
    if engines.first() != Some(&OURS) {
        return;
    }
    let title = format!("{metric}, {unit} ({})", figures.kernels());
    let mut table = Table::new(&title, ["workload"].iter().chain(&engines));
    for workload in workloads {
        let values = engines.iter().map(|engine| value(workload, engine));
        let cells = values.map(|value| number(value, usize::from(value < Some(10.0))));
        table.push([Cell::new(workload)].into_iter().chain(cells));
    }
    let mut plot = Plot::new(&title, Axis::log(unit), Axis::names(workloads));
    for engine in engines {
        for (row, workload) in workloads.iter().enumerate() {
            value(workload, engine).inspect(|&value| plot.push(engine, value, row as f64));
        }
    }
    section.add_table(metric, table);
    section.add_plot(metric, plot);
}
