//! `dictomata grep`: what GNU grep cannot be the judge of.

mod gnu;

use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use flate2::Compression;
use flate2::write::GzEncoder;

use crate::sandbox::{Run, Sandbox};

#[test]
fn an_empty_list_matches_nothing() {
    let sandbox = Sandbox::new();
    sandbox.write("text", "hi");
    for list in ["", "\n\r\n"] {
        sandbox.write("words", list);
        let run = sandbox.run("grep -f words");
        assert_eq!((run.status, &*run.stdout, &*run.stderr), (1, "", ""));
        assert_eq!(sandbox.stdout("grep -v -f words"), "hi\n");
    }
}

#[test]
fn bad_sources_are_named() {
    let sandbox = Sandbox::new();
    sandbox.fails("grep", "grep: no words");
    sandbox.fails("grep -f -", "standard input: it cannot hold both");
    for arguments in [
        "-a words",
        "-a he text",
        "-ai he text",
        "-a -e he text",
        "he text -a",
        "-e he -a text",
    ] {
        let run = sandbox.run(&format!("grep {arguments}"));
        assert!(
            run.status == 2 && run.stderr.ends_with("type --text\n"),
            "{arguments}: {}",
            run.stderr
        );
    }
}

#[test]
fn a_saved_matcher_serves_every_flag() {
    let sandbox = Sandbox::new();
    sandbox.write("text", "ushers\nSHE\nhe is\nhers\nno\n");
    sandbox.run("build words -o saved");
    for flags in ["-n", "-i", "-w", "-iw", "-x", "-ix", "-ob", "-vc"] {
        let expected = sandbox.stdout(&format!("grep {flags} -f words"));
        assert_eq!(sandbox.stdout(&format!("grep {flags} -a saved")), expected);
    }
}

#[test]
fn no_match_crosses_the_end_of_a_line() {
    let sandbox = Sandbox::new();
    sandbox.write("text", "a\nb\nc\n");
    sandbox.write("words", "610a62\n0a\n63\n");
    let matcher = dictomata::Matcher::new(["a\nb", "\n", "c"]).unwrap();
    matcher.save(sandbox.path("saved")).unwrap();
    assert_eq!(sandbox.stdout("grep --hex -f words"), "c\n");
    assert_eq!(sandbox.stdout("grep -a saved"), "c\n");
}

#[test]
fn gzip_is_unpacked_and_utf16_converted_unless_raw() {
    let sandbox = Sandbox::new();
    let mut packer = GzEncoder::new(Vec::new(), Compression::default());
    packer.write_all(b"no\nushers\n").unwrap();
    let packed = packer.finish().unwrap();
    sandbox.write("packed", &packed);
    assert_eq!(sandbox.stdout("grep -nb he packed"), "2:3:ushers\n");

    sandbox.write("cut", &packed[..packed.len() - 4]);
    let run = sandbox.run("grep he cut");
    assert_eq!((run.status, &*run.stdout), (2, "ushers\n"));
    assert_eq!(run.stderr, "dictomata: cut: the gzip data is cut short\n");

    sandbox.write("wide", b"\xff\xfeh\0e\0\n\0");
    assert_eq!(sandbox.stdout("grep he wide"), "he\n");
    assert_eq!(sandbox.stdout("grep --raw -c h wide"), "1\n");
}

#[test]
fn a_late_zero_byte_ends_the_printing() {
    let sandbox = Sandbox::new();
    sandbox.write("text", format!("he\n{}\0\nshe\n", "no\n".repeat(100_000)));
    let run = sandbox.run("grep he text");
    assert_eq!((run.status, &*run.stdout), (0, "he\n"));
    assert_eq!(run.stderr, "dictomata: text: binary file matches\n");
}

#[test]
fn the_output_is_not_searched() {
    let sandbox = Sandbox::new();
    let output = File::create(sandbox.path("found")).unwrap();
    let mut command = sandbox.command("grep he text found");
    let run = Run::from(command.stdout(output).output().unwrap());
    assert_eq!(run.status, 2);
    assert_eq!(
        run.stderr,
        "dictomata: found: input file is also the output\n"
    );
}

#[test]
fn a_line_on_an_open_pipe_is_answered() {
    let sandbox = Sandbox::new();
    let mut command = sandbox.command("grep -n -A1 -m2 he");
    let mut child = (command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()).unwrap();
    let (mut pipe, output) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, answers) = mpsc::channel();
    thread::spawn(move || (BufReader::new(output).lines()).try_for_each(|line| sender.send(line)));
    // The wait only keeps a failure from hanging the tests.
    let answer = || answers.recv_timeout(Duration::from_secs(60));
    for (sent, expected) in [
        ("he\n", "1:he"),
        ("no\nsh", "2-no"),
        ("e\n", "3:she"),
        ("x\n", "4-x"),
    ] {
        pipe.write_all(sent.as_bytes()).unwrap();
        assert_eq!(answer().unwrap().unwrap(), expected);
    }
    assert_eq!(answer().unwrap_err(), mpsc::RecvTimeoutError::Disconnected);
    assert!(child.wait().unwrap().success());
}

#[test]
fn whole_lines_are_told_from_lines_with_the_same_outline() {
    let sandbox = Sandbox::new();
    let lines = |step| String::from_iter((0..30_000).step_by(step).map(|n| format!("{n}\n")));
    sandbox.write("text", lines(1) + "\n");
    for step in [7, 1_001] {
        sandbox.write("words", lines(step));
        assert_eq!(sandbox.stdout("grep -x -f words"), lines(step));
    }
}

#[test]
fn a_file_has_no_line_that_it_lacks() {
    let sandbox = Sandbox::new();
    sandbox.write("old", "\u{feff}he\r\n\r\nshe\n\nhers\r\n");
    let run = sandbox.run("grep -vxf old old");
    assert_eq!((run.status, &*run.stdout), (1, ""));
    sandbox.write("text", "he\nnew\r\nhers\r\n");
    assert_eq!(sandbox.stdout("grep -vxf old"), "new\r\n");
}

#[test]
fn word_in_full_takes_a_word() {
    assert_eq!(
        Sandbox::new().stdout("grep --word he --word=x text"),
        "ushers\n"
    );
}

#[cfg(target_os = "linux")]
#[test]
fn after_the_limit_standard_input_is_left_after_the_last_match() {
    let sandbox = Sandbox::new();
    sandbox.write("text", "skip\nhe\nno\nshe\nrest\nhers");
    for (flags, expected) in [
        ("-m2", "he\nshe\n-rest\nhers"),
        ("-m1 -A1", "he\nno\n-no\nshe\nrest\nhers"),
        ("-cvm1", "1\n-she\nrest\nhers"),
        ("-cm3", "3\n-"),
    ] {
        let line = format!("{{ read first; \"$0\" grep {flags} he; printf -- -; cat; }} <text");
        assert_eq!(sandbox.shell(&line).stdout, expected, "{flags}");
    }
}
