//! How often Aho-Corasick, tuples and pseudo-minimization give the minimal automaton.

use anyhow::Result;

use super::Lab;
use super::lemmas::Lemmas;
use super::models::{GENERIC, MODELS};
use crate::constructions::{AC, Construction, MINIMAL, PSEUDO, TUPLES};
use crate::definitions::pseudo_minimal_size;
use crate::report::{Axis, Cell, Plot, Section, Table};
use crate::words::{Word, total_len};

const CONSTRUCTIONS: [Construction; 3] = [AC, TUPLES, PSEUDO];

/// Where the five generic models must have got to at the largest n. Aho-Corasick alone stays under half.
const LEAST_PERCENT: usize = 70;

/// One construction's results over many sets.
#[derive(Default)]
struct Tally {
    extra_states: usize,
    /// No automaton of the language can have fewer states than the minimal one.
    too_small_count: usize,
    /// Whether it was minimal, for each set.
    verdicts: Vec<bool>,
}

pub(super) fn run(lab: &Lab, section: &mut Section) -> Result<()> {
    let trials = lab.options.quick_or_full(40, 200);
    let per_construction = |what| CONSTRUCTIONS.map(|c| format!("{} {what}", c.name));
    let columns = ["model", "n", "minimal states"]
        .map(String::from)
        .into_iter()
        .chain(per_construction("minimal (%)"))
        .chain(["paper on pseudo".to_owned()])
        .chain(per_construction("extra states"))
        .chain(["below minimal", "pseudo not as defined"].map(String::from));
    let mut table = Table::new("Sets whose automaton is minimal", columns).note(format!(
        "{trials} sets over {{a, b}} for each row, of total length n. States are means. \
         The 2010 paper observes that ac is seldom minimal; its Theorem 1, which does not hold, \
         says that tuples always is. No automaton may be below the minimal size."
    ));
    let (mut plots, mut lemmas) = (Vec::new(), lemmas_table());
    let sizes =
        Vec::from_iter((2..=lab.options.quick_or_full(5, 7)).map(|power| 4usize.pow(power)));
    let mut generic_verdicts = vec![Vec::new(); sizes.len()];
    for model in MODELS {
        let (x, y) = (
            Axis::log("total length n"),
            Axis::percent("minimal (% of sets)"),
        );
        let mut plot = Plot::new(format!("How often minimal: {}", model.title), x, y);
        let mut rng = lab.options.rng();
        for (&size, verdicts) in sizes.iter().zip(&mut generic_verdicts) {
            lab.progress
                .step(format_args!("{}, n = {size}", model.title));
            let sets: Vec<_> = (0..trials).map(|_| (model.draw)(&mut rng, size)).collect();
            let n = sets.iter().map(|words| total_len(words)).sum::<usize>() / trials;
            let (minimal_states, misdefined_count, tallies) = tally(&sets)?;
            let mean = |total: usize| total as f64 / trials as f64;

            let mut row = vec![Cell::new(model.title), Cell::new(n)];
            row.push(Cell::decimal(mean(minimal_states), 1));
            for (construction, tally) in CONSTRUCTIONS.iter().zip(&tallies) {
                let percent = 100.0 * mean(tally.verdicts.iter().filter(|&&own| own).count());
                plot.push(construction.name, n as f64, percent);
                row.push(Cell::decimal(percent, 1));
            }
            row.push(Cell::new(model.paper));
            row.extend(
                tallies
                    .iter()
                    .map(|t| Cell::decimal(mean(t.extra_states), 2)),
            );
            row.push(Cell::at_most(
                tallies.iter().map(|t| t.too_small_count).sum(),
                0,
            ));
            row.push(Cell::at_most(misdefined_count, 0));
            table.push(row);
            let [.., pseudo] = &tallies;
            lemmas.push(
                [Cell::new(model.title), Cell::new(n)]
                    .into_iter()
                    .chain(lemma_cells(&sets, &pseudo.verdicts)?),
            );
            if model.paper == GENERIC {
                verdicts.extend(&pseudo.verdicts);
            }
        }
        plots.push((model.file_name, plot));
    }
    section.add_table("rates", table);
    section.add_table("trend", trend(&sizes, &generic_verdicts));
    section.add_table("lemmas", lemmas);
    for (name, plot) in plots {
        section.add_plot(name, plot);
    }
    Ok(())
}

