//! The matches of many rows, field by field as Arrow holds them.

use std::sync::Arc;

use arrow_array::{ArrayRef, Int32Array, LargeListArray, StructArray};
use arrow_buffer::{NullBuffer, OffsetBuffer};
use arrow_schema::Field;
use dictomata::{MatchKind, Offsets, Strand, WordId};

use crate::arrow_out::{self, Strings};
use crate::found::{self, Match, Shared};
use crate::search::needs_converting;
use crate::text::Form;

pub(crate) struct RowMatches {
    /// Row `i` has the matches from `bounds[i]` up to `bounds[i + 1]`.
    bounds: Vec<i64>,
    starts: Vec<i32>,
    ends: Vec<i32>,
    ids: Vec<i32>,
    /// Empty unless the matcher has both.
    strands: Vec<Strand>,
}

impl Default for RowMatches {
    fn default() -> Self {
        Self {
            bounds: vec![0],
            starts: Vec::new(),
            ends: Vec::new(),
            ids: Vec::new(),
            strands: Vec::new(),
        }
    }
}

impl RowMatches {
    /// Adds the matches of `rows`, each of which has less than 2 GiB.
    pub(crate) fn search(
        &mut self,
        matcher: &Shared,
        rows: &[Option<&[u8]>],
        kind: MatchKind,
        form: Form,
    ) {
        let (first, has_strands) = (self.bounds.len() - 1, matcher.both_strands());
        self.bounds.resize(first + 1 + rows.len(), 0);
        let Self {
            bounds,
            starts,
            ends,
            ids,
            strands,
        } = self;
        let (bounds, texts) = (
            &mut bounds[first..],
            rows.iter().map(|row| row.unwrap_or_default()),
        );
        matcher.find_all_many(
            texts.clone(),
            kind,
            #[inline(always)]
            |row, found| {
                starts.push(found.start() as i32);
                ends.push(found.end() as i32);
                ids.push(found.id().index() as i32);
                if has_strands {
                    strands.push(found.strand());
                }
                bounds[row + 1] = ids.len() as i64;
            },
        );
        // A row with no match ends where the one before it does.
        (1..bounds.len()).for_each(|row| bounds[row] = bounds[row].max(bounds[row - 1]));
        for (text, own) in texts.zip(bounds.windows(2)) {
            if own[0] < own[1] && needs_converting(text, form) {
                let (mut offsets, own) = (
                    Offsets::new(text, form.unit()),
                    own[0] as usize..own[1] as usize,
                );
                for offset in starts[own.clone()].iter_mut().chain(&mut ends[own]) {
                    *offset = offsets.convert_offset(*offset as usize) as i32;
                }
            }
        }
    }

    pub(crate) fn append(&mut self, more: Self) {
        let count = self.ids.len() as i64;
        self.bounds
            .extend(more.bounds[1..].iter().map(|bound| count + bound));
        self.starts.extend(more.starts);
        self.ends.extend(more.ends);
        self.ids.extend(more.ids);
        self.strands.extend(more.strands);
    }

    /// The matches of each row.
    pub(crate) fn objects(&self, matcher: &Shared, form: Form) -> impl Iterator<Item = Vec<Match>> {
        let object = move |index: usize| {
            let (span, id) = (
                self.starts[index] as u64..self.ends[index] as u64,
                WordId::new(self.ids[index] as u32),
            );
            Match::of_parts(
                span,
                id,
                self.strands.get(index).copied().unwrap_or(Strand::Forward),
                matcher,
                form,
            )
        };
        self.bounds
            .windows(2)
            .map(move |own| (own[0] as usize..own[1] as usize).map(object).collect())
    }

    /// A list of structs for each row. They have labels and strands only if the matcher does.
    pub(crate) fn into_array(
        self,
        matcher: &Shared,
        (form, as_views): (Form, bool),
        nulls: Option<NullBuffer>,
    ) -> ArrayRef {
        let Self {
            bounds,
            starts,
            ends,
            ids,
            strands,
        } = self;
        let by_id = |get: for<'m> fn(&'m dictomata::Matcher, WordId) -> Option<&'m [u8]>| {
            let strings = |ids: &mut dyn Iterator<Item = i32>| {
                Strings::from_iter(
                    ids.map(|id| get(matcher, WordId::new(id as u32)).unwrap_or_default()),
                )
            };
            match as_views && matcher.word_count() < ids.len() {
                true => {
                    arrow_out::views_of(strings(&mut (0..matcher.word_count() as i32)), form, &ids)
                }
                false => strings(&mut ids.iter().copied()).into_array(form, None),
            }
        };
        let mut strings = vec![("word", by_id(dictomata::Matcher::word))];
        strings.extend(
            matcher
                .has_labels()
                .then(|| ("label", by_id(dictomata::Matcher::label))),
        );
        if matcher.both_strands() {
            let signs =
                Strings::from_iter(strands.into_iter().map(|own| found::sign(own).as_bytes()));
            strings.push(("strand", signs.into_array(Form::Str, None)));
        }
        let numbers = [("start", starts), ("end", ends), ("id", ids)];
        let fields = numbers
            .map(|(name, own)| (name, Arc::new(Int32Array::from(own)) as ArrayRef))
            .into_iter()
            .chain(strings);
        let fields = fields.map(|(name, array)| {
            (
                Field::new(name, array.data_type().clone(), true).into(),
                array,
            )
        });
        let values: ArrayRef = Arc::new(StructArray::from(Vec::from_iter(fields)));
        let item = Field::new_list_field(values.data_type().clone(), true);
        Arc::new(LargeListArray::new(
            item.into(),
            OffsetBuffer::new(bounds.into()),
            values,
            nulls,
        ))
    }
}
