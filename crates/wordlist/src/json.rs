//! JSON: an array of words, an object of word to label, or rows with the word in a column.
//!
//! Values are parsed one level at a time, as slices of the text. So each knows its line, and an object keeps
//! the order of its keys.

use std::borrow::Cow;
use std::fmt;

use csv::ByteRecord;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::collector::Collector;
use crate::error::excerpt;
use crate::table::TableOptions;
use crate::{Column, Error, Warning, lines};

fn values(text: &[u8]) -> impl Iterator<Item = serde_json::Result<&RawValue>> {
    serde_json::Deserializer::from_slice(text).into_iter()
}

/// Whether `text` is arrays or objects that have a string. Few lists of words are by chance.
pub(crate) fn is_evident(text: &[u8]) -> bool {
    matches!(text.trim_ascii_start(), [b'[' | b'{', ..])
        && text.contains(&b'"')
        && values(text).all(|value| value.is_ok())
}

/// If it `has_rows`, even a single value is a row rather than the whole list.
pub(crate) fn parse(
    text: &[u8],
    (options, has_rows): (&TableOptions, bool),
    words: &mut Collector,
) -> Result<(), Error> {
    let values = values(text).collect::<Result<Vec<_>, _>>();
    let values = values.map_err(|error| fault(error.line(), &error))?;
    let mut parser = Parser {
        rest: text,
        line: 1,
        column: options.column.as_ref(),
        label_column: options.label_column.as_ref(),
        has_header: options.has_header,
        has_seen_column: false,
        words,
    };
    match values[..] {
        [only] if !has_rows => parser.whole(only),
        _ => parser.rows(&values),
    }
}

fn fault(line: usize, error: &serde_json::Error) -> Error {
    let message = error.to_string();
    let reason = message.split(" at line ").next().unwrap_or_default();
    let reason = format!("not valid JSON: {reason}");
    Error::Json { line, reason }
}

