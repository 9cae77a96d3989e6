//! How many times as fast as the peers, on each workload and task.

use super::cells::{gain, quotient};
use super::names::{self, DAACHORSE, OURS, PEERS, TASKS};
use crate::race::figures::Figures;
use crate::report::{Cell, Table};

/// Against whichever peer is the fastest, which is named.
pub(super) fn against_the_fastest(figures: &Figures, workloads: &[&str]) -> Table {
    table("the fastest peer", &PEERS, figures, workloads)
}

/// Against the peer that uses no vector instructions, as the portable kernels do not.
pub(super) fn against_daachorse(figures: &Figures, workloads: &[&str]) -> Table {
    table("bytewise daachorse", &[DAACHORSE], figures, workloads)
}

/// The fastest of `peers` that took part, and its speed.
pub(super) fn fastest<'p>(
    peers: &[&'p str],
    figures: &Figures,
    workload: &str,
    task: &str,
) -> Option<(&'p str, f64)> {
    let speed = |&peer: &&'p str| {
        Some((
            peer,
            figures.get(workload, peer, names::metric(peer, task))?,
        ))
    };
    peers
        .iter()
        .filter_map(speed)
        .max_by(|a, b| a.1.total_cmp(&b.1))
}

fn table(rival: &str, peers: &[&str], figures: &Figures, workloads: &[&str]) -> Table {
    let mut columns = vec!["workload"];
    let labels = workloads.iter().chain(&["least", "geometric mean"]);
    let mut rows = Vec::from_iter(labels.map(|label| vec![Cell::new(label)]));
    for task in TASKS {
        let (mut ratios, mut winners) = (Vec::new(), Vec::new());
        for workload in workloads {
            let (peer, speed) = fastest(peers, figures, workload, task).unzip();
            ratios.push(quotient(figures.get(workload, OURS, task), speed));
            winners.push(peer);
        }
        let known = Vec::from_iter(ratios.iter().flatten().copied());
        let Some(least) = known.iter().copied().reduce(f64::min) else {
            continue;
        };
        let mean = known.iter().map(|ratio| ratio.ln()).sum::<f64>() / known.len() as f64;
        ratios.extend([Some(least), Some(mean.exp())]);
        winners.extend([None, None]);
        columns.push(task);
        columns.extend((peers.len() > 1).then_some("against"));
        for ((row, ratio), winner) in rows.iter_mut().zip(ratios).zip(winners) {
            row.push(gain(ratio));
            row.extend((peers.len() > 1).then(|| Cell::optional(winner)));
        }
    }
    let title = format!("Times as fast as {rival} ({})", figures.kernels());
    let mut table = Table::new(title, columns).note(note(peers, figures, workloads));
    rows.into_iter().for_each(|row| table.push(row));
    table
}

/// Says who sat out, since a ratio means less without them.
fn note(peers: &[&str], figures: &Figures, workloads: &[&str]) -> String {
    let mut note = "Losses are in bold.".to_owned();
    for peer in peers {
        let is_absent = |workload: &&str| {
            TASKS
                .iter()
                .all(|task| figures.get(workload, peer, task).is_none())
        };
        match Vec::from_iter(workloads.iter().copied().filter(is_absent)) {
            absences if absences.is_empty() => {}
            absences if absences == workloads => note += &format!(" {peer} did not race."),
            absences => note += &format!(" {peer} sat out {}.", absences.join(", ")),
        }
    }
    note
}
