//! Lists as they are published: with comments, odd delimiters and stray quotes, or as JSON.

use wordlist::{Delimiter, Format, Reader};

use crate::outcome;

/// `column` is `WORDS` or `WORDS/LABELS`, and either may be empty.
fn columns(column: &str) -> Reader {
    let (words, labels) = column.split_once('/').unwrap_or((column, ""));
    let reader = match words {
        "" => Reader::new(),
        _ => Reader::new().column(words.parse().unwrap()),
    };
    match labels {
        "" => reader,
        _ => reader.label_column(labels.parse().unwrap()),
    }
}

#[test]
fn comments_are_skipped_or_warned_of() {
    let (text, skipping) = ("# animals\n#\notter", Reader::new().comments(true));
    assert_eq!(outcome(&skipping, text), "otter");
    let warned = "# animals|#|otter|line 1: a line that starts with '#' is taken for a word";
    assert_eq!(outcome(&Reader::new(), text), warned);
    assert_eq!(outcome(&Reader::new(), "#rust\n#2024\n"), "#rust|#2024");
    assert_eq!(
        outcome(&Reader::new().format(Format::Lines), text),
        "# animals|#|otter"
    );
    assert_eq!(
        outcome(&skipping, "\u{feff}#a\r  # b\n# c\r\nC# \n"),
        "C# |line 4: white space around a word or label is kept"
    );
    assert_eq!(
        outcome(&skipping, "# primers\n>a\nGATTACAGATTACA\n"),
        "GATTACAGATTACA=a"
    );
}

#[test]
fn any_string_or_blanks_can_be_the_delimiter() {
    let hosts = columns("2").comments(true).delimited_by(Delimiter::Blanks);
    let text = "# blocked\n127.0.0.1  ads.example\n ::1\t\tbad.example # why \n";
    assert_eq!(outcome(&hosts, text), "ads.example|bad.example");
    assert_eq!(
        outcome(&columns("1").delimiter(b'/'), "otter\nseal/MS\n\"tis/S"),
        "otter|seal|\"tis"
    );
    let arrows = columns("/2").delimited_by(Delimiter::String("=>".into()));
    assert_eq!(
        outcome(&arrows, "colour=>color\r\na=b=>c=>d"),
        "colour=color|a=b=c"
    );
}

#[test]
fn tables_with_stray_quotes_titles_and_ragged_rows() {
    let above = |line| format!("otter|line {line}: the rows above this header are skipped");
    for (column, text, expected) in [
        ("1", "\"tis\t1\notter\t2\n12\"\t3", "\"tis|otter|12\""),
        (
            "1",
            "\"tis\notter\n12\"",
            "tis\notter\n12|line 1: a word in quotes takes in the rows after it",
        ),
        ("1", "\"tis\t1\n12\"\t3", "\"tis|12\""),
        ("1", "\"\t1\notter\t2\n\"\t3", "\"|otter|\""),
        ("2", "1\t\"two\nlines\"\n2\tb", "two\nlines|b"),
        (
            "1",
            "\"tis,1\notter,2\n12\",3",
            "tis,1\notter,2\n12|line 1: a word in quotes takes in the rows after it",
        ),
        (
            "name",
            "name\nAT&amp;T\nLee, Ann\n\"Kim, Bo\"",
            "AT&amp;T|Lee, Ann|Kim, Bo",
        ),
        (
            "2/1",
            "Long name\tACGT\nShort\t\t\tTTGA\n",
            "ACGT=Long name|TTGA=Short",
        ),
        ("1/2", "otter\t\t1\nseal\t\t2\n", "otter=1|seal=2"),
        ("1/2", "otter\t\tx\nseal\t2\ty\n", "otter=|seal=2"),
        ("name", " NAME ,kind,,\notter,a,,\n", "otter"),
        ("name", "#name\tkind\notter\ta\n", "otter"),
        (
            "1",
            "otter,1\nseal,2,3\n",
            "otter|seal|line 2: the row has more fields than the first",
        ),
        (
            "name",
            &format!("{}name;kind\notter;a", "# a, b\n".repeat(20)),
            &above(21),
        ),
    ] {
        assert_eq!(outcome(&columns(column), text), expected, "{text:?}");
    }
    assert_eq!(
        outcome(&columns("1").header(true), "Animals\nname,kind\notter,a"),
        above(2)
    );
    assert_eq!(
        outcome(&columns("1").header(true), "name\nAT&amp;T"),
        "AT&amp;T"
    );
}

