//! DOT export.

use automata::{Alphabet, Dfa, Dot, DotError, Nfa, StateId};

fn text(dot: Dot<Dfa>) -> String {
    let mut bytes = Vec::new();
    dot.write(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "{part} is not in {text}");
    }
}

/// A state for each prefix of `word`.
fn chain(word: &[u8]) -> Dfa {
    let mut dfa = Dfa::new(Alphabet::from_letters(word.iter().copied()));
    let mut last = dfa.start();
    for &byte in word {
        let next = dfa.add_state().unwrap();
        dfa.set_transition(last, byte, next).unwrap();
        last = next;
    }
    dfa
}

/// The texts that end with ab.
fn ending_with_ab() -> Dfa {
    let table = [0, 1, 0, 0, 1, 2, 0, 1, 0].map(StateId::new).to_vec();
    Dfa::from_table(Alphabet::from_letters(*b"ab"), table, [false, false, true]).unwrap()
}

#[test]
fn a_dictionary_automaton_has_prefixes_dashes_and_a_note() {
    let text = text(ending_with_ab().dot().prefix_names().dash_failures(["ab"]));
    assert_has(
        &text,
        &[
            "other = any byte but a, b; where not drawn, it leads to the start",
            r#"0 [label="ε"]"#,
            r#"2 [label="ab", peripheries=2]"#,
            "start0 -> 0",
            r#"0 -> 1 [label="a"]"#,
            r#"1 -> 2 [label="b"]"#,
            r#"2 -> 1 [label="a", style=dashed"#,
        ],
    );
    assert_eq!(text.matches("->").count(), 7);
    assert_eq!(text.matches("dashed").count(), 4);
}

#[test]
fn other_is_drawn_where_leaving_it_out_would_mislead() {
    let mut dfa = ending_with_ab();
    dfa.set_transition(StateId::new(1), b'x', StateId::new(2))
        .unwrap();
    assert_has(
        &text(dfa.dot()),
        &[r#"1 -> 2 [label="b, other"]"#, r#"2 -> 0 [label="b"]"#],
    );

    dfa.add_state().unwrap();
    let partial = text(dfa.dot().prefix_names());
    assert_has(
        &partial,
        &[r#"2 -> 0 [label="b, other"]"#, "\"#3\"", "but a, b\""],
    );
    assert!(!text(chain(b"ab").dot()).contains("other"));
}

#[test]
fn parallel_transitions_share_an_arrow_with_ranges() {
    let letters = *b",abcdxyz\xfc\xfd\xfe\xff";
    let mut dfa = Dfa::new(Alphabet::from_letters(letters));
    for letter in letters {
        dfa.set_transition(dfa.start(), letter, dfa.start())
            .unwrap();
    }
    assert_has(
        &text(dfa.dot()),
        &[r#"0 -> 0 [label="',', a–d, x, y, z, \\xfc–\\xff"]"#],
    );
}

#[test]
fn every_byte_becomes_its_own_text() {
    let names = (0..=255).map(|byte| {
        let text = text(chain(&[byte]).dot().prefix_names());
        assert!(!text.contains(|character: char| character.is_control() && character != '\n'));
        // The arrow names the byte too, and would hide two states with one name.
        let node = text.lines().find(|line| line.starts_with("  1 ["));
        node.unwrap().to_owned()
    });
    assert_eq!(names.collect::<std::collections::BTreeSet<_>>().len(), 256);

    let awkward = chain(b"\"\\& \n\0\xc3\xa9\xff");
    assert_has(
        &text(awkward.dot().prefix_names()),
        &[r#"9 [label="\"\\\\&amp;␣\\n\\x00é\\xff"]"#],
    );
    assert_has(
        &text(awkward.dot().names(|_| "\\N\n".to_owned())),
        &[r#"0 [label="\\N\\n"]"#],
    );
}

#[test]
fn an_nfa_shows_its_starts_and_epsilon() {
    let mut nfa = Nfa::new(Alphabet::from_letters(*b"a"));
    let states = [nfa.add_state().unwrap(), nfa.add_state().unwrap()];
    for state in states {
        nfa.add_start(state).unwrap();
        nfa.add_transition(states[0], b'a', state).unwrap();
    }
    nfa.add_epsilon(states[0], states[1]).unwrap();
    let mut bytes = Vec::new();
    nfa.dot().write(&mut bytes).unwrap();
    assert_has(
        &String::from_utf8(bytes).unwrap(),
        &[
            "start0 -> 0",
            "start1 -> 1",
            r#"0 -> 0 [label="a"]"#,
            r#"0 -> 1 [label="ε, a"]"#,
        ],
    );
}

#[test]
fn too_many_states_are_refused_until_the_limit_is_lifted() {
    let (dfa, mut bytes) = (chain(&[b'a'; 100]), Vec::new());
    let error = dfa.dot().write(&mut bytes).unwrap_err();
    assert_eq!(
        error.to_string(),
        "101 states are too many to draw: the limit is 100"
    );
    assert!(bytes.is_empty());
    assert_has(
        &text(dfa.dot().prefix_names().max_states(101)),
        &["\"…aaaaaaaaaaaaaaaa (100)\""],
    );
}

#[test]
fn a_failed_write_is_reported() {
    let full = chain(b"a").dot().write(&mut [0; 8][..]);
    assert!(matches!(full, Err(DotError::Io(_))));
}
