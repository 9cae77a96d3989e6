//! Moves through a haystack block by block, and takes each from the prefilter to the match kind.

use alloc::boxed::Box;

use super::compiled::Compiled;
use super::conditions::{Conditions, Exceptions};
use super::from_ends::AtEnds;
use super::goal::Goal;
use super::haystack::Haystack;
use super::progress::Progress;
use super::sort::Sorter;
use super::{anchored, blocks, duplicates, from_hits, from_starts, seeds};
use crate::engine::interface::{Block, Buffers, Hit};
use crate::kind::MatchKind;
use crate::list::List;
use crate::strategy::adaptive::{Outcome, Wanted};

/// A walk down the exceptions' trie costs about as much as searching this many bytes for them.
const BYTES_PER_WALK: usize = 6;

/// Longer exceptions could make those walks quadratic.
const LONGEST_WALKED_EXCEPTION: usize = 128;

/// A search in progress, and its working memory. The haystack is passed to each step, so that it can grow.
#[derive(Default)]
pub(super) struct Scanner {
    pub(super) progress: Progress,
    /// Its `hits` are the current batch. Their offsets count from the start of the window.
    pub(super) buffers: Buffers,
    sorter: Sorter,
    /// The code of the best word or none at each position, or else the end of each occurrence.
    numbers: List<u32>,
    /// Matches whose duplicates are yet to be given.
    originals: List<Hit>,
    cover: Cover,
    for_seeds: Option<Box<Scanner>>,
    /// The longest window so far, which bounds the size of the buffers.
    pub(super) widest_window: usize,
}

/// The exceptions in the current window.
#[derive(Default)]
struct Cover {
    scanner: Option<Box<Scanner>>,
    /// As for [`Exceptions::Reach`].
    ends: List<u32>,
    is_found: bool,
}

impl Cover {
    #[inline(never)]
    fn find(&mut self, exceptions: &Compiled, text: &Haystack, outer: &Progress) {
        let (scanner, origin) = (self.scanner.get_or_insert_default(), outer.window.start);
        scanner.start(Progress::new(&exceptions.plan, Goal::Cover));
        scanner.progress.strategy.block_len = exceptions.plan.block_len;
        scanner.progress.move_to(origin);
        let ends = self.ends.reset(outer.window.len() + 1);
        let (mut done, mut furthest) = (0, 0);
        let text = text.clone().within(Haystack::NO_LIMITS);
        while scanner.advance(exceptions, &text, outer.window.end) {
            let moved = |at: u32| (scanner.progress.window.start + at as usize - origin) as u32;
            for hit in scanner.buffers.hits.iter() {
                // Each starts later than the last, and ends later.
                let start = done.max(moved(hit.start) as usize);
                ends[done..start].fill(furthest);
                (done, furthest) = (start, moved(hit.end));
            }
        }
        ends[done..].fill(furthest);
        self.is_found = true;
    }

    #[inline]
    fn add_to<'c>(&'c self, mut conditions: Conditions<'c>) -> Conditions<'c> {
        if self.is_found {
            conditions.exceptions = Exceptions::Reach(&self.ends);
        }
        conditions
    }
}

impl Scanner {
    /// Forgets the last search, and takes up another.
    #[inline]
    pub(super) fn start(&mut self, progress: Progress) {
        self.progress = progress;
        self.buffers.hits.clear();
        self.buffers.outputs.clear();
        self.originals.clear();
    }

    /// Moves to the next batch, which is not empty. Returns false when blocks have reached `limit`.
    pub(super) fn advance(&mut self, compiled: &Compiled, text: &Haystack, limit: usize) -> bool {
        self.buffers.hits.clear();
        while self.buffers.hits.is_empty() {
            if self.progress.originals_done < self.originals.len() {
                self.add_duplicates(compiled);
                continue;
            }
            if self.progress.outputs_done < self.buffers.outputs.len() {
                self.follow_links(compiled, text);
            } else if self.skip(compiled, text.bytes, limit) {
                self.search_block(compiled, text, limit);
            } else {
                return false;
            }
            self.finish_batch(compiled);
        }
        true
    }

    /// Passes over text that lacks the words' rare bytes. Returns whether any is left before `limit`.
    #[inline]
    fn skip(&mut self, compiled: &Compiled, text: &[u8], limit: usize) -> bool {
        let (Compiled { tables, plan, .. }, progress) = (compiled, &mut self.progress);
        if progress.scanned < limit && tables.rare_bytes.is_some() && !progress.never_skips {
            // The next block may own an occurrence that starts before it.
            let (before, _) = blocks::context(compiled, progress.goal);
            let rest = progress.scanned.saturating_sub(before)..limit;
            let to = progress.strategy.skip((tables, plan), text, rest);
            progress.scanned = progress.scanned.max(to);
        }
        progress.scanned < limit
    }

