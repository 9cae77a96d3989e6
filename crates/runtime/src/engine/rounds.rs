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

use core::ops::ControlFlow;

use container::WordId;

use super::interface::{Buffers, CHUNK, Cells, Chunk, Numbers};
use super::walk::{Budget, OverBudget, Walk, finish_tail, from_node};
use crate::columns::Columns;
use crate::simd::{Cpu, LANES, U32x16, Vector, first_bits, prefetch, with_vector};
use crate::tables::alphabet::{Alphabet, first_letters};
use crate::tables::payload::Filtered;
use crate::tables::shortcuts::Shortcuts;
use crate::tables::trie::{Node, Trie};
use crate::tables::word_code::WordCode;
use crate::tables::words::Words;
use crate::text::load::{Load, Padded, first_bytes};

/// Fewer walkers do not pay for a round, and finish one after another.
const FEWEST_WALKERS: usize = 3;

/// A shortcut costs about as much as this many steps.
const STEPS_PER_SHORTCUT: usize = 3;

/// The bases of a chunk of walkers that are at the root.
static ROOTS: [Numbers; CHUNK] = [[0; LANES]; CHUNK];

#[derive(Clone, Copy)]
pub(crate) struct Rounds<'t> {
    pub(crate) filtered: &'t Filtered<'t>,
    pub(crate) words: &'t Words<'t>,
    pub(crate) text: Padded<'t>,
}

/// Offsets into the text, and what is to be added to each.
type Places<'p> = (&'p [Numbers], u32);

/// Walkers that have tried a cell each.
struct Tried<'t> {
    /// Of the last byte that each has read.
    places: Places<'t>,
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
            chunk,
            ..
        } = buffers;
        let (mut walkers, mut next) = (walkers, next);
        let (mut count, shortcuts) = (candidates.starts.len(), self.filtered.shortcuts.as_ref());
        budget.spend(count * shortcuts.map_or(1, |_| STEPS_PER_SHORTCUT))?;
        tails.clear();
        walkers.clear();
        for starts in candidates.starts.in_chunks().chunks(CHUNK) {
            let own = count.min(CHUNK * LANES);
            let tried = match shortcuts {
                Some(shortcuts) => {
                    let (own, into) = (&starts.as_flattened()[..own], &mut *chunk);
                    with_vector!(cpu, |_| self.take_shortcuts(shortcuts, own, into));
                    Tried {
                        places: (&chunk.places, 0),
                        cells: &chunk.cells,
                    }
                }
                None => self.step(cpu, (starts, 0), &ROOTS, chunk),
            };
            tried.sort(
                cpu,
                starts,
                own,
                Lists {
                    walkers,
                    occurrences,
                    tails,
                },
            );
            count -= own;
        }

        while let mut count @ FEWEST_WALKERS.. = walkers.len() {
            budget.spend(count)?;
            next.clear();
            let [starts, places, bases] = walkers.vectors();
            for ((starts, places), bases) in starts
                .chunks(CHUNK)
                .zip(places.chunks(CHUNK))
                .zip(bases.chunks(CHUNK))
            {
                let (tried, own) = (
                    self.step(cpu, (places, 1), bases, chunk),
                    count.min(CHUNK * LANES),
                );
                tried.sort(
                    cpu,
                    starts,
                    own,
                    Lists {
                        walkers: next,
                        occurrences,
                        tails,
                    },
                );
                count -= own;
            }
            core::mem::swap(&mut walkers, &mut next);
        }
        let count = occurrences.len();
        self.finish_walks(walkers, occurrences, budget)?;
        self.finish_tails(tails, occurrences, budget)?;
        buffers.are_by_length &= shortcuts.is_none() && occurrences.len() == count;
        Ok(())
    }

    /// Tries a cell for each walker, by the letter at its place.
    #[inline(always)]
    fn step<'p>(
        &self,
        cpu: Cpu,
        places: Places<'p>,
        bases: &[Numbers],
        chunk: &'p mut Chunk,
    ) -> Tried<'p> {
        let (trie, text) = (&self.filtered.trie, self.text);
        let Some(alphabet) = trie.alphabet else {
            try_children(
                trie,
                &text.text()[places.1 as usize..],
                places.0,
                bases,
                &mut chunk.cells,
            );
            return Tried {
                places,
                cells: &chunk.cells,
            };
        };
        let (indices, last_places) = (&mut chunk.indices, &mut chunk.places);
        with_vector!(cpu, |v| read_letters(
            v,
            alphabet,
            text,
            places,
            indices,
            last_places
        ));
        try_letters(
            trie,
            alphabet,
            &chunk.indices[..places.0.len()],
            bases,
            &mut chunk.cells,
        );
        Tried {
            places: (&chunk.places, 0),
            cells: &chunk.cells,
        }
    }

    #[inline(always)]
    fn take_shortcuts(&self, shortcuts: &Shortcuts, starts: &[u32], chunk: &mut Chunk) {
        let (cells, places) = (
            chunk.cells.as_flattened_mut(),
            chunk.places.as_flattened_mut(),
        );
        let (shortcuts, key_lens, text) = (*shortcuts, self.filtered.key_lens, self.text);
        // Apart, the second loop is short enough to have many loads in flight.
        let indices = chunk.indices.as_flattened_mut();
        for (((&start, key), place), index) in starts
            .iter()
            .zip(&mut *cells)
            .zip(&mut *places)
            .zip(&mut *indices)
        {
            let bytes = text.eight_bytes(start as usize);
            let len = key_lens.of(bytes).narrow();
            let own = bytes & first_bytes(len);
            (*key, *place, *index) = (
                own.to_le_bytes(),
                start + len as u32 - 1,
                shortcuts.index(own) as u32,
            );
        }
        for (cell, &index) in cells[..starts.len()].iter_mut().zip(&*indices) {
            *cell = shortcuts
                .node_at(index as usize, u64::from_le_bytes(*cell))
                .0
                .to_le_bytes();
        }
        // Only the last few keys can reach past the end of the text.
        let last_few = (starts.len().saturating_sub(8)..starts.len())
            .filter(|&index| places[index] as usize >= text.text().len());
        last_few.for_each(|index| cells[index] = [0; 8]);
    }

    fn finish_walks(
        &self,
        walkers: &Columns<3>,
        occurrences: &mut Columns<2>,
        budget: &mut Budget,
    ) -> Result<(), OverBudget> {
        let ([starts, places, bases], walk) = (walkers.get(), Walk::of(self.filtered));
        for ((&start, &place), &base) in starts.iter().zip(places).zip(bases) {
            let reached = (
                start as usize,
                Node::VACANT.with_base(base as usize),
                place as usize + 1,
            );
            budget.spend(
                from_node(walk, self.words, self.text.text(), reached, |hit| {
                    occurrences.push(hit.occurrence());
                    ControlFlow::Continue(())
                }) - (place - start) as usize,
            )?;
        }
        Ok(())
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
                occurrences.push(hit.occurrence());
            }
        }
        Ok(())
    }
}

