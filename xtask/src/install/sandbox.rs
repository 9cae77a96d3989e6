//! A temporary folder outside the checkout, with a clone of the last commit.

use std::ffi::OsStr;
use std::path::{self, Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};
use tempfile::TempDir;

use super::command::stdout_of;

pub(super) struct Sandbox {
    folder: TempDir,
    target_dir: PathBuf,
    pub(super) checkout: &'static Path,
    pub(super) commit: String,
    pub(super) profile: &'static str,
}

impl Sandbox {
    pub(super) fn new(debug: bool, target_dir: Option<&Path>) -> Result<Self> {
        let checkout = crate::workspace();
        let folder = TempDir::with_prefix("dictomata-install-")?;
        ensure!(
            !(folder.path().canonicalize()?).starts_with(checkout.canonicalize()?),
            "the temporary folder is inside the checkout; set TMPDIR to one outside"
        );
        let git = |arguments: &[&str]| {
            stdout_of(Command::new("git").current_dir(checkout).args(arguments))
        };
        let commit = git(&["rev-parse", "HEAD"])?.trim().to_owned();
        if !git(&["status", "--porcelain"])?.is_empty() {
            eprintln!("xtask: changes that are not committed are not checked");
        }
        let sandbox = Self {
            target_dir: target_dir.map_or(Ok(folder.path().join("target")), path::absolute)?,
            folder,
            checkout,
            commit,
            profile: if debug { "dev" } else { "release" },
        };
        let mut clone = Command::new("git");
        stdout_of(clone.arg("clone").arg(checkout).arg(sandbox.source()))?;
        Ok(sandbox)
    }

    pub(super) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// The clone.
    pub(super) fn source(&self) -> PathBuf {
        self.path("source")
    }

    pub(super) fn target_dir(&self) -> &Path {
        &self.target_dir
    }

    /// Cargo, in `folder`. All builds share a target folder, to compile each dependency once.
    pub(super) fn cargo(&self, folder: &Path) -> Command {
        self.builder(env!("CARGO"), folder)
    }

    /// A program that runs cargo, with the same settings.
    pub(super) fn builder(&self, program: impl AsRef<OsStr>, folder: &Path) -> Command {
        let mut cargo = Command::new(program);
        cargo
            .current_dir(folder)
            .env("CARGO_TARGET_DIR", &self.target_dir)
            // Packages lose the workspace's profile, and builds are shared only if theirs agree.
            .env("CARGO_PROFILE_DEV_OPT_LEVEL", "0")
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .env("CARGO_INCREMENTAL", "0");
        cargo
    }
}
