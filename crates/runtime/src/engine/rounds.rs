//! Walks down the trie from many candidates at once.
//!
//! Each round takes every walker one letter on, and drops those that fall off the trie. No walker waits
//! for another's load, and dropping one takes no branch, so there is nothing to mispredict. A round
//! has two parts: [`steps`](super::steps) loads the walkers' cells, and vectors then share the walkers
//! out by what those say.
//!
//! ```text
//! words: he, hers        text    u s h e r s
//! round 1                            h               walks on
//! round 2                            he              an occurrence, and walks on
//! round 3                            her             walks on
//! ```

use core::ops::ControlFlow;

use container::WordId;

use super::interface::Buffers;
use super::steps::{CHUNK, Numbers, Places, Tried};
use super::walk::{Budget, OverBudget, Walk, finish_tail, from_node};
use crate::simd::{Cpu, LANES, U32x16, Vector, first_bits, prefetch, with_vector};
use crate::soa::Soa;
use crate::tables::payload::FilteredTrie;
use crate::tables::trie::Node;
use crate::tables::word_code::WordCode;
use crate::tables::words::Words;
use crate::text::load::{Load, Padded};

/// Fewer walkers do not pay for a round, and finish one after another.
const FEWEST_WALKERS: usize = 3;

/// A shortcut costs about as much as this many steps.
const STEPS_PER_SHORTCUT: usize = 3;

/// The bases of a chunk of walkers that are at the root.
static ROOTS: [Numbers; CHUNK] = [[0; LANES]; CHUNK];

#[derive(Clone, Copy)]
pub(crate) struct Rounds<'t> {
    pub(crate) filtered: &'t FilteredTrie<'t>,
    pub(crate) words: &'t Words<'t>,
    pub(crate) text: Padded<'t>,
}

/// Where the walkers of a round go. [`Buffers`] tells what each list holds.
struct Lists<'l> {
    walkers: &'l mut Soa<3>,
    occurrences: &'l mut Soa<2>,
    tails: &'l mut Soa<2>,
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
        let (
            FilteredTrie {
                trie,
                shortcuts,
                key_lens,
                ..
            },
            chunk,
        ) = (self.filtered, &mut buffers.chunk);
        let [walkers, current] = &mut buffers.walkers;
        let (occurrences, tails) = (&mut buffers.occurrences, &mut buffers.tails);
        let mut lists = Lists {
            walkers,
            occurrences,
            tails,
        };
        lists.walkers.clear();
        lists.tails.clear();

        let mut left = buffers.candidates.starts.len();
        budget.spend(left * shortcuts.map_or(1, |_| STEPS_PER_SHORTCUT))?;
        for starts in buffers.candidates.starts.in_chunks().chunks(CHUNK) {
            let (count, places) = (
                left.min(CHUNK * LANES),
                Places {
                    vectors: starts,
                    more: 0,
                },
            );
            let tried = match *shortcuts {
                Some(own) => chunk.take_shortcuts(
                    cpu,
                    (own, *key_lens),
                    self.text,
                    &starts.as_flattened()[..count],
                ),
                None => chunk.step(cpu, trie, self.text, places, &ROOTS),
            };
            lists.share_out(cpu, starts, tried, count);
            left -= count;
        }

        while let mut left @ FEWEST_WALKERS.. = lists.walkers.len() {
            budget.spend(left)?;
            core::mem::swap(lists.walkers, current);
            lists.walkers.clear();
            let [starts, places, bases] = current.vectors();
            let chunks = (starts.chunks(CHUNK).zip(places.chunks(CHUNK))).zip(bases.chunks(CHUNK));
            for ((starts, vectors), bases) in chunks {
                let (count, places) = (left.min(CHUNK * LANES), Places { vectors, more: 1 });
                let tried = chunk.step(cpu, trie, self.text, places, bases);
                lists.share_out(cpu, starts, tried, count);
                left -= count;
            }
        }

        self.finish_walks(&mut lists, budget)?;
        let by_walks = lists.occurrences.len();
        self.finish_tails(&mut lists, budget)?;
        buffers.are_by_length &= shortcuts.is_none() && lists.occurrences.len() == by_walks;
        Ok(())
    }

    fn finish_walks(&self, lists: &mut Lists, budget: &mut Budget) -> Result<(), OverBudget> {
        let ([starts, places, bases], walk) = (lists.walkers.get(), Walk::of(self.filtered));
        // The last first, so that of two words with one end the shorter comes first.
        for ((&start, &place), &base) in starts.iter().zip(places).zip(bases).rev() {
            let (start, at) = (start as usize, place as usize + 1);
            let reached = (start, Node::VACANT.with_base(base as usize), at);
            let steps = from_node(walk, self.words, self.text.text(), reached, |hit| {
                lists.occurrences.push(hit.occurrence());
                ControlFlow::Continue(())
            });
            budget.spend(steps - (at - start))?;
        }
        Ok(())
    }

    fn finish_tails(&self, lists: &mut Lists, budget: &mut Budget) -> Result<(), OverBudget> {
        let [starts, numbers] = lists.tails.get();
        let word_of = |&number: &u32| WordId::new(number - 1);
        // The words are far apart in memory, so first they are all asked for.
        for word in numbers.iter().map(word_of) {
            prefetch(self.words.get(word).as_ptr_range().end.wrapping_sub(1));
        }
        for (&start, word) in starts.iter().zip(numbers.iter().map(word_of)) {
            let (hit, steps) = finish_tail(self.words, self.text.text(), start, word);
            budget.spend(steps)?;
            if let Some(hit) = hit {
                lists.occurrences.push(hit.occurrence());
            }
        }
        Ok(())
    }
}

impl Lists<'_> {
    /// Lists `count` walkers by what their cells say: walk on, an occurrence, both, a tail or nothing.
    #[inline(never)]
    fn share_out(&mut self, cpu: Cpu, starts: &[Numbers], tried: Tried, count: usize) {
        with_vector!(cpu, |v| self.share_out_by(v, starts, tried, count));
    }

    #[inline(always)]
    fn share_out_by(&mut self, v: impl Vector, starts: &[Numbers], tried: Tried, count: usize) {
        let (mut walkers, mut tails) = (self.walkers.room(count), self.tails.room(count));
        let (mut occurrences, mut left) = (self.occurrences.room(count), count);
        for ((starts, places), cells) in starts.iter().zip(tried.places.vectors).zip(tried.cells) {
            let starts = U32x16::load(v, starts);
            let places = U32x16::load(v, places) + tried.places.more;
            let [bases, numbers, are_tails] = Node::fields(v, cells);
            let present = first_bits(left) as u16;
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
        self.walkers.keep(lens.0);
        self.occurrences.keep(lens.1);
        self.tails.keep(lens.2);
    }
}
