//! Completion: the words under a prefix by descending value, best first through the tree of maxima.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::maxima::span;
use super::word_map::WordMap;
use crate::Query;
use crate::search::fuzzy;

/// Ranks beneath one node of the tree. The fields' order is that of the results.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Node {
    distance: Reverse<usize>,
    /// Nothing greater is stored for them. At level 0 it is what is stored for the one rank.
    bound: u64,
    start: Reverse<usize>,
    end: usize,
    level: u32,
}

impl WordMap<u64> {
    /// The entries whose words start with `prefix`: highest value first, and then in byte order.
    ///
    /// Take as many as are wanted: the time goes by those, and not by the words under the prefix.
    pub fn complete<W: AsRef<[u8]>>(
        &self,
        prefix: W,
    ) -> impl Iterator<Item = (Vec<u8>, u64)> + use<'_, W> {
        let ranks = self.cells.ranks_with_prefix(prefix.as_ref());
        self.best_first(vec![(ranks, 0)])
            .map(|(word, value, _)| (word, value))
    }

    /// As [`complete`](Self::complete), for a prefix that may be mistyped or in another case. Each word comes
    /// with its value and its distance, and the nearest come first. [`Query::prefix`] is implied.
    pub fn complete_with(
        &self,
        query: &Query,
    ) -> impl Iterator<Item = (Vec<u8>, u64, usize)> + use<'_> {
        self.best_first(fuzzy::ranks(&self.cells, &query.clone().prefix(true)))
    }

    /// The lowest node over all of `ranks`, though not a single word's.
    fn node_over(&self, Range { start, end }: Range<usize>, distance: Reverse<usize>) -> Node {
        let covers = |&level: &u32| start as u64 / span(level) == (end as u64 - 1) / span(level);
        let level = (1..).find(covers).expect("the root covers every rank");
        Node {
            distance,
            bound: self.numbers.maxima.over(level, start),
            start: Reverse(start),
            end,
            level,
        }
    }

    fn best_first(
        &self,
        found: Vec<(Range<usize>, usize)>,
    ) -> impl Iterator<Item = (Vec<u8>, u64, usize)> {
        let found = found.into_iter().filter(|(ranks, _)| !ranks.is_empty());
        let mut heap = BinaryHeap::from_iter(
            found.map(|(ranks, distance)| self.node_over(ranks, Reverse(distance))),
        );
        std::iter::from_fn(move || {
            loop {
                let Node {
                    distance,
                    bound,
                    start: Reverse(mut start),
                    end,
                    level,
                } = heap.pop()?;
                match level {
                    0 => {
                        return Some((
                            self.cells.words_at(start..end).next()?,
                            self.value(bound),
                            distance.0,
                        ));
                    }
                    1 => self
                        .numbers
                        .for_each(&self.cells, start..end, |rank, bound| {
                            heap.push(Node {
                                distance,
                                bound,
                                start: Reverse(rank),
                                end: rank + 1,
                                level: 0,
                            });
                        }),
                    _ => {
                        while start < end {
                            let next = (start as u64 + 1)
                                .next_multiple_of(span(level - 1))
                                .min(end as u64) as usize;
                            heap.push(self.node_over(start..next, distance));
                            start = next;
                        }
                    }
                }
            }
        })
    }
}
