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
//! With one word a probe is a comparison, as in `memmem`. With thousands every bucket has every
//! letter, and the probes find the runs of letters that are long enough to be a word.

use crate::simd::{Shape, Vector, WIDTH, first_bits};
use crate::tables::probes::{LAST_PROBE_OFFSET, Probe};

/// So many vectors share the loading of a probe's tables, and one test for a candidate.
pub(crate) const GROUP: usize = 4;
pub(crate) const GROUP_LEN: usize = GROUP * WIDTH;

/// The positions of a group, and what the probes read after them.
pub(crate) type GroupBytes = [u8; GROUP_LEN + LAST_PROBE_OFFSET];

/// Keeps in `passing` the buckets that `probe` passes for `bytes`.
#[inline(always)]
fn narrow<V: Vector, const N: usize>(passing: &mut [V; N], probe: &Probe, bytes: [V; N]) {
    let map = &probe.buckets;
    let pairs = passing.iter_mut().zip(bytes);
    match map.shape {
        Shape::Byte(byte) => {
            for (passing, bytes) in pairs {
                *passing = passing.and(bytes.equal(bytes.splat(byte)));
            }
        }
        Shape::Few => {
            for (passing, bytes) in pairs {
                *passing = passing.and(bytes.equal(bytes.by_low_nibble(&map.by_low_nibble)));
            }
        }
        Shape::Set | Shape::Buckets => {
            for (passing, bytes) in pairs {
                *passing = passing.and(bytes.look_up(map));
            }
        }
    }
}

/// For each position of a group, the buckets that pass.
#[inline(always)]
pub(crate) fn group<V: Vector>(v: V, probes: &[Probe], bytes: &GroupBytes) -> [V; GROUP] {
    let mut passing = [v.splat(u8::MAX); GROUP];
    for probe in probes {
        let chunks = bytes[probe.offset & LAST_PROBE_OFFSET..].as_chunks().0;
        let mut vectors = [v; GROUP];
        for (vector, chunk) in vectors.iter_mut().zip(&chunks[..GROUP]) {
            *vector = v.load(chunk);
        }
        narrow(&mut passing, probe, vectors);
    }
    passing
}

/// Whether no position of a group passed.
#[inline(always)]
pub(crate) fn none<V: Vector>([a, b, c, d]: [V; GROUP]) -> bool {
    a.or(b).or(c.or(d)).is_zero()
}

/// A bit for each of the 64 positions from `at` that passes. Past the end of the text, any may.
#[inline(always)]
pub(crate) fn mask<V: Vector>(v: V, probes: &[Probe], text: &[u8], at: usize) -> u64 {
    let mut passing = [v.splat(u8::MAX)];
    for probe in probes {
        narrow(
            &mut passing,
            probe,
            [v.load_padded(text, at + probe.offset)],
        );
    }
    passing[0].non_zero()
}

/// How many positions from `at` on to take apart, so that the first probe's later loads do not
/// cross cache lines.
#[inline(always)]
pub(crate) fn misalignment(probes: &[Probe], text: &[u8], at: usize) -> usize {
    let offset = probes.first().map_or(0, |probe| probe.offset);
    (text.as_ptr().addr().wrapping_add(at + offset)).wrapping_neg() % WIDTH
}

/// The first position from `from` on that passes, or `end` if none before it does.
#[inline(always)]
pub(crate) fn first<V: Vector>(
    v: V,
    probes: &[Probe],
    text: &[u8],
    from: usize,
    end: usize,
) -> usize {
    let (mut at, mut count) = (from, misalignment(probes, text, from));
    while at < end {
        let passed = mask(v, probes, text, at);
        if passed & first_bits(count) != 0 {
            return end.min(at + passed.trailing_zeros() as usize);
        }
        at += count;
        if count < WIDTH {
            while at < end
                && let Some(bytes) = text[at..].first_chunk()
                && none(group(v, probes, bytes))
            {
                at += GROUP_LEN;
            }
        }
        count = WIDTH;
    }
    end
}
