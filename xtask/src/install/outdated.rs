//! Where the first release's tests expect an error for input that is now taken.

/// A file under `crates/`, a piece of it, and what stands for that today. The rest of each test still runs.
pub(super) const OUTDATED: &[[&str; 3]] = &[
    // Format version 2 exists.
    [
        "automata/tests/automata/container.rs",
        r#"(changed(8, 2), "format version 2")"#,
        r#"(changed(8, 99), "format version 99")"#,
    ],
    // Short sparse lists take less memory.
    [
        "brzmin/tests/brzmin/tuples.rs",
        "assert!(matches!(refused, Err(Error::SparseListsTooLarge { .. })));",
        "assert_eq!(refused.unwrap().state_count(), 200_001);",
    ],
    // -e and -f may be mixed.
    ["cli/tests/cli/find.rs", r#""find -e a -f words", "#, ""],
    // An empty pattern matches every line, as in grep.
    [
        "cli/tests/cli/grep/mod.rs",
        r#"sandbox.fails("grep -e ", "-e: a word is empty");"#,
        "",
    ],
    [
        "cli/tests/cli/grep/mod.rs",
        r#"sandbox.fails("grep -e he\n", "-e: a word is empty");"#,
        "",
    ],
    // UTF-16 with a byte order mark is converted.
    [
        "cli/tests/cli/grep/mod.rs",
        r#"sandbox.fails("grep he wide", "wide: the text is UTF-16LE");"#,
        "",
    ],
    [
        "cli/tests/cli/streams.rs",
        r#"["\u{feff}ushers", "ushers"]"#,
        r#"["ushers"]"#,
    ],
    // Gzip within gzip is unpacked.
    [
        "wordlist/tests/wordlist/encodings.rs",
        r#"starts_with("the list is in gzip within gzip")"#,
        r#"eq("he|she|hers")"#,
    ],
    // A table of one column is not split.
    [
        "wordlist/tests/wordlist/tables.rs",
        r#""line 3: the row has more fields than the first; quote a field that holds ','""#,
        r#""x|Lee, Ann""#,
    ],
];
