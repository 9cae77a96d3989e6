//! What every engine takes and gives.

use core::ops::Range;

use container::WordId;

use crate::list::List;
use crate::prefilter::candidates::Candidates;
use crate::simd::Cpu;
use crate::tables::trie::Node;

/// An occurrence, by its offsets in a block's window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Hit {
    pub(crate) start: u32,
    pub(crate) end: u32,
    pub(crate) word: WordId,
}

/// The longest word that ends, or starts, at a position of the window.
#[derive(Clone, Copy, Default)]
pub(crate) struct Output {
    pub(crate) position: u32,
    pub(crate) word: WordId,
}

/// A walk down the trie that began at `start`, and has read up to `at`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Walker {
    pub(crate) start: u32,
    pub(crate) at: u32,
    pub(crate) node: Node,
}

/// A stretch of text, with enough around it to decide every occurrence that it owns. For a caseless
/// matcher, all this is in terms of the folded text.
pub(crate) struct Block<'t> {
    pub(crate) window: &'t [u8],
    /// The stretch itself, within the window.
    pub(crate) own: Range<usize>,
    /// Whether it owns the occurrences whose first byte it has, rather than their last.
    pub(crate) owns_starts: bool,
    /// Where in the window the last match ended, or 0.
    pub(crate) resume: u32,
}

/// An engine's results, and its working memory.
#[derive(Default)]
pub(crate) struct Buffers {
    pub(crate) hits: List<Hit>,
    pub(crate) outputs: List<Output>,
    pub(super) candidates: Candidates,
    pub(super) walkers: List<Walker>,
    pub(super) dfa_trace: List<u16>,
    pub(super) array_trace: List<u32>,
}

/// One way to search a block.
pub(crate) trait Engine {
    /// What it tells besides what it leaves in the buffers.
    type Report;

    /// Finds the occurrences that `block` owns.
    fn search(&self, cpu: Cpu, block: &Block, buffers: &mut Buffers) -> Self::Report;
}
