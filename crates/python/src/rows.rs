//! The calls for many texts: a list gives a list, and a column a column of its own library.

use std::num::NonZeroUsize;
use std::sync::Arc;
use std::thread;

use arrow_array::{ArrayRef, BooleanArray, Int64Array};
use arrow_buffer::NullBuffer;
use dictomata::MatchKind;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyList};

use crate::arrow_in::Column;
use crate::arrow_out::{ArrowArray, Strings};
use crate::errors;
use crate::found::Shared;
use crate::replace::Substitute;
use crate::row_matches::RowMatches;
use crate::signals::{self, STEP_LEN};
use crate::text::{Form, Text, check_not_single};

type Row<'r> = Option<&'r [u8]>;

/// The texts of one call. A null is searched as an empty text, and gives a null.
pub(crate) struct Rows<'r, 'py> {
    rows: Vec<Row<'r>>,
    form: Form,
    threads: NonZeroUsize,
    given: &'r Bound<'py, PyAny>,
    is_column: bool,
}

/// Calls `search` on the rows of `texts`.
pub(crate) fn with<'py>(
    texts: &Bound<'py, PyAny>,
    threads: isize,
    search: impl FnOnce(&Rows<'_, 'py>) -> PyResult<Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyAny>> {
    check_not_single(texts, "texts")?;
    let threads = NonZeroUsize::new(threads.max(0) as usize)
        .ok_or_else(|| errors::value("threads must be 1 or more"))?;
    let threads = match threads.get() {
        1 => threads,
        _ => thread::available_parallelism().map_or(threads, |most| most.min(threads)),
    };
    let search = |rows, form, is_column| {
        search(&Rows {
            rows,
            form,
            threads,
            given: texts,
            is_column,
        })
    };
    if !texts.is_instance_of::<PyList>()
        && let Some(column) = Column::import(
            &texts
                .py()
                .import("dictomata._columns")?
                .call_method1("as_texts", (texts,))?,
        )?
    {
        return search(column.rows(), column.form, true);
    }
    let items = texts.try_iter()?.collect::<PyResult<Vec<_>>>()?;
    let mut form = None;
    let all = items.iter().enumerate().map(|(row, item)| {
        let text = Text::new(item)
            .map(Some)
            .or_else(|error| if is_null(item) { Ok(None) } else { Err(error) });
        let text = text.map_err(|error| errors::at(item.py(), format_args!("row {row}"), error))?;
        match text
            .as_ref()
            .is_none_or(|text| *form.get_or_insert(text.form) == text.form)
        {
            true => Ok(text.map(|text| text.bytes)),
            false => Err(PyTypeError::new_err(format!(
                "row {row}: the texts must all be str, or all bytes"
            ))),
        }
    });
    let all = all.collect::<PyResult<Vec<_>>>()?;
    search(
        all.iter().map(Option::as_deref).collect(),
        form.unwrap_or(Form::Str),
        false,
    )
}

/// None, or what pandas has in its place.
fn is_null(item: &Bound<PyAny>) -> bool {
    item.is_none()
        || item.cast::<PyFloat>().is_ok_and(|own| own.value().is_nan())
        || item.get_type().name().is_ok_and(|name| name == "NAType")
}

fn texts<'r>(rows: &[Row<'r>]) -> impl Iterator<Item = &'r [u8]> {
    rows.iter().map(|row| row.unwrap_or_default())
}

