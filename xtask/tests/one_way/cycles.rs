//! Finds the cycles among modules, and among the entries of each directory.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use crate::resolve::Dependencies;

/// From each node to each that it depends on, with the reason.
type Graph = BTreeMap<String, BTreeMap<String, String>>;

/// Enough cycles, each as short as can be, to show every module and directory that lies on one.
pub(crate) fn describe(dependencies: &Dependencies) -> Vec<String> {
    let (mut modules, mut siblings) = (Graph::new(), Graph::new());
    for ((user, owner), path) in dependencies {
        let reason = format!("{} uses `{path}` of {}", user.join("::"), owner.join("::"));
        let link = |graph: &mut Graph, from: &[String], to: &[String]| {
            let targets = graph.entry(from.join("::")).or_default();
            targets.entry(to.join("::")).or_insert(reason.clone());
        };
        link(&mut modules, user, owner);
        // A directory stands for all that is in it, beside the files and directories next to it.
        if let Some(fork) = user.iter().zip(owner).position(|(a, b)| a != b) {
            link(&mut siblings, &user[..=fork], &owner[..=fork]);
        }
    }
    let mut found = cycles(&modules);
    for cycle in cycles(&siblings) {
        if !found.contains(&cycle) {
            found.push(cycle);
        }
    }
    found
}

fn cycles(graph: &Graph) -> Vec<String> {
    let (mut found, mut shown) = (Vec::new(), BTreeSet::new());
    for start in graph.keys() {
        if let Some(cycle) = shortest_cycle(graph, start).filter(|_| !shown.contains(start)) {
            let reasons = cycle
                .windows(2)
                .map(|step| format!("    {}\n", graph[step[0]][step[1]]));
            let names = Vec::from_iter(cycle.iter().map(|name| name.as_str()));
            found.push(format!(
                "{}\n{}",
                names.join(" -> "),
                String::from_iter(reasons)
            ));
            shown.extend(cycle);
        }
    }
    found
}

/// The nodes from `start` back to it.
fn shortest_cycle<'g>(graph: &'g Graph, start: &'g String) -> Option<Vec<&'g String>> {
    let (mut trails, mut seen) = (VecDeque::from([vec![start]]), BTreeSet::new());
    while let Some(trail) = trails.pop_front() {
        for next in graph
            .get(*trail.last()?)
            .into_iter()
            .flat_map(BTreeMap::keys)
        {
            let longer = [&trail[..], &[next]].concat();
            if next == start {
                return Some(longer);
            }
            trails.extend(seen.insert(next).then_some(longer));
        }
    }
    None
}
