//! Searching one text, in the way that suits its length.

use dictomata::{Match, MatchKind, Matcher, Offsets};
use pyo3::prelude::*;

use crate::signals::{Interruptible, STEP_LEN};
use crate::text::{Form, Text};

/// A shorter text is searched sooner than the GIL could be handed over and taken back.
const SHORTEST_DETACHED: usize = 16 << 10;

/// Runs `work` on a text of `len` bytes, without the GIL if that is worth it.
#[inline]
pub(crate) fn sized<T: Send>(py: Python, len: usize, work: impl FnOnce() -> T + Send) -> T {
    if len < SHORTEST_DETACHED {
        work()
    } else {
        py.detach(work)
    }
}

/// Whether offsets in `bytes` differ from those that Python counts.
#[inline]
pub(crate) fn needs_converting(bytes: &[u8], form: Form) -> bool {
    form == Form::Str && !bytes.is_ascii()
}

/// Gives `found` the first `limit` matches, with Python's offsets.
#[inline]
pub(crate) fn for_each(
    py: Python,
    matcher: &Matcher,
    (text, kind, limit): (&Text, MatchKind, usize),
    mut found: impl FnMut(Match<u64>) + Send,
) -> PyResult<()> {
    let (bytes, form) = (&*text.bytes, text.form);
    sized(py, bytes.len(), || {
        if bytes.len() > STEP_LEN {
            let matches = matcher
                .find_reader(Interruptible::new(bytes), kind)
                .offsets(form.unit());
            return matches
                .take(limit)
                .try_for_each(|own| own.map(&mut found))
                .map_err(PyErr::from);
        }
        let matches = matcher.find_iter(bytes, kind);
        if limit == usize::MAX && !needs_converting(bytes, form) {
            matches.for_each(
                #[inline(always)]
                |own| found(own.into()),
            );
        } else {
            let mut offsets = Offsets::new(bytes, form.unit());
            let convert = |own: Match| found(offsets.convert(own).into());
            match limit {
                usize::MAX => matches.for_each(convert),
                _ => matches.take(limit).for_each(convert),
            }
        }
        Ok(())
    })
}

#[inline]
pub(crate) fn is_match(py: Python, matcher: &Matcher, bytes: &[u8]) -> PyResult<bool> {
    sized(py, bytes.len(), || match bytes.len() > STEP_LEN {
        true => Ok(matcher
            .find_reader(Interruptible::new(bytes), MatchKind::Earliest)
            .next()
            .transpose()?
            .is_some()),
        false => Ok(matcher.is_match(bytes)),
    })
}

#[inline]
pub(crate) fn count(
    py: Python,
    matcher: &Matcher,
    bytes: &[u8],
    kind: MatchKind,
) -> PyResult<usize> {
    sized(py, bytes.len(), || match bytes.len() > STEP_LEN {
        true => matcher
            .find_reader(Interruptible::new(bytes), kind)
            .try_fold(0, |count, found| Ok(found.map(|_| count + 1)?)),
        false => Ok(matcher.count(bytes, kind)),
    })
}
