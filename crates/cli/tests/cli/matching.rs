//! Text as people write it: the matching options, offsets, templates and counts.

use crate::sandbox::Sandbox;

/// The spans that `find` prints, from a list and from a matcher saved with the same options.
#[track_caller]
fn spans(options: &str, words: &str, text: &str) -> String {
    let sandbox = Sandbox::new();
    sandbox.write("words", words);
    sandbox.write("text", text);
    sandbox.write("innocent", "class\n");
    let found = sandbox.stdout(&format!("find -f words {options}"));
    sandbox.stdout(&format!("build words -o saved {options}"));
    assert_eq!(sandbox.stdout("find -a saved --threads 2 text"), found);
    sandbox.stdout("build words -o plain");
    assert_eq!(sandbox.stdout(&format!("find -a plain {options}")), found);
    let span = |line: &str| Vec::from_iter(line.split('\t').take(2)).join("..");
    Vec::from_iter(found.lines().map(span)).join(" ")
}

#[test]
fn each_option_works_from_a_list_and_saved() {
    assert_eq!(
        spans(
            "--word-chars .-",
            "ads.example",
            "my-ads.example ads.example"
        ),
        "15..26"
    );
    assert_eq!(spans("--word-chars -", "ads", "my-ads ads"), "7..10");
    assert_eq!(spans("--script-boundaries", "ad", "看ad吧 road"), "3..5");
    assert_eq!(spans("--normalize nfc", "café", "un cafe\u{301}"), "3..9");
    assert_eq!(
        spans("--normalize NFKC", "file", "ﬁle ｆｉｌｅ"),
        "0..5 6..18"
    );
    assert_eq!(spans("--ignore-accents -i", "malaga", "MÁLAGA"), "0..7");
    assert_eq!(
        spans("--flexible-space", "sea otter", "sea \n otter"),
        "0..11"
    );
    assert_eq!(spans("--except innocent", "ass", "class ass"), "6..9");
}

#[test]
fn grep_keeps_to_its_lines_and_to_every_word() {
    let sandbox = Sandbox::new();
    sandbox.write("words", "sea otter\n");
    sandbox.write("text", "sea\notter\nsea \t otter\n");
    assert_eq!(
        sandbox.stdout("grep -f words --flexible-space"),
        "sea \t otter\n"
    );
    assert_eq!(
        sandbox.stdout("grep -xf words --flexible-space"),
        "sea \t otter\n"
    );
    // `as` is only there inside the exception, but the word that holds it reaches out.
    sandbox.write("innocent", "las\n");
    sandbox.write("text", "lass\nlas\n");
    assert_eq!(
        sandbox.stdout("grep -e as -e ass --except innocent"),
        "lass\n"
    );
    sandbox.fails(
        "grep -e as --except -",
        "--except: the exceptions must be in a file",
    );
    sandbox.fails("build words --except innocent -o innocent", "innocent");
}

#[test]
fn offsets_can_count_characters() {
    let sandbox = Sandbox::new();
    sandbox.write("text", "é 🙂 otter");
    for (unit, span) in [("bytes", "8\t13"), ("chars", "4\t9"), ("utf16", "5\t10")] {
        let found = sandbox.stdout(&format!("find -e otter --threads 2 --offsets {unit} text"));
        assert_eq!(found, format!("{span}\t0\totter\n"));
    }
}

#[test]
fn a_template_puts_the_match_in_as_it_was_written() {
    let sandbox = Sandbox::new();
    sandbox.write("text", "an Otter");
    let replace = "replace -e otter -i --template";
    assert_eq!(
        sandbox.stdout(&format!("{replace} <b>{{match}}</b>")),
        "an <b>Otter</b>"
    );
    sandbox.fails(
        &format!("{replace} {{name}}"),
        "--template: \"{name}\" at byte 0",
    );
    sandbox.fails(
        &format!("{replace} {{label}}"),
        "--template: the words have no labels",
    );
    sandbox.write("text", "找代购看ad吧 road");
    let masked = sandbox.stdout("replace -e 代购 -e ad --script-boundaries --mask *");
    assert_eq!(masked, "找**看**吧 road");
}

#[test]
fn words_are_counted_in_the_order_of_the_list() {
    let sandbox = Sandbox::new();
    sandbox.write("text", "b a b");
    let find = "find -e a -e b -e c --count-words";
    assert_eq!(sandbox.stdout(find), "1\ta\n2\tb\n");
    assert_eq!(
        sandbox.stdout(&format!("{find} --threads 2 text words")),
        "text\t1\ta\ntext\t2\tb\n"
    );
    assert_eq!(
        sandbox.stdout("find -e b --count-words --json"),
        "{\"count\":2,\"id\":0,\"word\":\"b\"}\n"
    );
    assert_eq!(sandbox.run("find -e c --count-words").status, 1);
}

#[test]
fn a_miss_by_spelling_is_warned_of_once() {
    let sandbox = Sandbox::new();
    sandbox.write("words", "café\nsea otter\n");
    for (text, option) in [
        ("un cafe\u{301}", "--normalize nfc"),
        ("sea\u{A0}otter", "--flexible-space"),
    ] {
        sandbox.write("text", "plain\n".repeat(50_000) + text);
        for command in ["find", "grep", "replace --mask *"] {
            let run = sandbox.run(&format!("{command} -f words text text"));
            assert_eq!(
                (run.status, run.stderr.lines().count()),
                (1, 1),
                "{command}"
            );
            assert!(
                run.stderr.starts_with("dictomata: text: warning:") && run.stderr.contains(option)
            );
            sandbox.stdout(&format!("{command} -f words {option} text"));
        }
    }
}
