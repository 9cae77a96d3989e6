//! Cuts one text into pieces that threads can search apart.

use super::blocks::align;
use super::compiled::Compiled;
use super::goal::Goal;
use super::iter::Matches;
use crate::kind::MatchKind;

/// A piece has about this many blocks.
const BLOCKS_PER_PIECE: usize = 32;

/// A text in pieces. End to end, they have exactly the matches of the whole.
pub struct Pieces<'c, 't> {
    compiled: &'c Compiled<'c>,
    text: &'t [u8],
    kind: MatchKind,
    piece_len: usize,
}

impl<'c, 't> Pieces<'c, 't> {
    pub(crate) fn new(compiled: &'c Compiled<'c>, text: &'t [u8], kind: MatchKind) -> Self {
        Self {
            compiled,
            text,
            kind,
            piece_len: compiled.plan.block_len.saturating_mul(BLOCKS_PER_PIECE),
        }
    }

    /// How many pieces there are.
    pub fn count(&self) -> usize {
        self.text.len().div_ceil(self.piece_len)
    }

    /// The matches of a piece. `None` if it has no place to begin, and so is part of the one before.
    pub fn get(&self, index: usize) -> Option<Matches<'c, 't>> {
        let own = self.cut(index)?..(index + 1..).find_map(|next| self.cut(next))?;
        Some(Matches::within(
            self.compiled,
            self.text,
            Goal::Matches(self.kind),
            own,
        ))
    }

    /// An offset soon after `index * piece_len` at which a search may begin afresh.
    fn cut(&self, index: usize) -> Option<usize> {
        let Self { compiled, text, .. } = *self;
        let align = |at: usize| align(compiled, text, at.min(text.len()));
        let target = align(index.saturating_mul(self.piece_len));
        if self.kind == MatchKind::Overlapping || target == 0 || target == text.len() {
            return Some(target);
        }
        let reach = compiled.plan.reach;
        let last_cut = align(target + (reach + 256).min(self.piece_len / 2));

        // Move the cut to the end of each occurrence that crosses it.
        let from = align(target.saturating_sub(reach));
        let occurrences = Matches::within(compiled, text, Goal::Cover, from..last_cut);
        let cut = occurrences.fold(target, |cut, found| match found.start < cut {
            true => cut.max(found.end),
            false => cut,
        });
        (cut <= last_cut).then_some(cut)
    }
}
