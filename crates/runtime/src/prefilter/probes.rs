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

use core::ops::ControlFlow;

use crate::simd::{ByteMap, Vector, WIDTH, first_bits, prefetch_past};
use crate::tables::probes::{LAST_PROBE_OFFSET, Lookup, Probe, Probes};

/// So many vectors share one test for a candidate.
pub(crate) const GROUP: usize = 4;
pub(crate) const GROUP_LEN: usize = GROUP * WIDTH;

/// One vector has all that the probes read for so many positions.
pub(crate) const SURE: usize = WIDTH - LAST_PROBE_OFFSET;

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

    /// A bit for each of `bytes` that passes, if there are probes. Where a probe lies past them it reads
    /// a 0, so only the first [`SURE`] bits count, unless the text ends there.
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

    /// A bit for each of the 64 positions from `at` that passes. Past the end of the text, any may.
    #[inline(always)]
    pub(crate) fn mask_at(self, v: impl Vector, text: &[u8], at: usize) -> u64 {
        let (mut passed, mut done) = (0, 0);
        while done < WIDTH {
            let is_last = text.len() <= at + done + WIDTH;
            let sure = if is_last { WIDTH } else { SURE };
            passed |= (self.mask(v.load_padded(text, at + done)) & first_bits(sure)) << done;
            done += sure;
        }
        passed
    }

    /// How many positions from `at` on to take apart, so that the first probe's later loads do not
    /// cross cache lines.
    #[inline(always)]
    fn misalignment(self, text: &[u8], at: usize) -> usize {
        let offset = self.list.first().map_or(0, |probe| probe.offset);
        (text.as_ptr().addr().wrapping_add(at + offset)).wrapping_neg() % WIDTH
    }

    /// Tests group after group from `from` on, while they end by `end` and the text has room for
    /// their loads. Gives `visit` the buckets that pass in each, until it says
    /// to stop. Returns the first position of the group that it stopped at.
    #[inline(always)]
    pub(crate) fn sweep<V: Vector>(
        self,
        v: V,
        (text, from, end): (&[u8], usize, usize),
        mut visit: impl FnMut([V; GROUP]) -> ControlFlow<()>,
    ) -> usize {
        let text = &text[..text.len().min(end + LAST_PROBE_OFFSET)];
        // With the count a constant, the probes' tables stay in registers.
        macro_rules! by_kind {
            ($($lookup:ident: $($count:literal)*;)*) => {
                match (self.lookup, self.list.len()) {
                    $($((Lookup::$lookup, $count) => sweep::<V, $count>(v, Lookup::$lookup, self.list, text, from, &mut visit),)*)*
                    _ => from,
                }
            };
        }
        by_kind! {
            Byte: 1 2 3;
            Few: 1 2 3;
            Ascii: 1 2 3 4 5 6 7 8;
            Nibbles: 1 2 3 4 5 6 7 8;
            SixBits: 1 2 3 4 5 6 7 8;
        }
    }

    /// The first position from `from` on that passes, or `end` if none before it does.
    #[inline(always)]
    pub(crate) fn first(self, v: impl Vector, text: &[u8], from: usize, end: usize) -> usize {
        let mut at = from;
        while at < end {
            let passed = self.mask_at(v, text, at);
            if passed != 0 {
                return end.min(at + passed.trailing_zeros() as usize);
            }
            if at != from {
                at += WIDTH;
                continue;
            }
            at += self.misalignment(text, at + 1) + 1;
            at = self.sweep(
                v,
                (text, at, end),
                #[inline(always)]
                |buckets| match none(buckets) {
                    true => ControlFlow::Continue(()),
                    false => ControlFlow::Break(()),
                },
            );
        }
        end
    }
}

#[inline(always)]
fn sweep<V: Vector, const COUNT: usize>(
    v: V,
    lookup: Lookup,
    probes: &[Probe],
    text: &[u8],
    from: usize,
    visit: &mut impl FnMut([V; GROUP]) -> ControlFlow<()>,
) -> usize {
    let probes: &[_; COUNT] = probes.first_chunk().expect("they were counted");
    let (mut at, offsets) = (
        from,
        probes
            .each_ref()
            .map(|probe| probe.offset & LAST_PROBE_OFFSET),
    );
    let mut rest = text.get(from..).unwrap_or_default();
    while let Some(bytes) = rest.first_chunk::<{ GROUP_LEN + LAST_PROBE_OFFSET }>() {
        let mut passing = [v.splat(u8::MAX); GROUP];
        for (index, passing) in passing.iter_mut().enumerate() {
            if COUNT > 1 {
                prefetch_past(&bytes[index * WIDTH]);
            }
            for (probe, offset) in probes.iter().zip(offsets) {
                let chunk = bytes[index * WIDTH + offset..]
                    .first_chunk()
                    .expect("the group has room");
                *passing = passing.and(look_up(lookup, &probe.buckets, v.load(chunk)));
            }
        }
        if visit(passing).is_break() {
            break;
        }
        (at, rest) = (at + GROUP_LEN, &rest[GROUP_LEN..]);
    }
    at
}

/// Whether no position of a group passed.
#[inline(always)]
pub(crate) fn none<V: Vector>([a, b, c, d]: [V; GROUP]) -> bool {
    a.or(b).or(c.or(d)).is_zero()
}
