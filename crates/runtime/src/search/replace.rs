//! Replacing matches.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt;

use crate::found::Match;
use crate::tables::payload::Tables;

type Closure<'r> = Box<dyn FnMut(Match<u64>, &[u8], &mut Vec<u8>) + 'r>;

enum Source<'r> {
    String(&'r [u8]),
    Label,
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
        match &mut self.0 {
            Source::String(bytes) => out.extend_from_slice(bytes),
            Source::Label => {
                let label = tables.label(found.id).or_else(|| tables.word(found.id));
                out.extend_from_slice(label.unwrap_or(replaced));
            }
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

/// Appends `text` to `out`, with `matches` replaced. Where two overlap, the second replaces what the
/// first left.
#[inline]
pub(crate) fn replace(
    tables: &Tables,
    text: &[u8],
    matches: impl Iterator<Item = Match>,
    replacement: &mut Replacement,
    out: &mut Vec<u8>,
) {
    let mut done = 0;
    matches.for_each(|found| {
        let (start, end) = (found.start.max(done), found.end.max(done));
        out.extend_from_slice(&text[done..start]);
        replacement.write(tables, found.into(), &text[start..end], out);
        done = end;
    });
    out.extend_from_slice(&text[done..]);
}