    /// Leaves the next block's results in `hits`, or in `outputs` for their links to be followed.
    #[inline]
    fn search_block(&mut self, compiled: &Compiled, text: &Haystack, limit: usize) {
        let (Compiled { tables, plan, .. }, progress) = (compiled, &mut self.progress);
        let (goal, buffers) = (progress.goal, &mut self.buffers);

        let (rest, len) = (progress.scanned..limit, progress.strategy.block_len);
        let own = blocks::next(compiled, goal, text.bytes, rest, len);
        progress.window = blocks::window(compiled, goal, text.bytes, &own);
        (progress.scanned, progress.outputs_done) = (own.end, 0);
        let block = progress.block(text, own);
        self.widest_window = block.window.len().max(self.widest_window);

        let conditions = Conditions::new(compiled, text, progress.window.clone());
        if compiled.seeds.is_some() {
            self.list_by_seeds(compiled, text, &block);
            let (conditions, hits) = (&self.cover.add_to(conditions), &mut self.buffers.hits);
            seeds::sort(goal, hits);
            self.progress.strategy.block_len = plan.block_len.min(2 * len);
            return from_hits::keep(goal, conditions, hits, block.resume);
        }
        let wanted = match goal == Goal::LEFTMOST_LONGEST && conditions.are_none() {
            true => Wanted::Longest,
            false => Wanted::All,
        };
        buffers.outputs.clear();
        let outcome = (progress.strategy).search((tables, plan), (&block, wanted), buffers);

        self.cover.is_found = false;
        if let Some(exceptions) = &compiled.exceptions {
            let (count, longest) = match outcome {
                Outcome::All => (buffers.occurrences.get()[0].len(), exceptions.plan.reach),
                _ => (buffers.outputs.len(), usize::MAX),
            };
            let are_many = || count * longest * BYTES_PER_WALK > block.window.len();
            if count > 0 && (longest > LONGEST_WALKED_EXCEPTION || are_many()) {
                self.cover.find(exceptions, text, progress);
            }
        }
        let conditions = &self.cover.add_to(conditions);

        match outcome {
            Outcome::All => {
                let room = (&mut self.sorter, &mut self.numbers);
                from_hits::choose(
                    (tables, plan.cpu),
                    goal,
                    (&block, conditions),
                    buffers,
                    room,
                );
            }
            Outcome::LongestAtEnds(forward) => {
                let at_ends = AtEnds {
                    tables,
                    forward,
                    conditions,
                };
                at_ends.choose(goal, &block, buffers, (&mut self.numbers, plan.cpu));
            }
            Outcome::LongestAtStarts(reverse) => {
                from_starts::choose((tables, reverse), goal, (&block, conditions), buffers);
            }
        }
    }

    /// Leaves the occurrences of words with IUPAC codes in `hits`, and finds the exceptions around them.
    #[inline(never)]
    fn list_by_seeds(&mut self, compiled: &Compiled, text: &Haystack, block: &Block) {
        let Some(seeds) = &compiled.seeds else { return };
        let (scanner, window) = (
            self.for_seeds.get_or_insert_default(),
            Haystack::plain(block.window),
        );
        scanner.start(Progress::new(&seeds.plan, Goal::OVERLAPPING));
        scanner.progress.strategy.block_len = seeds.plan.sparse_block_len;
        while scanner.advance(seeds, &window, block.window.len()) {
            let found = (&scanner.buffers.hits[..], scanner.progress.window.start);
            seeds::verify(compiled, block, found, &mut self.buffers.hits);
        }
        self.cover.is_found = false;
        if let Some(exceptions) =
            (compiled.exceptions.as_ref()).filter(|_| !self.buffers.hits.is_empty())
        {
            self.cover.find(exceptions, text, &self.progress);
        }
    }

    /// Makes a batch of what `kind` reports among the words at `start`.
    pub(super) fn search_anchored(
        &mut self,
        compiled: &Compiled,
        text: &Haystack,
        start: usize,
        kind: MatchKind,
    ) {
        self.progress.window =
            blocks::window(compiled, Goal::Cover, text.bytes, &(start..start + 1));
        let block = Block {
            owns_starts: true,
            ..self.progress.block(text, start..start + 1)
        };
        if compiled.seeds.is_some() {
            self.list_by_seeds(compiled, text, &block);
            seeds::sort(Goal::OVERLAPPING, &mut self.buffers.hits);
        } else {
            anchored::list(
                &compiled.tables,
                block.window,
                block.own.start,
                &mut self.buffers.hits,
            );
            self.cover.is_found = false;
        }
        let conditions = Conditions::new(compiled, text, self.progress.window.clone());
        anchored::choose(kind, &self.cover.add_to(conditions), &mut self.buffers.hits);
        self.finish_batch(compiled);
    }

    /// Makes the next overlapping matches from the forward automaton's outputs.
    fn follow_links(&mut self, compiled: &Compiled, text: &Haystack) {
        let (tables, progress, buffers) = (&compiled.tables, &mut self.progress, &mut self.buffers);
        let conditions = Conditions::new(compiled, text, progress.window.clone());
        let at_ends = AtEnds {
            tables,
            forward: tables.forward.as_ref().expect("only it leaves outputs"),
            conditions: &self.cover.add_to(conditions),
        };
        let outputs = &mut buffers.outputs[progress.outputs_done..];
        progress.outputs_done += at_ends.expand(outputs, &mut buffers.hits);
    }

    /// Notes where the hits end, and sets them aside if they are to get their duplicates.
    #[inline]
    fn finish_batch(&mut self, compiled: &Compiled) {
        let (progress, hits) = (&mut self.progress, &mut self.buffers.hits);
        if let Some(last) = hits.last() {
            progress.resume = progress.window.start + last.end as usize;
        }
        if progress.goal == Goal::OVERLAPPING && compiled.tables.words.duplicates.is_some() {
            core::mem::swap(hits, &mut self.originals);
            hits.clear();
            progress.originals_done = 0;
        }
    }

    fn add_duplicates(&mut self, compiled: &Compiled) {
        let links = compiled.tables.words.duplicates;
        let links = links.expect("hits wait only for those");
        let rest = &mut self.originals[self.progress.originals_done..];
        self.progress.originals_done += duplicates::expand(links, rest, &mut self.buffers.hits);
    }
}
