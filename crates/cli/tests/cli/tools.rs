//! Exchange with the real OpenFst and Graphviz, where they are installed.

use std::io::{self, Write};
use std::process::Command;

use crate::exchange::{ALGORITHMS, NFA};
use crate::sandbox::Sandbox;

const WORDS: &[u8] = b"aa\nba\nabb\nbabb\ntaps\ntops\ncaf\xc3\xa9\na \"&\\<\n\0\xff\n";

/// Says that the running test is left out for want of `tool`, or fails it if tools are required.
pub(crate) fn leave_out(tool: &str, package: &str) {
    let is_required = std::env::var_os("DICTOMATA_REQUIRE_TOOLS").is_some();
    assert!(!is_required, "{tool} is required: install {package}");
    let thread = std::thread::current();
    let test = thread.name().unwrap_or("a test");
    // The test harness would capture `eprintln!`.
    let notice = format!("left out {test}: it needs {tool}, from {package}\n");
    io::stderr().write_all(notice.as_bytes()).unwrap();
}

/// A sandbox with awkward words, or `None` and a notice if `tool` is missing.
fn sandbox_for(tool: &str, package: &str) -> Option<Sandbox> {
    if Command::new(tool).arg("--help").output().is_err() {
        leave_out(tool, package);
        return None;
    }
    let sandbox = Sandbox::new();
    let hex = |word: &[u8]| String::from_iter(word.iter().map(|byte| format!("{byte:02x}")));
    sandbox.write(
        "words",
        Vec::from_iter(WORDS.split(|&byte| byte == b'\n').map(hex)).join("\n"),
    );
    sandbox.write("nfa", NFA);
    Some(sandbox)
}

/// What a tool prints, having checked that it succeeds without a warning.
#[track_caller]
fn tool(sandbox: &Sandbox, line: &str) -> String {
    let (name, arguments) = line.split_once(' ').unwrap();
    let mut command = Command::new(name);
    let output = command
        .args(arguments.split(' '))
        .current_dir(sandbox.path(""))
        .output()
        .unwrap();
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{line}: {output:?}"
    );
    String::from_utf8(output.stdout).unwrap()
}

fn count(text: &str, key: &str) -> usize {
    let value = text.lines().find_map(|line| line.strip_prefix(key));
    value.unwrap().trim().parse().unwrap()
}

#[test]
fn openfst_compiles_our_text_and_agrees_on_what_is_minimal() {
    let Some(sandbox) = sandbox_for("fstcompile", "libfst-tools") else {
        return;
    };
    for algorithm in ALGORITHMS {
        let build = format!("automaton words --hex --algorithm {algorithm}");
        let ours = count(&sandbox.stdout(&format!("{build} -o saved")), "states:");
        sandbox.write("att", sandbox.stdout(&format!("{build} --format att")));
        tool(&sandbox, "fstcompile --acceptor att fst");
        assert_eq!(count(&tool(&sandbox, "fstinfo fst"), "# of states"), ours);

        tool(&sandbox, "fstminimize fst least");
        let least = count(&tool(&sandbox, "fstinfo least"), "# of states");
        assert_eq!(
            count(&sandbox.stdout("convert att --minimize"), "states:"),
            least
        );
        match algorithm {
            "minimal" | "dawg" => assert_eq!(least, ours),
            "ac" | "trie" => assert!(least < ours),
            _ => {}
        }
        sandbox.write("printed", tool(&sandbox, "fstprint --acceptor least"));
        assert_eq!(sandbox.stdout("equivalent printed saved"), "");
    }
}

#[test]
fn openfst_reads_our_nfas_and_we_read_its_weights() {
    let Some(sandbox) = sandbox_for("fstcompile", "libfst-tools") else {
        return;
    };
    let two_starts = r#"{"starts": [0, 1], "finals": [2], "transitions": [
        {"from": 0, "to": 2, "bytes": [0, 255]}, {"from": 1, "to": 2, "epsilon": true},
        {"from": 1, "to": 3, "bytes": [97]}]}"#;
    sandbox.write("json", two_starts);
    for name in ["nfa", "json"] {
        sandbox.write(
            "att",
            sandbox.stdout(&format!("convert {name} --format att")),
        );
        tool(&sandbox, "fstcompile --acceptor att fst");
        tool(
            &sandbox,
            "fstmap --map_type=times --weight=0.5 fst weighted",
        );
        tool(&sandbox, "fstrmepsilon fst plain");
        for fst in ["weighted", "plain", "--show_weight_one fst"] {
            sandbox.write(
                "printed",
                tool(&sandbox, &format!("fstprint --acceptor {fst}")),
            );
            assert_eq!(sandbox.stdout(&format!("equivalent printed {name}")), "");
        }
    }
    sandbox.fails("convert fst", "fst: line 1: this is a binary OpenFst file");
}

#[test]
fn graphviz_draws_every_state() {
    let Some(sandbox) = sandbox_for("dot", "graphviz") else {
        return;
    };
    let builds =
        ["minimal", "dawg"].map(|name| format!("automaton words --hex --algorithm {name}"));
    for command in builds.iter().map(String::as_str).chain(["convert nfa"]) {
        sandbox.write("dot", sandbox.stdout(&format!("{command} --format dot")));
        let picture = tool(&sandbox, "dot -Tsvg dot");
        let states = count(&sandbox.stdout(command), "states:");
        assert_eq!(
            picture.matches("class=\"node\"").count(),
            states,
            "{command}"
        );
    }
}
