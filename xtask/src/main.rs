//! The project's own tasks, run as `cargo xtask TASK`.

mod constructions;
mod data;
mod definitions;
mod experiments;
mod install;
mod openfst;
mod progress;
mod race;
mod report;
mod timing;
mod words;

use std::io;
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Reproduce the results of the papers; exits with 1 if a value that must reproduce does not
    Experiment(experiments::Options),
    /// Install and use the last commit outside the checkout, as users do; exits with 1 if that fails
    InstallCheck(install::Options),
    /// Check the last commit against a release, by building that release's programs and running its tests
    ApiCheck(install::ApiOptions),
    /// Race the matcher against aho-corasick, daachorse and Hyperscan
    Race(race::Options),
}

fn main() -> ExitCode {
    let outcome = match Task::parse() {
        Task::Experiment(options) => experiments::run(&options),
        Task::InstallCheck(options) => install::run(&options),
        Task::ApiCheck(options) => install::check_api(&options),
        Task::Race(options) => race::run(&options),
    };
    outcome.unwrap_or_else(|error| {
        let kind = error.downcast_ref().map(io::Error::kind);
        if kind != Some(io::ErrorKind::BrokenPipe) || error.chain().count() > 1 {
            eprintln!("xtask: {error:#}");
        }
        ExitCode::from(2)
    })
}

/// The root of the checkout.
fn workspace() -> &'static Path {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().expect("xtask lies within the workspace")
}
