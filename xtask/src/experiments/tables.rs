//! Tables 1 and 2 of the 2012 paper, and the time of each way to the minimal automaton.

use std::time::Duration;

use anyhow::Result;

use super::Lab;
use crate::constructions::{AC, Construction, HOPCROFT, MINIMAL, PSEUDO};
use crate::data::{Dataset, Known};
use crate::report::{Axis, Cell, Plot, Section, Table};
use crate::timing::best_time;
use crate::words::total_len;
use crate::{definitions, openfst};

const CONSTRUCTIONS: [Construction; 3] = [AC, PSEUDO, MINIMAL];
const PAPER_GENES: [usize; 3] = [528_670, 526_347, 526_347];
const PAPER_FRENCH: [usize; 3] = [722_074, 113_130, 27_362];

/// OpenFst is not given larger automata, which would take it minutes and gigabytes.
const OPENFST_ARC_LIMIT: usize = 50_000_000;

/// Sizes found by implementations independent of this project's.
fn reference(known: Known) -> [usize; 3] {
    match known {
        Known::Genitalium => [524_592, 522_307, 522_307],
        Known::French => [719_659, 110_525, 7_972],
        Known::American => [238_103, 80_565, 135],
        Known::AmericanInsane => [1_651_493, 634_468, 502],
    }
}

fn expected_sizes(data: &Dataset) -> Result<[usize; 3]> {
    if let Some(known) = data.known {
        return Ok(reference(known));
    }
    let ac = (AC.build)(&data.words)?;
    let pseudo = definitions::pseudo_minimal_size(&ac, &data.words);
    Ok([
        definitions::ac_size(&data.words),
        pseudo,
        ac.minimize().state_count(),
    ])
}

pub(super) fn run(lab: &Lab, section: &mut Section) -> Result<()> {
    let paper = |data: &Dataset| match data.known? {
        Known::Genitalium => Some(PAPER_GENES),
        Known::French => Some(PAPER_FRENCH),
        Known::American | Known::AmericanInsane => None,
    };
    let inputs = Vec::from_iter(
        [lab.genes]
            .into_iter()
            .chain(lab.dictionaries)
            .map(|data| (data, paper(data))),
    );
    let names = Axis::names(inputs.iter().map(|(data, _)| &data.name));

    let columns = [
        "input",
        "words",
        "letters",
        "construction",
        "states",
        "paper",
        "time (ms)",
    ];
    let mut sizes = Table::new("States of the automaton of A*X", columns).note(
        "The paper's figures are for its own 482 genes (Table 1) and its own French list \
         (Table 2), so they are not expected to match. Recognised inputs are checked against \
         reference values, and others against the definitions and Hopcroft's algorithm.",
    );
    let columns = ["input", "method", "states", "time (ms)", "time / minimal"];
    let mut speeds = Table::new("Time to the minimal automaton", columns).note(
        "Our times start from the words in memory. fstminimize starts from the complete \
         Aho-Corasick automaton in a binary file, and writes a file; it is left out with --quick, \
         when it is not installed, and above 50 million arcs.",
    );
    let mut size_plot = Plot::new(
        "States of the automaton of A*X",
        Axis::log("states"),
        names.clone(),
    );
    let mut speed_plot = Plot::new(
        "Time to the minimal automaton",
        Axis::log("time (ms)"),
        names,
    );

    for (place, &(data, paper)) in inputs.iter().enumerate() {
        let (mut exact, expected) = (None, expected_sizes(data)?);
        for (index, construction) in CONSTRUCTIONS.into_iter().enumerate() {
            let (time, states) = measure(lab, data, construction)?;
            sizes.push([
                Cell::new(&data.name),
                Cell::new(data.words.len()),
                Cell::new(total_len(&data.words)),
                Cell::new(construction.name),
                Cell::equal(states, Some(expected[index])),
                Cell::optional(paper.map(|sizes| sizes[index])),
                Cell::millis(time),
            ]);
            size_plot.push(construction.name, states as f64, place as f64);
            exact = (construction.name == MINIMAL.name)
                .then_some((time, states))
                .or(exact);
        }
        let (exact_time, exact_states) = exact.expect("minimal is among the constructions");

        let mut methods = vec![(MINIMAL.name, (exact_time, exact_states))];
        methods.push((HOPCROFT.name, measure(lab, data, HOPCROFT)?));
        methods.extend(measure_openfst(lab, data)?.map(|result| ("fstminimize", result)));
        for (name, (time, states)) in methods {
            speeds.push([
                Cell::new(&data.name),
                Cell::new(name),
                Cell::equal(states, (name != MINIMAL.name).then_some(exact_states)),
                Cell::millis(time),
                Cell::decimal(time.div_duration_f64(exact_time), 1),
            ]);
            speed_plot.push(name, time.as_secs_f64() * 1e3, place as f64);
        }
    }
    section.add_table("states", sizes);
    section.add_plot("states", size_plot);
    section.add_table("times", speeds);
    section.add_plot("times", speed_plot);
    Ok(())
}

fn measure(lab: &Lab, data: &Dataset, construction: Construction) -> Result<(Duration, usize)> {
    lab.progress
        .step(format_args!("{}, {}", data.name, construction.name));
    let (time, dfa) = best_time(|| (construction.build)(&data.words))?;
    Ok((time, dfa.state_count()))
}

fn measure_openfst(lab: &Lab, data: &Dataset) -> Result<Option<(Duration, usize)>> {
    if lab.options.quick || !openfst::is_installed() {
        return Ok(None);
    }
    lab.progress.step(format_args!("{}, OpenFst", data.name));
    let dfa = (AC.build)(&data.words)?;
    let fits = dfa.state_count() * dfa.alphabet().class_count() <= OPENFST_ARC_LIMIT;
    fits.then(|| openfst::minimize(&dfa)).transpose()
}
