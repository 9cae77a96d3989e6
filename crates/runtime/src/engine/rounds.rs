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

use super::interface::{Buffers, Columns};
use super::walk::{Budget, OverBudget, finish_tail};
use crate::simd::{Cpu, LANES, Lanes, Vector, first_bits, prefetch, with_vector};
use crate::tables::payload::Filtered;
use crate::tables::shortcuts::{Shortcuts, node_in};
use crate::tables::trie::{Node, Trie};
use crate::tables::word_code::WordCode;
use crate::tables::words::Words;
use crate::text::load::{Load, Padded, first_bytes};

/// Cells are loaded this many at a time.
const CHUNK: usize = 256;

/// A shortcut costs about as much as this many steps.
const STEPS_PER_SHORTCUT: usize = 3;

/// The cells that a chunk of walkers have tried, as [`Trie::try_child`] gives them, and how far each
/// has then read.
pub(crate) struct Tried {
    cells: [u64; CHUNK],
    ends: [u32; CHUNK],
}

#[derive(Clone, Copy)]
pub(crate) struct Rounds<'t> {
    pub(crate) filtered: &'t Filtered<'t>,
    pub(crate) words: &'t Words<'t>,
    pub(crate) text: Padded<'t>,
    /// The length of the text without its padding.
    pub(crate) len: usize,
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
        let (mut walkers, mut next) = (walkers, next);
        let mut tried = Tried {
            cells: [0; CHUNK],
            ends: [0; CHUNK],
        };
        let (count, shortcuts) = (candidates.starts.len(), self.filtered.shortcuts.as_ref());
        budget.spend(count * shortcuts.map_or(1, |_| STEPS_PER_SHORTCUT))?;
        tails.clear();
        walkers.clear();
        candidates.starts.room(LANES);
        for first in (0..count).step_by(CHUNK) {
            let (starts, count) = (
                &candidates.starts.with_stale()[first..],
                CHUNK.min(count - first),
            );
            let (own, into) = (&starts[..count], &mut tried);
            match shortcuts {
                Some(shortcuts) => with_vector!(cpu, |_| self.take_shortcuts(shortcuts, own, into)),
                None => try_root(self.filtered.trie, self.text, own, into),
            }
            let (tried, lists) = (
                &tried,
                Lists {
                    walkers,
                    occurrences,
                    tails,
                },
            );
            with_vector!(cpu, |v| self.sort(
                v,
                (starts, &tried.ends, 0),
                &tried.cells[..],
                count,
                lists
            ));
        }

        while let count @ 1.. = walkers.len() {
            budget.spend(count)?;
            next.clear();
            for first in (0..count).step_by(CHUNK) {
                let [starts, places, bases] = walkers.with_stale().map(|column| &column[first..]);
                let count = CHUNK.min(count - first);
                try_children(
                    self.filtered.trie,
                    self.text,
                    &places[..count],
                    bases,
                    &mut tried.cells,
                );
                let (cells, lists) = (
                    &tried.cells,
                    Lists {
                        walkers: next,
                        occurrences,
                        tails,
                    },
                );
                with_vector!(cpu, |v| self.sort(
                    v,
                    (starts, places, 1),
                    cells,
                    count,
                    lists
                ));
            }
            core::mem::swap(&mut walkers, &mut next);
        }
        self.finish_tails(tails, occurrences, budget)
    }

    #[inline(always)]
    fn take_shortcuts(&self, shortcuts: &Shortcuts, starts: &[u32], tried: &mut Tried) {
        let (shortcuts, key_lens, text) = (*shortcuts, self.filtered.key_lens, self.text);
        let key_at = |start: u32| {
            let bytes = text.eight_bytes(start as usize);
            let len = key_lens.of(bytes).narrow();
            (bytes & first_bytes(len), start + len as u32)
        };
        if shortcuts.is_large() {
            (starts.iter()).for_each(|&start| prefetch(shortcuts.slot(key_at(start).0)));
        }
        for ((&start, cell), end) in starts.iter().zip(&mut tried.cells).zip(&mut tried.ends) {
            let key;
            (key, *end) = key_at(start);
            *cell = node_in(shortcuts.slot(key), key).0 & !0xFF;
        }
    }

    /// Sorts `count` walkers, which began at `starts` and have read up to `places` plus `more`, by the
    /// `cells` that they tried.
    #[inline(always)]
    fn sort(
        &self,
        v: impl Vector,
        (starts, places, more): (&[u32], &[u32], u32),
        cells: &[u64],
        count: usize,
        lists: Lists,
    ) {
        let (mut walkers, mut occurrences) =
            (lists.walkers.room(count), lists.occurrences.room(count));
        let (mut walker_count, mut occurrence_count, len) = (0, 0, self.len as u32);
        let vectors = (starts.as_chunks::<LANES>().0.iter())
            .zip(places.as_chunks::<LANES>().0)
            .zip(cells.as_chunks::<LANES>().0);
        for (((starts, places), cells), done) in vectors.zip((0..count).step_by(LANES)) {
            let [mut ends, mut bases, mut numbers, mut codes, mut tails] = [[0; LANES]; 5];
            for lane in 0..LANES {
                let [label, base, number, tail] =
                    Node::fields(cells[lane] as u32, (cells[lane] >> 32) as u32);
                ends[lane] = places[lane].wrapping_add(more);
                // Windows are under 2 GiB, and a signed comparison is one instruction.
                let moved = if (label == 0) & (ends[lane] as i32 <= len as i32) {
                    u32::MAX
                } else {
                    0
                };
                (bases[lane], numbers[lane], tails[lane]) = (base & moved, number & moved, tail);
                codes[lane] = WordCode::of_number(number, ends[lane].wrapping_sub(starts[lane])).0;
            }
            let present = first_bits(count - done) as u16;
            let (have_words, are_tails) = (
                v.non_zero_lanes(&numbers) & present,
                v.non_zero_lanes(&tails),
            );
            let walk_on = v.non_zero_lanes(&bases) & present;
            append(
                v,
                &mut walkers,
                &mut walker_count,
                [starts, &ends, &bases],
                walk_on,
            );
            append(
                v,
                &mut occurrences,
                &mut occurrence_count,
                [starts, &codes],
                have_words & !are_tails,
            );
            if have_words & are_tails != 0 {
                let mut tail_count = 0;
                append(
                    v,
                    &mut lists.tails.room(0),
                    &mut tail_count,
                    [starts, &numbers],
                    have_words & are_tails,
                );
                lists.tails.keep(tail_count);
            }
        }
        lists.walkers.keep(walker_count);
        lists.occurrences.keep(occurrence_count);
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
            let (hit, steps) = finish_tail(self.words, &self.text.0[..self.len], start, word);
            budget.spend(steps)?;
            if let Some(hit) = hit {
                occurrences.push([start, WordCode::new(word, (hit.end - start) as usize).0]);
            }
        }
        Ok(())
    }
}

