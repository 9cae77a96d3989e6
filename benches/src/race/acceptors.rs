//! `is_match` by a plain loop on the automaton of A\*XA\*, which stops at the first match, beside the
//! matcher's own.

use anyhow::{Result, ensure};
use brzmin::ac::DictionaryAutomaton;
use brzmin::automata::Dfa;
use dictomata::{MatchKind, Matcher};

use super::figure::record;
use super::timing::alternate;
use crate::workloads::real;

/// The full tables of longer lists take gigabytes.
const MOST_BYTES: usize = 3_000_000;

/// The part of a DFA before its final states, as a table. A state is the place of its row.
struct Acceptor {
    classes: [u8; 256],
    rows: Vec<u32>,
    state_count: usize,
}

impl Acceptor {
    /// Stands for every final state.
    const FINAL: u32 = u32::MAX;

    fn new(dfa: &Dfa) -> Self {
        let letters = dfa.alphabet().representatives();
        let (mut places, mut states, mut rows) =
            (vec![None; dfa.state_count()], vec![dfa.start()], Vec::new());
        places[dfa.start().index()] = Some(0);
        while let Some(&state) = states.get(rows.len() / letters.len()) {
            for &letter in letters {
                let next = dfa.next(state, letter).expect("the automaton is complete");
                rows.push(match dfa.is_final(next) {
                    true => Self::FINAL,
                    false => *places[next.index()].get_or_insert_with(|| {
                        states.push(next);
                        ((states.len() - 1) * letters.len()) as u32
                    }),
                });
            }
        }
        Self {
            classes: *dfa.alphabet().classes(),
            rows,
            state_count: states.len() + 1,
        }
    }

    #[inline]
    fn is_match(&self, text: &[u8]) -> bool {
        let mut state = 0;
        text.iter().any(|&byte| {
            state = self.rows[state as usize + usize::from(self.classes[usize::from(byte)])];
            state == Self::FINAL
        })
    }
}

/// The minimal automaton of A\*XA\*, from one of A\*X.
fn minimal(mut dfa: Dfa) -> Result<Dfa> {
    let letters = dfa.alphabet().representatives().to_vec();
    for state in dfa.states() {
        if dfa.is_final(state) {
            letters
                .iter()
                .try_for_each(|&letter| dfa.set_transition(state, letter, state))?;
        }
    }
    Ok(dfa.minimize())
}

/// Prints, for each real job, the states and the speed of each acceptor, and the matcher's speed.
pub fn race(rounds: usize) -> Result<()> {
    for (name, make) in real::JOBS {
        let workload = make()?;
        let (matcher, rows) = (Matcher::new(&workload.words)?, workload.rows());
        // A word that contains another changes no answer.
        let has_no_other = |word: &&Vec<u8>| {
            matcher
                .find_iter(word, MatchKind::Overlapping)
                .nth(1)
                .is_none()
        };
        let words = Vec::from_iter(workload.words.iter().filter(has_no_other));
        if words.iter().map(|word| word.len()).sum::<usize>() > MOST_BYTES {
            continue;
        }
        let automaton = DictionaryAutomaton::new(&words)?;
        let acceptors = [
            ("reduced", Acceptor::new(automaton.dfa())),
            (
                "pseudo-minimal",
                Acceptor::new(pseudomin::minimize(&automaton)?.dfa()),
            ),
            (
                "minimal",
                Acceptor::new(&minimal(brzmin::minimal(&words)?)?),
            ),
        ];
        let state_counts = acceptors.each_ref().map(|(_, own)| own.state_count);
        ensure!(
            state_counts.is_sorted_by(|a, b| a >= b),
            "{name}: a minimization added states"
        );
        let seconds = alternate(acceptors.len() + 1, rounds, |index| {
            match acceptors.get(index) {
                Some((_, own)) => rows.iter().filter(|row| own.is_match(row)).count(),
                None => rows.iter().filter(|row| matcher.is_match(row)).count(),
            }
        })?;
        let engines = acceptors
            .iter()
            .map(|(engine, _)| *engine)
            .chain(["dictomata"]);
        for (engine, seconds) in engines.zip(seconds) {
            record(
                name,
                "dictomata",
                &format!("{engine}-accepts"),
                workload.text.len() as f64 / 1e6 / seconds,
            );
        }
        for (engine, own) in &acceptors {
            record(
                name,
                "dictomata",
                &format!("{engine}-states"),
                own.state_count,
            );
        }
    }
    Ok(())
}
