//! A number for each word, in whichever of three layouts is smallest.
//!
//! | the numbers | suits |
//! |---|---|
//! | by rank | offsets, and others that are mostly distinct |
//! | by rank, as indices of the distinct numbers | frequencies, and few values that follow no pattern |
//! | as classes of the final states, which index them too | few values that follow from the words' endings |
//!
//! The distinct numbers ascend, so what is *stored* for a word compares as its number does.

use automata::container::FileError;

use super::maxima::Maxima;
use crate::daciuk::Class;
use crate::lexicon::cells::{Cells, State};
use crate::lexicon::pack::pack;
use crate::packed::fixed::Fixed;
use crate::packed::lines::Lines;
use crate::packed::source::{Source, require, write_number};
use crate::{Dawg, DawgBuilder, Error};

const BY_RANK: u64 = 0;
const IN_STATES: u64 = 1;

/// The cells of `dawg`, and then `numbers`, which are by rank.
pub(super) fn write(dawg: &Dawg, numbers: &[u64]) -> Result<Vec<u8>, Error> {
    let layout = |mut out: Vec<u8>, place: u64, distinct: &[u64], stored: &[u64]| {
        write_number(place, &mut out);
        Fixed::write(distinct, &mut out);
        if place == BY_RANK {
            Lines::write(stored, &mut out);
        }
        Maxima::write(stored, &mut out);
        out
    };
    let mut distinct = numbers.to_vec();
    distinct.sort_unstable();
    distinct.dedup();
    let indices = Vec::from_iter(
        numbers
            .iter()
            .map(|own| distinct.partition_point(|less| less < own) as u64),
    );
    let cells = pack(dawg)?;
    let plain = layout(cells.clone(), BY_RANK, &[], numbers);
    let mut best = std::cmp::min_by_key(
        plain,
        layout(cells.clone(), BY_RANK, &distinct, &indices),
        Vec::len,
    );
    if (1..=Class::MAX.into()).contains(&distinct.len())
        && let Ok(cells) = with_classes(cells, &indices)
    {
        best = std::cmp::min_by_key(
            layout(cells, IN_STATES, &distinct, &indices),
            best,
            Vec::len,
        );
    }
    Ok(best)
}

/// The cells of the same words, with a class of final states for each index.
fn with_classes(cells: Vec<u8>, indices: &[u64]) -> Result<Vec<u8>, Error> {
    let cells = Cells::read(&mut Source(cells.into())).expect("new cells are consistent");
    let (mut words, mut builder) = (cells.words(), DawgBuilder::new());
    while let Some((word, rank, _)) = words.next_in_full() {
        builder.insert_as(word, indices[rank] as Class + 1)?;
    }
    pack(&builder.finish())
}

#[derive(Clone)]
pub(super) struct Numbers {
    /// Empty if the numbers are stored as they are.
    distinct: Fixed,
    /// `None` if the states hold them.
    by_rank: Option<Lines>,
    pub(super) maxima: Maxima,
}

impl Numbers {
    pub(super) fn read(source: &mut Source, cells: &Cells) -> Result<Self, FileError> {
        let (place, distinct) = (source.number()?, Fixed::read(source)?);
        let by_rank = match (place, usize::from(cells.class_count)) {
            (BY_RANK, 1) if distinct.len() <= cells.word_count => {
                Some(Lines::read(source, cells.word_count)?)
            }
            (IN_STATES, count) if count == distinct.len() => None,
            _ => return Err(FileError::malformed("the values do not fit the automaton")),
        };
        let maxima = Maxima::read(source, cells.word_count)?;
        Ok(Self {
            distinct,
            by_rank,
            maxima,
        })
    }

    /// Checks that each index is of a distinct number, and that each number is under `end` if that is given.
    pub(super) fn check(&self, word_count: usize, end: Option<u64>) -> Result<(), FileError> {
        let distinct_count = self.distinct.len();
        let are_under = |end: Option<u64>, count, get: &dyn Fn(usize) -> u64| {
            require(
                end.is_none_or(|end| (0..count).all(|index| get(index) < end)),
                "a value is not in its table",
            )
        };
        are_under(end, distinct_count, &|index| self.distinct.get(index))?;
        let end = if distinct_count > 0 {
            Some(distinct_count as u64)
        } else {
            end
        };
        self.by_rank
            .iter()
            .try_for_each(|lines| are_under(end, word_count, &|rank| lines.get(rank)))
    }

    /// What is stored for the word of this rank and state.
    #[inline]
    pub(super) fn stored(&self, rank: usize, state: State) -> u64 {
        self.by_rank
            .as_ref()
            .map_or_else(|| u64::from(state.class) - 1, |lines| lines.get(rank))
    }

    /// What is stored for `word`.
    #[inline]
    pub(super) fn stored_for(&self, cells: &Cells, word: &[u8]) -> Option<u64> {
        match &self.by_rank {
            Some(lines) => cells.rank(word).map(|(rank, _)| lines.get(rank)),
            None => u64::from(cells.after(word)?.class).checked_sub(1),
        }
    }

    /// Gives `visit` each of `ranks`, and what is stored for it.
    pub(super) fn for_each(
        &self,
        cells: &Cells,
        ranks: std::ops::Range<usize>,
        mut visit: impl FnMut(usize, u64),
    ) {
        if let Some(lines) = &self.by_rank {
            return ranks.for_each(|rank| visit(rank, lines.get(rank)));
        }
        let mut words = cells.words_at(ranks);
        while let Some((_, rank, state)) = words.next_in_full() {
            visit(rank, self.stored(rank, state));
        }
    }

    #[inline]
    pub(super) fn number(&self, stored: u64) -> u64 {
        match self.distinct.len() {
            0 => stored,
            _ => self.distinct.get(stored as usize),
        }
    }
}