/// Appends the lanes in `mask` of each vector to its column, which has `len` items.
#[inline(always)]
fn append<const N: usize>(
    v: impl Vector,
    columns: &mut [&mut [u32]; N],
    len: &mut usize,
    vectors: [&Lanes; N],
    mask: u16,
) {
    for index in 0..N {
        let room = (&mut columns[index][*len..*len + LANES]).try_into();
        v.compress(vectors[index], mask, room.expect("so many were taken"));
    }
    *len += mask.count_ones() as usize;
}

/// Plain loads beat gathers, so this and the next are kept out of line, where they are not compiled
/// into those.
#[inline(never)]
fn try_root(trie: Trie, text: Padded, starts: &[u32], tried: &mut Tried) {
    for (&start, cell) in starts.iter().zip(&mut tried.cells) {
        *cell = trie.try_child(0, text.0[start as usize]);
    }
    for (&start, end) in starts.iter().zip(&mut tried.ends) {
        *end = start + 1;
    }
}

#[inline(never)]
fn try_children(trie: Trie, text: Padded, places: &[u32], bases: &[u32], cells: &mut [u64; CHUNK]) {
    for ((&at, &base), cell) in places.iter().zip(bases).zip(cells) {
        *cell = trie.try_child(base, text.0[at as usize]);
    }
}
