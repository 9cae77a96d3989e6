//! What follows from the tables and the CPU, before any text is seen.

use crate::engine::walk::TAIL_BYTES_PER_STEP;
use crate::prefilter::short::ShortTests;
use crate::simd::{ByteMap, Cpu, Vector, WIDTH, with_vector};
use crate::tables::automaton::{Automaton, Transitions};
use crate::tables::payload::Tables;
use crate::tables::probes::{Lookup, Probes};
use crate::text::boundaries::Boundaries;

/// A matcher has no automaton only if no text can keep more walks than this going at once.
pub const MOST_WALKS: usize = 64;

/// Without the standard library memory may be scarce, and a block's lists take many times its length.
/// So there it has this many bytes, unless the words are long.
const SMALL_BLOCK_LEN: usize = 200;

/// A longer text pays for the lists of a block.
const SHORT_TEXT_LEN: usize = 256;

/// A short search has no budget. So where a text can keep more walks going, it is left to the blocks if
/// those have an automaton.
const MOST_SHORT_WALKS: usize = 16;

/// From this many words on, a short text mostly has a candidate that passes the Bloom filter.
const MANY_WORDS: usize = 20_000;

/// What a false candidate costs, in cycles: in a block, and in a row, where it is mispredicted.
pub(super) const CANDIDATE_CYCLES: f32 = 20.0;
const SHORT_CANDIDATE_CYCLES: f32 = 40.0;

/// What a row's probe costs besides its lookup, for moving the bytes.
const SHORT_PROBE_CYCLES: f32 = 2.0;

/// What a step down the trie costs, in cycles, and what each automaton does for a byte.
const STEP_CYCLES: usize = 5;
const DFA_CYCLES: usize = 3;
const DOUBLE_ARRAY_CYCLES: usize = 24;

/// So many more steps are allowed, so that one long match in a short text is no cause to give up.
const SPARE_STEPS: usize = 64;

/// Choices that tests make in place of the plan, to reach every path with short texts.
#[derive(Clone, Copy, Debug, Default)]
pub struct Overrides {
    /// The instruction set.
    pub cpu: Option<Cpu>,
    /// The length of every block, and with it no special path for short texts.
    pub block_len: Option<usize>,
    /// The trie's budget for each byte, where there is an automaton to take over.
    pub steps_per_byte: Option<usize>,
}

impl Overrides {
    pub(crate) fn cpu(&self) -> Cpu {
        self.cpu.unwrap_or_else(Cpu::detect)
    }
}

#[derive(Clone)]
pub(crate) struct Plan {
    pub(crate) cpu: Cpu,
    /// Whether the text is mapped. The lengths here are then those of the mapped text.
    pub(crate) maps: bool,
    /// Whether the rare bytes can be sought in the original text.
    pub(crate) skips_original: bool,
    /// Whether some occurrences in a short text do not count, even where no character became several.
    pub(crate) has_conditions: bool,
    /// Less is not worth a call to map.
    pub(crate) least_mapped_len: usize,
    /// The most bytes of text that one occurrence can span.
    pub(crate) reach: usize,
    /// How many bytes on each side of an occurrence can bear on it.
    pub(crate) margin: usize,
    /// Up to this length a text is searched one candidate at a time.
    pub(crate) short_text_len: usize,
    /// Blocks start small, so that an early match is reported early, and grow to `block_len`. Those
    /// that are verified go by their candidates instead, between the other two.
    pub(crate) first_block_len: usize,
    pub(crate) block_len: usize,
    pub(crate) sparse_block_len: usize,
    pub(crate) dense_block_len: usize,
    /// A shorter skip does not pay for the small block that follows it.
    pub(crate) shortest_skip: usize,
    /// How many probes a block starts with, and how many a short text has.
    pub(crate) block_probes: usize,
    pub(crate) short_probes: usize,
    pub(crate) short_tests: ShortTests,
    /// Whether the Bloom filter is quicker than the first step of a walk.
    pub(crate) refines_short_texts: bool,
    /// Whether a short text is worth a look for any match, before it is made a block for the kinds
    /// that go by end.
    pub(crate) expects_no_match: bool,
    /// Whether the first tests alone cost more than a DFA.
    pub(super) prefers_dfa: bool,
    /// For whole words: the ASCII bytes after which none can start.
    pub(super) ascii_word_bytes: Option<ByteMap>,
    /// What a lookup of the dearest kind costs, in cycles for 64 positions.
    pub(super) lookup_cycles: f32,
    steps_per_byte: Option<usize>,
}

