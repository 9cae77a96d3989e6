//! What matters only for a large list: peak memory, opening, and threads.

use std::convert::Infallible;
use std::num::NonZeroUsize;

use anyhow::Result;
use dictomata::{MatchKind, Matcher};

use super::figure::record;
use super::footprint;
use super::timing::{alternate, least_seconds};
use crate::engines::Tally;
use crate::workloads::Workload;

/// A list is large from this many words.
const LEAST_WORDS: usize = 100_000;

/// Threads are for long texts, so for them the text is repeated up to this length.
const THREADED_LEN: usize = 64_000_000;

/// Prints those figures, if the list is large and the text is one.
pub(super) fn measure(name: &str, workload: &Workload, rounds: usize) -> Result<()> {
    if workload.words.len() < LEAST_WORDS || workload.texts().len() > 1 {
        return Ok(());
    }
    for engine in ["dictomata", "daachorse"] {
        let footprint = footprint::measure(engine, &workload.words)?;
        record(name, engine, "peak", footprint.peak_bytes);
    }
    let matcher = Matcher::new(&workload.words)?;
    record(name, "dictomata", "open", open_seconds(&matcher)?);
    let gain = thread_gain(&matcher, &workload.text, rounds)?;
    record(name, "dictomata", "thread-gain", gain);
    Ok(())
}

fn open_seconds(matcher: &Matcher) -> Result<f64> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("saved");
    matcher.save(&path)?;
    let (seconds, opened) = least_seconds(|| Matcher::open(&path));
    opened?;
    Ok(seconds)
}

/// How many times as fast two threads find the overlapping matches as one.
fn thread_gain(matcher: &Matcher, text: &[u8], rounds: usize) -> Result<f64> {
    let text = &text.repeat(THREADED_LEN.div_ceil(text.len()));
    let seconds = alternate(2, rounds, |extra_threads| {
        let (threads, mut total) = (
            NonZeroUsize::MIN.saturating_add(extra_threads),
            Tally::default(),
        );
        let Ok(()) = matcher.find_parallel(
            text,
            MatchKind::Overlapping,
            threads,
            |piece| Tally::of(piece),
            |tally| {
                total = total.merge(tally);
                Ok::<_, Infallible>(())
            },
        );
        total
    })?;
    Ok(seconds[0] / seconds[1])
}
