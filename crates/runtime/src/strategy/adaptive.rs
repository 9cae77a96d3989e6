//! The choices of one search, which follow how its stages do on the text so far.
//!
//! | seen | done |
//! |---|---|
//! | the probes let too many false candidates through | one more probe |
//! | the Bloom filter rules out too few | it sits out |
//! | many matches, in a leftmost-longest search | the walks that are sure to count go first, and spare others |
//! | the trie spends its budget | an automaton searches the block, and the trie sits out |
//! | the rare bytes come too soon | one more probe for them, or else they sit out |
//!
//! A stage that sits out comes back after a while, since a text may change. Each time that it fails
//! again it waits twice as long, so the cost of trying stays small.

use core::ops::Range;

use super::plan::{CANDIDATE_CYCLES, Plan};
use crate::engine::interface::{Block, Buffers, Engine};
use crate::engine::interleaved::Interleaved;
use crate::engine::verify::{Counts, Narrowing, Verify};
use crate::prefilter::marks::Tests;
use crate::prefilter::probes::{Chosen, GROUP_LEN};
use crate::simd::WIDTH;
use crate::tables::automaton::{Automaton, ReverseAutomaton, Transitions};
use crate::tables::payload::{FilteredTrie, Tables};

/// Fewer candidates would not pay for the rounds, and the lists of more would outgrow the first cache.
const CANDIDATES_PER_BLOCK: usize = 2048;

/// A stage sits out this many blocks at most.
const LONGEST_WAIT: u8 = 64;

/// Exponential backoff.
#[derive(Clone, Copy, Default)]
struct Backoff {
    left: u8,
    last_wait: u8,
}

impl Backoff {
    /// Whether the stage takes part in the next block.
    #[inline]
    fn is_due(&mut self) -> bool {
        let is_due = self.left == 0;
        self.left = self.left.saturating_sub(1);
        is_due
    }

    #[inline]
    fn note(&mut self, has_paid: bool) {
        self.last_wait = match has_paid {
            true => 0,
            false => (2 * self.last_wait).clamp(1, LONGEST_WAIT),
        };
        self.left = self.last_wait;
    }
}

/// Which occurrences a search must find.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    All,
    /// Those that are leftmost-longest matches, if every occurrence counts.
    Longest,
}

/// Where a block's occurrences are, and in what form.
pub(crate) enum Outcome<'t> {
    /// All of them, in `occurrences`.
    All,
    /// The longest at each end, in `outputs`. The automaton's links give the others.
    LongestAtEnds(&'t Automaton<'t>),
    /// Likewise at each start.
    LongestAtStarts(&'t ReverseAutomaton<'t>),
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Strategy {
    /// How long the next block is.
    pub(crate) block_len: usize,
    probe_count: usize,
    rare_probe_count: usize,
    are_candidates_rare: bool,
    are_hits_dense: bool,
    len_for_enough_candidates: usize,
    skip: Backoff,
    bloom: Backoff,
    longest_first: Backoff,
    verify: Backoff,
}

impl Strategy {
    #[inline]
    pub(crate) fn new(plan: &Plan) -> Self {
        Self {
            block_len: plan.first_block_len,
            probe_count: plan.block_probes,
            rare_probe_count: 1,
            ..Self::default()
        }
    }

    /// An offset in `range`, or its end, before which no occurrence starts in `range`. `text` need not
    /// have its case folded: the rare bytes are those that folding leaves alone.
    #[inline]
    pub(crate) fn skip(
        &mut self,
        (tables, plan): (&Tables, &Plan),
        text: &[u8],
        range: Range<usize>,
    ) -> usize {
        let Some(rare) = &tables.rare_bytes else {
            return range.start;
        };
        if range.len() < plan.shortest_skip && range.end < text.len() || !self.skip.is_due() {
            return range.start;
        }
        let (from, end) = (range.start, text.len().min(range.end + rare.last_offset));
        loop {
            let used = Chosen::new(&rare.probes, self.rare_probe_count);
            let found = used.first(plan.cpu, text, from, end);
            if found == end {
                return range.end;
            }
            let start = found.saturating_sub(rare.last_offset).max(from);
            let has_paid = start - from >= plan.shortest_skip;
            if has_paid {
                self.block_len = plan
                    .first_block_len
                    .min(plan.reach + plan.margin + GROUP_LEN);
            } else if self.rare_probe_count < rare.probes.list.len() && self.skip.last_wait > 0 {
                self.rare_probe_count += 1;
                continue;
            }
            self.skip.note(has_paid);
            return start;
        }
    }

