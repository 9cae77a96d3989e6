//! A mapped text, which grows at one end and is let go at the other.

use alloc::vec::Vec;

use super::ascii::{self, CASE_BIT};
use super::characters::{Cache, Character, Characters, takes_marks};
use super::shifts::Shifts;
use super::{mixed, segment};
use crate::list::List;
use crate::options::{Case, Mapping};
use crate::simd::{Cpu, with_vector};
use crate::text::boundaries::MOST_MARKS;

/// After so many bytes of characters that need no care, a vector is tried again.
const SIMPLE_RUN: usize = 8;

/// Part of a mapped text. It must be reset or [set](Self::set) first.
#[derive(Clone, Default)]
pub struct Mapped {
    bytes: List<u8>,
    shifts: Shifts,
    /// The offsets between characters that came from the same one, ascending.
    inner_offsets: Vec<usize>,
    /// The offset in the original text up to which it has been mapped.
    consumed: u64,
}

impl Mapped {
    /// Becomes the mapping of all of `text`.
    #[inline]
    pub fn set(&mut self, mapping: Mapping, (cpu, cache): (Cpu, &mut Cache), text: &[u8]) {
        self.reset(0);
        self.extend(&mut Characters::new(mapping, cache), cpu, text, true);
    }

    /// Becomes empty, to go on from an `original` offset that is a [cut](super::cuts).
    #[inline]
    pub(crate) fn reset(&mut self, original: u64) {
        self.bytes.clear();
        self.shifts.reset(original);
        self.inner_offsets.clear();
        self.consumed = original;
    }

    /// Maps `text`, which follows what has been [consumed](Self::consumed). Unless it `is_last`, the few
    /// bytes at its end that later ones could change wait to be given again.
    pub(crate) fn extend(&mut self, all: &mut Characters, cpu: Cpu, text: &[u8], is_last: bool) {
        let text = &text[..if is_last {
            text.len()
        } else {
            all.settled_len(text)
        }];
        let (mapping, old_len, mut at) = (all.mapping, self.bytes.len(), 0);
        let case_bit = CASE_BIT * u8::from(mapping.case != Case::Sensitive);
        while at < text.len() {
            let (rest, original) = ((&text[at..], case_bit), self.consumed + at as u64);
            let (bytes, shifts) = (&mut self.bytes, &mut self.shifts);
            at += if mapping.flexible_space {
                with_vector!(cpu, |v| ascii::squeeze(v, rest, original, (bytes, shifts)))
            } else if mapping.reads_characters() {
                with_vector!(cpu, |v| ascii::copy::<true>(v, rest, bytes))
            } else {
                with_vector!(cpu, |v| ascii::copy::<false>(v, rest, bytes))
            };
            if at < text.len() {
                let (rest, out) = (
                    (text, at, self.consumed),
                    (&mut self.bytes, &mut self.shifts),
                );
                let tools = (&mut *all, case_bit);
                at = with_vector!(cpu, |v| mixed::map(v, rest, tools, out));
            }
            if !text[at..text.len().min(at + SIMPLE_RUN)].is_ascii() {
                at = self.push_characters(all, text, at);
            }
        }
        if mapping.iupac {
            // T comes just before U.
            (self.bytes[old_len..].iter_mut())
                .for_each(|byte| *byte -= u8::from(*byte | CASE_BIT == b'u'));
        }
        self.consumed += text.len() as u64;
    }

    /// Maps one segment or more, from `at` until a vector would be quicker. Returns where that is.
    fn push_characters(&mut self, all: &mut Characters, text: &[u8], mut at: usize) -> usize {
        let mut own = all.at(text, at);
        if own.continues_segment && text[..at].last().is_some_and(|&byte| takes_marks(byte)) {
            // A vector has taken the letter that it belongs to.
            self.bytes.truncate(self.bytes.len() - 1);
            at -= 1;
            own = all.at(text, at);
        }
        let mut simple_from = at;
        loop {
            let end = at + usize::from(own.original_len);
            let next = all.at(text, end);
            if own.is_simple & !own.continues_segment & !next.continues_segment {
                self.push_simple(all.mapping, own, end);
                (at, own) = (end, next);
            } else {
                at = self.push_segment(all, text, at);
                (own, simple_from) = (all.at(text, at), at);
            }
            if at == text.len() || at - simple_from >= SIMPLE_RUN {
                return at;
            }
        }
    }

