//! Timing on a noisy machine.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// Quick work is repeated until it has taken this long.
const LEAST_TIME: Duration = Duration::from_millis(30);

/// Every job runs in this many rounds.
const OPEN_ROUNDS: usize = 2;

/// The least time, in seconds, that `work` takes over some repeats, and its last result.
pub(super) fn least_seconds<T>(mut work: impl FnMut() -> T) -> (f64, T) {
    let (began, mut least) = (Instant::now(), f64::INFINITY);
    loop {
        let start = Instant::now();
        let result = black_box(work());
        least = least.min(start.elapsed().as_secs_f64());
        if began.elapsed() >= LEAST_TIME {
            return (least, result);
        }
    }
}

/// Runs jobs `0..count` in turn, `rounds` times, so that noise falls on all alike. Returns the least
/// time of each, or an error if two results differ.
pub(super) fn alternate<T: PartialEq + std::fmt::Debug>(
    count: usize,
    rounds: usize,
    job: impl FnMut(usize) -> T,
) -> anyhow::Result<Vec<f64>> {
    alternate_contenders(count, rounds, job, |_, _| true)
}

/// As [`alternate`], but after [`OPEN_ROUNDS`] a job runs only if it `contends`, given the least times.
pub(super) fn alternate_contenders<T: PartialEq + std::fmt::Debug>(
    count: usize,
    rounds: usize,
    mut job: impl FnMut(usize) -> T,
    contends: impl Fn(usize, &[f64]) -> bool,
) -> anyhow::Result<Vec<f64>> {
    let (mut least, mut expected) = (vec![f64::INFINITY; count], None);
    for (turn, index) in (0..count).cycle().take(count * rounds).enumerate() {
        if turn >= OPEN_ROUNDS * count && !contends(index, &least) {
            continue;
        }
        let (seconds, result) = least_seconds(|| job(index));
        least[index] = least[index].min(seconds);
        match &expected {
            None => expected = Some(result),
            Some(first) => anyhow::ensure!(
                *first == result,
                "entry {index} found {result:?}, entry 0 {first:?}"
            ),
        }
    }
    Ok(least)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_job_that_finds_something_else_fails_the_race_though_it_does_not_contend() {
        assert!(alternate_contenders(2, 3, |_| 7, |_, _| false).is_ok());
        assert!(alternate_contenders(2, 3, |index| index, |_, _| false).is_err());
    }
}
