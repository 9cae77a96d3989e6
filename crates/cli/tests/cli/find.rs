//! `find`: its sources, kinds, texts and failures.

use std::io::Write;
use std::process::Stdio;

use crate::sandbox::{Run, Sandbox};

const USHERS: &str = "1\t4\t1\tshe\n2\t4\t0\the\n2\t6\t2\thers\n";

#[test]
fn every_source_finds_the_same_in_a_file_and_in_standard_input() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.stdout("build words -o saved"), "");
    for source in ["-f words", "-e he -e she -e hers", "-a saved"] {
        for text in [" text", " -", ""] {
            assert_eq!(sandbox.stdout(&format!("find {source}{text}")), USHERS);
        }
    }
}

#[test]
fn each_kind_chooses_its_matches() {
    let sandbox = Sandbox::new();
    sandbox.write("text", "abcd");
    for (kind, expected) in [
        ("overlapping", "1\t2\t2\tb\n0\t3\t0\tabc\n0\t4\t1\tabcd\n"),
        ("earliest", "1\t2\t2\tb\n"),
        ("leftmost-longest", "0\t4\t1\tabcd\n"),
        ("leftmost-first", "0\t3\t0\tabc\n"),
    ] {
        let find = format!("find -e abc -e abcd -e b --kind {kind}");
        assert_eq!(sandbox.stdout(&find), expected);
        let count = format!("{}\n", expected.lines().count());
        assert_eq!(sandbox.stdout(&format!("{find} --count")), count);
    }
}

#[test]
fn several_texts_are_named_and_an_unreadable_one_stops_nothing() {
    let sandbox = Sandbox::new();
    sandbox.write("empty", "");
    assert_eq!(
        sandbox.stdout("find -f words --count text empty"),
        "text\t3\nempty\t0\n"
    );

    let run = sandbox.run("find -e she missing . text");
    assert_eq!((run.status, &*run.stdout), (2, "text\t1\t4\t0\tshe\n"));
    let places: Vec<_> = run
        .stderr
        .lines()
        .map(|line| line.split(": ").nth(1))
        .collect();
    assert_eq!(places, [Some("missing"), Some(".")]);
}

#[test]
fn finding_nothing_is_status_one() {
    let sandbox = Sandbox::new();
    sandbox.write("empty", "");
    for (arguments, expected) in [
        ("find -e -x", ""),
        ("find -f empty", ""),
        ("find -e x --count", "0\n"),
    ] {
        let run = sandbox.run(arguments);
        assert_eq!((run.status, &*run.stdout, &*run.stderr), (1, expected, ""));
    }
}

#[test]
fn words_come_from_fasta_or_standard_input() {
    let sandbox = Sandbox::new();
    sandbox.write("genes.fa", ">one\nsh\ne\n");
    assert_eq!(sandbox.stdout("find -f genes.fa"), "1\t4\t0\tshe\tone\n");
    assert_eq!(sandbox.stdout("find -f - text"), "0\t6\t0\tushers\n");
}

#[test]
fn bad_input_gets_one_line() {
    let sandbox = Sandbox::new();
    sandbox.write("genes.fa", ">one\nAC\n>two\n");
    sandbox.fails("find -f missing", "missing: ");
    sandbox.fails("find -a missing", "missing: ");
    sandbox.fails("find -a words", "words: not a dictomata file");
    sandbox.fails("find -e he -e ", "-e: the word at index 1 is empty");
    sandbox.fails(
        "find -f genes.fa",
        "genes.fa: line 3: the FASTA record has an empty",
    );
    sandbox.fails("find -f -", "standard input: it cannot hold both");
}

#[test]
fn a_wrong_command_line_is_status_two() {
    let sandbox = Sandbox::new();
    for arguments in ["find text", "find -e a -a words", "find -e a --kind best"] {
        let run = sandbox.run(arguments);
        assert_eq!((run.status, &*run.stdout), (2, ""), "{arguments}");
    }
}

#[test]
fn output_longer_than_the_buffer_is_complete() {
    let sandbox = Sandbox::new();
    sandbox.write("text", "a".repeat(30_000));
    let lines = (0..30_000).map(|start| format!("{start}\t{}\t0\ta\n", start + 1));
    assert!(sandbox.stdout("find -e a text") == lines.collect::<String>());
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let sandbox = Sandbox::new();
    sandbox.write("text", "a".repeat(1_000_000));
    let mut command = sandbox.command("find -e a text");
    let mut child = command
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let run = Run::from(child.wait_with_output().unwrap());
    assert_eq!((run.status, &*run.stderr), (0, ""));
}

#[test]
#[cfg(unix)]
fn a_text_that_cannot_be_mapped_is_read_to_its_end() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command("find -e a --count /dev/stdin");
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    child
        .stdin
        .take()
        .unwrap()
        .write_all(&[b'a'; 1000])
        .unwrap();
    assert_eq!(child.wait_with_output().unwrap().stdout, b"1000\n");
}

#[test]
fn threads_print_the_same() {
    let sandbox = Sandbox::new();
    sandbox.write("text", format!("ushers{}", ".".repeat(994)).repeat(5000));
    for options in ["", " --count", " --kind leftmost-longest"] {
        let command = format!("find -f words text{options}");
        let expected = sandbox.stdout(&command);
        assert!(
            sandbox.stdout(&format!("{command} --threads 3")) == expected,
            "{options}"
        );
    }
}

#[test]
fn lines_are_numbered_and_directories_searched() {
    let sandbox = Sandbox::new();
    std::fs::create_dir_all(sandbox.path("tree/inner")).unwrap();
    sandbox.write("tree/b", "no\n\nshe\nhe");
    sandbox.write("tree/inner/a", "he");
    assert_eq!(
        sandbox.stdout("find -rn -e he tree"),
        "tree/b\t3\t5\t7\t0\the\ntree/b\t4\t8\t10\t0\the\ntree/inner/a\t1\t0\t2\t0\the\n"
    );
    assert_eq!(
        sandbox.stdout("find -n -e she --json tree/b"),
        "{\"line\":3,\"start\":4,\"end\":7,\"id\":0,\"word\":\"she\"}\n"
    );
    assert!(
        sandbox
            .stdout("find -rc -e ush")
            .starts_with("text\t1\ntree/b\t0\n")
    );
}

#[test]
fn texts_in_other_encodings_are_converted() {
    let sandbox = Sandbox::new();
    sandbox.write("text", b"caf\xe9\n");
    assert_eq!(
        sandbox.stdout("find -e café --text-encoding windows-1252"),
        "0\t5\t0\tcafé\n"
    );
    assert_eq!(sandbox.stdout("grep café --text-encoding latin1"), "café\n");
    sandbox.fails(
        "find -e x --text-encoding utf-8",
        "standard input: byte 3: not valid UTF-8",
    );
    sandbox.write("text", b"PK\x03\x04");
    assert!(sandbox.run("find -e x").stderr.contains("this is in zip"));
}

#[test]
fn exact_json_gives_any_bytes_back() {
    let sandbox = Sandbox::new();
    sandbox.write("text", b"\\\t\xff");
    let found = sandbox.stdout("find --hex -e 5c09 -e ff --exact-json");
    let words = found
        .lines()
        .map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap()["word"].take());
    assert!(words.eq([serde_json::json!("\\\t"), serde_json::json!({"hex": "ff"})]));
}
