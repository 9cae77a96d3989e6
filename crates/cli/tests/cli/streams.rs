//! Texts as they come: pipes, gzip, UTF-16 and the kernel's files.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;
use std::sync::mpsc;
use std::time::Duration;

use flate2::write::GzEncoder;

use crate::sandbox::Sandbox;

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn every_cut_between_gzip_members_gives_the_same_match() {
    let sandbox = Sandbox::new();
    for cut in 0..=6 {
        let (front, back) = b"a knot".split_at(cut);
        sandbox.write("text", [gzip(front), gzip(back)].concat());
        assert_eq!(sandbox.stdout("find -e knot text"), "2\t6\t0\tknot\n");
        assert_eq!(
            sandbox.stdout("find -e knot --threads 2"),
            "2\t6\t0\tknot\n"
        );
        assert_eq!(sandbox.stdout("replace -e knot --with bow"), "a bow");
    }
    assert_eq!(sandbox.stdout("find --hex -e 1f8b08 --raw --count"), "2\n");
}

#[test]
fn damaged_gzip_is_an_error_and_gives_no_count() {
    let sandbox = Sandbox::new();
    let mut bytes = gzip(b"ushers");
    sandbox.write("text", &bytes[..bytes.len() - 3]);
    sandbox.fails(
        "find -e he -c",
        "standard input: the gzip data is cut short",
    );
    *bytes.last_mut().unwrap() ^= 1;
    sandbox.write("text", bytes);
    sandbox.fails("find -e he -c text", "text: the gzip data is damaged");
}

#[test]
fn utf16_is_converted_if_it_has_a_mark_or_is_named() {
    let sandbox = Sandbox::new();
    for text in ["\u{feff}ushers", "ushers"] {
        let bytes: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        sandbox.write("packed", gzip(&bytes));
        sandbox.write("text", bytes);
        for (path, name) in [
            ("text", "text"),
            ("packed", "packed"),
            ("-", "standard input"),
        ] {
            let mut arguments = format!("-e he {path}");
            if text.is_ascii() {
                let advice = "convert it with 'iconv -f UTF-16LE -t UTF-8', or name its encoding with --text-encoding";
                sandbox.fails(
                    &format!("find {arguments}"),
                    &format!("{name}: the text is UTF-16LE; {advice}"),
                );
                arguments += " --text-encoding utf-16le";
            }
            assert_eq!(
                sandbox.stdout(&format!("find {arguments}")),
                "2\t4\t0\the\n"
            );
            assert_eq!(
                sandbox.stdout(&format!("replace --with x {arguments}")),
                "usxrs"
            );
        }
        assert_eq!(sandbox.stdout("find -e s --raw --count"), "2\n");
    }
}

#[test]
fn a_slow_pipe_is_answered_before_it_ends() {
    let sandbox = Sandbox::new();
    for (arguments, exchanges) in [
        (
            "find -e a -e knot",
            [("a", "0\t1\t0\ta"), (" knot\n", "2\t6\t1\tknot")],
        ),
        (
            "find --fastq -e CC",
            [
                ("@a\nACC\n+\nIII\n", "a\t1\t3\t0\tCC"),
                ("@b\nCC\n+\nII\n", "b\t0\t2\t0\tCC"),
            ],
        ),
        (
            "find -n -iw --kind leftmost-longest -e otter -e a-very-long-phrase-that-never-comes",
            [
                ("an otter\n", "1\t3\t8\t0\totter"),
                ("OTTER\n", "2\t9\t14\t0\totter"),
            ],
        ),
        (
            "replace -iw --with x -e otter -e a-very-long-phrase-that-never-comes",
            [("an otter\n", "an x"), ("a OTTER\n", "a x")],
        ),
        (
            "find -e CC",
            [
                (">r\nACGTACGTACGTC\nC\n", "r\t12\t14\t0\tCC"),
                ("C\n", "r\t13\t15\t0\tCC"),
            ],
        ),
    ] {
        let mut command = sandbox.command(arguments);
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut stdin = child.stdin.take().unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
        let (sender, answers) = mpsc::channel();
        std::thread::spawn(move || lines.try_for_each(|line| sender.send(line.unwrap())));
        for (piece, expected) in exchanges {
            stdin.write_all(piece.as_bytes()).unwrap();
            // The limit only turns a hang into a failure.
            assert_eq!(
                answers.recv_timeout(Duration::from_secs(30)).unwrap(),
                expected
            );
        }
        drop(stdin);
        assert!(child.wait().unwrap().success());
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_file_that_claims_to_be_empty_is_read() {
    assert_eq!(
        Sandbox::new().stdout("find -e Name: /proc/self/status"),
        "0\t5\t0\tName:\n"
    );
}
