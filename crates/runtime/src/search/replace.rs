//! Replacing matches.

use alloc::boxed::Box;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::convert::Infallible;
use core::fmt;

use super::template::{self, Piece, TemplateError};
use crate::found::Match;
use crate::tables::payload::Tables;

type Closure<'r> = Box<dyn FnMut(Match<u64>, &[u8], &mut Vec<u8>) + 'r>;

enum Source<'r> {
    String(&'r [u8]),
    Label,
    Template(Vec<Piece<'r>>),
    Closure(Closure<'r>),
}

/// What to put in place of each match.
pub struct Replacement<'r>(Source<'r>);

impl<'r> Replacement<'r> {
    /// The same bytes for every match.
    pub fn string(bytes: &'r (impl AsRef<[u8]> + ?Sized)) -> Self {
        Self(Source::String(bytes.as_ref()))
    }

    /// The word's label or, if the matcher has no labels, the word as it was listed.
    pub fn label() -> Self {
        Self(Source::Label)
    }

    /// `mask` for each character of the match. A byte that is not part of one counts as one.
    pub fn mask(mask: char) -> Self {
        let mask = mask.to_string();
        Self::with(move |_, replaced, out| {
            for chunk in replaced.utf8_chunks() {
                for _ in 0..chunk.valid().chars().count() + chunk.invalid().len() {
                    out.extend_from_slice(mask.as_bytes());
                }
            }
        })
    }

    /// `template`, with these fields filled in. Nothing in them is escaped, and `{{` and `}}` are braces.
    ///
    /// | field | stands for |
    /// |---|---|
    /// | `{match}` | the bytes that are replaced, as in the text |
    /// | `{word}` | the word, as it was listed |
    /// | `{label}` | as for [`label`](Self::label) |
    /// | `{id}` | the word's index in the list |
    ///
    /// # Errors
    /// If a brace is part of none of those.
    pub fn template(template: &'r (impl AsRef<[u8]> + ?Sized)) -> Result<Self, TemplateError> {
        template::parse(template.as_ref()).map(|pieces| Self(Source::Template(pieces)))
    }

    /// Whether it puts in the words' labels.
    #[doc(hidden)]
    pub fn uses_labels(&self) -> bool {
        match &self.0 {
            Source::Template(pieces) => pieces.iter().any(|own| matches!(own, Piece::Label)),
            other => matches!(other, Source::Label),
        }
    }

    /// Whatever `write` appends to its last argument, given the match and the bytes to be replaced.
    pub fn with(write: impl FnMut(Match<u64>, &[u8], &mut Vec<u8>) + 'r) -> Self {
        Self(Source::Closure(Box::new(write)))
    }

    #[inline]
    pub(super) fn write(
        &mut self,
        tables: &Tables,
        found: Match<u64>,
        replaced: &[u8],
        out: &mut Vec<u8>,
    ) {
        let word = || tables.word(found.id).unwrap_or(replaced);
        let label = || tables.label(found.id).unwrap_or_else(word);
        match &mut self.0 {
            Source::String(bytes) => out.extend_from_slice(bytes),
            Source::Label => out.extend_from_slice(label()),
            Source::Template(pieces) => pieces.iter().for_each(|piece| match piece {
                Piece::Literal(bytes) => out.extend_from_slice(bytes),
                Piece::Match => out.extend_from_slice(replaced),
                Piece::Word => out.extend_from_slice(word()),
                Piece::Label => out.extend_from_slice(label()),
                Piece::Id => out.extend_from_slice(found.id.to_string().as_bytes()),
            }),
            Source::Closure(write) => write(found, replaced, out),
        }
    }
}

impl fmt::Debug for Replacement<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Replacement")
            .finish_non_exhaustive()
    }
}

/// Appends `text` to `out`, with `matches` replaced, and returns their number.
#[inline]
pub(crate) fn replace(
    tables: &Tables,
    text: &[u8],
    matches: impl Iterator<Item = Match>,
    replacement: &mut Replacement,
    out: &mut Vec<u8>,
) -> usize {
    let mut splice = Splice::new(text, out);
    matches.for_each(|found| {
        let Ok(()) = splice.replace(found, |replaced, out| {
            replacement.write(tables, found.into(), replaced, out);
            Ok::<_, Infallible>(())
        });
    });
    splice.finish()
}

/// Copies a text, up to one match after another.
pub(crate) struct Splice<'s> {
    text: &'s [u8],
    out: &'s mut Vec<u8>,
    done: usize,
    count: usize,
}

impl<'s> Splice<'s> {
    #[inline(always)]
    pub(crate) fn new(text: &'s [u8], out: &'s mut Vec<u8>) -> Self {
        Self {
            text,
            out,
            done: 0,
            count: 0,
        }
    }

    /// Where two matches overlap, the second replaces what the first left.
    #[inline(always)]
    pub(crate) fn replace<E>(
        &mut self,
        found: Match,
        write: impl FnOnce(&[u8], &mut Vec<u8>) -> Result<(), E>,
    ) -> Result<(), E> {
        let (start, end) = (found.start.max(self.done), found.end.max(self.done));
        self.out.extend_from_slice(&self.text[self.done..start]);
        (self.done, self.count) = (end, self.count + 1);
        write(&self.text[start..end], self.out)
    }

    /// Copies the rest, and returns the number of matches.
    #[inline(always)]
    pub(crate) fn finish(self) -> usize {
        self.out.extend_from_slice(&self.text[self.done..]);
        self.count
    }
}