impl Plan {
    pub(crate) fn new(tables: &Tables, longest_exception: usize, overrides: Overrides) -> Self {
        let cpu = overrides.cpu();
        let lookup_cycles = with_vector!(cpu, |v| lookup_cycles(v));
        let probes = &tables.filtered.first_tests.probes;
        let (reach, maps) = (tables.words.longest, !tables.mapping.is_identity());
        // One more mapped byte shows that nothing else is dropped at a match's end.
        let margin = (tables.boundaries.as_ref()).map_or(usize::from(maps), Boundaries::margin)
            + longest_exception;
        let context = reach + longest_exception;
        // Each block rereads up to a word of context, so blocks grow with the words. No size is a
        // power of two, which would put all lanes in the same cache sets.
        let (first, most) = match cfg!(feature = "std") {
            true => (1024, 4 << 20),
            false => (SMALL_BLOCK_LEN, SMALL_BLOCK_LEN),
        };
        let len = |least| {
            let planned = context.saturating_mul(32).max(least);
            (overrides.block_len).unwrap_or(planned.min((4 * context).max(most)))
        };
        let short_probes = probes_that_pay(probes, SHORT_CANDIDATE_CYCLES, |cost| {
            cost * lookup_cycles + SHORT_PROBE_CYCLES
        });
        Self {
            cpu,
            reach,
            margin,
            maps,
            skips_original: tables.mapping.is_case_alone(),
            has_conditions: tables.boundaries.is_some() || tables.exceptions.is_some(),
            least_mapped_len: overrides.block_len.unwrap_or(WIDTH),
            short_text_len: match (overrides.block_len, &tables.forward) {
                _ if tables.seeds.is_some() => 0,
                (None, Some(forward)) if forward.most_walks > MOST_SHORT_WALKS => 0,
                (None, _) => SHORT_TEXT_LEN,
                (Some(_), _) => 0,
            },
            first_block_len: overrides.block_len.unwrap_or(context.max(first)),
            block_len: len(8_000),
            dense_block_len: len(2_000),
            // The mapped text should stay in the first cache.
            sparse_block_len: len(if maps { 16_000 } else { 64_000 }),
            // Skipping spares the mapping too.
            shortest_skip: (overrides.block_len).unwrap_or(if maps { 2048 } else { 8192 }),
            block_probes: probes_that_pay(probes, CANDIDATE_CYCLES, |cost| cost * lookup_cycles),
            short_probes,
            prefers_dfa: !cpu.has_shuffle()
                && overrides.steps_per_byte.is_none()
                && probes.lookup != Lookup::Byte
                && probes.list.len() > 1,
            expects_no_match: tables.words.count() < MANY_WORDS,
            ascii_word_bytes: (tables.boundaries.as_ref())
                .filter(|own| !own.by_script())
                .map(|own| core::array::from_fn(|byte| own.is_ascii_word_byte(byte as u8).into()))
                .map(|set| ByteMap::of_set(&set)),
            short_tests: ShortTests::new(&tables.filtered.first_tests, short_probes, cpu),
            refines_short_texts: tables.filtered.bloom.is_some()
                && tables.filtered.shortcuts.is_some(),
            lookup_cycles,
            steps_per_byte: overrides.steps_per_byte,
        }
    }

    /// The steps that the trie may take in `len` bytes before `rival` would have been quicker. With
    /// no rival it is enough for any text, unless the file is forged.
    #[inline]
    pub(super) fn budget(&self, len: usize, rival: Option<&Automaton>) -> usize {
        let cycles = match (rival.map(|own| &own.transitions), self.steps_per_byte) {
            (None, _) => {
                return len.saturating_mul(MOST_WALKS + 16 + self.reach / TAIL_BYTES_PER_STEP);
            }
            (_, Some(steps)) => return len.saturating_mul(steps).min(u32::MAX as usize),
            (Some(Transitions::Dfa(_)), _) => DFA_CYCLES,
            (Some(Transitions::DoubleArray(_)), _) => DOUBLE_ARRAY_CYCLES,
        };
        len.saturating_mul(cycles) / STEP_CYCLES + SPARE_STEPS
    }
}

fn lookup_cycles<V: Vector>(_: V) -> f32 {
    V::LOOKUP_CYCLES
}

/// How many of the first `probes` to make, by the compiler's guess at what each lets through.
fn probes_that_pay(probes: &Probes, candidate_cycles: f32, cycles: impl Fn(f32) -> f32) -> usize {
    let (mut spent, mut best) = (0.0, (f32::INFINITY, 0));
    for (probe, count) in probes.list.iter().zip(1..) {
        spent += cycles(probes.lookup.relative_cost());
        let total = spent + probe.pass_rate * WIDTH as f32 * candidate_cycles;
        if total < best.0 {
            best = (total, count);
        }
    }
    best.1
}
