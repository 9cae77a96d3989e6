//! The words of a range, fetched some at a time.

use std::ops::Bound as Limit;
use std::sync::Arc;

use pyo3::prelude::*;

use super::contents::Contents;

const BATCH_LEN: usize = 64;

#[pyclass(module = "dictomata._native")]
pub(crate) struct LexiconIterator {
    contents: Arc<Contents>,
    /// Where the words that have not been fetched begin and end.
    start: Limit<Vec<u8>>,
    stop: Limit<Vec<u8>>,
    prefix: Vec<u8>,
    with_values: bool,
    fetched: std::vec::IntoIter<PyResult<Py<PyAny>>>,
}

impl LexiconIterator {
    pub(super) fn new(
        contents: &Arc<Contents>,
        prefix: Vec<u8>,
        [start, stop]: [Option<Vec<u8>>; 2],
        with_values: bool,
    ) -> Self {
        Self {
            contents: contents.clone(),
            start: Limit::Included(start.unwrap_or_else(|| prefix.clone())),
            stop: stop.map_or(Limit::Unbounded, Limit::Excluded),
            prefix,
            with_values,
            fetched: Vec::new().into_iter(),
        }
    }
}

#[pymethods]
impl LexiconIterator {
    fn __iter__(own: PyRef<Self>) -> PyRef<Self> {
        own
    }

    fn __next__(&mut self, py: Python) -> PyResult<Option<Py<PyAny>>> {
        if self.fetched.len() == 0 {
            py.check_signals()?;
            let [start, stop] =
                [&self.start, &self.stop].map(|limit| limit.as_ref().map(Vec::as_slice));
            let entries = self.contents.collection.range((start, stop));
            let entries = entries
                .take_while(|(word, _)| word.starts_with(&self.prefix))
                .take(BATCH_LEN);
            let mut entries = Vec::from_iter(
                entries.map(|(word, value)| (word, value.filter(|_| self.with_values))),
            );
            let items = entries
                .iter()
                .map(|entry| self.contents.item(py, entry, None).map(Bound::unbind));
            self.fetched = Vec::from_iter(items).into_iter();
            if let Some((last, _)) = entries.pop() {
                self.start = Limit::Excluded(last);
            }
        }
        self.fetched.next().transpose()
    }
}
