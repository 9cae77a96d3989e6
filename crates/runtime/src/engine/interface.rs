//! What every engine takes and gives.

use core::ops::Range;

use container::WordId;

use super::steps::Chunk;
use crate::found::Match;
use crate::list::List;
use crate::prefilter::candidates::Candidates;
use crate::prefilter::marks::Marks;
use crate::simd::Cpu;
use crate::soa::Soa;
use crate::tables::word_code::WordCode;

/// An occurrence, by its offsets in a block's window. Those that the match kind keeps become matches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Hit {
    pub(crate) start: u32,
    pub(crate) end: u32,
    pub(crate) word: WordId,
}

impl Hit {
    /// The match, if the hit's offsets count from `origin`.
    #[inline(always)]
    pub(crate) fn to_match(self, both_strands: bool, origin: u64) -> Match<u64> {
        let span = origin + u64::from(self.start)..origin + u64::from(self.end);
        Match::new(span, self.word, both_strands)
    }

    /// As an item of [`Buffers::occurrences`].
    #[inline(always)]
    pub(super) fn occurrence(self) -> [u32; 2] {
        [
            self.start,
            WordCode::new(self.word, (self.end - self.start) as usize).0,
        ]
    }
}

/// The longest word that ends, or starts, at a position of the window.
#[derive(Clone, Copy, Default)]
pub(crate) struct Output {
    pub(crate) position: u32,
    pub(crate) code: WordCode,
}

/// A stretch of text, with enough around it to decide every occurrence that it owns. For a matcher
/// that maps, all this is in terms of the mapped text.
pub(crate) struct Block<'t> {
    pub(crate) window: &'t [u8],
    /// The window and whatever lies after it in memory that may be read.
    pub(crate) readable: &'t [u8],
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
    /// The start and the word code of each occurrence.
    pub(crate) occurrences: Soa<2>,
    /// Whether those with one end come shortest first, too.
    pub(crate) are_by_length: bool,
    pub(crate) outputs: List<Output>,
    pub(super) marks: [Marks; 2],
    pub(super) candidates: Candidates,
    /// Where each walk began, the last byte that it has read, and the base of the node that it has reached.
    pub(super) walkers: [Soa<3>; 2],
    /// Where each walk that has reached a tail began, and the id plus 1 of the word.
    pub(super) tails: Soa<2>,
    pub(super) chunk: Chunk,
    pub(super) padded: List<u8>,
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
