//! Measures the race and prints each figure on a line. `cargo xtask race` runs this and draws the tables.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use benches::race::{
    self, acceptors, cliffs, footprint, grep, linearity, maps, options, run, sets,
};
use benches::workloads::{Workload, cases, files, real, synthetic};
use clap::Parser;

/// A measurement with inputs of its own: its name, and how to run it for some rounds.
type Section = (&'static str, fn(usize) -> Result<()>);

const SECTIONS: [Section; 8] = [
    ("acceptors", acceptors::race),
    ("cliffs", cliffs::race),
    ("options", options::race),
    ("grep", grep::race),
    ("sets", sets::race),
    ("maps", maps::race),
    ("linearity", linearity::leftmost),
    ("scaling", |_| footprint::scaling()),
];

#[derive(Parser)]
struct Options {
    /// Workloads, groups of them, or sections; all, if there is nothing else to race
    names: Vec<String>,
    /// Print the names
    #[arg(long)]
    list: bool,
    /// Race this list on --text
    #[arg(long, requires = "text")]
    words: Option<PathBuf>,
    /// The text for --words
    #[arg(long, requires = "words")]
    text: Option<PathBuf>,
    /// Race the cases of this folder's cases.tsv
    #[arg(long)]
    cases: Option<PathBuf>,
    /// Write the named workloads to this folder, and race nothing
    #[arg(long, conflicts_with_all = ["words", "cases"])]
    write: Option<PathBuf>,
    /// A FASTA file for the `genes` workload
    #[arg(long)]
    genes: Option<PathBuf>,
    #[command(flatten)]
    rules: run::Rules,
    #[arg(long, hide = true)]
    footprint: Option<String>,
}

fn main() -> Result<()> {
    let options = Options::parse();
    if let Some(engine) = &options.footprint {
        return footprint::serve(engine);
    }
    if options.list {
        for (group, names) in groups() {
            println!("{group}: {}", names.join(" "));
        }
        return Ok(());
    }
    let (names, genes) = (options.chosen_names(), options.genes.as_deref());
    if let Some(folder) = &options.write {
        for name in names {
            ensure!(
                section(name).is_none(),
                "{name} is not a workload, so it has no files"
            );
            files::write(folder, name, &load(name, genes)?.1)?;
        }
        return Ok(());
    }

    race::record_kernels()?;
    let rules = &options.rules;
    if let (Some(list), Some(text)) = (&options.words, &options.text) {
        let name = format!("{} in {}", file_name(list), file_name(text));
        run::race("files", &name, &files::read(list, text)?, rules)?;
    }
    if let Some(folder) = &options.cases {
        for case in cases::read(folder)? {
            let workload = files::read(&case.list, &case.text)?;
            // The folder's name keeps a case apart from a built-in workload of the same name.
            let name = format!("words/{}", case.name);
            let name = if names.contains(&case.name.as_str()) {
                &name
            } else {
                &case.name
            };
            run::count(name, &workload, case.count)?;
            run::race("cases", name, &workload, rules)?;
        }
    }
    for name in names {
        if let Some((_, measure)) = section(name) {
            measure(rules.rounds.get())?;
        } else {
            let (group, workload) = load(name, genes)?;
            run::race(group, name, &workload, rules)?;
        }
    }
    Ok(())
}

impl Options {
    /// Each once, with every group replaced by its members.
    fn chosen_names(&self) -> Vec<&str> {
        let groups = groups();
        let mut asked = Vec::from_iter(self.names.iter().map(String::as_str));
        if asked.is_empty() && self.words.is_none() && self.cases.is_none() {
            asked.extend(["real", "synthetic"]);
            asked.extend(self.write.is_none().then_some("sections"));
        }
        let mut names = Vec::new();
        for name in asked {
            let group = groups.iter().find(|(group, _)| *group == name);
            for name in group.map_or(vec![name], |(_, members)| members.clone()) {
                if !names.contains(&name) {
                    names.push(name);
                }
            }
        }
        names
    }
}

fn groups() -> [(&'static str, Vec<&'static str>); 3] {
    [
        ("real", real::JOBS.map(|(name, _)| name).into()),
        ("synthetic", synthetic::NAMES.into()),
        ("sections", SECTIONS.map(|(name, _)| name).into()),
    ]
}

fn section(name: &str) -> Option<Section> {
    SECTIONS.into_iter().find(|(other, _)| *other == name)
}

/// The workload called `name`, after the name of its group.
fn load(name: &str, genes: Option<&Path>) -> Result<(&'static str, Workload)> {
    match real::JOBS.iter().find(|(other, _)| *other == name) {
        Some((_, make)) => Ok(("real", make()?)),
        None => Ok(("synthetic", synthetic::load(name, genes)?)),
    }
}

/// Escaped, since a tab or a newline would break the line of a figure.
fn file_name(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.escape_debug().to_string()
}
