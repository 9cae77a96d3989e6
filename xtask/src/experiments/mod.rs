//! `cargo xtask experiment`: the list of experiments, their options, and the loop that runs them.

mod border_counts;
mod lemmas;
mod linearity;
mod minimality;
mod models;
mod online;
mod ratios;
mod scaling;
mod tables;
mod timers;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::builder::{PossibleValuesParser, RangedU64ValueParser};
use fastrand::Rng;

use crate::data::Dataset;
use crate::progress::Progress;
use crate::report::{Report, Section};

struct Experiment {
    name: &'static str,
    title: &'static str,
    run: fn(&Lab, &mut Section) -> Result<()>,
}

const EXPERIMENTS: [Experiment; 6] = [
    Experiment {
        name: "scaling",
        title: "Construction time against total length",
        run: scaling::run,
    },
    Experiment {
        name: "minimality",
        title: "How often a construction gives the minimal automaton",
        run: minimality::run,
    },
    Experiment {
        name: "tables",
        title: "Genes and dictionaries (AitMous, Bassino and Nicaud, 2012)",
        run: tables::run,
    },
    Experiment {
        name: "ratios",
        title: "The on-line automaton against the minimal one (Crochemore and Giambruno)",
        run: ratios::run,
    },
    Experiment {
        name: "borders",
        title: "Counts of border arrays, and the delay (Duval, Lecroq and Lefebvre)",
        run: border_counts::run,
    },
    Experiment {
        name: "linearity",
        title: "Time and memory at 1, 10 and 100 times the input, beside the bounds claimed",
        run: linearity::run,
    },
];

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The experiments to run [default: all]
    #[arg(value_name = "NAME", value_parser = PossibleValuesParser::new(EXPERIMENTS.map(|e| e.name)))]
    names: Vec<String>,
    /// List the experiments and stop
    #[arg(long)]
    list: bool,
    /// Use small sizes, and no installed word list or tool
    #[arg(long)]
    quick: bool,
    /// The seed of all generated input
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Where the report, CSV and SVG files go [default: target/experiments]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Genes, one a record [default: generated]
    #[arg(long, value_name = "FASTA")]
    genes: Option<PathBuf>,
    /// A word list; may be repeated [default: Debian's wfrench and wamerican, else generated]
    #[arg(long, value_name = "FILE")]
    dictionary: Vec<PathBuf>,
    /// Count border arrays up to this length, at most 27 [default: 27]
    #[arg(long, value_name = "N")]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=border_counts::MAX_LEN as u64))]
    border_length: Option<usize>,
    /// How `linearity` calls this program for each of its runs
    #[arg(long, hide = true, num_args = 3, value_names = ["CONSTRUCTION", "INPUT", "N"])]
    time_once: Option<Vec<String>>,
}

/// What an experiment works with.
struct Lab<'a> {
    options: &'a Options,
    genes: &'a Dataset,
    dictionaries: &'a [Dataset],
    progress: Progress,
}

impl Options {
    fn quick_or_full<T>(&self, quick: T, full: T) -> T {
        if self.quick { quick } else { full }
    }

    /// Each use starts from the seed, so no result depends on what else was run.
    fn rng(&self) -> Rng {
        Rng::with_seed(self.seed)
    }

    fn load_genes(&self) -> Result<Dataset> {
        let count = self.quick_or_full(50, 480);
        Dataset::genes(self.genes.as_deref(), &mut self.rng(), count)
    }

    fn load_dictionaries(&self) -> Result<Vec<Dataset>> {
        let mut paths = self.dictionary.clone();
        if paths.is_empty() && !self.quick {
            paths = Dataset::installed_dictionaries();
        }
        if paths.is_empty() {
            let stem_count = self.quick_or_full(3000, 30_000);
            return Ok(vec![Dataset::generated_dictionary(
                &mut self.rng(),
                stem_count,
            )]);
        }
        paths.iter().map(|path| Dataset::dictionary(path)).collect()
    }

    fn selects(&self, experiment: &Experiment) -> bool {
        self.names.is_empty() || self.names.iter().any(|name| name == experiment.name)
    }
}

pub(crate) fn run(options: &Options) -> Result<ExitCode> {
    if let Some(arguments) = &options.time_once {
        linearity::time_once(options, arguments)?;
        return Ok(ExitCode::SUCCESS);
    }
    if options.list {
        for Experiment { name, title, .. } in EXPERIMENTS {
            writeln!(io::stdout(), "{name:<12}{title}")?;
        }
        return Ok(ExitCode::SUCCESS);
    }
    let (genes, dictionaries) = (options.load_genes()?, options.load_dictionaries()?);
    let method = format!(
        "{} run with seed {}. A time is the least of repeated runs on one thread, and is never checked.",
        options.quick_or_full("Quick", "Full"),
        options.seed
    );
    let default_folder = crate::workspace().join("target").join("experiments");
    let folder = options.out.as_ref().unwrap_or(&default_folder);
    let mut report = Report::create(folder, "dictomata experiments", &method)?;

    let selected: Vec<_> = EXPERIMENTS.iter().filter(|e| options.selects(e)).collect();
    for (number, &Experiment { name, title, run }) in (1..).zip(selected.iter().copied()) {
        let lab = Lab {
            options,
            genes: &genes,
            dictionaries: &dictionaries,
            progress: Progress::new(format!("[{number}/{}] {name}", selected.len())),
        };
        let mut section = Section::new(name, title);
        run(&lab, &mut section).with_context(|| format!("experiment {name}"))?;
        drop(lab);
        let text = section.to_string();
        report.add(section)?;
        writeln!(io::stdout(), "{text}")?;
    }
    Ok(report.finish())
}
