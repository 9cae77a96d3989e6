//! Files that are overwritten or truncated while the command runs.

use std::io::{BufRead, BufReader, Read};
use std::process::Stdio;

use crate::sandbox::{Run, Sandbox};

/// Runs the command until it has printed a line, rewrites `name` in place, and lets it finish. It
/// cannot have finished before, as it prints far more than a pipe and its own buffers hold.
fn run_while_rewriting(sandbox: &Sandbox, arguments: &str, name: &str, contents: &[u8]) -> Run {
    let mut command = sandbox.command(arguments);
    let mut child = command
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut pipe, mut stdout) = (BufReader::new(child.stdout.take().unwrap()), String::new());
    pipe.read_line(&mut stdout).unwrap();
    sandbox.write(name, contents);
    pipe.read_to_string(&mut stdout).unwrap();
    Run {
        stdout,
        ..child.wait_with_output().unwrap().into()
    }
}

#[test]
fn a_saved_file_is_needed_only_at_the_start() {
    let sandbox = Sandbox::new();
    sandbox.write("text", "ushers\n".repeat(400_000));
    sandbox.write(
        "many",
        String::from_iter((0..400_000).map(|number| format!("{number}\n"))),
    );
    for (build, search) in [
        ("build words -o saved", "find -a saved text"),
        ("build words -o saved", "grep -a saved text"),
        (
            "build words -o saved",
            "replace -a saved --with longer text",
        ),
        ("set build many -o saved", "set list saved"),
    ] {
        for contents in [&[][..], &[0xff; 1 << 16]] {
            sandbox.stdout(build);
            let expected = sandbox.stdout(search);
            let run = run_while_rewriting(&sandbox, search, "saved", contents);
            assert!((run.status, run.stdout) == (0, expected), "{search}");
        }
    }
}

#[test]
fn a_truncated_text_ends_early() {
    let sandbox = Sandbox::new();
    sandbox.stdout("automaton words --algorithm minimal -o dfa");
    let text = ">ushers\nushers\n".repeat(600_000);
    for search in [
        "find -e s --plain text",
        "find -e s --plain --threads 2 text",
        "find -e s --fasta text",
        "grep s text",
        "replace -e s --plain --with longer text",
        "scan dfa text",
    ] {
        sandbox.write("text", &text);
        let whole = sandbox.stdout(search);
        let run = run_while_rewriting(&sandbox, search, "text", b"");
        assert_eq!((run.status, &*run.stderr), (0, ""), "{search}");
        // The text may end within a line.
        let (lines, _) = run.stdout.trim_end().rsplit_once('\n').unwrap();
        assert!(
            run.stdout.len() < whole.len() && whole.starts_with(lines),
            "{search}"
        );
    }
}