enum Value<'t> {
    Null,
    /// A string, or a number or a truth value as it is written.
    Scalar(Cow<'t, str>),
    Array(Vec<&'t RawValue>),
    Object(Members<'t>),
}

struct Parser<'t> {
    /// The text from the current row on, and the line at which that starts.
    rest: &'t [u8],
    line: usize,
    column: Option<&'t Column>,
    label_column: Option<&'t Column>,
    has_header: bool,
    has_seen_column: bool,
    words: &'t mut Collector,
}

impl<'t> Parser<'t> {
    fn move_to(&mut self, value: &RawValue) {
        let len = value.get().as_ptr().addr() - self.rest.as_ptr().addr();
        self.line += lines::number_after(&self.rest[..len]) - 1;
        self.rest = &self.rest[len..];
    }

    fn value(&self, raw: &'t RawValue) -> Result<Value<'t>, Error> {
        let text = raw.get();
        let value = match text.as_bytes() {
            b"null" => Ok(Value::Null),
            [b'[', ..] => serde_json::from_str(text).map(Value::Array),
            [b'{', ..] => serde_json::from_str(text).map(Value::Object),
            [b'"', ..] => serde_json::from_str(text).map(Value::Scalar),
            _ => Ok(Value::Scalar(text.into())),
        };
        value.map_err(|error| fault(self.line, &error))
    }

    /// A word or a label. It is empty if there is none.
    fn scalar(&self, raw: Option<&'t RawValue>) -> Result<Cow<'t, str>, Error> {
        let Some(raw) = raw else { return Ok("".into()) };
        match self.value(raw)? {
            Value::Null => Ok("".into()),
            Value::Scalar(text) => Ok(text),
            _ => Err(Error::Json {
                line: self.line,
                reason: format!(
                    "expected a string, found {:?}",
                    excerpt(raw.get().as_bytes())
                ),
            }),
        }
    }

    fn missing_column(&self, raw: &RawValue) -> Error {
        let (line, found) = (self.line, excerpt(raw.get().as_bytes()));
        Error::MissingColumn { line, found }
    }

    /// Reads the one value that a file has.
    fn whole(&mut self, raw: &'t RawValue) -> Result<(), Error> {
        self.move_to(raw);
        match (self.value(raw)?, self.column) {
            (Value::Array(rows), _) => self.rows(&rows),
            (Value::Object(Members(members)), None) if self.label_column.is_none() => {
                for (word, label) in members {
                    self.move_to(label);
                    if label.get().starts_with(['[', '{']) {
                        return Err(self.missing_column(raw));
                    }
                    let label = self.scalar(Some(label))?;
                    (self.words).push(self.line, word.as_bytes(), Some(label.as_bytes()))?;
                }
                Ok(())
            }
            (object @ Value::Object(_), Some(column)) => {
                let (member, arrays) = (self.field(&object, column)?, object.arrays());
                match (member, &arrays[..]) {
                    // The column is the list of words.
                    (Some(member), _) if member.get().starts_with('[') => {
                        self.column = None;
                        self.whole(member)
                    }
                    // The rows are wrapped, as in `{"data": [...]}`.
                    (None, &[only]) => self.whole(only),
                    _ => self.rows(&[raw]),
                }
            }
            _ => self.rows(&[raw]),
        }
    }

    fn rows(&mut self, rows: &[&'t RawValue]) -> Result<(), Error> {
        let Some(&first) = rows.first() else {
            return Ok(());
        };
        self.move_to(first);
        let line = self.line;
        let header_len = usize::from(self.has_header && first.get().starts_with('['));
        rows[header_len..]
            .iter()
            .try_for_each(|row| self.row(row))?;
        if let Some(Column::Name(name)) = self.column.filter(|_| !self.has_seen_column) {
            let (name, first_row) = (name.clone(), excerpt(first.get().as_bytes()));
            return Err(Error::UnknownColumn { name, first_row });
        }
        if self.words.is_empty() {
            self.words.warn(Warning::EmptyColumn { line });
        }
        Ok(())
    }

    fn row(&mut self, raw: &'t RawValue) -> Result<(), Error> {
        self.move_to(raw);
        let row = self.value(raw)?;
        let word = match (&row, self.column, self.label_column) {
            (Value::Null, ..) => return Ok(()),
            (Value::Scalar(_), None, None) => Some(raw),
            (Value::Array(fields), None, Some(_)) => fields.first().copied(),
            (_, Some(column), _) => self.field(&row, column)?,
            _ => return Err(self.missing_column(raw)),
        };
        self.has_seen_column |= word.is_some();
        let label = self.label_column.map(|column| {
            let found = self.field(&row, column)?.filter(|_| word.is_some());
            match (found, column) {
                (None, Column::Name(name)) if word.is_some() => Err(Error::Json {
                    line: self.line,
                    reason: format!("the row has no key {name:?}"),
                }),
                _ => self.scalar(found),
            }
        });
        let (word, label) = (self.scalar(word)?, label.transpose()?);
        (self.words).push(
            self.line,
            word.as_bytes(),
            label.as_deref().map(str::as_bytes),
        )
    }

    /// `None` if an object lacks the key.
    fn field(&self, row: &Value<'t>, column: &Column) -> Result<Option<&'t RawValue>, Error> {
        let line = self.line;
        match (row, column) {
            (Value::Object(Members(members)), Column::Name(name)) => {
                let keys = ByteRecord::from_iter(members.iter().map(|(key, _)| key));
                match Column::positions(name, &keys)[..] {
                    [] => Ok(None),
                    [index] => Ok(Some(members[index].1)),
                    _ => Err(Error::AmbiguousColumn {
                        line,
                        name: name.clone(),
                    }),
                }
            }
            (_, Column::Name(_)) => Ok(None),
            (_, Column::Number(number)) => {
                let (column, index) = (number.get(), number.get() - 1);
                let field = match row {
                    Value::Object(Members(members)) => members.get(index).map(|own| own.1),
                    Value::Array(fields) => fields.get(index).copied(),
                    _ => None,
                };
                field.map(Some).ok_or(Error::ShortRow { line, column })
            }
        }
    }
}

impl<'t> Value<'t> {
    /// The members of an object that are arrays.
    fn arrays(&self) -> Vec<&'t RawValue> {
        let Self::Object(Members(members)) = self else {
            return Vec::new();
        };
        members
            .iter()
            .map(|own| own.1)
            .filter(|own| own.get().starts_with('['))
            .collect()
    }
}

/// An object, in order and with any repeated keys.
#[derive(Default)]
struct Members<'t>(Vec<(String, &'t RawValue)>);

impl<'t> Deserialize<'t> for Members<'t> {
    fn deserialize<D: Deserializer<'t>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self::default())
    }
}

impl<'t> Visitor<'t> for Members<'t> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'t>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
