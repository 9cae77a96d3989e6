//! Installing the command, and searching with it.

use std::env::consts::EXE_SUFFIX;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use super::command::stdout_of;
use super::design::CLI;
use super::packages::Packages;
use super::sandbox::Sandbox;

/// Every occurrence of `fixtures/words.txt` in `fixtures/text.txt`.
const MATCHES: &str = "\
4\t10\t3\tkeeper
23\t28\t0\tlight
23\t33\t1\tlighthouse
28\t33\t2\thouse
45\t50\t4\tstorm
83\t88\t0\tlight
";

pub(super) fn check_git(sandbox: &Sandbox) -> Result<()> {
    // Not the clone: cargo keeps a copy of every URL, and the clone's is new each time.
    let url = file_url(sandbox.checkout);
    let mut cargo = sandbox.cargo(&sandbox.path(""));
    cargo.args(["install", "--git", &url, "--rev", &sandbox.commit, CLI]);
    install_and_search(sandbox, cargo, "from-git")
}

pub(super) fn check_packaged(sandbox: &Sandbox, packages: &Packages) -> Result<()> {
    let mut cargo = packages.cargo(&packages.folder(CLI));
    cargo.args(["install", "--path", "."]);
    install_and_search(sandbox, cargo, "from-packages")
}

fn install_and_search(sandbox: &Sandbox, mut install: Command, root: &str) -> Result<()> {
    let root = sandbox.path(root);
    install.args(["--profile", sandbox.profile, "--root"]);
    stdout_of(install.arg(&root))?;

    let dictomata = || {
        let mut command = Command::new(root.join(format!("bin/dictomata{EXE_SUFFIX}")));
        command.current_dir(sandbox.source().join("fixtures"));
        command
    };
    let (words, saved) = (Path::new("words.txt"), root.join("words.dma"));
    stdout_of(dictomata().arg("build").arg(words).arg("-o").arg(&saved))?;
    for (flag, source) in [("-f", words), ("-a", &saved)] {
        let found = stdout_of(dictomata().args(["find", flag]).arg(source).arg("text.txt"))?;
        ensure!(
            found == MATCHES,
            "`find {flag}` printed\n{found}and not\n{MATCHES}"
        );
    }
    Ok(())
}

pub(super) fn file_url(folder: &Path) -> String {
    // Cargo escapes the rest, but would take these three for syntax.
    let path = folder.display().to_string();
    let path = path.replace('%', "%25").replace('#', "%23");
    format!("file://{}", path.replace('?', "%3F"))
}