fn trend(sizes: &[usize], verdicts: &[Vec<bool>]) -> Table {
    let note = format!(
        "The five models of the theorem, together. The last share must be over the first, and at least {LEAST_PERCENT}%."
    );
    let mut table = Table::new("Theorem 1", ["n", "pseudo minimal (%)"]).note(note);
    let percent =
        |own: &[bool]| 100 * own.iter().filter(|&&is_minimal| is_minimal).count() / own.len();
    for (index, (n, own)) in sizes.iter().zip(verdicts).enumerate() {
        let share = match index + 1 == sizes.len() {
            true => Cell::at_least(percent(own), LEAST_PERCENT.max(percent(&verdicts[0]) + 1)),
            false => Cell::new(percent(own)),
        };
        table.push([Cell::new(n), share]);
    }
    table
}

fn lemmas_table() -> Table {
    let columns = [
        "model",
        "n",
        "longest repeat (1)",
        "shortest word (2)",
        "deepest failure (3)",
        "shallowest equivalent (4)",
        "3 and 4 hold (%)",
        "and yet not minimal",
    ];
    Table::new("The lemmas", columns).note(
        "Medians. Lemmas 1 and 3 say that their lengths grow as log n, and Lemmas 2 and 4 that theirs grow faster; \
         a set with no equivalent states counts as infinite. Where every failure transition ends above every \
         equivalent state, the proof of Theorem 1 says that pseudo is minimal.",
    )
}

fn lemma_cells(sets: &[Vec<Word>], verdicts: &[bool]) -> Result<Vec<Cell>> {
    let all = sets
        .iter()
        .map(|words| Lemmas::of(words))
        .collect::<Result<Vec<_>>>()?;
    let median = |get: fn(&Lemmas) -> usize| {
        let mut values = Vec::from_iter(all.iter().map(get));
        values.sort_unstable();
        Some(values[values.len() / 2])
            .filter(|&own| own < usize::MAX)
            .map_or(Cell::new("∞"), Cell::new)
    };
    let holding = Vec::from_iter(all.iter().zip(verdicts).filter(|(own, _)| own.suffice()));
    Ok(vec![
        median(|own| own.longest_repeat),
        median(|own| own.shortest_word),
        median(|own| own.deepest_failure),
        median(|own| own.shallowest_equivalent.unwrap_or(usize::MAX)),
        Cell::decimal(100.0 * holding.len() as f64 / all.len() as f64, 1),
        Cell::at_most(
            holding
                .iter()
                .filter(|(_, is_minimal)| !**is_minimal)
                .count(),
            0,
        ),
    ])
}

/// The total of the minimal sizes, how often pseudo's size is not that of its definition, and a tally for each
/// construction.
fn tally(sets: &[Vec<Word>]) -> Result<(usize, usize, [Tally; 3])> {
    let (mut minimal_states, mut tallies) = (0, CONSTRUCTIONS.map(|_| Tally::default()));
    let mut misdefined_count = 0;
    for words in sets {
        misdefined_count += usize::from(
            PSEUDO.state_count(words)? != pseudo_minimal_size(&(AC.build)(words)?, words),
        );
        let least = MINIMAL.state_count(words)?;
        minimal_states += least;
        for (construction, tally) in CONSTRUCTIONS.iter().zip(&mut tallies) {
            let states = construction.state_count(words)?;
            tally.verdicts.push(states == least);
            tally.too_small_count += usize::from(states < least);
            tally.extra_states += states.saturating_sub(least);
        }
    }
    Ok((minimal_states, misdefined_count, tallies))
}
