//! The probes and the runs for a short text, on a CPU with no shuffle.
//!
//! There a vector's lookup is 64 lookups, however few bytes the text has and wherever the first
//! candidate is. So this tests one position after another, and stops at the first that passes.

use crate::tables::payload::FirstTests;

/// The first of the `count` positions from `at` that passes, as an offset from `at`.
#[inline]
pub(super) fn first_passing(
    tests: &FirstTests,
    text: &[u8],
    at: usize,
    count: usize,
) -> Option<usize> {
    let text = &text[at..];
    // Past the end of the text, a probe counts only for the words that end before it.
    let byte = |at: usize| usize::from(text.get(at).copied().unwrap_or(0));
    let by_probes = |start: usize| {
        let mut passing = u8::MAX;
        tests.probes.list.iter().all(|probe| {
            passing &= probe.buckets.values[byte(start + probe.offset)];
            passing != 0
        })
    };
    let Some(runs) = &tests.runs else {
        let [first, second, ..] = &tests.probes.list[..] else {
            return (0..count).position(by_probes);
        };
        // Two together can be predicted to fail.
        let by_two = |start| {
            first.buckets.values[byte(start + first.offset)]
                & second.buckets.values[byte(start + second.offset)]
        };
        return (0..count).position(|start| by_two(start) != 0 && by_probes(start));
    };
    let (first_bytes, has_probes) = (
        runs.first_bytes.as_ref().unwrap_or(&runs.bytes),
        !tests.probes.list.is_empty(),
    );
    let by_runs = |start| {
        (first_bytes.values[byte(start)] != 0)
            & (runs.bytes.values[byte(start + runs.len - 1)] != 0)
    };
    (0..count).position(|start| by_runs(start) || has_probes && by_probes(start))
}
