//! `automaton`: the choice of construction, and drawings.

use automata::Dfa;

use crate::sandbox::Sandbox;

#[test]
fn each_algorithm_builds_its_own_automaton() {
    let sandbox = Sandbox::new();
    for (words, algorithm, state_count, accepts_longer_texts) in [
        ("aa aaba baba", "ac", 9, true),
        ("aa aaba baba", "pseudo", 7, true),
        ("aa aaba baba", "minimal", 5, true),
        ("aa ba", "tuples", 4, true),
        ("aaa ba aab bb", "trie", 8, false),
        ("aaa ba aab bb", "online", 5, false),
        ("aaa ba aab bb", "dawg", 4, false),
    ] {
        sandbox.write("words", words.replace(' ', "\n"));
        let summary = sandbox.stdout(&format!("automaton words --algorithm {algorithm} -o dfa"));
        assert!(
            summary.contains(&format!("\nstates: {state_count}\n")),
            "{algorithm}: {summary}"
        );
        let dfa = Dfa::open(sandbox.path("dfa")).unwrap();
        for word in words.split(' ') {
            assert!(dfa.accepts(word));
            assert_eq!(dfa.accepts(format!("x{word}")), accepts_longer_texts);
        }

        let dot = sandbox.stdout(&format!(
            "automaton words --algorithm {algorithm} --format dot"
        ));
        assert!(
            dot.starts_with("digraph") && dot.contains("0 [label=\"ε\"]"),
            "{dot}"
        );
        assert_eq!(dot.contains("dashed"), accepts_longer_texts);
    }
}

#[test]
fn a_large_drawing_is_refused_until_the_limit_is_lifted() {
    let sandbox = Sandbox::new();
    sandbox.write("words", "a".repeat(100));
    let command = "automaton words --algorithm ac --format dot";
    sandbox.fails(
        command,
        "words: 101 states are too many to draw: the limit is 100; --max-states 101 lifts it",
    );
    assert!(
        sandbox
            .stdout(&format!("{command} --max-states 101"))
            .contains("99 -> 100")
    );
}

#[test]
fn tuples_of_many_words_are_refused() {
    let sandbox = Sandbox::new();
    let numbers: Vec<_> = (10_000..30_000).map(|number| number.to_string()).collect();
    sandbox.write("words", numbers.join("\n"));
    sandbox.fails(
        "automaton words --algorithm tuples",
        "words: tuples of 20000 words need",
    );
}

#[test]
fn a_loop_at_the_foot_of_a_column_is_drawn_below_its_state() {
    let sandbox = Sandbox::new();
    sandbox.write("list", "aa\naaba\nbaba\n");
    let drawing = sandbox.stdout("automaton list --algorithm ac --format dot");
    let below = drawing.lines().filter(|line| line.contains("tailport=s"));
    // State 2 is b, under a. The other loop is on aa, at the head of its column.
    assert!(below.map(|line| &line.trim()[..6]).eq(["2 -> 2"]));
}

#[test]
fn steps_are_a_page_unless_the_list_is_too_large() {
    let (sandbox, command) = (Sandbox::new(), "automaton words --algorithm online --steps");
    assert_eq!(sandbox.stdout(command).matches("<section>").count(), 4);
    sandbox.fails(
        &format!("{command} --max-states 7"),
        "words: the list is too large to draw: its trie has 8 states",
    );
}