impl<'py> Rows<'_, 'py> {
    /// Has `work` add each batch of rows to the result, in order. The GIL is free meanwhile.
    fn in_batches<T: Default + Send>(
        &self,
        work: impl Fn(&[Row], &mut T) + Sync,
        append: fn(&mut T, T),
    ) -> PyResult<T> {
        let (mut rest, threads, work) = (&self.rows[..], self.threads.get(), &work);
        let mut next_batch = move || {
            let mut len = 0;
            let is_last = |row: &Row| {
                len += row.map_or(0, <[u8]>::len) + 1;
                len >= STEP_LEN / 4
            };
            let count = rest
                .iter()
                .position(is_last)
                .map_or(rest.len(), |last| last + 1);
            rest.split_off(..count).filter(|batch| !batch.is_empty())
        };
        self.given.py().detach(move || {
            let (mut all, mut has_begun) = (T::default(), false);
            while let Some(first) = next_batch() {
                if std::mem::replace(&mut has_begun, true) {
                    signals::check()?;
                }
                thread::scope(|scope| {
                    let others =
                        Vec::from_iter((1..threads).map_while(|_| next_batch()).map(|batch| {
                            let alone = move || {
                                let mut own = T::default();
                                work(batch, &mut own);
                                own
                            };
                            (batch, thread::Builder::new().spawn_scoped(scope, alone))
                        }));
                    work(first, &mut all);
                    for (batch, worker) in others {
                        match worker.ok().and_then(|own| own.join().ok()) {
                            Some(own) => append(&mut all, own),
                            // The system may refuse a thread.
                            None => work(batch, &mut all),
                        }
                    }
                });
            }
            Ok(all)
        })
    }

    /// A value for each row.
    fn each<T: Send>(&self, work: impl Fn(&[Row]) -> Vec<T> + Sync) -> PyResult<Vec<T>> {
        self.in_batches(
            |rows, all: &mut Vec<T>| all.extend(work(rows)),
            |all, more| all.extend(more),
        )
    }

    fn nulls(&self) -> Option<NullBuffer> {
        (self.rows.iter().any(Option::is_none))
            .then(|| self.rows.iter().map(Option::is_some).collect())
    }

    fn list<T: IntoPyObject<'py>>(
        &self,
        values: impl IntoIterator<Item = T>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let values = self
            .rows
            .iter()
            .zip(values)
            .map(|(row, value)| row.map(|_| value));
        Vec::from_iter(values).into_bound_py_any(self.given.py())
    }

    fn column(&self, array: ArrayRef) -> PyResult<Bound<'py, PyAny>> {
        (self.given.py().import("dictomata._columns")?)
            .call_method1("like", (self.given, ArrowArray(array)))
    }

    pub(crate) fn is_match(&self, matcher: &Shared) -> PyResult<Bound<'py, PyAny>> {
        let answers = self.each(|rows| matcher.is_match_many(texts(rows)))?;
        match self.is_column {
            true => self.column(Arc::new(BooleanArray::new(answers.into(), self.nulls()))),
            false => self.list(answers),
        }
    }

    pub(crate) fn count(&self, matcher: &Shared, kind: MatchKind) -> PyResult<Bound<'py, PyAny>> {
        let counts = self.each(|rows| matcher.count_many(texts(rows), kind))?;
        let counts = counts.into_iter().map(|count| count as i64);
        match self.is_column {
            true => self.column(Arc::new(Int64Array::new(counts.collect(), self.nulls()))),
            false => self.list(counts),
        }
    }

    pub(crate) fn replace(
        &self,
        matcher: &Shared,
        kind: MatchKind,
        substitute: &Substitute<'py>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (py, mut all) = (self.given.py(), Strings::default());
        if let Substitute::Fixed(fixed) = substitute {
            let work = |rows: &[Row], all: &mut Strings| {
                matcher.replace_many(texts(rows), kind, fixed.get(), |_, text| all.push(text));
            };
            all = self.in_batches(work, |all, more| {
                more.iter().for_each(|text| all.push(text))
            })?;
        } else {
            for text in texts(&self.rows) {
                all.push(&substitute.apply(py, matcher, (text, self.form), kind)?);
            }
        }
        match self.is_column {
            true => self.column(all.into_array(self.form, self.nulls())),
            false => self.list(all.iter().map(|text| self.form.object(py, text))),
        }
    }

    pub(crate) fn find_all(
        &self,
        matcher: &Shared,
        kind: MatchKind,
    ) -> PyResult<Bound<'py, PyAny>> {
        let longest = texts(&self.rows)
            .map(<[u8]>::len)
            .position(|len| i32::try_from(len).is_err());
        if let Some(row) = longest {
            return Err(errors::value(format_args!(
                "row {row}: it has 2 GiB or more; search it with find_all"
            )));
        }
        let form = self.form;
        let work = |rows: &[Row], all: &mut RowMatches| all.search(matcher, rows, kind, form);
        let all = self.in_batches(work, RowMatches::append)?;
        if !self.is_column {
            return self.list(all.objects(matcher, form));
        }
        // polars would convert other strings to views, and the others can do little with views.
        let as_views = self
            .given
            .py()
            .import("dictomata._columns")?
            .call_method1("is_polars", (self.given,))?
            .extract()?;
        let nulls = self.nulls();
        self.column(
            self.given
                .py()
                .detach(|| all.into_array(matcher, (form, as_views), nulls)),
        )
    }
}
