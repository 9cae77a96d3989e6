use crate::sandbox::Sandbox;

pub(crate) const ALGORITHMS: [&str; 7] = [
    "ac", "pseudo", "tuples", "minimal", "trie", "online", "dawg",
];

/// a*b, with ε and a choice.
pub(crate) const NFA: &str = "0 1 0\n0 0 98\n0 1 98\n1 2 99\n2\n";

#[test]
fn every_construction_is_saved_inspected_exported_and_read_back() {
    let sandbox = Sandbox::new();
    for algorithm in ALGORITHMS {
        let build = format!("automaton words --algorithm {algorithm}");
        let summary = sandbox.stdout(&format!("{build} -o saved"));
        let states = summary
            .lines()
            .find(|line| line.starts_with("states:"))
            .unwrap();
        assert!(sandbox.stdout("inspect saved").contains(states));
        for format in ["att", "json"] {
            let text = sandbox.stdout(&format!("{build} --format {format}"));
            assert_eq!(
                sandbox.stdout(&format!("convert saved --format {format}")),
                text
            );
            sandbox.write("exported", text);
            assert!(sandbox.stdout("convert exported").contains(states));
            assert_eq!(sandbox.stdout("equivalent saved exported"), "");
        }
    }
}

#[test]
fn nfas_are_kept_determinized_or_minimized() {
    let sandbox = Sandbox::new();
    sandbox.write("text", NFA);
    assert!(
        sandbox
            .stdout("convert - -o nfa")
            .starts_with("kind: NFA\nstates: 3\n")
    );
    assert!(
        sandbox
            .stdout("convert nfa --determinize")
            .starts_with("kind: DFA\n")
    );
    assert_eq!(
        sandbox.stdout("convert nfa --minimize --format att"),
        "0\t0\t98\n0\t1\t99\n1\n"
    );
    sandbox.fails(
        "convert nfa --minimize --state-limit 1",
        "nfa: the automaton needs more than the limit of 1 states; --state-limit",
    );
    sandbox.fails(
        "convert nfa --format dot --max-states 2",
        "nfa: 3 states are too many",
    );
    sandbox.fails("convert text --from json", "text: line 1: ");
    sandbox.fails("convert text -o text", "text: this is the input");
    sandbox.fails("convert words", "words: line 1: found \"he\"");
}

#[test]
fn whole_weights_are_told_from_outputs_by_an_option() {
    let sandbox = Sandbox::new();
    sandbox.write("att", "0 1 98 2\n1\n");
    assert!(
        sandbox
            .run("convert att")
            .stderr
            .ends_with("(--weighted)\n")
    );
    assert_eq!(
        sandbox.stdout("convert att --weighted --format att"),
        "0\t1\t98\n1\n"
    );
}

#[test]
fn sets_and_matchers_stand_for_their_languages() {
    let sandbox = Sandbox::new();
    for (build, algorithm) in [("set build", "trie"), ("build", "ac")] {
        sandbox.stdout(&format!("{build} words -o saved"));
        sandbox.stdout(&format!("automaton words --algorithm {algorithm} -o dfa"));
        assert_eq!(sandbox.stdout("equivalent saved dfa"), "");
    }
    for (option, message) in [
        ("-w", "saved: a whole-word"),
        ("-i", "saved: a matcher that ignores"),
    ] {
        sandbox.stdout(&format!("build words {option} -o saved"));
        sandbox.fails("convert saved", message);
    }
}

#[test]
fn a_difference_is_shown_by_a_shortest_word() {
    let sandbox = Sandbox::new();
    sandbox.stdout("automaton words --algorithm dawg -o dawg");
    sandbox.stdout("automaton words --algorithm ac -o ac");
    let run = sandbox.run("equivalent dawg ac");
    assert_eq!((run.status, &*run.stdout), (1, "\\x00he\n"));
    assert_eq!(run.stderr, "dictomata: ac: it alone accepts this word\n");
    sandbox.fails("equivalent dawg absent", "absent: ");
    sandbox.fails("equivalent - -", "standard input: ");
}

#[test]
fn scans_give_the_ends_of_matches() {
    let sandbox = Sandbox::new();
    sandbox.write("long", "ushers ".repeat(20_000));
    let ends = String::from_iter((0..20_000).map(|i| format!("{}\n{}\n", 7 * i + 4, 7 * i + 6)));
    for algorithm in &ALGORITHMS[..4] {
        sandbox.stdout(&format!("automaton words --algorithm {algorithm} -o dfa"));
        assert_eq!(sandbox.stdout("scan dfa"), "4\n6\n");
        assert_eq!(sandbox.stdout("scan dfa long"), ends);
    }
    assert_eq!(
        sandbox.stdout("scan dfa -c text long"),
        "text\t2\nlong\t40000\n"
    );
    sandbox.stdout("automaton words --algorithm dawg -o dfa");
    assert_eq!(sandbox.run("scan dfa").status, 1);
    assert_eq!(sandbox.stdout("scan dfa words"), "2\n");
}

#[test]
fn an_empty_file_accepts_nothing_with_a_warning() {
    let sandbox = Sandbox::new();
    sandbox.write("empty", "");
    let run = sandbox.run("convert empty --minimize");
    assert!(run.status == 0 && run.stdout.contains("states: 1\nfinal: 0\n"));
    assert!(run.stderr.contains("warning: it is empty"));
}

#[test]
fn drawings_with_failure_transitions_have_a_column_for_each_depth() {
    let sandbox = Sandbox::new();
    let columns = |algorithm| {
        let drawing = sandbox.stdout(&format!(
            "automaton words --algorithm {algorithm} --format dot"
        ));
        drawing.matches("rank=same").count()
    };
    assert_eq!([columns("ac"), columns("dawg")], [3, 0]);
}

#[test]
fn digits_are_symbols_on_request_and_warned_of_otherwise() {
    let sandbox = Sandbox::new();
    sandbox.write("digits.att", "0\t1\t1\t1\n1\t2\t2\t2\n2\n");
    sandbox.write("text", "12");
    assert!(
        sandbox
            .run("scan digits.att")
            .stderr
            .ends_with("--from att-symbols\n")
    );
    assert_eq!(sandbox.stdout("scan digits.att --from att-symbols"), "2\n");
}