impl Tried<'_> {
    /// Sorts `count` walkers by what their cells say: walk on, an occurrence, both, a tail or nothing.
    #[inline(never)]
    fn sort(self, cpu: Cpu, starts: &[Numbers], count: usize, lists: Lists) {
        with_vector!(cpu, |v| self.sort_with(v, starts, count, lists));
    }

    #[inline(always)]
    fn sort_with(self, v: impl Vector, starts: &[Numbers], count: usize, lists: Lists) {
        let mut walkers = lists.walkers.room(count);
        let mut occurrences = lists.occurrences.room(count);
        let (mut tails, mut left) = (lists.tails.room(count), count);
        for ((starts, places), cells) in starts.iter().zip(self.places.0).zip(self.cells) {
            let (starts, places) = (
                U32x16::load(v, starts),
                U32x16::load(v, places) + self.places.1,
            );
            let ([bases, numbers, are_tails], present) =
                (Node::fields(v, cells), first_bits(left) as u16);
            walkers.append([starts, places, bases], bases.non_zero() & present);
            let (have_words, are_tails) = (numbers.non_zero() & present, are_tails.non_zero());
            let codes = WordCode::of_each(numbers, places - starts);
            occurrences.append([starts, codes], have_words & !are_tails);
            if have_words & are_tails != 0 {
                tails.append([starts, numbers], have_words & are_tails);
            }
            left = left.wrapping_sub(LANES);
        }
        let lens = (walkers.len, occurrences.len, tails.len);
        lists.walkers.keep(lens.0);
        lists.occurrences.keep(lens.1);
        lists.tails.keep(lens.2);
    }
}

/// Plain loads beat gathers, so this is kept out of line, where it is not compiled into those.
#[inline(never)]
fn try_children(
    trie: &Trie,
    text: &[u8],
    places: &[Numbers],
    bases: &[Numbers],
    cells: &mut [Cells],
) {
    #[cold]
    fn past_the_end() -> Node {
        Node::VACANT
    }
    for ((places, bases), cells) in places.iter().zip(bases).zip(cells) {
        for lane in 0..LANES {
            let byte = text.get(places[lane] as usize);
            cells[lane] = byte
                .map_or_else(past_the_end, |&byte| trie.try_child(bases[lane], byte))
                .0
                .to_le_bytes();
        }
    }
}

/// Sets `indices` to those of the letters at `places`, and `last_places` to where each ends.
#[inline(always)]
fn read_letters(
    v: impl Vector,
    alphabet: Alphabet,
    text: Padded,
    (places, step): Places,
    indices: &mut [Numbers],
    last_places: &mut [Numbers],
) {
    for (places, bytes) in places.iter().zip(&mut *indices) {
        for lane in 0..LANES {
            bytes[lane] = text.eight_bytes(places[lane] as usize + step as usize) as u32;
        }
    }
    let len = text.text().len() as u32;
    for ((places, indices), last_places) in places.iter().zip(indices).zip(last_places) {
        let (more, own) = first_letters(U32x16::load(v, indices));
        let last = U32x16::load(v, places) + more + step;
        let is_in_text = (last.min(len - 1) ^ last).is_zero();
        (*indices, *last_places) = (
            (own & is_in_text).min(alphabet.last_index()).to_array(),
            last.to_array(),
        );
    }
}

#[inline(never)]
fn try_letters(
    trie: &Trie,
    alphabet: Alphabet,
    indices: &[Numbers],
    bases: &[Numbers],
    cells: &mut [Cells],
) {
    for ((indices, bases), cells) in indices.iter().zip(bases).zip(cells) {
        for lane in 0..LANES {
            cells[lane] = trie
                .try_letter(bases[lane], alphabet.number(indices[lane]))
                .0
                .to_le_bytes();
        }
    }
}
