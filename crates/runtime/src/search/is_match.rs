//! Whether any word occurs. A short text is answered with no list of hits.

use super::blocks::align;
use super::compiled::Compiled;
use super::goal::Goal;
use super::scan::Scan;
use super::scratch::Loan;
use super::short;
use crate::engine::lanes;
use crate::options::Case;

#[inline]
pub(crate) fn is_match(compiled: &Compiled, text: &[u8]) -> bool {
    let is_short = text.len() <= compiled.plan.short_text_len;
    let answer = match compiled.tables.options.case {
        Case::Sensitive if is_short => in_short(compiled, text),
        _ if is_short => in_short_folded(compiled, text),
        _ => in_start(compiled, text),
    };
    answer.unwrap_or_else(|| by_blocks(compiled, text))
}

/// The answer for a short text that has been mapped, unless it takes the blocks to tell.
#[inline(always)]
fn in_short(compiled: &Compiled, text: &[u8]) -> Option<bool> {
    let tables = &compiled.tables;
    if let Some(filtered) = &tables.filtered {
        return Some(short::is_match((compiled, filtered), text));
    }
    let occurs = lanes::reaches_final(tables.forward.as_ref()?, text);
    (!occurs || !tables.options.whole_words).then_some(occurs)
}

#[inline(never)]
fn in_short_folded(compiled: &Compiled, text: &[u8]) -> Option<bool> {
    let mut scratch = Loan::take();
    (scratch.folded).set(text, compiled.tables.options.case, compiled.plan.cpu);
    in_short(compiled, scratch.folded.bytes())
}

/// Where matches are dense, the start of a long text mostly tells.
#[inline(never)]
fn in_start(compiled: &Compiled, text: &[u8]) -> Option<bool> {
    if compiled.tables.options.whole_words {
        return None;
    }
    let start = &text[..align(compiled, text, compiled.plan.short_text_len)];
    is_match(compiled, start).then_some(true)
}

#[inline(never)]
fn by_blocks(compiled: &Compiled, text: &[u8]) -> bool {
    Scan::new(compiled, Goal::Ends, 0).advance(text, text.len())
}
