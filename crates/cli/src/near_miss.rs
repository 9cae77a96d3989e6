//! Warns, once in a run, of a word that a text seems to hold in another spelling.

use std::io::{self, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use dictomata::{Matcher, NearMiss};

use crate::input::CHUNK_LEN;
use crate::status::Failure;

/// So many bytes are respelled in a run, which takes a few milliseconds.
const BUDGET: usize = 128 << 10;

/// Passing over ASCII is this many times as cheap.
const ASCII_DISCOUNT: usize = 32;

/// What a look costs at least, in bytes.
const LEAST_COST: usize = 2048;

/// Looks at the start of the texts of one run.
#[derive(Clone)]
pub(crate) struct Lookout {
    matcher: Matcher,
    budget: Arc<AtomicUsize>,
}

impl Lookout {
    /// One that is not `active` never warns.
    pub(crate) fn new(matcher: &Matcher, is_active: bool) -> Self {
        Self {
            matcher: matcher.clone(),
            budget: Arc::new(AtomicUsize::new(if is_active { BUDGET } else { 0 })),
        }
    }

    pub(crate) fn watch<R: Read>(&self, name: String, text: R) -> Watched<R> {
        Watched(self.clone(), name, text)
    }

    fn look(&self, name: &str, chunk: &[u8]) {
        let (budget, chunk) = (
            self.budget.load(Relaxed),
            &chunk[..chunk.len().min(CHUNK_LEN)],
        );
        // Only an unusual space in the list can miss in ASCII, so that is sought once.
        let sample = match budget {
            0 => return,
            BUDGET => chunk.to_vec(),
            _ if chunk.is_ascii() => Vec::new(),
            _ => {
                let lines = chunk.split_inclusive(|&byte| byte == b'\n');
                Vec::from_iter(lines.filter(|line| !line.is_ascii())).concat()
            }
        };
        let looks = !sample.is_empty();
        let cost = chunk.len().div_ceil(ASCII_DISCOUNT)
            + usize::from(looks) * sample.len().max(LEAST_COST);
        self.budget.store(budget.saturating_sub(cost), Relaxed);
        let Some((id, why)) = looks.then(|| self.matcher.near_miss(sample)).flatten() else {
            return;
        };
        self.budget.store(0, Relaxed);
        let word = String::from_utf8_lossy(self.matcher.word(id).unwrap_or_default());
        let (difference, option) = match why {
            NearMiss::Space => ("another kind of space", "--flexible-space"),
            _ => ("its accents encoded in another way", "--normalize nfc"),
        };
        let warning = format!("warning: {word:?} is here with {difference}; {option} finds it");
        Failure::new(name, warning).report();
    }
}

/// A text that a [`Lookout`] reads along.
pub(crate) struct Watched<R>(Lookout, String, R);

impl<R: Read> Read for Watched<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.2.read(buffer)?;
        self.0.look(&self.1, &buffer[..len]);
        Ok(len)
    }
}
