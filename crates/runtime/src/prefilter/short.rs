//! The first tests for a text of a line or so: one mask at a time, in a register.
//!
//! Such a search is over in a few dozen cycles, so even asking which tests a matcher has would show.
//! That is asked once, and the answer is a function that makes just those.

use core::hint::select_unpredictable;

use super::probes::{Chosen, POSITIONS_PER_LOAD};
use super::{grams, runs, scalar};
use crate::simd::{Cpu, Vector, WIDTH, first_bits, with_vector};
use crate::tables::bloom::BloomKey;
use crate::tables::payload::{FilteredTrie, FirstTests};
use crate::tables::probes::Lookup;

/// A bit for each position that passed, and how many were tested.
type Tested = (u64, usize);

/// How one matcher's first tests are made on one CPU.
#[derive(Clone, Copy)]
pub(crate) struct ShortTests {
    kernel: Kernel,
    cpu: Cpu,
    probe_count: u8,
}

/// It has no loop over the text, or the compiler would prepare for one that mostly runs once.
type Kernel = fn(&FirstTests, &[u8], usize, usize, &ShortTests) -> Tested;

macro_rules! kernel {
    (|$v:pat_param, $tests:ident, $text:ident, $at:ident, $count:pat_param, $probe_count:pat_param| $tested:expr) => {
        |$tests, $text, $at, count, own| {
            let counts = (count, usize::from(own.probe_count));
            with_vector!(own.cpu, [$tests, $text, $at, counts], |$v| {
                let ($count, $probe_count) = counts;
                let (passed, span): Tested = $tested;
                let count = counts.0.min(span);
                (passed & first_bits(count), count)
            })
        }
    };
}

/// How many positions the probes can tell of from the one vector at `at`.
#[inline(always)]
fn span_of_probes(text: &[u8], at: usize) -> usize {
    select_unpredictable(text.len() - at <= WIDTH, WIDTH, POSITIONS_PER_LOAD)
}

impl ShortTests {
    pub(crate) fn new(tests: &FirstTests, probe_count: usize, cpu: Cpu) -> Self {
        macro_rules! by_probes {
            ($lookup:expr) => {
                kernel!(|v, tests, text, at, _, probe_count| {
                    let probes = Chosen::new(&tests.probes, probe_count);
                    match text.get(at..).and_then(<[u8]>::first_chunk) {
                        Some(bytes) => (probes.mask_of_long($lookup, v, bytes), WIDTH),
                        None => (
                            probes.mask_by($lookup, v.load_padded(text, at)),
                            span_of_probes(text, at),
                        ),
                    }
                })
            };
        }
        // Without `..`, so that a new test cannot be forgotten here.
        let FirstTests {
            probes,
            runs,
            grams,
        } = tests;
        let kernel: Kernel = match (probe_count, runs, grams) {
            (0, None, None) => |_, _, _, count, _| (0, count),
            (_, runs, None)
                if !cpu.has_shuffle()
                    && runs
                        .as_ref()
                        .is_none_or(|runs| runs.len <= 3 || runs.first_bytes.is_some()) =>
            {
                |tests, text, at, count, _| {
                    let count = count.min(WIDTH);
                    scalar::first_passing(tests, text, at, count)
                        .map_or((0, count), |start| (1 << start, start + 1))
                }
            }
            (0, Some(_), _) => kernel!(|v, tests, text, at, _, _| (
                runs::mask(tests.runs.as_ref(), v.load_padded(text, at)),
                WIDTH
            )),
            (0, None, Some(_)) => kernel!(|_, tests, text, at, count, _| (
                grams::mask(tests.grams.as_ref(), text, at, count.min(WIDTH)),
                WIDTH
            )),
            (_, None, None) => match probes.lookup {
                Lookup::Byte => by_probes!(Lookup::Byte),
                Lookup::Few => by_probes!(Lookup::Few),
                Lookup::Ascii => by_probes!(Lookup::Ascii),
                Lookup::Nibbles => by_probes!(Lookup::Nibbles),
                Lookup::SixBits => by_probes!(Lookup::SixBits),
            },
            _ => kernel!(|v, tests, text, at, count, probe_count| {
                let (bytes, span) = (v.load_padded(text, at), span_of_probes(text, at));
                let passed = Chosen::new(&tests.probes, probe_count).mask(bytes)
                    | runs::mask(tests.runs.as_ref(), bytes)
                    | grams::mask(tests.grams.as_ref(), text, at, count.min(span));
                (passed, span)
            }),
        };
        Self {
            kernel,
            cpu,
            probe_count: probe_count as u8,
        }
    }

    /// Tests the first of the `count` positions from `at` on, 64 at most.
    #[inline(always)]
    pub(crate) fn test(&self, tests: &FirstTests, text: &[u8], at: usize, count: usize) -> Tested {
        (self.kernel)(tests, text, at, count, self)
    }

    /// `candidates`, a bit for each position from `first`, less the first few that fail the Bloom filter.
    #[inline(never)]
    pub(crate) fn refine(
        &self,
        filtered: &FilteredTrie,
        text: &[u8],
        first: usize,
        candidates: u64,
    ) -> u64 {
        with_vector!(self.cpu, [filtered, text, first, candidates], |_| {
            from_first_in_bloom(filtered, text, first, candidates)
        })
    }
}

#[inline(always)]
fn from_first_in_bloom(
    filtered: &FilteredTrie,
    text: &[u8],
    first: usize,
    mut candidates: u64,
) -> u64 {
    let (Some(bloom), 8..) = (&filtered.bloom, text.len()) else {
        return candidates;
    };
    macro_rules! drop_failures {
        ($key:expr) => {
            while candidates != 0
                && !bloom.passes(
                    $key,
                    filtered.key_lens,
                    text,
                    first + candidates.trailing_zeros() as usize,
                )
            {
                candidates &= candidates - 1;
            }
        };
    }
    match bloom.key {
        BloomKey::Fixed(len) => drop_failures!(BloomKey::Fixed(len)),
        BloomKey::Narrow => drop_failures!(BloomKey::Narrow),
        BloomKey::Wide => drop_failures!(BloomKey::Wide),
        BloomKey::Graded(_) => return from_first_in_graded(filtered, text, first, candidates),
    }
    candidates
}

/// Out of line, as it would take registers from the others.
#[inline(never)]
fn from_first_in_graded(
    filtered: &FilteredTrie,
    text: &[u8],
    first: usize,
    mut candidates: u64,
) -> u64 {
    while let (1.., Some(bloom)) = (candidates, &filtered.bloom)
        && !bloom.passes(
            bloom.key,
            filtered.key_lens,
            text,
            first + candidates.trailing_zeros() as usize,
        )
    {
        candidates &= candidates - 1;
    }
    candidates
}
