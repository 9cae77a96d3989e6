//! Walks down the trie from many candidates at once.
//!
//! Each round takes every walker one byte on, and drops those that fall off the trie. No walker waits
//! for another's load, and dropping one takes no branch, so there is nothing to mispredict. A round
//! has two parts: a plain loop that loads the walkers' cells, short enough for many loads to be in
//! flight, and vectors that sort the cells into walkers, occurrences and tails.
//!
//! ```text
//! words: he, hers        text    u s h e r s
//! round 1                            h               walks on
//! round 2                            he              an occurrence, and walks on
//! round 3                            her             walks on
//! ```

use container::WordId;

use super::interface::Buffers;
use super::walk::{Budget, OverBudget, finish_tail};
use crate::columns::Columns;
use crate::simd::{Cpu, LANES, U32x16, Vector, first_bits, prefetch, with_vector};
use crate::tables::payload::Filtered;
use crate::tables::shortcuts::{Shortcuts, node_in};
use crate::tables::trie::{Node, Trie};
use crate::tables::word_code::WordCode;
use crate::tables::words::Words;
use crate::text::load::{Load, Padded, first_bytes};

/// Cells are loaded for this many vectors of walkers at a time.
const CHUNK: usize = 16;

/// A shortcut costs about as much as this many steps.
const STEPS_PER_SHORTCUT: usize = 3;

/// The cells that a vector of walkers have tried, as [`Trie::try_child`] gives them.
type Cells = [[u8; 8]; LANES];

type Numbers = [u32; LANES];

#[derive(Clone, Copy)]
pub(crate) struct Rounds<'t> {
    pub(crate) filtered: &'t Filtered<'t>,
    pub(crate) words: &'t Words<'t>,
    pub(crate) text: Padded<'t>,
}

/// Walkers that have tried a cell each.
struct Tried<'t> {
    count: usize,
    starts: &'t [Numbers],
    /// Of the last byte that each has read.
    places: &'t [Numbers],
    cells: &'t [Cells],
}

/// Where the walkers of a round go.
struct Lists<'l> {
    walkers: &'l mut Columns<3>,
    occurrences: &'l mut Columns<2>,
    tails: &'l mut Columns<2>,
}

impl Rounds<'_> {
    /// Adds the words at the candidates to `occurrences`. Those with one start come shortest first.
    #[inline(never)]
    pub(crate) fn run(
        &self,
        cpu: Cpu,
        buffers: &mut Buffers,
        budget: &mut Budget,
    ) -> Result<(), OverBudget> {
        let Buffers {
            candidates,
            walkers: [walkers, next],
            tails,
            occurrences,
            ..
        } = buffers;
        let (mut walkers, mut next, mut cells) = (walkers, next, [[[0; 8]; LANES]; CHUNK]);
        let (trie, text) = (self.filtered.trie, self.text.text());
        let (mut count, shortcuts) = (candidates.starts.len(), self.filtered.shortcuts.as_ref());
        budget.spend(count * shortcuts.map_or(1, |_| STEPS_PER_SHORTCUT))?;
        tails.clear();
        walkers.clear();
        let mut places = [[0; LANES]; CHUNK];
        for starts in candidates.starts.in_chunks().chunks(CHUNK) {
            let own = count.min(CHUNK * LANES);
            let (into, ends) = (cells.as_flattened_mut(), places.as_flattened_mut());
            let places = match shortcuts {
                Some(shortcuts) => {
                    let starts = &starts.as_flattened()[..own];
                    with_vector!(cpu, |_| self.take_shortcuts(shortcuts, starts, into, ends));
                    &places[..]
                }
                None => {
                    try_root(trie, text, starts, &mut cells);
                    starts
                }
            };
            let tried = Tried {
                count: own,
                starts,
                places,
                cells: &cells,
            };
            tried.sort(
                cpu,
                Lists {
                    walkers,
                    occurrences,
                    tails,
                },
            );
            count -= own;
        }

        while let mut count @ 1.. = walkers.len() {
            budget.spend(count)?;
            next.clear();
            let [starts, places, bases] = walkers.vectors();
            for ((starts, places), bases) in starts
                .chunks(CHUNK)
                .zip(places.chunks(CHUNK))
                .zip(bases.chunks(CHUNK))
            {
                try_children(trie, text, places, bases, &mut cells);
                let tried = Tried {
                    count: count.min(CHUNK * LANES),
                    starts,
                    places,
                    cells: &cells,
                };
                count -= tried.count;
                tried.sort(
                    cpu,
                    Lists {
                        walkers: next,
                        occurrences,
                        tails,
                    },
                );
            }
            core::mem::swap(&mut walkers, &mut next);
        }
        self.finish_tails(tails, occurrences, budget)
    }

    #[inline(always)]
    fn take_shortcuts(
        &self,
        shortcuts: &Shortcuts,
        starts: &[u32],
        cells: &mut [[u8; 8]],
        places: &mut [u32],
    ) {
        let (shortcuts, key_lens, text) = (*shortcuts, self.filtered.key_lens, self.text);
        let key_at = |start: u32| {
            let bytes = text.eight_bytes(start as usize);
            let len = key_lens.of(bytes).narrow();
            (bytes & first_bytes(len), start + len as u32 - 1)
        };
        if shortcuts.is_large() {
            (starts.iter()).for_each(|&start| prefetch(shortcuts.slot(key_at(start).0)));
        }
        for ((&start, cell), place) in starts.iter().zip(&mut *cells).zip(&mut *places) {
            let key;
            (key, *place) = key_at(start);
            *cell = (node_in(shortcuts.slot(key), key).0 & !0xFF).to_le_bytes();
        }
        // Only the last few keys can reach past the end of the text.
        let last_few = (starts.len().saturating_sub(8)..starts.len())
            .filter(|&index| places[index] as usize >= text.text().len());
        last_few.for_each(|index| cells[index] = [0; 8]);
    }

    fn finish_tails(
        &self,
        tails: &Columns<2>,
        occurrences: &mut Columns<2>,
        budget: &mut Budget,
    ) -> Result<(), OverBudget> {
        let [starts, numbers] = tails.get();
        let word_of = |&number: &u32| WordId::new(number - 1);
        // The words are far apart in memory, so first they are all asked for.
        for word in numbers.iter().map(word_of) {
            prefetch(self.words.get(word).as_ptr_range().end.wrapping_sub(1));
        }
        for (&start, word) in starts.iter().zip(numbers.iter().map(word_of)) {
            let (hit, steps) = finish_tail(self.words, self.text.text(), start, word);
            budget.spend(steps)?;
            if let Some(hit) = hit {
                occurrences.push([start, WordCode::new(word, (hit.end - start) as usize).0]);
            }
        }
        Ok(())
    }
}

