//! How a search moves through a text.

use super::{costs, is_case_blind};
use crate::Case;
use crate::builder::Options;
use crate::engine::Tables;
use crate::kernel::cpu::Cpu;
use crate::kernel::walk::Budget;
use crate::repr::byte_set::ByteSet;
use crate::repr::group::Group;
use crate::repr::sieve::FirstTest;
use crate::text::fold::MOST_SHRINKING;
use crate::text::units::LONGEST_UNIT;

/// What tells quickest whether a word occurs in a short text.
#[derive(Clone, Debug)]
pub(crate) enum ShortTexts {
    Sieves,
    Automaton {
        /// The bytes that begin a word, and those that are one, if any is.
        first_bytes: ByteSet,
        lone_bytes: Option<ByteSet>,
    },
}

impl ShortTexts {
    fn choose(tables: &Tables, groups: &[Group]) -> Self {
        let cost = |group: &Group| match group.sieve.first_test {
            FirstTest::Permutes(_) => costs::LINE_BY_PERMUTES,
            _ => costs::LINE_BY_SIEVE,
        };
        let cost: f64 = groups.iter().map(cost).sum();
        if !groups.is_empty() && (tables.minimal.is_none() || cost <= costs::LINE_BY_TABLE) {
            return Self::Sieves;
        }
        let first_bytes = (0..=u8::MAX).filter(|&byte| !tables.trie.child(0, byte).is_vacant());
        let lone_bytes = (0..=u8::MAX).filter(|&byte| tables.trie.has_lone_byte(byte));
        Self::Automaton {
            first_bytes: first_bytes.collect(),
            lone_bytes: lone_bytes.clone().next().map(|_| lone_bytes.collect()),
        }
    }
}

/// How a caseless search passes over text without folding it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scouting {
    /// Less is quicker to fold than to end a block for.
    pub(crate) shortest_skip: usize,
    /// Whether a character past ASCII can stand for a letter of some word.
    pub(crate) heeds_k_and_s: bool,
}

impl Scouting {
    fn choose(tables: &Tables, groups: &[Group]) -> Option<Self> {
        let mut bytes = tables.words.iter().flatten();
        (!groups.is_empty() && groups.iter().all(has_probes) && is_case_blind(tables)).then(|| {
            Self {
                shortest_skip: 2048,
                heeds_k_and_s: tables.options.case == Case::Unicode
                    && bytes.any(|byte| b"ks".contains(byte)),
            }
        })
    }
}

fn has_probes(group: &Group) -> bool {
    matches!(
        group.sieve.first_test,
        FirstTest::Probes(_) | FirstTest::Permutes(_)
    )
}

#[derive(Clone, Debug)]
pub(crate) struct Pacing {
    /// The most bytes of text that one occurrence can span.
    pub(crate) reach: usize,
    /// How many bytes on each side of an occurrence can bear on it.
    pub(crate) margin: usize,
    /// Blocks start small, so that an early match is reported early, and grow to `block_len`.
    pub(crate) first_block_len: usize,
    pub(crate) block_len: usize,
    /// The trie walk may take this many steps for each byte before an automaton is quicker.
    pub(crate) steps_per_byte: usize,
    /// And this many more, so that one long match in a short text is no cause to give up.
    pub(crate) spare_steps: usize,
    pub(crate) short_texts: ShortTexts,
    pub(crate) scouting: Option<Scouting>,
    /// Which kernels run.
    pub(crate) cpu: Cpu,
}

impl Pacing {
    pub(crate) fn new(tables: &Tables, groups: &[Group], cpu: Cpu) -> Self {
        let Options {
            case, whole_words, ..
        } = tables.options;
        // Probes cross a block so fast that its fixed cost would show. No size is a power of two,
        // which would put all lanes in the same cache sets.
        let least = if groups.last().is_some_and(has_probes) && case == Case::Sensitive {
            120_320
        } else {
            15_040
        };
        // Each block and each lane rereads up to a word of context, so blocks grow with the words.
        let reach = tables.words.longest()
            * if case == Case::Unicode {
                MOST_SHRINKING
            } else {
                1
            };
        let most = (4 * reach).max(4 << 20);
        Self {
            reach,
            margin: LONGEST_UNIT * (usize::from(whole_words) + usize::from(case == Case::Unicode)),
            first_block_len: reach.max(1024),
            block_len: reach.saturating_mul(32).clamp(least, most),
            steps_per_byte: if tables.forward.is_table() { 1 } else { 8 },
            spare_steps: 256,
            scouting: Scouting::choose(tables, groups),
            short_texts: ShortTexts::choose(tables, groups),
            cpu,
        }
    }

    /// What a walk from this many positions may spend.
    #[inline]
    pub(crate) fn budget(&self, positions: usize) -> Budget {
        let steps = positions.saturating_mul(self.steps_per_byte);
        Budget::new(steps.saturating_add(self.spare_steps))
    }
}
