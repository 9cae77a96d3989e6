//! Prints the trellis that is drawn in `docs/constructions`, for Graphviz's `neato`.

use ac::DictionaryAutomaton;

const WORDS: [&str; 9] = [
    "a", "bb", "aaa", "aab", "abb", "aaab", "aaba", "aabab", "aabbb",
];
const TEXT: &str = "bbaaababb";

fn main() -> Result<(), ac::Error> {
    let automaton = DictionaryAutomaton::new(WORDS)?;
    let mut names = vec!["ε"; automaton.dfa().state_count()];
    for word in WORDS {
        for (len, state) in automaton.trellis(word).into_iter().enumerate().skip(1) {
            names[state.index()] = &word[..len];
        }
    }
    println!(
        "digraph {{ node [fontname=Helvetica, shape=plain]; edge [fontname=Helvetica, arrowsize=0.7]"
    );
    let place = |column: usize, row: usize| {
        format!("pos=\"{},-{}!\"", column as f64 * 0.7, row as f64 * 0.3)
    };
    for (row, name) in names.iter().enumerate() {
        println!("name{row} [label=\"{name}\", {}]", place(0, row + 1));
    }
    for (read, state) in automaton.trellis(TEXT).into_iter().enumerate() {
        for row in (0..names.len()).filter(|&row| row != state.index()) {
            println!(
                "dot{read}_{row} [shape=point, color=gray75, width=0.04, {}]",
                place(read + 1, row + 1)
            );
        }
        let rings = 1 + usize::from(automaton.dfa().is_final(state));
        println!(
            "{read} [shape=point, width=0.1, peripheries={rings}, {}]",
            place(read + 1, state.index() + 1)
        );
        if let Some(before) = read.checked_sub(1) {
            println!(
                "letter{read} [label={}, {}]; {before} -> {read}",
                &TEXT[before..read],
                place(read + 1, 0)
            );
        }
    }
    println!("}}");
    Ok(())
}
