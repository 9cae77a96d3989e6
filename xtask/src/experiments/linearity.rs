//! The time and memory of every construction, at three sizes a factor of ten apart.
//!
//! Each run has a process to itself. Within one process the allocator would hand the small size the
//! pages of its last run, and the large size new ones, which the system must first map and clear.

use std::io::{self, Write};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use fastrand::Rng;

use super::timers::{Bound, Cost, TIMERS, Timer};
use super::{Lab, Options};
use crate::report::{Axis, Cell, Panels, Plot, Section, Table};
use crate::words::{Source, Word, fibonacci, zimin};

/// How many words a family has.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Count {
    One,
    Few,
    Many,
}

/// Its name, and how to make words of a total length.
type Family = (&'static str, Count, fn(&mut Rng, usize) -> Vec<Word>);

const FAMILIES: [Family; 8] = [
    ("random", Count::One, |rng, n| {
        vec![Source::DNA.word(rng, n)]
    }),
    ("aⁿ", Count::One, |_, n| vec![vec![b'a'; n]]),
    ("Fibonacci", Count::One, |_, n| vec![fibonacci(n)]),
    ("(aᵏb)³", Count::One, |_, n| {
        vec![[vec![b'a'; n / 3], vec![b'b']].concat().repeat(3)[..n].to_vec()]
    }),
    ("Zimin", Count::One, |_, n| vec![zimin(n)]),
    ("aᵏ and bᵏ", Count::Few, |_, n| {
        vec![vec![b'a'; n / 2], vec![b'b'; n / 2]]
    }),
    ("5 random", Count::Few, |rng, n| {
        (0..5).map(|_| Source::BINARY.word(rng, n / 5)).collect()
    }),
    ("random set", Count::Many, |rng, n| {
        (0..n / 50).map(|_| Source::DNA.word(rng, 50)).collect()
    }),
];

/// The child process: prints the nanoseconds and the KiB of one run.
pub(super) fn time_once(options: &Options, arguments: &[String]) -> Result<()> {
    let [construction, family, len] = arguments else {
        bail!("--time-once takes a construction, an input and a length");
    };
    let len = len.parse().with_context(|| format!("bad length {len}"))?;
    let (.., timer) = TIMERS
        .iter()
        .find(|own| own.0 == construction)
        .with_context(|| format!("unknown name {construction}"))?;
    let (.., draw) = FAMILIES
        .iter()
        .find(|own| own.0 == family)
        .with_context(|| format!("unknown name {family}"))?;
    let words = draw(&mut options.rng(), len);
    let cost = match (timer, &words[..]) {
        (Timer::Words(timer) | Timer::FewWords(timer), _) => timer(&words)?,
        (Timer::OneWord(timer), [word]) => timer(word)?,
        (Timer::OneWord(_), _) => bail!("{construction} is timed on one word"),
    };
    Ok(writeln!(
        io::stdout(),
        "{} {}",
        cost.time.as_nanos(),
        cost.kibibytes
    )?)
}

fn run_in_child(options: &Options, name: &str, family: &str, len: usize) -> Result<Cost> {
    let output = Command::new(std::env::current_exe()?)
        .args(["experiment", "--seed", &options.seed.to_string()])
        .args(["--time-once", name, family, &len.to_string()])
        .output()
        .context("cannot start a process to time")?;
    let complaint = String::from_utf8_lossy(&output.stderr);
    ensure!(
        output.status.success(),
        "{name} on {family} ended with {}: {}",
        output.status,
        complaint.trim()
    );
    let (nanos, kibibytes) = str::from_utf8(&output.stdout)?
        .trim()
        .split_once(' ')
        .context("expected two numbers")?;
    Ok(Cost {
        time: Duration::from_nanos(nanos.parse()?),
        kibibytes: kibibytes.parse()?,
    })
}

/// The quickest run at each size. The sizes take turns, so that a busy spell slows all.
fn best_costs(options: &Options, name: &str, family: &str, sizes: [usize; 3]) -> Result<[Cost; 3]> {
    let mut best = [Cost {
        time: Duration::MAX,
        kibibytes: 0,
    }; 3];
    for _ in 0..options.quick_or_full(1, 3) {
        for (best, len) in best.iter_mut().zip(sizes) {
            *best =
                std::cmp::min_by_key(run_in_child(options, name, family, len)?, *best, |cost| {
                    cost.time
                });
        }
    }
    Ok(best)
}

/// A resource: its name, its unit, and how to read it off a cost and a bound.
type Measure = (
    &'static str,
    &'static str,
    fn(Cost) -> f64,
    fn(Bound) -> i32,
);

const MEASURES: [Measure; 2] = [
    (
        "time",
        "ms",
        |cost| cost.time.as_secs_f64() * 1e3,
        |bound| bound.time,
    ),
    (
        "memory",
        "KiB",
        |cost| cost.kibibytes as f64,
        |bound| bound.memory,
    ),
];

struct Series {
    family: &'static str,
    sizes: [usize; 3],
    costs: [Cost; 3],
}

pub(super) fn run(lab: &Lab, section: &mut Section) -> Result<()> {
    let mut all = Vec::new();
    for &(name, bound, timer) in TIMERS {
        let least = if bound.is_slow {
            lab.options.quick_or_full(6, 50)
        } else {
            lab.options.quick_or_full(100, 10_000)
        };
        let most = match timer {
            Timer::OneWord(_) => Count::One,
            Timer::FewWords(_) => Count::Few,
            Timer::Words(_) => Count::Many,
        };
        let (sizes, mut series) = ([least, 10 * least, 100 * least], Vec::new());
        for (family, ..) in FAMILIES.into_iter().filter(|family| family.1 <= most) {
            lab.progress.step(format_args!("{name}, {family}"));
            series.push(Series {
                family,
                sizes,
                costs: best_costs(lab.options, name, family, sizes)?,
            });
        }
        all.push((name, bound, series));
    }
    for measure in MEASURES {
        report(&all, measure, section);
    }
    Ok(())
}

fn report(
    all: &[(&str, Bound, Vec<Series>)],
    (what, unit, of_cost, of_bound): Measure,
    section: &mut Section,
) {
    let columns = ["construction", "claimed"]
        .into_iter()
        .chain(FAMILIES.map(|family| family.0));
    let mut ratios = Table::new(format!("The {what} at 100× the input, over that at 10×"), columns).note(
        "Linear work gives 10, and more once it outgrows a cache; quadratic work gives 100. Each run is the first in a \
         new process. Memory is the rise of the resident set, on Linux. Zimin words gain letters as they grow, which \
         widens every table.",
    );
    let mut figures = Table::new(
        format!("The {what}, in {unit}"),
        ["construction", "input", "n", "at n", "at 10n", "at 100n"],
    );
    let mut plots = Vec::new();
    for &(name, bound, ref series) in all {
        let mut row = vec![
            Cell::new(name),
            Cell::new(10u32.pow(of_bound(bound) as u32)),
        ];
        let mut plot = Plot::new(
            name,
            Axis::log("total length n"),
            Axis::log(&format!("{what} ({unit})")),
        );
        for Series {
            family,
            sizes,
            costs,
        } in series
        {
            let values = costs.map(of_cost);
            row.push(Cell::optional(
                (values[1] > 0.0).then(|| format!("{:.1}", values[2] / values[1])),
            ));
            let cells = values.map(|value| Cell::decimal(value, if value < 100.0 { 2 } else { 0 }));
            figures.push(
                [Cell::new(name), Cell::new(family), Cell::new(sizes[0])]
                    .into_iter()
                    .chain(cells),
            );
            sizes
                .iter()
                .zip(values)
                .for_each(|(&n, value)| plot.push(family, n as f64, value));
        }
        // The claim has no constant, so its line starts from the highest point at the least size.
        let start = series
            .iter()
            .map(|own| of_cost(own.costs[0]))
            .fold(0.0, f64::max);
        for (step, &n) in (0..).zip(&series[0].sizes) {
            plot.push(
                "the claim's slope",
                n as f64,
                start * 10f64.powi(step * of_bound(bound)),
            );
        }
        row.resize(2 + FAMILIES.len(), Cell::new(""));
        ratios.push(row);
        plots.push(plot);
    }
    section.add_table(&format!("{what}-ratios"), ratios);
    section.add_panels(
        what,
        Panels::new(format!("The {what} of each construction"), plots),
    );
    section.add_table(what, figures);
}