    /// `end` is where it ends in the text at hand.
    #[inline(always)]
    fn push_simple(&mut self, mapping: Mapping, own: Character, end: usize) {
        let is_dropped =
            mapping.flexible_space && (own.bytes[0] == b' ') & (self.bytes.last() == Some(&b' '));
        let len = if is_dropped { 0 } else { own.len };
        self.bytes.room(4).copy_from_slice(&own.bytes);
        self.bytes.keep(len.into());
        if len != own.original_len {
            (self.shifts).note(self.bytes.len(), self.consumed + end as u64);
        }
    }

    /// Maps the segment at `start`, and returns where it ends.
    #[inline(never)]
    fn push_segment(&mut self, all: &mut Characters, text: &[u8], start: usize) -> usize {
        let first = all.at(text, start);
        let (mut end, mut is_simple) = (start + usize::from(first.original_len), first.is_simple);
        let mut class = if first.len > 0 { first.class } else { 0 };
        // A stray byte is a segment alone.
        let is_stray = first.original_len == 1 && !text[start].is_ascii();
        for _ in usize::from(first.continues_segment)..if is_stray { 0 } else { MOST_MARKS } {
            let mark = all.at(text, end);
            if !mark.continues_segment {
                break;
            }
            if mark.len > 0 {
                (is_simple, class) = (
                    is_simple & mark.is_simple & (class <= mark.class),
                    mark.class,
                );
            }
            end += usize::from(mark.original_len);
        }
        if is_simple {
            let mut at = start;
            while at < end {
                let own = all.at(text, at);
                at += usize::from(own.original_len);
                self.push_simple(all.mapping, own, at);
            }
        } else {
            let segment = str::from_utf8(&text[start..end]).expect("each character was read");
            segment::map(all.mapping, segment, &mut all.cache.parts);
            self.push_parts(all, start..end);
        }
        end
    }

    /// A match may start at a part only if all before it came from earlier characters than all the rest.
    fn push_parts(&mut self, all: &mut Characters, segment: core::ops::Range<usize>) {
        let (parts, origin) = (&mut all.cache.parts, self.consumed + segment.start as u64);
        for index in (1..parts.len()).rev() {
            parts[index - 1].first = parts[index - 1].first.min(parts[index].first);
        }
        let mut last_read = None;
        for part in parts {
            let is_space = all.mapping.flexible_space && part.own == ' ';
            if !(is_space && self.bytes.last() == Some(&b' ')) {
                match last_read < Some(part.first) {
                    true => (self.shifts).note(self.bytes.len(), origin + part.first as u64),
                    false => self.inner_offsets.push(self.bytes.len()),
                }
                let len = part.own.encode_utf8(self.bytes.room(4)).len();
                self.bytes.keep(len);
            }
            last_read = last_read.max(Some(part.last));
        }
        (self.shifts).note(self.bytes.len(), origin + segment.len() as u64);
    }

    /// The mapped text.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The mapped text, and stale bytes after it.
    #[inline]
    pub(crate) fn bytes_and_more(&self) -> &[u8] {
        self.bytes.with_stale()
    }

    /// Where no match may start or end, as that is inside what one character became.
    #[inline]
    pub(crate) fn inner_offsets(&self) -> &[usize] {
        &self.inner_offsets
    }

    #[inline]
    pub(crate) fn shifts(&self) -> &Shifts {
        &self.shifts
    }

    #[inline]
    pub(crate) fn consumed(&self) -> u64 {
        self.consumed
    }

    pub(crate) fn original(&self, mapped: usize) -> u64 {
        self.shifts.original(mapped, &mut 0)
    }

    /// The last offset that is not past `original`, or 0.
    pub(crate) fn last_up_to(&self, original: u64) -> usize {
        match original < self.consumed {
            true => self.shifts.last_up_to(original),
            false => self.bytes.len(),
        }
    }

    /// The first offset that is not before `original`, or the end.
    pub(crate) fn first_from(&self, original: u64) -> usize {
        let last = self.last_up_to(original);
        (last + usize::from(self.original(last) < original)).min(self.bytes.len())
    }

    /// Lets the first `len` bytes go. Offsets then count from the rest.
    pub(crate) fn drop_prefix(&mut self, len: usize) {
        self.bytes.drop_prefix(len);
        self.shifts.drop_prefix(len);
        self.inner_offsets.retain(|&offset| offset >= len);
        (self.inner_offsets.iter_mut()).for_each(|offset| *offset -= len);
    }

    /// Frees the memory that only a longer text needed.
    pub(crate) fn shrink(&mut self) {
        self.bytes.shrink();
        self.shifts.0.shrink();
        self.inner_offsets.shrink_to(2 * self.inner_offsets.len());
    }
}
