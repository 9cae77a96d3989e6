//! `dictomata borders`.

use crate::sandbox::Sandbox;

#[track_caller]
fn assert_invalid(sandbox: &Sandbox, arguments: &str, reason: &str) {
    let run = sandbox.run(arguments);
    assert_eq!(
        (run.status, run.stdout.trim_end(), &*run.stderr),
        (1, reason, "")
    );
}

#[test]
fn check_reads_what_array_prints() {
    let sandbox = Sandbox::new();
    let array = sandbox.stdout("borders array xyxz");
    assert_eq!(array, "0 0 1 0\n");
    sandbox.write("text", array);
    for entries in ["-", "0 0 1 0", "0,0,1,0,", "[0, 0, 1, 0]", "- --alphabet 3"] {
        let printed = sandbox.stdout(&format!("borders check {entries}"));
        assert_eq!(printed, "valid\nword: abac\nletters: 3\n");
    }
}

#[test]
fn check_tells_invalid_arrays_from_malformed_ones() {
    let sandbox = Sandbox::new();
    for entry in ["1", "-1", "99999999999999999999999"] {
        let reason = "not a border array at position 3: the entry must be 0 or 2";
        assert_invalid(&sandbox, &format!("borders check 0 1 {entry}"), reason);
    }
    let reason = "alphabet too small at position 4: the entry must be 1 or 2";
    assert_invalid(&sandbox, "borders check 0 0 1 0 --alphabet 2", reason);
    sandbox.fails(
        "borders check 0 1.5",
        "entry 2: \"1.5\" is not a whole number",
    );
    sandbox.fails("borders check 0,,1", "entry 2: \"\" is not");
    sandbox.fails("borders check 0 -", "entry 2: \"-\" is not");
    sandbox.fails("borders check -", "entry 1: \"ushers\" is not");
    sandbox.write("text", "\n");
    sandbox.fails("borders check -", "borders check: no entries");
    assert!(sandbox.stdout("borders check []").starts_with("valid\n"));
}

#[test]
fn check_graph_reads_what_skeleton_prints_in_any_encoding() {
    let sandbox = Sandbox::new();
    let graph = sandbox.stdout("borders skeleton xy");
    assert_eq!(graph, "0: 1\n1: 1 2\n2: 1\n");
    let marked = format!("\u{feff}{}", graph.replace('\n', "\r\n"));
    for bytes in [
        [b"# caf\xe9\n", graph.as_bytes()].concat(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        marked.into_bytes(),
        graph.into_bytes(),
    ] {
        sandbox.write("text", bytes);
        let printed = sandbox.stdout("borders check-graph -");
        assert_eq!(printed, "valid\nword: ab\nletters: 2\npath: 0 1 2\n");
    }
    let reason = "alphabet too small at vertex 1: it has more edges than there are letters";
    assert_invalid(&sandbox, "borders check-graph text --alphabet 1", reason);
}

#[test]
fn check_graph_takes_huge_numbers_and_names_what_is_wrong() {
    let sandbox = Sandbox::new();
    let command = "borders check-graph graph";
    sandbox.fails(command, "graph: ");
    sandbox.write("graph", format!("3: 3\n{}: 3", u64::MAX));
    assert!(
        sandbox
            .stdout(command)
            .ends_with("path: 18446744073709551615 3\n")
    );
    sandbox.write("graph", "0: 1\n1: 2\n2: 1 3\n3: 1 3\n");
    assert_invalid(
        &sandbox,
        command,
        "not a skeleton at vertex 2: its edge to 1 is extra",
    );
    sandbox.write("graph", "0: 1\n\n1: one\n");
    sandbox.fails(command, "graph: line 3: \"one\" is not a vertex");
    sandbox.write("graph", "# nothing\n");
    sandbox.fails(command, "graph: no graph");
}

#[test]
fn count_and_generate_keep_to_the_alphabet_and_the_limit() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.stdout("borders count 8"), "263\n");
    assert_eq!(sandbox.stdout("borders count 8 --alphabet 3"), "262\n");
    assert_eq!(
        sandbox.stdout("borders generate 3"),
        "0 0 0\n0 0 1\n0 1 0\n0 1 2\n"
    );
    assert_eq!(sandbox.stdout("borders generate 3 --alphabet 1"), "0 1 2\n");
    for command in ["borders count", "borders generate"] {
        let message = format!("{command}: length 37 is over the limit of 36");
        sandbox.fails(&format!("{command} 37"), &message);
    }
}

#[test]
fn a_graph_is_checked_from_a_named_start() {
    let sandbox = Sandbox::new();
    sandbox.write("text", "0:1\n1:2\n2:2 3\n3:0 1\n");
    assert!(
        sandbox
            .run("borders check-graph -")
            .stdout
            .ends_with("name one with --start\n")
    );
    let run = sandbox.run("borders check-graph - --start 0");
    assert_eq!(
        (run.status, &*run.stdout),
        (1, "not a skeleton at vertex 3: its edge to 0 is extra\n")
    );
}
