//! CSV and TSV.

use wordlist::{Column, Reader};

use crate::{outcome, strings};

fn columns(word: &str, label: &str) -> Reader {
    let reader = Reader::new().column(word.parse().unwrap());
    match label {
        "" => reader,
        _ => reader.label_column(label.parse().unwrap()),
    }
}

#[test]
fn a_table_in_every_dress() {
    for text in [
        "name,kind\n\"Lee, Ann\",who\nOslo,where\n",
        "\u{feff}name;kind\r\nLee, Ann;who\r\n;\r\n\r\nOslo;where",
        "kind\tname\rwho\tLee, Ann\rwhere\tOslo\r",
        "sep=|\nname|kind\nLee, Ann|who\n|none\nOslo|where",
        "\" Name \",KIND,note\n\"Lee, Ann\",who,\"two\nlines\"\nOslo,where,,\n",
    ] {
        assert_eq!(
            outcome(&columns("name", "kind"), text),
            "Lee, Ann=who|Oslo=where",
            "{text:?}"
        );
    }
}

#[test]
fn every_short_field_survives_quoting() {
    for field in strings(b"a\",;\t\r\n", 4).filter(|field| !field.is_empty()) {
        let quoted = String::from_utf8_lossy(&field).replace('"', "\"\"");
        for delimiter in [',', ';', '\t'] {
            let text = format!("n{delimiter}word\n1{delimiter}\"{quoted}\"\n2{delimiter}z");
            let list = columns("word", "").parse(&text).unwrap();
            assert!(list.iter().eq([&field[..], b"z"]), "{text:?}");
        }
    }
}

#[test]
fn there_is_a_header_only_if_one_is_asked_for() {
    let text = "a,2024\nb,c\n";
    assert_eq!(outcome(&columns("2", ""), text), "2024|c");
    assert_eq!(outcome(&columns("2", "").header(true), text), "c");
    assert_eq!(outcome(&columns("2", "a"), text), "c=b");
    assert_eq!(
        outcome(&Reader::new().column(Column::named("2024")), text),
        "c"
    );
    assert_eq!(
        outcome(&Reader::new().label_column("2".parse().unwrap()), text),
        "a=2024|b=c"
    );
}

#[test]
fn doubts_and_faults_name_their_line() {
    for (column, text, expected) in [
        (
            "a",
            "Title, 2024\n\na;b\nx;y",
            "x|line 3: the rows above this header are skipped",
        ),
        ("a", "A,a\nx,y", "y"),
        ("a", "a\tb\n\"Al\" Lee\t1\n\"x\t2", "\"Al\" Lee|\"x"),
        ("a", "", ""),
        (
            "b",
            "a,b\nx,\ny,",
            "line 2: the words' column is empty in every row",
        ),
        (
            "c",
            "a,b\nx,y",
            "no column is named \"c\"; the first row is \"a,b\"",
        ),
        (
            "a",
            "a,a\nx,y",
            "line 1: several columns are named \"a\"; choose one by its number",
        ),
        (
            "b",
            "a,b\r\n\"x\r\ny\",1\r\n\r\nz",
            "line 5: the row has no column 2",
        ),
        (
            "1",
            "a\rx\rLee, Ann",
            "line 3: the row has more fields than the first; quote a field that holds ','",
        ),
        (
            "a",
            "a,b\nx,\"y\nz,1\n",
            "line 2: a field starts with a quote but does not end with one",
        ),
        (
            "a",
            "a,b\n\"x,1\n\"y,2\n",
            "line 2: a field starts with a quote but does not end with one",
        ),
        (
            "a",
            "\"a,b\nx,1\n",
            "line 1: a field starts with a quote but does not end with one",
        ),
        (
            "1",
            "x;1,5\ny;2,5",
            "the fields could be separated by commas or by semicolons",
        ),
    ] {
        assert_eq!(outcome(&columns(column, ""), text), expected, "{text:?}");
    }
    assert_eq!(outcome(&columns("2", "").delimiter(b';'), "x;1,5"), "1,5");
}

#[test]
fn a_space_after_the_delimiter_is_trimmed_or_warned_of() {
    let reader = Reader::new().label_column(wordlist::Column::named("country"));
    let table = "name, country\nParis, France\nBern, Schweiz\n";
    assert_eq!(
        outcome(&reader, table),
        "Paris= France|Bern= Schweiz|line 2: white space around a word or label is kept"
    );
    assert_eq!(
        outcome(&reader.trim(true), table),
        "Paris=France|Bern=Schweiz"
    );
}
