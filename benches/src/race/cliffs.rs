//! What one more entry costs, when it is unlike the rest of its list.

use anyhow::{Context, Result, ensure};
use dictomata::Matcher;

use super::figure::record;
use super::timing::least_seconds;
use crate::engines::{ENTRANTS, Engine, Tally, Task, Texts};
use crate::workloads::synthetic;

const LISTS: [&str; 3] = ["english-100", "english-1000", "english-10000"];

/// Short and rare, short and common, and of two words.
const ENTRIES: [&str; 3] = ["yak", "the", "new york"];

/// Prints, for each list with each entry, the seconds and the matches of each task with and without it.
pub fn race(rounds: usize) -> Result<()> {
    for list in LISTS {
        let workload = synthetic::load(list, None)?;
        let (whole, rows) = (Texts::new(workload.texts())?, Texts::new(workload.rows())?);
        let mut lists = vec![workload.words.clone()];
        lists.extend(ENTRIES.map(|entry| [&workload.words[..], &[entry.into()]].concat()));
        let matchers: Vec<_> = lists.iter().map(Matcher::new).collect::<Result<_, _>>()?;
        for (task, texts) in [
            (Task::Overlapping, &whole),
            (Task::LeftmostLongest, &whole),
            (Task::Rows, &rows),
        ] {
            let expected = lists.iter().map(|words| by_a_peer(words, task, texts));
            let expected = expected.collect::<Result<Vec<_>>>()?;
            let mut least = vec![f64::INFINITY; lists.len()];
            for index in (0..lists.len()).cycle().take(lists.len() * rounds) {
                let (seconds, tally) = least_seconds(|| matchers[index].run(task, texts));
                ensure!(
                    tally == expected[index],
                    "cliffs, {list}, {}: the engines disagree",
                    task.name()
                );
                least[index] = least[index].min(seconds);
            }
            for (index, entry) in (1..).zip(ENTRIES) {
                let name = format!("{list} + {entry}");
                let added = expected[index].count as f64 - expected[0].count as f64;
                for (metric, value) in [
                    ("without", least[0]),
                    ("with", least[index]),
                    ("added", added),
                ] {
                    record(
                        &name,
                        "dictomata",
                        &format!("{}-{metric}", task.name()),
                        value,
                    );
                }
            }
        }
    }
    Ok(())
}

fn by_a_peer(words: &[Vec<u8>], task: Task, texts: &Texts) -> Result<Tally> {
    let mut peers = ENTRANTS
        .iter()
        .filter(|entrant| entrant.name == "daachorse");
    let peer = peers
        .find(|entrant| entrant.tasks.contains(&task))
        .context("no peer")?;
    Ok((peer.build)(words)?.run(task, texts))
}