impl Tried<'_> {
    /// Sorts the walkers by what their cells say: walk on, an occurrence, both, a tail or nothing.
    #[inline(never)]
    fn sort(self, cpu: Cpu, lists: Lists) {
        with_vector!(cpu, |v| self.sort_with(v, lists));
    }

    #[inline(always)]
    fn sort_with(self, v: impl Vector, lists: Lists) {
        let mut walkers = lists.walkers.room(self.count);
        let mut occurrences = lists.occurrences.room(self.count);
        let (mut tails, mut left) = (lists.tails.room(self.count), self.count);
        for ((starts, places), cells) in self.starts.iter().zip(self.places).zip(self.cells) {
            let (starts, places) = (U32x16::load(v, starts), U32x16::load(v, places));
            let ([bases, numbers, are_tails], present) =
                (Node::fields(v, cells), first_bits(left) as u16);
            walkers.append([starts, places + 1, bases], bases.non_zero() & present);
            let (have_words, are_tails) = (numbers.non_zero() & present, are_tails.non_zero());
            let codes = WordCode::of_each(numbers, places - starts);
            occurrences.append([starts, codes], have_words & !are_tails);
            tails.append([starts, numbers], have_words & are_tails);
            left = left.wrapping_sub(LANES);
        }
        let lens = (walkers.len, occurrences.len, tails.len);
        lists.walkers.keep(lens.0);
        lists.occurrences.keep(lens.1);
        lists.tails.keep(lens.2);
    }
}

/// Plain loads beat gathers, so this and the next are kept out of line, where they are not compiled
/// into those.
#[inline(never)]
fn try_root(trie: Trie, text: &[u8], starts: &[Numbers], cells: &mut [Cells]) {
    for (starts, cells) in starts.iter().zip(cells) {
        for lane in 0..LANES {
            cells[lane] = trie.try_child(0, text[starts[lane] as usize]).to_le_bytes();
        }
    }
}

#[inline(never)]
fn try_children(
    trie: Trie,
    text: &[u8],
    places: &[Numbers],
    bases: &[Numbers],
    cells: &mut [Cells],
) {
    #[cold]
    fn past_the_end() -> u64 {
        Node::VACANT.0
    }
    for ((places, bases), cells) in places.iter().zip(bases).zip(cells) {
        for lane in 0..LANES {
            let cell = text
                .get(places[lane] as usize)
                .map_or_else(past_the_end, |&byte| trie.try_child(bases[lane], byte));
            cells[lane] = cell.to_le_bytes();
        }
    }
}
