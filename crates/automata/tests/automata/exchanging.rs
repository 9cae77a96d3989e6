use std::io;

use automata::{Dfa, Error, Nfa};

use crate::samples::{AnyDfa, AnyNfa, all_dfas, build_nfa, check, words};

fn written(write: impl FnOnce(&mut Vec<u8>) -> io::Result<()>) -> String {
    let mut text = Vec::new();
    write(&mut text).unwrap();
    String::from_utf8(text).unwrap()
}

fn round_trip(dfa: Dfa) {
    let copies = [
        Dfa::from_att(written(|text| dfa.write_att(text))).unwrap(),
        #[cfg(feature = "json")]
        Dfa::from_json(written(|text| dfa.write_json(text))).unwrap(),
    ];
    for read in copies {
        assert!(read.is_equivalent(&dfa));
        assert_eq!(read.trim().state_count(), dfa.trim().state_count());
    }
    assert_eq!(Dfa::try_from(&Nfa::from(&dfa)), Ok(dfa));
}

#[test]
fn dfas_come_back() {
    all_dfas(2).for_each(round_trip);
    check((|AnyDfa(dfa)| round_trip(dfa)) as fn(AnyDfa<6>));
}

#[test]
fn nfas_come_back() {
    fn property(parts: AnyNfa) {
        let nfa = parts.build();
        let copies = [
            Nfa::from_att(written(|text| nfa.write_att(text))).unwrap(),
            #[cfg(feature = "json")]
            Nfa::from_json(written(|text| nfa.write_json(text))).unwrap(),
        ];
        let dfa = Dfa::try_from(&nfa);
        for word in words(3) {
            let expected = nfa.accepts(&word);
            assert!(copies.iter().all(|copy| copy.accepts(&word) == expected));
            assert!(dfa.iter().all(|dfa| dfa.accepts(&word) == expected));
        }
    }
    check(property as fn(_));
}

fn sample_nfa() -> Nfa {
    let edges = [(1, Some(b'a'), 0), (1, Some(b'b'), 0), (0, None, 1)];
    build_nfa(&[1], &[true, false], edges)
}

#[test]
fn att_is_written_as_specified() {
    let nfa = sample_nfa();
    assert_eq!(Dfa::try_from(&nfa), Err(Error::Nondeterministic));
    assert_eq!(
        written(|text| nfa.write_att(text)),
        "1\t0\t98\n1\t0\t99\n0\t1\t0\n0\n"
    );
}

#[cfg(feature = "json")]
#[test]
fn json_is_written_as_specified() {
    let json = r#"{
  "version": 1,
  "starts": [1],
  "finals": [0],
  "transitions": [
    {"from": 0, "to": 1, "epsilon": true},
    {"from": 1, "to": 0, "bytes": [[97, 98]]}
  ]
}
"#;
    assert_eq!(written(|text| sample_nfa().write_json(text)), json);
}

#[test]
fn att_is_read_however_it_is_spelled() {
    let expected = Dfa::from_att("0\t1\t98\n1\t2\t99\n2\n").unwrap();
    assert!(expected.accepts("ab"));
    for text in [
        "\u{feff}0 1 98\r\n1 2 99\r\n2\r\n",
        "0 1 98\r1 2 99\r2",
        "\n  0  1\t98 \n\n2\n1 2 99",
        "0 1 98 0.5\n1 2 99 -1e-3\n2 7\n",
        "0 1 98 3\n1 2 99\n2\n",
        "0 1 98 98\n1 2 99 99\n2\n",
        "0 Infinity\n0 1 98\n0 2 100 Infinity\n1\n1 Infinity\n1 2 99\n2\n",
        "7 4000000000 98\n4000000000 18446744073709551615 99\n18446744073709551615\n",
    ] {
        assert_eq!(Dfa::from_att(text).as_ref(), Ok(&expected), "{text}");
    }
    let weighted = Nfa::from_weighted_att("0 1 98 2\n1 2 99 5\n2\n");
    assert_eq!(weighted, Ok(Nfa::from(&expected)));
    assert_eq!(Nfa::from_att("").unwrap().state_count(), 0);
    assert!(!Dfa::from_att("").unwrap().accepts(""));
}

