//! Tests 64 positions at once by a few of the bytes that follow each. The idea is that of
//! Hyperscan's Teddy.
//!
//! The words are dealt into eight buckets. A *probe* has an offset, and maps each byte to the buckets
//! with a word that has that byte there. A position passes if some bucket passes every probe:
//!
//! ```text
//! buckets: 1 = {cat}, 2 = {cow, dog}     text   c a t   d a y
//! offset 0: c → 1|2, d → 2                      3 0 0 0 2 0 0
//! offset 1: a → 1,   o → 2                      1 0 0 0 1 0 0     the text, loaded one byte on
//! both                                          1 0 0 0 0 0 0     `cat` passes and `day` does not
//! ```
//!
//! With one word a probe is a comparison, as in `memmem`.
//!
//! A long text is loaded once for each probe, at that probe's offset. The end of a text cannot be, so
//! there one vector is loaded and moved down.

use crate::simd::{ByteMap, Cpu, Mask, Vector, WIDTH, prefetch_past, with_vector};
use crate::tables::probes::{LAST_PROBE_OFFSET, Lookup, Probe, Probes};

/// Where candidates are rare, a *group* of four vectors shares one test for any.
pub(crate) const GROUP_LEN: usize = 4 * WIDTH;

/// One vector has all that the probes read for so many positions.
pub(crate) const POSITIONS_PER_LOAD: usize = WIDTH - LAST_PROBE_OFFSET;

/// The first few of a list of probes.
#[derive(Clone, Copy)]
pub(crate) struct Chosen<'t> {
    lookup: Lookup,
    list: &'t [Probe],
}

/// The buckets that pass for `bytes`.
#[inline(always)]
fn look_up<V: Vector>(lookup: Lookup, map: &ByteMap, bytes: V) -> V {
    match lookup {
        Lookup::Byte => bytes.equal(bytes.splat(map.member)),
        Lookup::Few => bytes.equal(bytes.by_low_nibble(&map.members)),
        Lookup::Ascii => bytes.look_up_ascii(map),
        Lookup::Nibbles => bytes.look_up(map),
        Lookup::SixBits => bytes.look_up_six_bits(map),
    }
}

/// Runs `work` with the lookup and the count of some probes as constants, so that their tables stay in
/// registers. There must be probes.
macro_rules! with_constants {
    ($chosen:expr, |$lookup:ident, $count:ident| $work:expr) => {
        with_constants!($chosen, $lookup, $count, $work; Byte: 1 2 3; Few: 1 2 3; Ascii: 1 2 3 4 5 6 7 8;
            Nibbles: 1 2 3 4 5 6 7 8; SixBits: 1 2 3 4 5 6 7 8;)
    };
    ($chosen:expr, $lookup:ident, $count:ident, $work:expr; $($kind:ident: $($number:literal)*;)*) => {
        match ($chosen.lookup, $chosen.list.len()) {
            $($((Lookup::$kind, $number) => {
                const $lookup: Lookup = Lookup::$kind;
                const $count: usize = $number;
                $work
            })*)*
            _ => unreachable!("reading the probes checked their count"),
        }
    };
}

impl<'t> Chosen<'t> {
    #[inline(always)]
    pub(crate) fn new(probes: &'t Probes, count: usize) -> Self {
        let (lookup, list) = (probes.lookup, &probes.list[..count.min(probes.list.len())]);
        Self { lookup, list }
    }

    #[inline(always)]
    pub(crate) fn is_empty(self) -> bool {
        self.list.is_empty()
    }

    /// A bit for each of `bytes` that passes. There must be probes. Where a probe lies past them it reads
    /// a 0, so only the first [`POSITIONS_PER_LOAD`] bits count, unless the text ends there.
    #[inline(always)]
    pub(crate) fn mask(self, bytes: impl Vector) -> u64 {
        match self.lookup {
            Lookup::Byte => self.mask_by(Lookup::Byte, bytes),
            Lookup::Few => self.mask_by(Lookup::Few, bytes),
            Lookup::Ascii => self.mask_by(Lookup::Ascii, bytes),
            Lookup::Nibbles => self.mask_by(Lookup::Nibbles, bytes),
            Lookup::SixBits => self.mask_by(Lookup::SixBits, bytes),
        }
    }

    /// The same with the probes' own lookup as a constant.
    #[inline(always)]
    pub(crate) fn mask_by(self, lookup: Lookup, bytes: impl Vector) -> u64 {
        if let Lookup::Byte | Lookup::Few = lookup {
            // These know no buckets, and a mask is quicker to move than a vector.
            let mut passing = u64::MAX;
            for probe in self.list {
                passing &= look_up(lookup, &probe.buckets, bytes).non_zero()
                    >> (probe.offset & LAST_PROBE_OFFSET);
            }
            return passing;
        }
        let mut passing = bytes.splat(u8::MAX);
        for probe in self.list {
            passing = passing.and(look_up(lookup, &probe.buckets, bytes.down_by(probe.offset)));
        }
        passing.non_zero()
    }

    /// A bit for each of the first 64 of `bytes` that passes. `lookup` is the probes' own.
    #[inline(always)]
    pub(crate) fn mask_of_long(
        self,
        lookup: Lookup,
        v: impl Vector,
        bytes: &[u8; WIDTH + LAST_PROBE_OFFSET],
    ) -> u64 {
        passing(v, lookup, self.list, bytes).non_zero()
    }

