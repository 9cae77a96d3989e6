//! Whether any word occurs. A short text is answered with no list of hits.
//!
//! With some lists nearly every text has a match in its first few bytes, and even a prefilter is too
//! much to set up. Those have a quick test for a yes, which comes first: a set of bytes for the words of
//! one byte, or else an automaton for the shortest words.

use super::blocks::align;
use super::compiled::Compiled;
use super::goal::Goal;
use super::scan::Scan;
use super::scratch::Loan;
use super::short::ShortScan;
use crate::options::Case;
use crate::simd::{ByteMap, Cpu, Vector, WIDTH, first_bits, with_vector};
use crate::tables::dfa::Dfa;

#[inline]
pub(crate) fn is_match(compiled: &Compiled, text: &[u8]) -> bool {
    let is_short = text.len() <= compiled.plan.short_text_len;
    match compiled.tables.options.case {
        Case::Sensitive if is_short => in_short(compiled, text),
        _ if is_short => in_short_folded(compiled, text),
        _ => in_start(compiled, text) || by_blocks(compiled, text),
    }
}

/// `text` must have been mapped.
#[inline(always)]
fn in_short(compiled: &Compiled, text: &[u8]) -> bool {
    if let Some(words) = &compiled.tables.one_byte_words {
        let has_one = has_member(compiled.plan.cpu, words, text);
        if compiled.tables.words.longest == 1 || has_one {
            return has_one;
        }
    }
    (compiled.tables.acceptor.as_ref()).is_some_and(|acceptor| is_accepted_early(acceptor, text))
        || ShortScan::default()
            .next(compiled, Goal::Ends, text)
            .is_some()
}

/// Whether one of the shortest words occurs in the first bytes of `text`.
#[inline]
fn is_accepted_early(acceptor: &Dfa, text: &[u8]) -> bool {
    /// By then the prefilter would have been quicker.
    const MOST_BYTES: usize = 48;

    let mut cursor = acceptor.start();
    // The final state is never left, so one test serves for three bytes: a character of Chinese.
    text[..text.len().min(MOST_BYTES)]
        .as_chunks::<3>()
        .0
        .iter()
        .any(|bytes| {
            bytes.iter().for_each(|&byte| cursor.step(byte));
            cursor.state() >= acceptor.first_final
        })
}

/// Whether `text` has a byte of `set`, which must be exact.
#[inline]
fn has_member(cpu: Cpu, set: &ByteMap, text: &[u8]) -> bool {
    if !cpu.has_shuffle() {
        return text.iter().any(|&byte| set.values[usize::from(byte)] != 0);
    }
    let (_a, _b) = ((), ());
    with_vector!(cpu, [set, text, _a, _b], |v| {
        let mut at = 0;
        loop {
            let members =
                v.load_padded(text, at).look_up(set).non_zero() & first_bits(text.len() - at);
            at += WIDTH;
            if (members | u64::from(at >= text.len())) != 0 {
                return members != 0;
            }
        }
    })
}

#[inline(never)]
fn in_short_folded(compiled: &Compiled, text: &[u8]) -> bool {
    let mut scratch = Loan::take();
    (scratch.folded).set(text, compiled.tables.options.case, compiled.plan.cpu);
    in_short(compiled, scratch.folded.bytes())
}

/// Where matches are dense, the start of a long text mostly tells. Its end is no word boundary.
#[inline(never)]
fn in_start(compiled: &Compiled, text: &[u8]) -> bool {
    let start = &text[..align(compiled, text, compiled.plan.short_text_len)];
    !compiled.tables.options.whole_words && is_match(compiled, start)
}

#[inline(never)]
fn by_blocks(compiled: &Compiled, text: &[u8]) -> bool {
    Scan::of_whole(compiled, Goal::Ends, text)
        .is_some_and(|mut scan| scan.advance(text, text.len()))
}
