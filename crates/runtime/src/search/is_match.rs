//! Whether any word occurs. A short text is answered with no list of hits.
//!
//! With some lists nearly every text has a match in its first few bytes, and even a prefilter is too
//! much to set up. Those have a quick test for a yes, which comes first: a set of bytes for the words of
//! one byte, or else an automaton for the shortest words.

use super::compiled::Compiled;
use super::goal::Goal;
use super::mapper::Stretch;
use super::scan::Scan;
use super::scratch::Loan;
use super::short::ShortScan;
use crate::simd::{ByteMap, Cpu, Vector, WIDTH, first_bits, with_vector};
use crate::tables::dfa::Dfa;
use crate::text::units::unit_start;

#[inline]
pub(crate) fn is_match(compiled: &Compiled, text: &[u8]) -> bool {
    let is_short = text.len() <= compiled.plan.short_text_len;
    match compiled.plan.maps {
        false if is_short => in_short(compiled, text),
        true if is_short => in_short_mapped(compiled, text),
        _ => in_start(compiled, text) || by_blocks(compiled, text),
    }
}

/// `text` must have been mapped, and have no inner offsets.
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
fn in_short_mapped(compiled: &Compiled, text: &[u8]) -> bool {
    let mut scratch = Loan::take();
    scratch.mapper.map_all(compiled, text);
    let mapped = &scratch.mapper.mapped;
    if mapped.inner_offsets().is_empty() {
        return in_short(compiled, mapped.bytes());
    }
    drop(scratch);
    by_blocks(compiled, text)
}

/// Where matches are dense, the start of a long text mostly tells, unless what follows can undo a match.
#[inline(never)]
fn in_start(compiled: &Compiled, text: &[u8]) -> bool {
    let start = &text[..unit_start(text, compiled.plan.short_text_len)];
    let may_undo = compiled.plan.has_conditions || compiled.tables.mapping.normalizes();
    !may_undo && is_match(compiled, start)
}

#[inline(never)]
fn by_blocks(compiled: &Compiled, text: &[u8]) -> bool {
    Scan::first_start(compiled, text).is_some_and(|from| {
        Scan::new(compiled, Goal::Ends, from).advance(text, &Stretch::of(from..text.len()))
    })
}
