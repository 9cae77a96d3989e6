//! `cargo xtask api-check`: what was written against a release, on the last commit's crates.

use std::fs;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::{Command, ExitCode};

use anyhow::Result;

use super::command::stdout_of;
use super::outdated::OUTDATED;
use super::sandbox::Sandbox;

#[derive(clap::Args)]
pub(crate) struct ApiOptions {
    /// The release
    #[arg(default_value = "e96e7ee")]
    commit: String,

    /// Keep the builds here, for the next run [default: a temporary folder]
    #[arg(long, value_name = "DIR")]
    target_dir: Option<PathBuf>,
}

pub(crate) fn check_api(options: &ApiOptions) -> Result<ExitCode> {
    let sandbox = Sandbox::new(true, options.target_dir.as_deref())?;
    let git = || {
        let mut git = Command::new("git");
        git.current_dir(sandbox.source());
        git
    };
    // Puts the release's folders in place of today's.
    let restore = |paths: &[&str]| {
        let listed = stdout_of(git().args(["ls-tree", "-rd", "--name-only", &options.commit]))?;
        for folder in listed
            .lines()
            .filter(|own| paths.iter().any(|path| is_at(own, path)))
        {
            // Today's manifests name some of today's examples.
            if !folder.ends_with("/examples") {
                fs::remove_dir_all(sandbox.source().join(folder))?;
            }
            stdout_of(git().args(["checkout", &options.commit, "--", folder]))?;
        }
        anyhow::Ok(())
    };
    let passes = |name: &str, arguments: &[&str]| {
        let mut cargo = sandbox.cargo(&sandbox.source());
        // The exhaustive tests are too slow without optimisation.
        let passed = cargo
            .env("CARGO_PROFILE_DEV_OPT_LEVEL", "1")
            .args(arguments)
            .status()?
            .success();
        writeln!(
            io::stdout(),
            "{}  {name}",
            if passed { "ok    " } else { "FAILED" }
        )
        .map(|()| passed)
    };

    restore(&["crates/*/tests"])?;
    for [file, old, new] in OUTDATED {
        let path = sandbox.source().join("crates").join(file);
        if let Ok(test) = fs::read_to_string(&path) {
            fs::write(&path, test.replace(old, new))?;
        }
    }
    let test = [
        "test",
        "--workspace",
        "--exclude",
        "xtask",
        "--no-fail-fast",
        "--quiet",
        "--test",
        "*",
    ];
    let tests_pass = passes(
        "the release's tests, of the libraries and of the command",
        &test,
    )?;

    restore(&["crates/*/examples", "crates/cli", "benches", "xtask"])?;
    let builds = passes(
        "the release's command, examples, benchmarks and tasks",
        &["check", "--workspace", "--bins", "--examples", "--benches"],
    )?;
    Ok(ExitCode::from(u8::from(!(tests_pass && builds))))
}

/// In `pattern`, a `*` stands for one folder.
fn is_at(folder: &str, pattern: &str) -> bool {
    let (parts, wanted) = (folder.split('/'), pattern.split('/'));
    parts.clone().count() == wanted.clone().count()
        && parts
            .zip(wanted)
            .all(|(own, wanted)| wanted == "*" || own == wanted)
}
