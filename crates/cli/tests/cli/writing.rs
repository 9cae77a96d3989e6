//! Writes that fail or are killed.

use std::fs;

use crate::sandbox::Sandbox;

/// Each saves more than the one block that `ulimit -f 1` allows.
const SAVERS: [&str; 4] = [
    "build many",
    "set build many",
    "automaton many --algorithm ac",
    "convert chain.att",
];

fn with_large_inputs() -> Sandbox {
    let sandbox = Sandbox::new();
    let words = (1..500_u64).map(|n| format!("{}\n", n.pow(5)));
    sandbox.write("many", String::from_iter(words));
    let arcs = (0..500).map(|n| format!("{n} {} 98\n", n + 1));
    sandbox.write("chain.att", String::from_iter(arcs));
    sandbox.write("old", "precious");
    sandbox
}

#[test]
fn a_failed_save_leaves_the_old_file_and_no_other() {
    let sandbox = with_large_inputs();
    let file_count = || fs::read_dir(sandbox.path("")).unwrap().count();
    let before = file_count();
    for saver in SAVERS {
        for target in ["old", "new"] {
            let run = sandbox.shell(&format!(
                "trap '' XFSZ; ulimit -f 1; \"$0\" {saver} -o {target}"
            ));
            assert_eq!((run.status, &*run.stdout), (2, ""), "{saver}");
            assert!(
                run.stderr
                    .starts_with(&format!("dictomata: {target}: File too large"))
            );
        }
        sandbox.fails(&format!("{saver} -o /dev/full"), "/dev/full: No space left");
        assert_eq!(fs::read(sandbox.path("old")).unwrap(), b"precious");
        assert_eq!(file_count(), before);
    }
}

#[test]
fn a_save_killed_half_way_leaves_the_old_file() {
    let sandbox = with_large_inputs();
    for saver in SAVERS {
        // The size limit kills at a known point of the write, as no timer could.
        let line = format!("ulimit -c 0; ulimit -f 1; \"$0\" {saver} -o old; kill -l $?");
        assert_eq!(sandbox.shell(&line).stdout, "XFSZ\n", "{saver}");
        assert_eq!(fs::read(sandbox.path("old")).unwrap(), b"precious");
    }
}

#[test]
fn every_command_reports_a_failed_write_to_standard_output() {
    let sandbox = Sandbox::new();
    sandbox.stdout("set build words -o set");
    sandbox.stdout("automaton words --algorithm ac -o dfa");
    sandbox.write("graph", sandbox.stdout("borders skeleton aba"));
    for command in [
        "--help",
        "--version",
        "help set",
        "find -h",
        "grep --help",
        "completions bash",
        "find -e he text",
        "find -e he --threads 2 text",
        "find -e absent -c <text",
        "grep he text",
        "grep -c absent text",
        "replace -e he --with x text",
        "inspect set",
        "automaton words --algorithm ac",
        "convert dfa --format att",
        "convert dfa --format json",
        "convert dfa --format dot",
        "equivalent dfa set",
        "scan dfa text",
        "set contains set he",
        "set rank set he",
        "set word set 0",
        "set list set",
        "set prefixes set hers",
        "set fuzzy set he",
        "set union set set",
        "borders array aba",
        "borders check 1",
        "borders skeleton aba",
        "borders check-graph graph",
        "borders count 3",
        "borders generate 30",
    ] {
        for (redirection, cause) in [
            (">/dev/full", "No space left"),
            ("1<words", "Bad file"),
            (">&-", "it is closed"),
        ] {
            let run = sandbox.shell(&format!("\"$0\" {command} {redirection}"));
            assert_eq!(run.status, 2, "{command} {redirection}");
            let message = format!("dictomata: standard output: {cause}");
            assert!(run.stderr.contains(&message), "{command}: {}", run.stderr);
        }
    }
}

#[test]
fn a_saved_file_can_go_to_standard_output_and_replaces_nothing_there() {
    let sandbox = with_large_inputs();
    for saver in SAVERS {
        sandbox.run(&format!("{saver} -o new"));
        let expected = [b"precious", &fs::read(sandbox.path("new")).unwrap()[..]].concat();
        for target in ["-", "/dev/stdout", "/dev/fd/3 3>&1 >/dev/null"] {
            let run = sandbox.shell(&format!("cp old log; \"$0\" {saver} >>log -o {target}"));
            assert_eq!((run.status, &*run.stderr), (0, ""));
            assert!(
                fs::read(sandbox.path("log")).unwrap() == expected,
                "{saver} -o {target}"
            );
        }
    }
}

#[test]
fn a_text_that_is_also_the_output_is_refused() {
    let sandbox = Sandbox::new();
    for command in [
        "replace -e he --with x <text",
        "replace -e he --with x text",
        "find -e he text",
    ] {
        let run = sandbox.shell(&format!("\"$0\" {command} >>text"));
        assert!(run.status == 2 && run.stderr.ends_with("input file is also the output\n"));
        assert_eq!(fs::read(sandbox.path("text")).unwrap(), b"ushers");
    }
}

#[test]
fn saving_keeps_the_owner_and_the_mode_and_respects_a_read_only_file() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};

    let (sandbox, mode) = (with_large_inputs(), fs::Permissions::from_mode);
    let path = sandbox.path("old");
    fs::set_permissions(&path, mode(0o444)).unwrap();
    sandbox.fails("build words -o old", "old: the file is read-only");
    assert_eq!(fs::read(&path).unwrap(), b"precious");

    fs::set_permissions(&path, mode(0o640)).unwrap();
    // Only root can give it away; for others it stays their own.
    let _ = chown(&path, Some(12), Some(34));
    let identity = || {
        fs::metadata(&path)
            .map(|own| (own.uid(), own.gid(), own.mode()))
            .unwrap()
    };
    let before = identity();
    sandbox.stdout("build words -o old");
    assert_eq!(identity(), before);
}

#[test]
fn progress_shows_on_a_terminal_and_not_on_a_pipe() {
    let sandbox = Sandbox::new();
    // The text ends only once the line has been seen, or after a minute.
    let wait = "for i in $(seq 600); do grep -qs searching screen && break; sleep 0.1; done";
    sandbox.write(
        "job",
        format!("{{ {wait}; echo he; }} | TERM=xterm \"$1\" find -e he"),
    );
    let run = sandbox.shell("script -qfc \"sh job '$0'\" screen </dev/null");
    if run.status == 127 {
        return crate::tools::leave_out("script", "bsdutils");
    }
    assert!(
        run.stdout.contains("searching standard input: "),
        "{:?}",
        run.stdout
    );
    assert!(
        run.stdout.ends_with("\r\x1b[K0\t2\t0\the\r\n"),
        "{:?}",
        run.stdout
    );
    let run = sandbox.shell("{ sleep 1.5; echo he; } | \"$0\" find -e he");
    assert_eq!((&*run.stdout, &*run.stderr), ("0\t2\t0\the\n", ""));
}
