//! Races the engines on one workload.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;

use anyhow::{Context, Result, ensure};
use clap::builder::PossibleValuesParser;
use dictomata::{MatchKind, Matcher};

use super::figure::record;
use super::large;
use super::timing::{alternate_contenders, least_seconds};
use crate::engines::{self, ENTRANTS, Engine, Entrant, Task, Texts};
use crate::workloads::Workload;

/// A peer that takes this many times as long as the fastest peer gets no more turns.
const FAR_BEHIND: f64 = 2.0;

/// Who races, on what, and how often.
#[derive(clap::Args)]
pub struct Rules {
    /// Race only this engine; may be repeated
    #[arg(long = "engine", value_parser = PossibleValuesParser::new(engines::names()))]
    engines: Vec<String>,
    /// Time only this task; may be repeated
    #[arg(long = "task")]
    tasks: Vec<Task>,
    /// How many times each engine takes its turn
    #[arg(long, default_value = "5")]
    pub rounds: NonZeroUsize,
    /// Hyperscan sits out longer lists, which it takes minutes to compile
    #[arg(long, default_value = "200000")]
    hyperscan_words: usize,
    /// Leave out the peak memory, the opening and the threads of large lists
    #[arg(long)]
    no_footprint: bool,
}

impl Rules {
    fn has_engine(&self, name: &str) -> bool {
        self.engines.is_empty() || self.engines.iter().any(|other| other == name)
    }

    /// The peers' `rows` are what `many-rows` is set against.
    fn has_task(&self, task: Task) -> bool {
        let has = |task| self.tasks.contains(&task);
        self.tasks.is_empty() || has(task) || (task == Task::Rows && has(Task::ManyRows))
    }
}

type Field = Vec<(&'static Entrant, Box<dyn Engine>)>;

/// Prints throughput in MB/s for each task, build time in seconds and sizes in bytes. The workloads
/// of one `group` share a table.
pub fn race(group: &str, name: &str, workload: &Workload, rules: &Rules) -> Result<()> {
    record(name, "", "group", group);
    record(name, "", "words", workload.words.len());
    let field = build(name, workload, rules)?;
    let (whole, rows) = (Texts::new(workload.texts())?, Texts::new(workload.rows())?);
    // Tasks that must find the same matches share a heat, and so are checked against each other.
    for (tasks, texts) in [
        (&[Task::Overlapping][..], &whole),
        (&[Task::LeftmostLongest], &whole),
        (&[Task::Rows, Task::ManyRows], &rows),
        (&[Task::IsMatch], &rows),
    ] {
        let tasks = Vec::from_iter(tasks.iter().copied().filter(|&task| rules.has_task(task)));
        let least =
            heat(&field, &tasks, texts, rules.rounds.get()).with_context(|| name.to_owned())?;
        for (task, times) in least {
            let speed = |(engine, seconds)| (engine, workload.text.len() as f64 / 1e6 / seconds);
            let speeds = BTreeMap::from_iter(times.into_iter().map(speed));
            for (engine, speed) in &speeds {
                record(name, engine, task, speed);
            }
            eprintln!("{name} {task}: {speeds:.0?} MB/s");
        }
    }
    drop(field);
    if !rules.no_footprint && rules.engines.is_empty() && rules.tasks.is_empty() {
        large::measure(name, workload, rules.rounds.get())?;
    }
    Ok(())
}

/// Prints the number of leftmost-longest matches, and the number `expected`, for the report to check.
pub fn count(name: &str, workload: &Workload, expected: u64) -> Result<()> {
    let matcher = Matcher::new(&workload.words)?;
    let count = matcher
        .find_iter(&workload.text, MatchKind::LeftmostLongest)
        .count();
    record(name, "dictomata", "count", count);
    record(name, "", "count", expected);
    Ok(())
}

fn build(name: &str, workload: &Workload, rules: &Rules) -> Result<Field> {
    let mut field = Field::new();
    for (index, entrant) in ENTRANTS.iter().enumerate() {
        if !rules.has_engine(entrant.name)
            || !entrant.tasks.iter().any(|&task| rules.has_task(task))
        {
            continue;
        }
        let is_default = ENTRANTS[..index]
            .iter()
            .all(|other| other.name != entrant.name);
        let (seconds, built) = least_seconds(|| {
            let is_too_long =
                entrant.name == "hyperscan" && workload.words.len() > rules.hyperscan_words;
            ensure!(!is_too_long, "the list is longer than --hyperscan-words");
            (entrant.build)(&workload.words)
        });
        let engine = match built {
            Ok(engine) => engine,
            Err(error) if entrant.name == "dictomata" => return Err(error.context(name.to_owned())),
            Err(error) => {
                if is_default {
                    eprintln!("{name}: {} sits out: {error}", entrant.name);
                }
                continue;
            }
        };
        if is_default {
            record(name, entrant.name, "build", seconds);
            record(name, entrant.name, "size", engine.size_in_bytes());
            engine
                .saved_len()
                .inspect(|len| record(name, entrant.name, "saved", len));
        }
        // daachorse often builds no prefilter though it may, and then two entrants are one.
        let is_repeat = field.last().is_some_and(|(last, built)| {
            (last.name, last.tasks, built.size_in_bytes())
                == (entrant.name, entrant.tasks, engine.size_in_bytes())
        });
        if !is_repeat {
            field.push((entrant, engine));
        }
    }
    Ok(field)
}

/// The least seconds by task and engine, over each engine's configurations.
type Times = BTreeMap<&'static str, BTreeMap<&'static str, f64>>;

fn heat(field: &Field, tasks: &[Task], texts: &Texts, rounds: usize) -> Result<Times> {
    let mut turns = Vec::new();
    for (entrant, engine) in field.iter().filter(|(_, engine)| engine.can_search(texts)) {
        let entered = tasks.iter().filter(|task| entrant.tasks.contains(task));
        turns.extend(entered.map(|&task| (entrant.name, task, engine)));
    }
    let run = |index: usize| turns[index].2.run(turns[index].1, texts);
    // Most of the time would go on peers that enter no ratio. Bytewise daachorse has its own.
    let contends = |index: usize, least: &[f64]| {
        let mut peers = turns
            .iter()
            .zip(least)
            .filter(|(turn, _)| turn.0 != "dictomata");
        matches!(turns[index].0, "dictomata" | "daachorse")
            || peers.all(|(_, seconds)| least[index] <= FAR_BEHIND * seconds)
    };
    let seconds = alternate_contenders(turns.len(), rounds, run, contends).with_context(|| {
        let entries = Vec::from_iter(
            turns
                .iter()
                .map(|(name, task, _)| format!("{name} {}", task.name())),
        );
        format!("the engines disagree, among {}", entries.join(", "))
    })?;
    let mut times = Times::new();
    for ((name, task, _), seconds) in turns.iter().zip(seconds) {
        let least = times
            .entry(task.name())
            .or_default()
            .entry(name)
            .or_insert(seconds);
        *least = least.min(seconds);
    }
    Ok(times)
}
