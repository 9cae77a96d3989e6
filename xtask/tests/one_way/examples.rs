//! Small crates that the check must refuse, and some that it must not.

use std::fs;

/// The first line of each cycle's description, in a crate of these files.
fn cycles(files: &[(&str, &str)]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    for (name, source) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, source).unwrap();
    }
    let cycles = crate::cycles_of(&folder.path().join("lib.rs"));
    let heading = |cycle: &String| cycle.lines().next().unwrap().replace("crate::", "");
    cycles.iter().map(heading).collect()
}

/// `a` uses `b`, and `b` has `code`.
fn with_code_in_b(code: &str) -> Vec<String> {
    cycles(&[
        (
            "lib.rs",
            "mod a; mod b; mod c; pub use a::{A as Renamed, a}; pub use c::*;",
        ),
        (
            "a.rs",
            "pub struct A(crate::b::B); pub fn a() {} make!(Made);",
        ),
        ("b.rs", &format!("pub struct B; {code}")),
        (
            "c.rs",
            "pub use crate::a::A as Globbed; pub use std::fmt::Debug;",
        ),
    ])
}

#[test]
fn a_cycle_is_found_however_the_path_is_written() {
    for code in [
        "use crate::a::A;",
        "use super::a::{self as other}; fn f(_: other::A) {}",
        "use crate::Renamed;",
        "use crate::Globbed;",
        "use crate::a::*;",
        "use crate::a::Made;",
        "use super::*; fn f(_: Vec<Renamed>) {}",
        "pub use crate::a::A; fn f(_: A) {}",
        "fn f() { crate::a() }",
        "fn f() { use crate::a::A; }",
        "fn f() { assert!(x == [crate::a::A::new()]) }",
        "macro_rules! m { () => { $crate::Renamed } }",
        "impl crate::Renamed {}",
        "#[cfg(not(test))] use crate::a::A;",
        "#[cfg(any(test, unix))] use crate::a::A;",
    ] {
        assert_eq!(with_code_in_b(code), ["a -> b -> a"], "{code}");
    }
}

#[test]
fn tests_comments_and_other_crates_make_no_cycle() {
    for code in [
        "",
        "/// See [`crate::a::A`].\nfn f() {}",
        "#[cfg(test)] use crate::a::A;",
        "#[cfg(test)] mod in_a_file_that_is_not_read;",
        "#[cfg(all(unix, test))] mod tests { use crate::a::A; }",
        "impl B { #[cfg(test)] fn f(_: crate::a::A) {} }",
        "fn f() { #[cfg(test)] crate::a(); }",
        "use crate::Debug;",
        "use a::A;",
        "pub use crate::a::A;",
    ] {
        assert_eq!(with_code_in_b(code), [""; 0], "{code}");
    }
}

#[test]
fn a_long_cycle_is_found() {
    let source = "mod a { use crate::b::B; struct A; } mod b { use crate::c::C; struct B; } \
        mod c { use crate::a::A; struct C; }";
    assert_eq!(cycles(&[("lib.rs", source)]), ["a -> b -> c -> a"]);
}

#[test]
fn a_parent_and_its_child_may_not_use_each_other() {
    let with_parent = |parent| {
        cycles(&[
            ("lib.rs", "mod p;"),
            ("p/mod.rs", parent),
            ("p/c.rs", "pub struct C(super::P);"),
        ])
    };
    assert_eq!(
        with_parent("mod c; struct P(Box<c::C>);"),
        ["p -> p::c -> p"]
    );
    assert_eq!(with_parent("mod c; pub use c::C; struct P;"), [""; 0]);
}

#[test]
fn directories_may_not_use_each_other_though_their_files_make_no_cycle() {
    let with_import = |import| {
        cycles(&[
            ("lib.rs", "mod x; mod y;"),
            ("x.rs", "mod high; pub mod low;"),
            ("x/high.rs", "use crate::y::low::Y;"),
            ("x/low.rs", "pub struct X;"),
            ("y/mod.rs", "#[path = \"other.rs\"] mod high; pub mod low;"),
            ("y/other.rs", import),
            ("y/low.rs", "pub struct Y;"),
        ])
    };
    assert_eq!(with_import("use crate::x::low::X;"), ["x -> y -> x"]);
    assert_eq!(with_import("use super::low::Y;"), [""; 0]);
}
