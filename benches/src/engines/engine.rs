//! The interface of an engine.

use super::tally::Tally;
use super::task::{Search, Task};
use super::texts::Texts;

pub(crate) trait Engine {
    fn run(&self, task: Task, texts: &Texts) -> Tally;

    fn can_search(&self, _texts: &Texts) -> bool {
        true
    }

    fn size_in_bytes(&self) -> usize;

    /// The length of its saved form, if that is compared.
    fn saved_len(&self) -> Option<usize> {
        None
    }
}

/// One call for each text. Each engine and search gets its own loop, so the calls are direct.
#[inline(always)]
pub(super) fn each<T: ?Sized>(
    task: Task,
    texts: &[&T],
    search: impl Fn(Search, &T) -> Tally,
) -> Tally {
    match task {
        Task::Overlapping => total(
            texts,
            #[inline(always)]
            |text| search(Search::Overlapping, text),
        ),
        Task::IsMatch => total(
            texts,
            #[inline(always)]
            |text| search(Search::IsMatch, text),
        ),
        Task::LeftmostLongest | Task::Rows | Task::ManyRows => total(
            texts,
            #[inline(always)]
            |text| search(Search::LeftmostLongest, text),
        ),
    }
}

#[inline(always)]
fn total<T: ?Sized>(texts: &[&T], search: impl Fn(&T) -> Tally) -> Tally {
    let mut tally = Tally::default();
    for (row, text) in texts.iter().enumerate() {
        tally = tally.merge(search(text).in_row(row));
    }
    tally
}
