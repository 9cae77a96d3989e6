//! A new project that depends on one library, and whose program is the example in its README.

use std::collections::BTreeSet;
use std::fs;

use anyhow::{Context, Result, ensure};

use super::command::stdout_of;
use super::design::{Crate, Design};
use super::packages::Packages;
use super::sandbox::Sandbox;

/// What no library may bring along: peers, and what serves the command, the tasks or the tests.
const NEVER: &[&str] = &[
    "aho-corasick",
    "anyhow",
    "clap",
    "clap_complete",
    "criterion",
    "daachorse",
    "fst",
    "hyperscan",
    "indicatif",
    "plotters",
    "quickcheck",
    "regex",
    "regex-automata",
    "walkdir",
];

/// The libraries that read texts or lists.
const READERS: &[&str] = &["dictomata-input", "dictomata-wordlist", "dictomata"];

/// What only some libraries may bring along.
const RESERVED: &[(&str, &[&str])] = &[
    ("csv", &["dictomata-wordlist"]),
    ("bzip2", READERS),
    ("encoding_rs", READERS),
    ("flate2", READERS),
    ("lzma-rust2", READERS),
    ("zstd", READERS),
    ("serde_json", &["dictomata-automata", "dictomata-wordlist"]),
    (
        "unicode-case-mapping",
        &[
            "dictomata-acyclic",
            "dictomata-runtime",
            "dictomata-steps",
            "dictomata",
        ],
    ),
];

pub(super) fn check(
    sandbox: &Sandbox,
    packages: &Packages,
    design: &Design,
    Crate { package, .. }: &Crate,
) -> Result<()> {
    let readme = fs::read_to_string(packages.folder(package).join("README.md"));
    let readme = readme.context("README.md")?;
    let program = example(&readme).context("the README has no Rust example that asserts")?;
    let folder = sandbox.path("projects").join(package);
    fs::create_dir_all(folder.join("src"))?;
    fs::write(folder.join("src/main.rs"), program)?;
    let manifest = format!(
        "[package]\nname = \"uses-{package}\"\nedition = \"2024\"\n\n\
         [dependencies]\n{package} = \"{}\"\n",
        packages.version
    );
    fs::write(folder.join("Cargo.toml"), manifest)?;

    let cargo = || packages.cargo(&folder);
    let tree = stdout_of(cargo().args(["tree", "--prefix=none", "--target=all"]))?;
    let needless = needless(design, package, &tree);
    ensure!(needless.is_empty(), "it brings along {needless:?}");
    stdout_of(cargo().args(["run", "--profile", sandbox.profile])).map(drop)
}

fn example(readme: &str) -> Option<&str> {
    let (_, rest) = readme.split_once("```rust")?;
    let (program, _) = rest.split_once("```")?;
    program.contains("assert").then_some(program)
}

/// The packages in `tree` that a user of `package` should not have to build.
fn needless<'a>(design: &Design, package: &str, tree: &'a str) -> BTreeSet<&'a str> {
    let allowed = design.closure(package);
    let is_needless = |name: &&str| {
        NEVER.contains(name)
            || (RESERVED.iter()).any(|&(reserved, by)| reserved == *name && !by.contains(&package))
            || (design.row_of(name).is_some() && !allowed.contains(name))
    };
    let names = tree.lines().filter_map(|line| line.split(' ').next());
    names.filter(is_needless).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::install::design::tests::sample;

    #[test]
    fn peers_and_the_needs_of_other_crates_are_needless() {
        let tree = "dictomata-ac v0.1.0 (/ac)\ndictomata-automata v0.1.0\nserde v1.0.0 (*)\n\
            serde_json v1.0.0\ndictomata-strings v0.1.0\ndaachorse v5.0.0\n";
        let of = |package| Vec::from_iter(needless(&sample(), package, tree));
        assert_eq!(
            of("dictomata-ac"),
            ["daachorse", "dictomata-strings", "serde_json"]
        );
        assert_eq!(
            of("dictomata-automata"),
            ["daachorse", "dictomata-ac", "dictomata-strings"]
        );
    }
}
