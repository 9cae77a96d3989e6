//! The first tests for a text of a line or so: one mask at a time, in a register.
//!
//! Such a search is over in a few dozen cycles, so even asking which tests a matcher has would show.
//! That is asked once, and the answer is a function that makes just those.

use super::probes::{Chosen, SURE};
use super::{grams, runs};
use crate::simd::{Cpu, Vector, WIDTH, first_bits, with_vector};
use crate::tables::bloom::BloomKey;
use crate::tables::payload::{Filtered, FirstTests};
use crate::tables::probes::Lookup;

/// Takes the tests, a text, an offset into it and a count up to 64, and gives a bit for each of so many
/// positions from there that passes.
type Kernel = fn(&FirstTests, &[u8], usize, usize, Setting) -> u64;

#[derive(Clone, Copy)]
struct Setting {
    cpu: Cpu,
    probe_count: u8,
}

/// How one matcher's first tests are made on one CPU.
#[derive(Clone, Copy)]
pub(crate) struct ShortTests {
    kernel: Kernel,
    setting: Setting,
    /// How many positions one mask can tell of, before the end of the text.
    span: usize,
}

impl ShortTests {
    pub(crate) fn new(tests: &FirstTests, probe_count: usize, cpu: Cpu) -> Self {
        let kernel: Kernel = match (probe_count, &tests.runs, &tests.grams) {
            (0, None, None) => |_, _, _, _, _| 0,
            (0, Some(_), _) => by_runs,
            (0, None, Some(_)) => by_grams,
            (_, None, None) => match tests.probes.lookup {
                Lookup::Byte => by_probes::<{ Lookup::Byte as usize }>,
                Lookup::Few => by_probes::<{ Lookup::Few as usize }>,
                Lookup::Ascii => by_probes::<{ Lookup::Ascii as usize }>,
                Lookup::Nibbles => by_probes::<{ Lookup::Nibbles as usize }>,
                Lookup::SixBits => by_probes::<{ Lookup::SixBits as usize }>,
            },
            _ => by_several,
        };
        let (span, probe_count) = (
            if probe_count == 0 { WIDTH } else { SURE },
            probe_count as u8,
        );
        Self {
            kernel,
            setting: Setting { cpu, probe_count },
            span,
        }
    }

    /// Tests some of the `count` positions from `at` on. Returns a bit for each that passes, and how
    /// many were tested.
    #[inline(always)]
    pub(crate) fn mask(
        &self,
        tests: &FirstTests,
        text: &[u8],
        at: usize,
        count: usize,
    ) -> (u64, usize) {
        let count =
            core::hint::select_unpredictable(text.len() - at <= WIDTH, count, count.min(self.span));
        ((self.kernel)(tests, text, at, count, self.setting), count)
    }
}

/// `candidates`, a bit for each position from `first`, less the first few that fail the Bloom filter.
#[inline(never)]
pub(crate) fn from_first_in_bloom(
    filtered: &Filtered,
    text: &[u8],
    first: usize,
    candidates: u64,
    cpu: Cpu,
) -> u64 {
    with_vector!(cpu, [filtered, text, first, candidates], |_| {
        let (Some(bloom), 8.., mut rest) = (&filtered.bloom, text.len(), candidates) else {
            return candidates;
        };
        macro_rules! drop_failures {
            ($key:expr) => {
                while rest != 0
                    && !bloom.passes(
                        $key,
                        filtered.key_lens,
                        text,
                        first + rest.trailing_zeros() as usize,
                    )
                {
                    rest &= rest - 1;
                }
            };
        }
        match bloom.key {
            BloomKey::Fixed(len) => drop_failures!(BloomKey::Fixed(len)),
            BloomKey::Narrow => drop_failures!(BloomKey::Narrow),
            BloomKey::Wide => drop_failures!(BloomKey::Wide),
        }
        rest
    })
}

fn by_probes<const LOOKUP: usize>(
    tests: &FirstTests,
    text: &[u8],
    at: usize,
    count: usize,
    setting: Setting,
) -> u64 {
    let counts = (count, usize::from(setting.probe_count));
    with_vector!(setting.cpu, [tests, text, at, counts], |v| {
        let probes = Chosen::new(&tests.probes, counts.1);
        probes.mask_by(Lookup::ALL[LOOKUP], v.load_padded(text, at)) & first_bits(counts.0)
    })
}

fn by_runs(tests: &FirstTests, text: &[u8], at: usize, count: usize, setting: Setting) -> u64 {
    let Some(runs) = &tests.runs else { return 0 };
    with_vector!(setting.cpu, [runs, text, at, count], |v| runs::mask(
        runs,
        v.load_padded(text, at)
    ) & first_bits(
        count
    ))
}

fn by_grams(tests: &FirstTests, text: &[u8], at: usize, count: usize, setting: Setting) -> u64 {
    let Some(grams) = &tests.grams else { return 0 };
    with_vector!(setting.cpu, [grams, text, at, count], |_| grams::mask(
        grams, text, at, count
    ) & first_bits(
        count
    ))
}

fn by_several(tests: &FirstTests, text: &[u8], at: usize, count: usize, setting: Setting) -> u64 {
    let counts = (count, usize::from(setting.probe_count));
    let passed = with_vector!(setting.cpu, [tests, text, at, counts], |v| {
        let bytes = v.load_padded(text, at);
        let by_runs = match &tests.runs {
            Some(runs) => runs::mask(runs, bytes),
            None => 0,
        };
        (by_runs | Chosen::new(&tests.probes, counts.1).mask(bytes)) & first_bits(counts.0)
    });
    passed | by_grams(tests, text, at, count, setting)
}
