//! The calls for many texts: a list gives a list, and a column a column of its own library.

use std::num::NonZeroUsize;
use std::sync::Arc;
use std::thread;

use arrow_array::{ArrayRef, BooleanArray, Int64Array, LargeListArray, StructArray};
use arrow_buffer::{NullBuffer, OffsetBuffer};
use arrow_schema::Field;
use dictomata::{MatchKind, Offsets};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;

use crate::arrow_in::Column;
use crate::arrow_out::{ArrowArray, Strings};
use crate::errors;
use crate::found::{self, Match, Shared};
use crate::replace::Substitute;
use crate::search::needs_converting;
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
    threads: usize,
    search: impl FnOnce(&Rows<'_, 'py>) -> PyResult<Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyAny>> {
    check_not_single(texts, "texts")?;
    let threads =
        NonZeroUsize::new(threads).ok_or_else(|| errors::value("threads must be 1 or more"))?;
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
    if let Some(column) = Column::import(texts)? {
        return search(column.rows(), column.form, true);
    }
    let items = texts.try_iter()?.collect::<PyResult<Vec<_>>>()?;
    let mut form = None;
    let all = items.iter().enumerate().map(|(row, item)| {
        let text = (!item.is_none()).then(|| Text::new(item)).transpose();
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

fn texts<'r>(rows: &[Row<'r>]) -> impl Iterator<Item = &'r [u8]> {
    rows.iter().map(|row| row.unwrap_or_default())
}

impl<'py> Rows<'_, 'py> {
    /// What `work` makes of each batch of rows, in order. The GIL is free meanwhile.
    fn in_batches<T: Send>(&self, work: impl Fn(&[Row]) -> T + Sync) -> PyResult<Vec<T>> {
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
            let mut all = Vec::new();
            while let Some(first) = next_batch() {
                if !all.is_empty() {
                    signals::check()?;
                }
                thread::scope(|scope| {
                    let others = (1..threads).map_while(|_| next_batch());
                    let others = Vec::from_iter(others.map(|batch| {
                        (
                            batch,
                            thread::Builder::new().spawn_scoped(scope, move || work(batch)),
                        )
                    }));
                    all.push(work(first));
                    // The system may refuse a thread.
                    all.extend(others.into_iter().map(|(batch, worker)| {
                        worker
                            .ok()
                            .and_then(|own| own.join().ok())
                            .unwrap_or_else(|| work(batch))
                    }));
                });
            }
            Ok(all)
        })
    }

    fn nulls(&self) -> Option<NullBuffer> {
        (self.rows.contains(&None)).then(|| self.rows.iter().map(Option::is_some).collect())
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
        let answers = self
            .in_batches(|rows| matcher.is_match_many(texts(rows)))?
            .concat();
        match self.is_column {
            true => self.column(Arc::new(BooleanArray::new(answers.into(), self.nulls()))),
            false => self.list(answers),
        }
    }

    pub(crate) fn count(&self, matcher: &Shared, kind: MatchKind) -> PyResult<Bound<'py, PyAny>> {
        let counts = self.in_batches(|rows| matcher.count_many(texts(rows), kind))?;
        let counts = counts.into_iter().flatten().map(|count| count as i64);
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
            let batches = self.in_batches(|rows| {
                let mut replaced = Strings::default();
                matcher.replace_many(texts(rows), kind, fixed.get(), |_, text| {
                    replaced.push(text)
                });
                replaced
            })?;
            (batches.into_iter()).for_each(|batch| batch.iter().for_each(|text| all.push(text)));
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
        let form = self.form;
        let batches = self.in_batches(|rows| {
            let (mut counts, mut all, mut offsets) = (vec![0; rows.len()], Vec::new(), None);
            matcher.find_all_many(texts(rows), kind, |row, found| {
                if counts[row] == 0 {
                    let text = rows[row].filter(|text| needs_converting(text, form));
                    offsets = text.map(|text| Offsets::new(text, form.unit()));
                }
                counts[row] += 1;
                all.push(
                    offsets
                        .as_mut()
                        .map_or(found, |offsets| offsets.convert(found)),
                );
            });
            (counts, all)
        })?;
        let counts = batches.iter().flat_map(|(counts, _)| counts).copied();
        let mut all = batches.iter().flat_map(|(_, all)| all);
        if !self.is_column {
            let object = |&found: &dictomata::Match| Match::new(found.into(), matcher, form);
            return self
                .list(counts.map(|count| Vec::from_iter(all.by_ref().take(count).map(object))));
        }
        let (offsets, values) = (
            OffsetBuffer::from_lengths(counts),
            fields(matcher, all, form),
        );
        let item = Field::new_list_field(values.data_type().clone(), true);
        self.column(Arc::new(LargeListArray::new(
            item.into(),
            offsets,
            values,
            self.nulls(),
        )))
    }
}

/// The matches as an array of structs. It has labels and strands only if the matcher does.
fn fields<'m>(
    matcher: &'m Shared,
    all: impl Iterator<Item = &'m dictomata::Match> + Clone,
    form: Form,
) -> ArrayRef {
    let count = all.clone().count();
    let numbers = |get: fn(&dictomata::Match) -> usize| -> ArrayRef {
        let mut numbers = Vec::with_capacity(count);
        all.clone()
            .for_each(|found| numbers.push(get(found) as i64));
        Arc::new(Int64Array::from(numbers))
    };
    let strings = |form, get: &dyn Fn(&dictomata::Match) -> Option<&'m [u8]>| {
        let mut strings = Strings::default();
        all.clone()
            .for_each(|found| strings.push(get(found).unwrap_or_default()));
        strings.into_array(form, None)
    };
    let mut fields = vec![
        ("start", numbers(|found| found.start())),
        ("end", numbers(|found| found.end())),
        ("id", numbers(|found| found.id().index())),
        ("word", strings(form, &|found| matcher.word(found.id()))),
    ];
    if matcher.has_labels() {
        fields.push(("label", strings(form, &|found| matcher.label(found.id()))));
    }
    if matcher.both_strands() {
        fields.push((
            "strand",
            strings(Form::Str, &|found| {
                Some(found::sign(found.strand()).as_bytes())
            }),
        ));
    }
    let field = |(name, array): (&str, ArrayRef)| {
        (
            Field::new(name, array.data_type().clone(), true).into(),
            array,
        )
    };
    Arc::new(StructArray::from(Vec::from_iter(
        fields.into_iter().map(field),
    )))
}
