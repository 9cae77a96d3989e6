//! What the race calls its engines and its tasks.

pub(super) const OURS: &str = "dictomata";
pub(super) const DAACHORSE: &str = "daachorse";
pub(super) const HYPERSCAN: &str = "hyperscan";
pub(super) const PEERS: [&str; 5] = [
    "aho-corasick",
    "aho-corasick-dfa",
    DAACHORSE,
    "daachorse-charwise",
    HYPERSCAN,
];

pub(super) const TASKS: [&str; 5] = [
    "overlapping",
    "leftmost-longest",
    "rows",
    "is-match",
    "many-rows",
];

/// The metric that stands for `task` with `engine`. No peer takes a column: each loops over its rows.
pub(super) fn metric<'t>(engine: &str, task: &'t str) -> &'t str {
    if engine != OURS && task == "many-rows" {
        "rows"
    } else {
        task
    }
}