    /// Searches a block with the engine that should be quickest, and with another if that gives up.
    #[inline]
    pub(crate) fn search<'t>(
        &mut self,
        (tables, plan): (&'t Tables<'t>, &Plan),
        (block, wanted): (&Block, Wanted),
        buffers: &mut Buffers,
    ) -> Outcome<'t> {
        let reverse = tables.reverse.as_ref().filter(|_| block.owns_starts);
        let rival = (reverse.map(|own| &own.automaton)).or(tables.forward.as_ref());
        let mut is_verified = false;
        let is_dfa = |own: &Automaton| matches!(own.transitions, Transitions::Dfa(_));
        if rival.is_none_or(|own| !(plan.prefers_dfa && is_dfa(own)) && self.verify.is_due()) {
            let filtered = &tables.filtered;
            let engine = Verify {
                filtered,
                tests: Tests {
                    all: &filtered.first_tests,
                    probe_count: self.probe_count,
                    are_candidates_rare: self.are_candidates_rare,
                },
                bloom: filtered.bloom.filter(|_| self.bloom.is_due()),
                words: &tables.words,
                narrowing: match &plan.ascii_word_bytes {
                    Some(set) => (!self.are_candidates_rare).then_some(Narrowing::NeverAfter(set)),
                    None => (wanted == Wanted::Longest
                        && self.are_hits_dense
                        && self.longest_first.is_due())
                    .then_some(Narrowing::LongestFirst(&tables.listed_bytes)),
                },
                budget: plan.budget(block.window.len(), rival),
            };
            let counts = engine.search(plan.cpu, block, buffers);
            is_verified = !counts.is_over_budget;
            if engine.bloom.is_some() {
                self.bloom
                    .note(2 * counts.by_bloom <= counts.by_first_tests + 8);
            }
            if let Some(Narrowing::LongestFirst(_)) = engine.narrowing {
                self.longest_first
                    .note(3 * counts.spared > counts.by_first_tests);
            }
            self.learn(plan, filtered, counts, block.window.len());
        }
        let most = match is_verified {
            true => self
                .len_for_enough_candidates
                .clamp(plan.dense_block_len, plan.sparse_block_len),
            false => plan.block_len,
        };
        self.block_len = most.min(2 * self.block_len);

        match (reverse, &tables.forward) {
            _ if is_verified => Outcome::All,
            (Some(reverse), _) => {
                Interleaved::<true>(&reverse.automaton).search(plan.cpu, block, buffers);
                Outcome::LongestAtStarts(reverse)
            }
            (None, Some(forward)) => {
                Interleaved::<false>(forward).search(plan.cpu, block, buffers);
                Outcome::LongestAtEnds(forward)
            }
            // The budget was enough for any file but a forged one.
            (None, None) => {
                buffers.occurrences.clear();
                Outcome::All
            }
        }
    }

    #[inline]
    fn learn(&mut self, plan: &Plan, filtered: &FilteredTrie, counts: Counts, len: usize) {
        self.are_candidates_rare = counts.by_first_tests < len.div_ceil(16 * GROUP_LEN);
        self.are_hits_dense = counts.hits > len / 16 && plan.reach > 2;
        self.len_for_enough_candidates =
            (len / (counts.by_first_tests / 64 + 1)).saturating_mul(CANDIDATES_PER_BLOCK / 64);
        let false_candidates = counts.by_probes.saturating_sub(counts.hits);
        // Another probe is taken to rule out half of them.
        let probes = &filtered.first_tests.probes;
        let cycles = probes.lookup.relative_cost() * plan.lookup_cycles * (len / WIDTH) as f32;
        let adds_probe = self.probe_count < probes.list.len()
            && false_candidates as f32 * CANDIDATE_CYCLES / 2.0 > cycles;
        self.probe_count += usize::from(adds_probe);
        self.verify.note(!counts.is_over_budget || adds_probe);
    }
}
