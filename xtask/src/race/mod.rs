//! `cargo xtask race`: runs the benchmark package's race, and sets its figures beside the targets.

mod figures;
mod sections;

use std::path::PathBuf;
use std::process::{Command, ExitCode, Stdio};

use anyhow::{Context, Result, ensure};

use crate::report::Report;
use figures::Figures;

const METHOD: &str = "One thread. The engines take turns on each workload, their matches are checked \
    equal, and the best time of each counts.";

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Workloads such as common-50 or dna-1000, the groups `real` and `synthetic`, or sections such as `cliffs` and `grep` [default: all, unless --words or --cases is given]
    #[arg(value_name = "NAME")]
    names: Vec<String>,

    /// Print the names, and race nothing
    #[arg(long)]
    list: bool,

    /// Race this list on --text: one word a line, as raw bytes, or in hexadecimal if it is named *.hex
    #[arg(long, value_name = "FILE", requires = "text")]
    words: Option<PathBuf>,

    /// The text for --words
    #[arg(long, value_name = "FILE", requires = "words")]
    text: Option<PathBuf>,

    /// Race a folder of cases: words/, texts/, and a cases.tsv with the columns words, text and count
    #[arg(long, value_name = "DIR")]
    cases: Option<PathBuf>,

    /// Write the named workloads as NAME.words or NAME.hex, and NAME.text, and race nothing
    #[arg(long, value_name = "DIR", conflicts_with_all = ["words", "cases"])]
    write: Option<PathBuf>,

    /// Race Hyperscan too; needs Debian's libhyperscan-dev
    #[arg(long)]
    hyperscan: bool,

    /// Hyperscan sits out longer lists, which it is slow to compile [default: 200000]
    #[arg(long, value_name = "N", requires = "hyperscan")]
    hyperscan_words: Option<usize>,

    /// Build the matcher to use no wider kernels than these
    #[arg(long, value_name = "SET", value_parser = ["avx2", "portable"])]
    kernels: Option<String>,

    /// Race only this engine; may be repeated
    #[arg(long = "engine", value_name = "ENGINE")]
    engines: Vec<String>,

    /// Time only this task: overlapping, leftmost-longest, rows, is-match or many-rows; may be repeated
    #[arg(long = "task", value_name = "TASK")]
    tasks: Vec<String>,

    /// Leave out the peak memory, the opening and the threads of large lists
    #[arg(long)]
    no_footprint: bool,

    /// How many times each engine takes its turn
    #[arg(long, value_name = "N", default_value = "5")]
    rounds: std::num::NonZeroUsize,

    /// The words of the `genes` workload; pieces of the E. coli genome stand in otherwise
    #[arg(long, value_name = "FASTA")]
    genes: Option<PathBuf>,

    /// Where to write the tables, the plots and report.html [default: target/race]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub(crate) fn run(options: &Options) -> Result<ExitCode> {
    let mut race = command(options);
    if options.list || options.write.is_some() {
        ensure!(
            race.status().context("cannot run cargo")?.success(),
            "the race did not finish"
        );
        return Ok(ExitCode::SUCCESS);
    }
    let out = (options.out.clone()).unwrap_or_else(|| crate::workspace().join("target/race"));
    let mut report = Report::create(&out, "dictomata beside its peers", METHOD)?;
    let output = (race.stderr(Stdio::inherit()).output()).context("cannot run cargo")?;

    // What was measured before a failure is still reported.
    let figures = Figures::parse(&String::from_utf8(output.stdout)?)?;
    for section in sections::all(&figures) {
        println!("{section}");
        report.add(section)?;
    }
    ensure!(output.status.success(), "the race did not finish");
    Ok(report.finish())
}

/// Builds and runs the program that measures. It is a package apart, so that xtask needs no peer.
fn command(options: &Options) -> Command {
    let mut race = Command::new(env!("CARGO"));
    race.args("run --release --package dictomata-benches --bin race --manifest-path".split(' '));
    race.arg(crate::workspace().join("Cargo.toml"));
    race.args(options.hyperscan.then_some("--features=hyperscan"));
    race.envs(options.kernels.iter().map(|set| ("DICTOMATA_KERNELS", set)));
    race.args(["--", &format!("--rounds={}", options.rounds)]);
    for (flag, path) in [
        ("--words", &options.words),
        ("--text", &options.text),
        ("--cases", &options.cases),
        ("--write", &options.write),
        ("--genes", &options.genes),
    ] {
        if let Some(path) = path {
            race.arg(flag).arg(path);
        }
    }
    race.args(
        options
            .hyperscan_words
            .map(|count| format!("--hyperscan-words={count}")),
    );
    race.args(
        options
            .engines
            .iter()
            .map(|name| format!("--engine={name}")),
    );
    race.args(options.tasks.iter().map(|name| format!("--task={name}")));
    race.args(options.no_footprint.then_some("--no-footprint"));
    race.args(options.list.then_some("--list"));
    race.args(&options.names);
    race
}
