//! The on-line automaton of a dictionary, between its trie and its minimal automaton.

use acyclic::OnlineBuilder;
use anyhow::Result;
use automata::Dfa;

use super::Lab;
use crate::data::Known;
use crate::report::{Axis, Cell, Plot, Section, Table};
use crate::words::{Word, sort_colex};

/// States and transitions.
type Size = (usize, usize);

struct Method {
    name: &'static str,
    size: fn(Vec<Word>) -> Result<Size>,
    /// Sizes found by implementations independent of this project's.
    references: &'static [(Known, Size)],
}

const MINIMAL_SIZES: &[(Known, Size)] = &[
    (Known::French, (44_611, 100_924)),
    (Known::American, (33_232, 73_867)),
    (Known::AmericanInsane, (224_607, 537_188)),
];

/// The first is the one that the others are compared to.
const METHODS: [Method; 6] = [
    Method {
        name: "minimal (Daciuk)",
        size: |words| Ok(size_of(&acyclic::dawg(words)?)),
        references: MINIMAL_SIZES,
    },
    Method {
        name: "minimal (Revuz)",
        size: |words| Ok(size_of(&acyclic::minimize(&acyclic::trie(words)?)?)),
        references: MINIMAL_SIZES,
    },
    Method {
        name: "on-line, colex",
        size: |words| online_size(words, sort_colex),
        references: &[(Known::American, (143_267, 212_381))],
    },
    Method {
        name: "on-line, reverse colex",
        size: |words| {
            online_size(words, |words| {
                sort_colex(words);
                words.reverse();
            })
        },
        references: &[(Known::American, (142_038, 211_152))],
    },
    Method {
        name: "on-line, byte order",
        size: |words| online_size(words, <[Word]>::sort),
        references: &[(Known::American, (167_804, 236_918))],
    },
    Method {
        name: "trie",
        size: |words| Ok(size_of(&acyclic::trie(words)?)),
        references: &[(Known::American, (238_103, 238_102))],
    },
];

fn size_of(dfa: &Dfa) -> Size {
    (dfa.state_count(), dfa.transition_count())
}

fn online_size(mut words: Vec<Word>, sort: fn(&mut [Word])) -> Result<Size> {
    sort(&mut words);
    let mut builder = OnlineBuilder::new();
    for word in words {
        builder.insert(word)?;
    }
    Ok((builder.state_count(), builder.transition_count()))
}

pub(super) fn run(lab: &Lab, section: &mut Section) -> Result<()> {
    let title = "Automata of a dictionary";
    let columns = [
        "input",
        "automaton",
        "states",
        "transitions",
        "states / minimal",
    ];
    let mut table = Table::new(title, columns).note("The paper has no figures for a dictionary.");
    let names = Axis::names(METHODS.map(|method| method.name));
    let mut plot = Plot::new(title, Axis::linear("states / minimal"), names);
    for data in lab.dictionaries {
        let mut minimal = None;
        for (place, method) in METHODS.iter().enumerate() {
            lab.progress
                .step(format_args!("{}, {}", data.name, method.name));
            let (states, transitions) = (method.size)(data.words.clone())?;
            let reference = method
                .references
                .iter()
                .find(|(known, _)| Some(*known) == data.known);
            // On any list, the second minimal automaton must be the first.
            let expected = reference
                .map(|&(_, size)| size)
                .or(minimal.filter(|_| method.references == MINIMAL_SIZES));
            let ratio = states as f64 / minimal.get_or_insert((states, transitions)).0 as f64;
            table.push([
                Cell::new(&data.name),
                Cell::new(method.name),
                Cell::equal(states, expected.map(|size| size.0)),
                Cell::equal(transitions, expected.map(|size| size.1)),
                Cell::decimal(ratio, 2),
            ]);
            plot.push(&data.name, ratio, place as f64);
        }
    }
    section.add_table("dictionary", table);
    section.add_plot("dictionary", plot);
    Ok(())
}
