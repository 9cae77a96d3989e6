//! The race's tables and plots, a section a file.

mod acceptors;
mod by_engine;
mod cells;
mod cliffs;
mod costs;
mod grep;
mod jobs;
mod linearity;
mod maps;
mod names;
mod options;
mod scaling;
mod sets;
mod standings;
mod synthetic;

use super::figures::Figures;
use crate::report::Section;

/// Each section for which there are figures.
pub(super) fn all(figures: &Figures) -> Vec<Section> {
    let makers = [
        jobs::real,
        jobs::cases,
        jobs::files,
        synthetic::section,
        costs::section,
        cliffs::section,
        acceptors::section,
        options::section,
        grep::section,
        sets::section,
        maps::section,
        linearity::section,
        scaling::section,
    ];
    makers.iter().filter_map(|make| make(figures)).collect()
}
