//! Dictomata as an engine.

use anyhow::{Context, Result};
use dictomata::{MatchKind, Matcher, TextColumn};

use super::engine::{Engine, each};
use super::tally::Tally;
use super::task::{Search, Task};
use super::texts::Texts;

impl Engine for Matcher {
    fn run(&self, task: Task, texts: &Texts) -> Tally {
        match task {
            Task::ManyRows => search_column(self, &texts.values, &texts.offsets),
            _ => each(
                task,
                &texts.bytes,
                #[inline(always)]
                |search, text| match search {
                    Search::Overlapping => Tally::of(self.find_iter(text, MatchKind::Overlapping)),
                    Search::LeftmostLongest => {
                        Tally::of(self.find_iter(text, MatchKind::LeftmostLongest))
                    }
                    Search::IsMatch => Tally::if_found(self.is_match(text)),
                },
            ),
        }
    }

    fn size_in_bytes(&self) -> usize {
        self.size_in_bytes()
    }

    fn saved_len(&self) -> Option<usize> {
        Some(self.to_bytes().len())
    }
}

/// The leftmost-longest matches of each row of a column.
fn search_column(matcher: &Matcher, values: &[u8], offsets: &[i32]) -> Tally {
    let mut tally = Tally::default();
    let column = TextColumn::new(values, offsets).expect("the offsets were made in order");
    matcher.find_all_many(column, MatchKind::LeftmostLongest, |row, found| {
        tally = tally.add(found.id().index() + row, found.start(), found.end());
    });
    tally
}

/// The instruction set that this build uses on this CPU.
pub(crate) fn kernels() -> Result<String> {
    let plan = Matcher::new(["word"])?.plan().to_string();
    let kernels = plan.lines().find_map(|line| line.strip_prefix("kernels:"));
    Ok(kernels
        .context("the plan names no kernels")?
        .trim()
        .to_owned())
}
