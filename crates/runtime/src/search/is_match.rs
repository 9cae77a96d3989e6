//! Whether any word occurs. A short text is answered with no list of hits.

use super::blocks::align;
use super::compiled::Compiled;
use super::goal::Goal;
use super::scan::Scan;
use super::scratch::Loan;
use super::short;

use crate::options::Case;

#[inline]
pub(crate) fn is_match(compiled: &Compiled, text: &[u8]) -> bool {
    let is_short = text.len() <= compiled.plan.short_text_len;
    match compiled.tables.options.case {
        Case::Sensitive if is_short => short::is_match(compiled, text),
        _ if is_short => in_short_folded(compiled, text),
        _ => in_start(compiled, text) || by_blocks(compiled, text),
    }
}

#[inline(never)]
fn in_short_folded(compiled: &Compiled, text: &[u8]) -> bool {
    let mut scratch = Loan::take();
    (scratch.folded).set(text, compiled.tables.options.case, compiled.plan.cpu);
    short::is_match(compiled, scratch.folded.bytes())
}

/// Where matches are dense, the start of a long text mostly tells. Its end is no word boundary.
#[inline(never)]
fn in_start(compiled: &Compiled, text: &[u8]) -> bool {
    let start = &text[..align(compiled, text, compiled.plan.short_text_len)];
    !compiled.tables.options.whole_words && is_match(compiled, start)
}

#[inline(never)]
fn by_blocks(compiled: &Compiled, text: &[u8]) -> bool {
    Scan::new(compiled, Goal::Ends, 0).advance(text, text.len())
}
