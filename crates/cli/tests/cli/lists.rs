//! The options that say how a word list is read.

use crate::sandbox::Sandbox;

fn command(list: &str) -> String {
    format!("automaton --algorithm trie --format dot {list}")
}

#[test]
fn each_option_gives_the_words_of_a_plain_list() {
    let sandbox = Sandbox::new();
    for (options, saved, plain) in [
        ("--encoding latin1", &b"caf\xe9"[..], "café"),
        ("--trim", b" he \rshe\t", "he\nshe"),
        ("--hex", b"68 65", "he"),
        ("--column word --label-column 1", b"n;word\n1;he", "he"),
        ("--column 2 --header --delimiter |", b"n|word\n1|he", "he"),
        ("--column 2 --delimiter tab", b"1\the", "he"),
        ("--list-format fasta", b">a\nh\ne", "he"),
        ("--list-format table", b"he,1", "he"),
        ("--both-strands", b"AAC", "AAC\nGTT"),
    ] {
        sandbox.write("text", saved);
        sandbox.write("plain", plain);
        let expected = sandbox.stdout(&command("plain"));
        for path in ["text", "-"] {
            assert_eq!(
                sandbox.stdout(&command(&format!("{path} {options}"))),
                expected,
                "{options}"
            );
        }
    }
}

#[test]
fn fasta_can_be_read_as_lines() {
    let sandbox = Sandbox::new();
    sandbox.write("list", ">a\nAC\n>b\nGT");
    for (options, first_line) in [("", "words: 2\n"), (" --list-format lines", "words: 4\n")] {
        let summary = sandbox.stdout(&format!("automaton list --algorithm trie{options}"));
        assert!(summary.starts_with(first_line), "{summary}");
    }
}

#[test]
fn each_warning_comes_once_and_names_its_line_and_option() {
    let sandbox = Sandbox::new();
    sandbox.write("list.csv", b"a\nb\xe9\nc \nd\xe9 \ne,f\ng,h");
    let run = sandbox.run(&command("list.csv"));
    assert_eq!(
        (run.status, run.stderr.lines().count()),
        (0, 3),
        "{}",
        run.stderr
    );
    for (warning, (line, option)) in
        run.stderr
            .lines()
            .zip([(2, "--encoding"), (5, "--column"), (3, "--trim")])
    {
        let start = format!("dictomata: list.csv: warning: line {line}: ");
        assert!(
            warning.starts_with(&start) && warning.contains(option),
            "{warning}"
        );
    }
}

#[test]
fn errors_name_the_option_that_helps() {
    let sandbox = Sandbox::new();
    sandbox.write("large", vec![b'\n'; (1 << 20) + 1]);
    sandbox.fails(
        &command("large --max-list-size 1"),
        "large: the list is larger than the limit of 1048576 bytes; --max-list-size raises it",
    );
    sandbox.write("table", "a;1,5");
    sandbox.fails(
        &command("table --column 1"),
        "table: the fields could be separated by commas or by semicolons; choose with --delimiter",
    );
}

#[test]
fn lists_and_typed_words_mix_in_every_command() {
    let sandbox = Sandbox::new();
    sandbox.write("more.json", r#"["us"]"#);
    let (sources, ids) = ("-f more.json -e rs -f words", ["0", "3", "2", "4", "1"]);
    let found = sandbox.stdout(&format!("find {sources}"));
    assert!(
        found
            .lines()
            .map(|line| line.split('\t').nth(2).unwrap())
            .eq(ids)
    );
    sandbox.stdout(&format!("build {sources} -o saved"));
    assert_eq!(sandbox.stdout("find -a saved"), found);
    assert_eq!(sandbox.stdout(&format!("replace {sources} --with _")), "__");
    assert!(
        sandbox
            .stdout(&format!("automaton {sources} --algorithm trie"))
            .starts_with("words: 5\n")
    );
    sandbox.stdout("set build words more.json -e rs -o set");
    assert_eq!(sandbox.stdout("set list set"), "he\nhers\nrs\nshe\nus\n");
    assert_eq!(
        sandbox
            .stdout(&format!("set rank set {sources}"))
            .lines()
            .count(),
        5
    );
    sandbox.fails("find -f - -f - text", "standard input: it cannot hold both");
}

#[test]
fn a_hosts_file_is_read_and_a_comment_is_warned_of() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "hosts",
        "# blocked\n127.0.0.1  ads.example\n::1\t\tbad.example\n",
    );
    sandbox.stdout("set build hosts --comments --delimiter blanks --column 2 -o set");
    assert_eq!(sandbox.stdout("set list set"), "ads.example\nbad.example\n");
    assert!(
        sandbox
            .run("find -f hosts")
            .stderr
            .ends_with("--comments skips such lines\n")
    );
    sandbox.write("rules", "she=>it\n");
    assert_eq!(
        sandbox.stdout("replace -f rules --delimiter => --label-column 2 --with-labels"),
        "uitrs"
    );
}
