//! Writes out Unicode's simple case folding, as the crate that has it needs the standard library.

use std::path::Path;
use std::{env, fs};

fn main() -> std::io::Result<()> {
    let pair = |own| {
        Some((
            own,
            char::from_u32(unicode_case_mapping::case_folded(own)?.get())?,
        ))
    };
    let pairs = Vec::from_iter((char::MIN..=char::MAX).filter_map(pair));
    let folder = env::var_os("OUT_DIR").expect("cargo sets it");
    println!("cargo::rerun-if-changed=build.rs");
    fs::write(
        Path::new(&folder).join("foldings.rs"),
        format!("&{pairs:?}"),
    )
}
