//! Cuts one text into pieces that threads can search apart.

use super::compiled::Compiled;
use super::goal::Goal;
use super::iter::Matches;
use super::scratch::Loan;
use crate::kind::MatchKind;
use crate::mapping::characters::Characters;
use crate::mapping::cuts::MOST_SHRINKING;
use crate::text::units::LONGEST_UNIT;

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
        let target = index.saturating_mul(self.piece_len).min(text.len());
        if target == 0 || target == text.len() {
            return Some(target);
        }
        let from = context_start(compiled, text, target)?;
        if self.kind == MatchKind::Overlapping {
            return Some(target);
        }
        let last_cut = target + (compiled.plan.reach + 256).min(self.piece_len / 2);
        let last_cut = last_cut.min(text.len());

        // Move the cut to the end of each occurrence that crosses it.
        let occurrences = Matches::within(compiled, text, Goal::Cover, from..last_cut);
        let cut = occurrences.fold(target, |cut, found| match found.start < cut {
            true => cut.max(found.end),
            false => cut,
        });
        (cut <= last_cut).then_some(cut)
    }
}

/// How many mapped bytes on each side of an offset bear on the occurrences that touch it.
fn mapped_context_len(compiled: &Compiled) -> usize {
    compiled.plan.reach + compiled.plan.margin
}

/// How many original bytes hold those, except among long runs of marks or white space.
pub(crate) fn context_len(compiled: &Compiled) -> usize {
    let (len, mapping) = (mapped_context_len(compiled), compiled.tables.mapping);
    match mapping.is_case_alone() {
        true if !mapping.reads_characters() => len + 1,
        true => MOST_SHRINKING * (len + 1) + 3 * LONGEST_UNIT,
        false => 16 * len + 64 * compiled.plan.least_mapped_len,
    }
}

/// Where the context before `at` starts, if that is within [`context_len`].
fn context_start(compiled: &Compiled, text: &[u8], at: usize) -> Option<usize> {
    let (mut scratch, first) = (Loan::take(), at.saturating_sub(context_len(compiled)));
    let mut characters = Characters::new(compiled.tables.mapping, &mut scratch.mapper.cache);
    let start = characters.cut_before(&text[first..], at - first, mapped_context_len(compiled));
    // A part of a character at the front could pass for a cut.
    let least = if compiled.tables.mapping.reads_characters() {
        LONGEST_UNIT
    } else {
        0
    };
    let start = start
        .filter(|&start| start >= least)
        .map(|start| first + start);
    start.or((first == 0 && at < context_len(compiled)).then_some(0))
}

/// Whether the bytes of `text` within [`context_len`] of `at` decide the occurrences that touch it.
pub(crate) fn has_context(compiled: &Compiled, text: &[u8], at: usize) -> bool {
    if compiled.tables.mapping.is_case_alone() {
        return true;
    }
    let (has_start, mut scratch) = (context_start(compiled, text, at).is_some(), Loan::take());
    let mut characters = Characters::new(compiled.tables.mapping, &mut scratch.mapper.cache);
    let text = &text[..text.len().min(at + context_len(compiled))];
    has_start && (characters.cut_after(text, at, mapped_context_len(compiled))).is_some()
}
