//! Searches a word set with a regular expression: `cargo run -p dictomata-acyclic --example regex`.

use acyclic::{Automaton, WordSet};
use regex_automata::Anchored;
use regex_automata::dfa::{Automaton as _, dense};
use regex_automata::util::primitives::StateID;
use regex_automata::util::start;

/// Accepts the words that a pattern matches whole.
struct Pattern {
    dfa: dense::DFA<Vec<u32>>,
    start: StateID,
}

impl Pattern {
    fn new(pattern: &str) -> Result<Self, Box<dyn std::error::Error>> {
        let dfa = dense::DFA::new(&format!("(?:{pattern})$"))?;
        let start = dfa.start_state(&start::Config::new().anchored(Anchored::Yes))?;
        Ok(Self { dfa, start })
    }
}

impl Automaton for Pattern {
    type State = StateID;

    fn start(&self) -> StateID {
        self.start
    }

    fn next(&self, &state: &StateID, byte: u8) -> Option<StateID> {
        Some(self.dfa.next_state(state, byte)).filter(|&next| !self.dfa.is_dead_state(next))
    }

    fn is_final(&self, &state: &StateID) -> bool {
        // This DFA tells of a match one step after it.
        self.dfa.is_match_state(self.dfa.next_eoi_state(state))
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let set = WordSet::new(["color", "colors", "colour", "collar", "dolor"])?;
    let found = Vec::from_iter(set.search(&Pattern::new("colou?r")?));
    assert_eq!(found, [&b"color"[..], b"colour"]);
    found
        .iter()
        .for_each(|word| println!("{}", word.escape_ascii()));
    Ok(())
}

#[test]
fn it_runs() {
    main().unwrap();
}