    /// A bit for each of the 64 positions from `at` that passes. Past the end of the text, any may.
    #[inline(always)]
    fn mask_at(self, v: impl Vector, text: &[u8], at: usize) -> u64 {
        let mut passing = v.splat(u8::MAX);
        for probe in self.list {
            passing = passing.and(look_up(
                self.lookup,
                &probe.buckets,
                v.load_at(text, at + probe.offset),
            ));
        }
        passing.non_zero()
    }

    /// How far past `at` to start, so that the first probe's loads do not cross cache lines.
    #[inline(always)]
    pub(crate) fn misalignment(self, text: &[u8], at: usize) -> usize {
        let offset = self.list.first().map_or(0, |probe| probe.offset);
        (text.as_ptr().addr().wrapping_add(at).wrapping_add(offset)).wrapping_neg() % WIDTH
    }

    /// Sets each of `masks` to the positions that pass among 64 after another from `from` on or, if they
    /// `have_others`, adds those.
    #[inline]
    pub(crate) fn mark(
        self,
        cpu: Cpu,
        text: &[u8],
        from: usize,
        masks: &mut [Mask],
        have_others: bool,
    ) {
        let (list, own, rest) = (self.list, &mut *masks, text.get(from..).unwrap_or_default());
        let others = if have_others { u64::MAX } else { 0 };
        let done = with_constants!(self, |LOOKUP, COUNT| with_vector!(
            cpu,
            [list, rest, own, others],
            |v| {
                let (mut rest, mut done) = (rest, 0);
                while let Some(mask) = own.get_mut(done)
                    && let Some(bytes) = rest.first_chunk::<{ WIDTH + LAST_PROBE_OFFSET }>()
                {
                    let passed = passing(v, LOOKUP, &list[..COUNT], bytes).non_zero();
                    *mask = (u64::from_le_bytes(*mask) & others | passed).to_le_bytes();
                    (rest, done) = (&rest[WIDTH..], done + 1);
                }
                done
            }
        ));
        for (mask, at) in masks[done..]
            .iter_mut()
            .zip((from + done * WIDTH..).step_by(WIDTH))
        {
            let passed = with_vector!(cpu, |v| self.mask_at(v, text, at));
            *mask = (u64::from_le_bytes(*mask) & others | passed).to_le_bytes();
        }
    }

    /// The start of the first group from `from` on in which a position passes, or that does not end by
    /// `end`, or for whose loads the text has no room.
    #[inline]
    pub(crate) fn skip_groups(self, cpu: Cpu, text: &[u8], from: usize, end: usize) -> usize {
        let (list, rest, _none) = (
            self.list,
            text.get(from..text.len().min(end + LAST_PROBE_OFFSET))
                .unwrap_or_default(),
            (),
        );
        with_constants!(self, |LOOKUP, COUNT| with_vector!(
            cpu,
            [list, rest, from, _none],
            |v| {
                let (mut rest, mut at) = (rest, from);
                while let Some(bytes) = rest.first_chunk::<{ GROUP_LEN + LAST_PROBE_OFFSET }>() {
                    let mut any = v;
                    for first in [0, WIDTH, 2 * WIDTH, 3 * WIDTH] {
                        any = any.or(passing(
                            v,
                            LOOKUP,
                            &list[..COUNT],
                            bytes[first..].first_chunk().expect("the group has room"),
                        ));
                    }
                    if !any.is_zero() {
                        break;
                    }
                    (rest, at) = (&rest[GROUP_LEN..], at + GROUP_LEN);
                }
                at
            }
        ))
    }

    /// The first position from `from` on that passes, or `end` if none before it does.
    #[inline]
    pub(crate) fn first(self, cpu: Cpu, text: &[u8], from: usize, end: usize) -> usize {
        let first_before = |at: usize, end: usize| {
            with_vector!(cpu, |v| {
                let mut at = at;
                while at < end {
                    match self.mask_at(v, text, at) {
                        0 => at += WIDTH,
                        passed => return Some(at + passed.trailing_zeros() as usize),
                    }
                }
                None
            })
        };
        if end - from < 2 * GROUP_LEN {
            return first_before(from, end).map_or(end, |at| at.min(end));
        }
        let found = first_before(from, from + 1).or_else(|| {
            let at = self.skip_groups(cpu, text, from + 1 + self.misalignment(text, from + 1), end);
            // One more group, which overlaps the last, spares most of the steps to the end.
            let last_group = end - GROUP_LEN - LAST_PROBE_OFFSET;
            first_before(
                if at > last_group {
                    at.max(self.skip_groups(cpu, text, last_group, end))
                } else {
                    at
                },
                end,
            )
        });
        found.map_or(end, |at| at.min(end))
    }
}

/// The buckets that pass at the first 64 of `bytes`.
#[inline(always)]
fn passing<V: Vector>(
    v: V,
    lookup: Lookup,
    probes: &[Probe],
    bytes: &[u8; WIDTH + LAST_PROBE_OFFSET],
) -> V {
    if probes.len() > 1 {
        prefetch_past(bytes.as_ptr());
    }
    let mut passing = v.splat(u8::MAX);
    for probe in probes {
        let own = bytes[probe.offset & LAST_PROBE_OFFSET..]
            .first_chunk()
            .expect("there is room");
        passing = passing.and(look_up(lookup, &probe.buckets, v.load(own)));
    }
    passing
}
