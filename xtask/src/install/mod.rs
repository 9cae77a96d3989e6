//! `cargo xtask install-check`: installs and uses the last commit outside the checkout.

mod api;
mod command;
mod design;
mod installed;
mod layers;
mod metadata;
mod outdated;
mod packages;
mod project;
mod python;
mod sandbox;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::ValueEnum;

use crate::progress::Progress;
pub(crate) use api::{ApiOptions, check_api};
use design::Design;
use packages::Packages;
use sandbox::Sandbox;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Check {
    /// No crate uses one that docs/architecture.md does not allow it
    Layers,
    /// `cargo install --git` gives a command that works
    Git,
    /// The Python package installs and works, from its wheel, its sdist and git
    Python,
    /// Each package has its metadata, README and licences
    Contents,
    /// The packages give a command that works
    Install,
    /// A new project with one library runs its README's example, and builds nothing needless
    Projects,
    /// Each packaged library is documented without a warning
    Docs,
    /// The tests in each package pass
    Tests,
}

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The checks to run [default: all]
    #[arg(value_name = "CHECK")]
    checks: Vec<Check>,

    /// Build without optimisation, which is quicker
    #[arg(long)]
    debug: bool,

    /// Keep the builds here, for the next run [default: a temporary folder]
    #[arg(long, value_name = "DIR")]
    target_dir: Option<PathBuf>,
}

pub(crate) fn run(options: &Options) -> Result<ExitCode> {
    let wants = |check| options.checks.is_empty() || options.checks.contains(&check);
    let sandbox = Sandbox::new(options.debug, options.target_dir.as_deref())?;
    let design = Design::read(&sandbox.source())?;
    let mut tally = Tally::default();

    if wants(Check::Layers) {
        tally.check("layers", || layers::check(&sandbox, &design))?;
    }
    if wants(Check::Git) {
        tally.check("git", || installed::check_git(&sandbox))?;
    }
    if wants(Check::Python) {
        tally.check("python, sdist and wheel", || {
            python::check_distributions(&sandbox)
        })?;
        tally.check("python, git", || python::check_git(&sandbox))?;
    }

    use Check::{Contents, Docs, Install, Projects, Tests};
    let needs_packages = [Contents, Install, Projects, Docs, Tests].map(wants);
    if needs_packages.contains(&true)
        && let Some(packages) = tally.check("package", || Packages::make(&sandbox, &design))?
    {
        if wants(Contents) {
            tally.check_each("contents", design.crates(), |c| packages.check_contents(c))?;
        }
        if wants(Install) {
            tally.check("install", || installed::check_packaged(&sandbox, &packages))?;
        }
        if wants(Projects) {
            tally.check_each("project", design.libraries(), |library| {
                project::check(&sandbox, &packages, &design, library)
            })?;
        }
        if wants(Docs) {
            tally.check_each("docs", design.libraries(), |c| packages.check_docs(c))?;
        }
        if wants(Tests) {
            tally.check_each("tests", design.crates(), |c| packages.check_tests(c))?;
        }
    }

    let Tally { passed, failed } = tally;
    writeln!(io::stdout(), "{passed} passed, {failed} failed")?;
    Ok(ExitCode::from(u8::from(failed > 0)))
}

/// Prints each outcome as it comes. A failed check does not stop the others.
#[derive(Default)]
struct Tally {
    passed: usize,
    failed: usize,
}

impl Tally {
    fn check<T>(&mut self, name: &str, check: impl FnOnce() -> Result<T>) -> io::Result<Option<T>> {
        let progress = Progress::new(name.to_owned());
        let outcome = check();
        drop(progress);
        match &outcome {
            Ok(_) => {
                self.passed += 1;
                writeln!(io::stdout(), "ok      {name}")?;
            }
            Err(error) => {
                self.failed += 1;
                writeln!(io::stdout(), "FAILED  {name}: {error:#}")?;
            }
        }
        Ok(outcome.ok())
    }

    fn check_each<'a>(
        &mut self,
        name: &str,
        crates: impl Iterator<Item = &'a design::Crate>,
        check: impl Fn(&design::Crate) -> Result<()>,
    ) -> io::Result<()> {
        for each in crates {
            self.check(&format!("{name} {}", each.package), || check(each))?;
        }
        Ok(())
    }
}
