//! In every crate, modules depend one way.
//!
//! A module depends on another if it names an item that the other defines, through whatever
//! re-exports. Test code and comments do not count, nor does a re-export by itself. Types are not
//! inferred, so a call `x.method()` adds nothing.

mod cycles;
mod examples;
mod mentions;
mod resolve;
mod tree;

use std::fs;
use std::path::{Path, PathBuf};

/// A description of each cycle in the crate whose root is the file `root`.
fn cycles_of(root: &Path) -> Vec<String> {
    cycles::describe(&resolve::dependencies(&tree::read(root)))
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = fs::read_dir(folder).into_iter().flatten();
    entries.map(|entry| entry.unwrap().path())
}

#[test]
fn modules_depend_one_way_in_every_crate() {
    let crates = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("crates");
    let mut packages = Vec::from_iter(entries(&crates));
    packages.retain(|package| package.join("Cargo.toml").exists());
    packages.sort();
    assert!(!packages.is_empty(), "no crates in {}", crates.display());
    let mut report = String::new();
    for package in packages {
        let mut roots = vec![package.join("src/lib.rs"), package.join("src/main.rs")];
        roots.extend(entries(&package.join("src/bin")).flat_map(|bin| [bin.join("main.rs"), bin]));
        roots.retain(|root| root.is_file());
        assert!(!roots.is_empty(), "no root in {}", package.display());
        for cycle in roots.iter().flat_map(|root| cycles_of(root)) {
            report += &format!("\n{}: {cycle}", package.file_name().unwrap().display());
        }
    }
    assert!(report.is_empty(), "{report}");
}
