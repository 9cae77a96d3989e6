//! Installing the Python package in a new environment, and searching with it.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use super::command::stdout_of;
use super::installed::file_url;
use super::sandbox::Sandbox;

const PROGRAM: &str = "
import importlib.metadata, importlib.resources, sys, dictomata
assert all('extra ==' in own for own in importlib.metadata.requires('dictomata'))
assert all((importlib.resources.files(dictomata) / own).is_file() for own in ['py.typed', '_native.pyi'])
print(dictomata.Matcher.open(sys.argv[1]).count_many(['ushers', None]), list(dictomata.WordSet(['b', 'a'])))
";

/// pip builds the wheel from the sdist, so what the sdist lacks fails here.
pub(super) fn check_distributions(sandbox: &Sandbox) -> Result<()> {
    let (tools, [sdists, wheels]) = (
        environment(sandbox, "tools")?,
        ["sdists", "wheels"].map(|own| sandbox.path(own)),
    );
    stdout_of(pip(sandbox, &tools).args(["install", "maturin"]))?;
    let mut maturin = sandbox.builder(&tools, &sandbox.source().join("crates/python"));
    stdout_of(
        maturin
            .args(["-m", "maturin", "sdist", "--out"])
            .arg(&sdists),
    )?;
    stdout_of(
        pip(sandbox, &tools)
            .args(["wheel", "--wheel-dir"])
            .arg(&wheels)
            .arg(only_file(&sdists)?),
    )?;
    let wheel = only_file(&wheels)?;
    ensure!(
        wheel.to_string_lossy().contains("-abi3-"),
        "{} is for one version of Python",
        wheel.display()
    );
    install_and_search(sandbox, "from-wheel", wheel)
}

pub(super) fn check_git(sandbox: &Sandbox) -> Result<()> {
    let url = format!(
        "git+{}#subdirectory=crates/python",
        file_url(&sandbox.source())
    );
    install_and_search(sandbox, "from-git-url", url)
}

/// The interpreter of a new environment.
fn environment(sandbox: &Sandbox, name: &str) -> Result<PathBuf> {
    stdout_of(
        Command::new("python3")
            .args(["-m", "venv"])
            .arg(sandbox.path(name)),
    )?;
    Ok(sandbox.path(name).join(if cfg!(windows) {
        "Scripts/python.exe"
    } else {
        "bin/python"
    }))
}

fn pip(sandbox: &Sandbox, python: &Path) -> Command {
    let mut pip = sandbox.builder(python, &sandbox.path(""));
    pip.args(["-m", "pip", "--no-cache-dir"]).env(
        "MATURIN_PEP517_ARGS",
        format!("--profile {}", sandbox.profile),
    );
    pip
}

fn only_file(folder: &Path) -> Result<PathBuf> {
    let mut files = fs::read_dir(folder)?;
    let first = files.next().filter(|_| files.next().is_none());
    Ok(first
        .with_context(|| format!("expected one file in {}", folder.display()))??
        .path())
}

fn install_and_search(sandbox: &Sandbox, name: &str, package: impl AsRef<OsStr>) -> Result<()> {
    let python = environment(sandbox, name)?;
    stdout_of(pip(sandbox, &python).arg("install").arg(package))?;
    let saved = sandbox.source().join("fixtures/matcher-v1.dma");
    let printed = stdout_of(Command::new(python).args(["-I", "-c", PROGRAM]).arg(saved))?;
    ensure!(
        printed.trim_end() == "[1, None] ['a', 'b']",
        "it printed {printed}"
    );
    Ok(())
}