#[test]
fn json_in_each_shape() {
    for (column, text, expected) in [
        ("", r#"["otter", "se\u00e1l", null, 12]"#, "otter|seál|12"),
        (
            "",
            r#"{"seal": "b", "otter": 1.50, "seal": null}"#,
            "seal=b|otter=1.50|seal=",
        ),
        (
            "name/kind",
            r#"[{"kind": "a", "Name": "otter"}, {"other": 1}]"#,
            "otter=a",
        ),
        (
            "name",
            "{\"name\":\"otter\"}\n\n{\"name\":\"seal\"}\n",
            "otter|seal",
        ),
        ("name", r#"{"name": "otter"}"#, "otter"),
        (
            "name",
            r#"{"count": 1, "data": [{"name": "otter"}]}"#,
            "otter",
        ),
        ("words", r#"{"words": ["otter"], "other": []}"#, "otter"),
        ("/2", r#"[["otter", "a"], ["seal", "b"]]"#, "otter=a|seal=b"),
        ("", "[]", ""),
        (
            "",
            "[\n{\"a\":1}]",
            r#"line 2: the words could be any part of "{\"a\":1}""#,
        ),
        (
            "",
            r#"{"a":["b"]}"#,
            r#"line 1: the words could be any part of "{\"a\":[\"b\"]}""#,
        ),
        (
            "b",
            r#"[{"a":1}]"#,
            r#"no column is named "b"; the first row is "{\"a\":1}""#,
        ),
        (
            "a/b",
            "[{\"a\":1,\"b\":2},\n{\"a\":1}]",
            r#"line 2: the row has no key "b""#,
        ),
        (
            "a",
            "[{\"a\":\"x\"},\n{\"a\":[]}]",
            r#"line 2: expected a string, found "[]""#,
        ),
        ("", "[\"a\",\n]", "line 2: not valid JSON: expected value"),
    ] {
        assert_eq!(
            outcome(&columns(column).format(Format::Json), text),
            expected,
            "{text}"
        );
    }
    assert_eq!(
        outcome(&Reader::new(), r#"["a"]"#),
        r#"["a"]|line 1: looks like JSON, but each line is one word"#
    );
    assert_eq!(outcome(&columns("a"), r#"{"a":"x"}"#), "x");
}

#[test]
fn a_name_says_json_and_whether_it_has_rows() {
    let folder = tempfile::tempdir().unwrap();
    let open = |name| {
        std::fs::write(folder.path().join(name), r#"{"name":"otter"}"#).unwrap();
        Reader::new().open(folder.path().join(name))
    };
    assert_eq!(open("a.JSON").unwrap().label(0), Some(&b"otter"[..]));
    for name in ["a.jsonl", "a.ndjson"] {
        assert!(matches!(
            open(name),
            Err(wordlist::Error::MissingColumn { .. })
        ));
    }
}

#[test]
fn lists_join_and_keep_their_labels() {
    let mut list = Reader::new().parse("a").unwrap();
    assert!(list.labelled().is_none());
    list.append(columns("1/2").parse("b,x").unwrap());
    list.append(Reader::new().parse("c").unwrap());
    let expected = [(&b"a"[..], &b"a"[..]), (b"b", b"x"), (b"c", b"c")];
    assert!(list.labelled().unwrap().eq(expected));
    let empty = columns("1/2").parse("").unwrap();
    assert_eq!(empty.labelled().unwrap().count(), 0);
}

#[test]
fn line_endings_do_not_count_towards_the_words_limit() {
    let reader = Reader::new().max_word_bytes(4);
    assert_eq!(outcome(&reader, "ab\r\n\r\ncd\r\n"), "ab|cd");
    assert_eq!(
        outcome(&reader, "ab\n\ncde"),
        "line 3: the word takes the list past the limit of 4 bytes of words"
    );
}

#[test]
fn what_only_looks_like_a_header_or_a_delimiter() {
    let above = |line| format!("otter|line {line}: the rows above this header are skipped");
    assert_eq!(
        outcome(&columns("species"), "Species\n\nspecies,kind\notter,x"),
        above(3)
    );
    assert_eq!(
        outcome(&columns("name"), "# name\nname,kind\notter,x"),
        above(2)
    );
    assert_eq!(
        outcome(&columns("kind"), "# has: name, kind\nname,kind\nx,otter"),
        above(2)
    );
    assert_eq!(outcome(&columns("name"), "code,name\n#fff,white"), "white");
    assert_eq!(
        outcome(
            &columns("1").delimiter(b'/').header(true),
            "2\notter/S\nseal/MS"
        ),
        "otter|seal"
    );
    assert_eq!(outcome(&columns("1"), "AT&amp;T\notter"), "AT&amp;T|otter");
    assert_eq!(
        outcome(&columns("1").header(true), r#"[["name"], ["otter"]]"#),
        "otter"
    );
    let hosts = columns("2").comments(true).delimited_by(Delimiter::Blanks);
    assert_eq!(
        outcome(&hosts, "::1 a\n::1 #gone"),
        "line 2: the row has no column 2"
    );

    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.tsv"), "Paris, France\nRome, Italy").unwrap();
    let list = columns("1").open(folder.path().join("a.tsv")).unwrap();
    assert_eq!(list.word(1), Some(&b"Rome, Italy"[..]));
}
