//! Tables and plots, and the CSV, SVG and HTML files made of them. Nothing here knows what is measured.

mod axis;
mod html;
mod panels;
mod plot;
mod table;

use std::fmt::{self, Display};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result};

pub(crate) use axis::Axis;
pub(crate) use panels::Panels;
pub(crate) use plot::Plot;
pub(crate) use table::{Cell, Table};

enum Item {
    Table(Table),
    Plot(Plot),
    Panels(Panels),
}

/// The results on one subject. Displays as its tables.
pub(crate) struct Section {
    name: String,
    title: String,
    /// Each with the stem of its file name.
    items: Vec<(String, Item)>,
}

impl Section {
    pub(crate) fn new(name: &str, title: &str) -> Self {
        Self {
            name: name.to_owned(),
            title: title.to_owned(),
            items: Vec::new(),
        }
    }

    /// Adds a table, to be saved as `SECTION-NAME.csv`.
    pub(crate) fn add_table(&mut self, name: &str, table: Table) {
        self.add(name, Item::Table(table));
    }

    /// Adds a plot, to be saved as `SECTION-NAME.svg`.
    pub(crate) fn add_plot(&mut self, name: &str, plot: Plot) {
        self.add(name, Item::Plot(plot));
    }

    /// Adds plots that make one picture, to be saved as `SECTION-NAME.svg`.
    pub(crate) fn add_panels(&mut self, name: &str, panels: Panels) {
        self.add(name, Item::Panels(panels));
    }

    fn add(&mut self, name: &str, item: Item) {
        self.items.push((format!("{}-{name}", self.name), item));
    }

    fn tables(&self) -> impl Iterator<Item = &Table> {
        self.items.iter().filter_map(|(_, item)| match item {
            Item::Table(table) => Some(table),
            Item::Plot(_) | Item::Panels(_) => None,
        })
    }
}

impl Display for Section {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "## {}: {}", self.name, self.title)?;
        self.tables().try_for_each(|table| write!(f, "\n{table}"))
    }
}

/// Sections, and the folder that holds their files.
pub(crate) struct Report {
    folder: PathBuf,
    title: String,
    method: String,
    sections: Vec<Section>,
}

impl Report {
    /// Writes an empty report, so that a bad folder is refused before anything is measured.
    pub(crate) fn create(folder: &Path, title: &str, method: &str) -> Result<Self> {
        fs::create_dir_all(folder)
            .with_context(|| format!("cannot create {}", folder.display()))?;
        let report = Self {
            folder: folder.to_owned(),
            title: title.to_owned(),
            method: method.to_owned(),
            sections: Vec::new(),
        };
        report.write_page()?;
        Ok(report)
    }

    /// Saves the section's files and the page at once, so an interrupted run keeps what it had.
    pub(crate) fn add(&mut self, section: Section) -> Result<()> {
        for (stem, item) in &section.items {
            let (extension, bytes) = match item {
                Item::Table(table) => ("csv", table.to_csv()?),
                Item::Plot(plot) => ("svg", plot.to_svg()?.into_bytes()),
                Item::Panels(panels) => ("svg", panels.to_svg()?.into_bytes()),
            };
            write(&self.folder.join(format!("{stem}.{extension}")), &bytes)?;
        }
        self.sections.push(section);
        self.write_page()
    }

    /// Prints the outcome of the checks on stderr. The status is 1 if any failed.
    pub(crate) fn finish(self) -> ExitCode {
        let failures = self.failures();
        for failure in &failures {
            eprintln!("mismatch: {failure}");
        }
        eprintln!("{} Report: {}", self.summary(), self.page().display());
        ExitCode::from(u8::from(!failures.is_empty()))
    }

    fn page(&self) -> PathBuf {
        self.folder.join("report.html")
    }

    fn write_page(&self) -> Result<()> {
        write(&self.page(), html::render(self)?.as_bytes())
    }

    fn tables(&self) -> impl Iterator<Item = &Table> {
        self.sections.iter().flat_map(Section::tables)
    }

    fn failures(&self) -> Vec<String> {
        self.tables().flat_map(Table::failures).collect()
    }

    fn summary(&self) -> String {
        let checked: usize = self.tables().map(Table::checked_count).sum();
        let held = checked - self.failures().len();
        match checked {
            0 => "These figures are reported, not checked.".to_owned(),
            _ => format!("{held} of {checked} checked values hold (✓)."),
        }
    }
}

fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    fs::write(path, bytes).with_context(|| format!("cannot write {}", path.display()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn report_of(folder: &Path, value: u32, expected: u32) -> Report {
        let mut table = Table::new("T", ["exp < 2"]);
        table.push([Cell::equal(value, Some(expected))]);
        let mut plot = Plot::new("P", Axis::log("x"), Axis::linear("y"));
        plot.push("exp < 2", 1.0, 2.0);
        plot.push("off the scale", 0.0, 2.0);
        let mut section = Section::new("s", "S");
        section.add_table("t", table);
        section.add_plot("p", plot);
        let mut report = Report::create(folder, "R", "M").unwrap();
        report.add(section).unwrap();
        report
    }

    #[test]
    fn a_wrong_value_fails_the_run() {
        let folder = tempfile::tempdir().unwrap();
        assert_eq!(report_of(folder.path(), 7, 7).finish(), ExitCode::SUCCESS);
        assert_eq!(report_of(folder.path(), 7, 8).finish(), ExitCode::from(1));
    }

    #[test]
    fn the_page_holds_the_tables_and_plots() {
        let folder = tempfile::tempdir().unwrap();
        report_of(folder.path(), 7, 8);
        let read = |name| fs::read_to_string(folder.path().join(name)).unwrap();
        let page = read("report.html");
        assert_eq!(read("s-t.csv"), "exp < 2\n7\n");
        assert!(page.contains(&read("s-p.svg")));
        assert!(page.contains("7 ✗ expected 8"));
        assert!(!page.contains("exp < 2") && !page.contains("off the scale"));
    }
}