#[test]
fn bad_att_is_refused_at_its_line() {
    for (text, line, reason) in [
        (&b"0 1 98\r\n\r\n1 2 b\r\n"[..], 3, "numeric label"),
        (b"0 1 257", 1, "over 256"),
        (b"0 1 98\n-1", 2, "state's number"),
        (b"0 99999999999999999999 1", 1, "state's number"),
        (b"0 1 98 nan", 1, "a weight"),
        (b"0 1 98 99 0.5", 1, "transducer"),
        (b"0 1 98 98\n1 2 98 99\n2", 2, "transducer"),
        (b"0 1 2 3 4 5", 1, "too many"),
        (b"0 1 98\n0 1 98\n0 2 98", 3, "two targets on byte 97"),
        (b"0 1 98\n1 0 0", 2, "ε-transition"),
        (b"\xff\xfe0\0", 1, "UTF-16"),
        (b"\xd6\xfd\xb2\x7e", 1, "fstprint"),
    ] {
        let error = Dfa::from_att(text).unwrap_err();
        assert!(
            error.line() == line && error.to_string().contains(reason),
            "{error}"
        );
    }
}

#[cfg(feature = "json")]
#[test]
fn bad_json_is_refused_at_its_line() {
    let good = "{\"version\": 1,\n\"starts\": [0],\n\"finals\": [18446744073709551615],\n\
        \"transitions\": [\n{\"from\": 0, \"to\": 1, \"bytes\": [97]},\n\
        {\"from\": 0, \"to\": 2, \"bytes\": [98]}\n]\n}";
    assert_eq!(
        Dfa::from_json(format!("\u{feff}{good}"))
            .unwrap()
            .state_count(),
        4
    );
    for (old, new, line, reason) in [
        ("n\": 1", "n\": 2", 1, "version 2"),
        ("[0]", "[0, 1]", 2, "several start"),
        ("[0]", "[-1]", 2, "-1"),
        ("finals", "final", 3, "unknown field"),
        ("[97]", "[256]", 5, "0 to 255"),
        ("[97]", "[[99, 97]]", 5, "backwards"),
        ("[98]", "[]", 6, "needs some"),
        ("[98]", "[[90, 99]]", 6, "two targets"),
        ("]\n}", "]", 7, "EOF"),
    ] {
        let error = Dfa::from_json(good.replace(old, new)).unwrap_err();
        assert!(
            error.line() == line && error.to_string().contains(reason),
            "{error}"
        );
    }
}

#[cfg(feature = "json")]
#[test]
fn an_error_that_quotes_the_text_stays_one_line() {
    let error = Nfa::from_json(r#"{"tr\nansitions": []}"#).unwrap_err();
    assert!(error.to_string().contains(r"`tr\nansitions`"), "{error}");
}

#[test]
fn symbols_of_foma_and_hfst_become_their_bytes() {
    let foma = "1\t2\t \t \n0\t1\té\té\n0\t1\tè\tè\n2\t3\t+N\t+N\n2\t3\t1\t1\n3\n";
    let dfa = Dfa::from_att(foma).unwrap();
    assert!(dfa.accepts("é +N") && dfa.accepts("è 1") && !dfa.accepts("é +"));
    let hfst = "0\t1\t@0@\t@0@\t0.000000\r\n1\t2\ta@_SPACE_@\ta@_SPACE_@\t0.5\r\n2\t0.000000\r\n";
    assert!(Nfa::from_att(hfst).unwrap().accepts("a "));
    for (text, reason) in [
        (&b"0\t1\tx\ty\n"[..], "line 1: \"x\" becomes \"y\""),
        (
            b"0\t1\ta\ta\n1\t1\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@",
            "no wildcard",
        ),
        (b"0\t1\t@U.CASE.NOM@\t@U.CASE.NOM@", "or flag"),
        (b"0\t1\ta\ta\n1\n--\n0\n", "line 3: a second automaton"),
        (
            b"0\t1\ta\ta\n0\t1\t\xe9\t\xe9\n",
            "line 2: a symbol is not UTF-8",
        ),
    ] {
        let error = Nfa::from_att(text).unwrap_err().to_string();
        assert!(error.contains(reason), "{error}");
    }
}
