//! The match kind, where the forward automaton has named the longest word at each
//! end. Its output links lead to the other words that end there.

use core::hint::select_unpredictable;

use super::conditions::Conditions;
use super::from_starts::take_from_table;
use super::goal::Goal;
use crate::engine::interface::{Block, Buffers, Hit, Output};
use crate::engine::trace::Cursor;
use crate::list::List;
use crate::simd::Cpu;
use crate::tables::automaton::{Automaton, Transitions};
use crate::tables::payload::Tables;
use crate::tables::word_code::WordCode;

/// A matcher whose output links make a longer chain has a reverse automaton for the leftmost kinds.
pub const LONGEST_FORWARD_CHAIN: usize = 16;

/// About this many overlapping matches are made at a time, which bounds the memory.
const BATCH_LEN: usize = 1024;

/// The forward automaton's results for one block.
#[derive(Clone, Copy)]
pub(super) struct AtEnds<'t> {
    pub(super) tables: &'t Tables<'t>,
    pub(super) forward: &'t Automaton<'t>,
    pub(super) conditions: &'t Conditions<'t>,
}

impl AtEnds<'_> {
    /// Fills `hits` with what `goal` reports. Overlapping matches may be too many for that, so for
    /// them it leaves `outputs` to be [expanded](Self::expand).
    #[inline]
    pub(super) fn choose(
        self,
        goal: Goal,
        block: &Block,
        buffers: &mut Buffers,
        (best, cpu): (&mut List<u32>, Cpu),
    ) {
        let Buffers { outputs, hits, .. } = buffers;
        hits.clear();
        if !self.conditions.are_none() {
            outputs.retain(|output| {
                self.conditions.may_end(output.position)
                    && (self.longest_that_counts(*output))
                        .map(|(code, _)| output.code = code)
                        .is_some()
            });
        }
        match (goal, &self.forward.transitions) {
            (Goal::OVERLAPPING, _) => return,
            (Goal::Ends, _) => {
                for (hit, output) in hits.reset(outputs.len()).iter_mut().zip(&**outputs) {
                    (hit.start, hit.end) = (0, output.position);
                }
            }
            _ if goal.goes_by_start() => {
                self.note_at_starts(goal, outputs, best);
                outputs.clear();
                best.truncate(block.own.end);
                return take_from_table((&self.tables.words, cpu), goal, block, best, buffers);
            }
            (_, Transitions::Dfa(dfa)) => {
                self.earliest(
                    dfa.start(),
                    |state| dfa.word_code(state),
                    block,
                    outputs,
                    hits,
                );
            }
            (_, Transitions::DoubleArray(array)) => {
                self.earliest(
                    array.start(),
                    |state| array.word_code(state),
                    block,
                    outputs,
                    hits,
                );
            }
        }
        outputs.clear();
    }

    #[inline(always)]
    fn counts(self, start: u32, end: u32) -> bool {
        self.conditions.are_none() || start < end && self.conditions.counts(start, end)
    }

    /// For whole words the output links skip the suffixes that cannot count, so this takes few steps.
    #[inline]
    fn longest_that_counts(
        self,
        Output {
            position: end,
            code,
        }: Output,
    ) -> Option<(WordCode, Hit)> {
        self.forward.outputs.chain(code).find_map(|code| {
            let (start, word) = (end.checked_sub(code.len(&self.tables.words))?, code.word());
            self.counts(start, end)
                .then_some((code, Hit { start, end, word }))
        })
    }

    /// Sets `hits` to the matches of the first few `outputs`, and returns how many of those are done.
    /// The next may be left part of the way along its chain.
    #[inline]
    pub(super) fn expand(self, outputs: &mut [Output], hits: &mut List<Hit>) -> usize {
        let done = match self.forward.longest_chain {
            ..=1 => self.expand_by::<1>(outputs, hits),
            2 => self.expand_by::<2>(outputs, hits),
            _ => self.expand_by::<3>(outputs, hits),
        };
        if !self.conditions.are_none() {
            hits.retain(|hit| self.counts(hit.start, hit.end));
        }
        done
    }

    /// So many `LINKS` are followed without asking whether the chain has ended, as the answer cannot
    /// be predicted.
    fn expand_by<const LINKS: usize>(self, outputs: &mut [Output], hits: &mut List<Hit>) -> usize {
        let (words, links) = (&self.tables.words, self.forward.outputs);
        let room: &mut [_; BATCH_LEN] = hits
            .reset(BATCH_LEN)
            .try_into()
            .expect("so many were asked for");
        let mut len = 0;
        for (done, output) in outputs.iter_mut().enumerate() {
            let (end, mut code) = (output.position, output.code);
            loop {
                if len > BATCH_LEN - LINKS {
                    output.code = code;
                    hits.truncate(len);
                    return done;
                }
                for _ in 0..LINKS {
                    // Only in a forged file can a word be longer than the text before its end.
                    let (start, word) = (end.saturating_sub(code.len(words)), code.word());
                    room[len] = Hit { start, end, word };
                    len += usize::from(code.is_word());
                    code = links.next(code);
                }
                if !code.is_word() {
                    break;
                }
            }
        }
        hits.truncate(len);
        outputs.len()
    }

    /// Notes every occurrence at its start, where a later end is a longer word. That is linear, as the
    /// chains are short wherever there is no reverse automaton.
    #[inline(never)]
    fn note_at_starts(self, goal: Goal, outputs: &[Output], best: &mut List<u32>) {
        let (words, links, nowhere) = (
            &self.tables.words,
            self.forward.outputs,
            self.conditions.window.len(),
        );
        let best = best.reset(nowhere + 1);
        best.fill(WordCode::NONE.0);
        if goal == Goal::LEFTMOST_FIRST || !self.conditions.are_none() {
            for &Output {
                position: end,
                code,
            } in outputs.iter()
            {
                for code in links.chain(code) {
                    let start = end.saturating_sub(code.len(words));
                    let best = &mut best[start as usize];
                    let is_better =
                        goal != Goal::LEFTMOST_FIRST || code.word() < WordCode(*best).word();
                    *best =
                        select_unpredictable(is_better && self.counts(start, end), code.0, *best);
                }
            }
        } else {
            for &Output {
                position: end,
                mut code,
            } in outputs.iter()
            {
                while code.is_word() {
                    // As in `expand_by`.
                    for _ in 0..3 {
                        let start = end.wrapping_sub(code.len(words)) as usize;
                        best[select_unpredictable(code.is_word(), start.min(nowhere), nowhere)] =
                            code.0;
                        code = links.next(code);
                    }
                }
            }
        }
    }

    /// Where the longest word at an end reaches back into the last match, a second run that started
    /// after that match tells whether a shorter one fits. That run never rereads a byte.
    fn earliest<C: Cursor>(
        self,
        start_state: C,
        word_code: impl Fn(C::State) -> WordCode,
        block: &Block,
        outputs: &[Output],
        hits: &mut List<Hit>,
    ) {
        let (mut cursor, mut read, mut resume) = (start_state, block.resume, block.resume);
        for &Output { position, code } in outputs {
            let fitting = |code| {
                (self.longest_that_counts(Output { position, code }))
                    .map(|(_, hit)| hit)
                    .filter(|hit| hit.start >= resume)
            };
            let hit = fitting(code).or_else(|| {
                let bytes = self
                    .conditions
                    .window
                    .get(read as usize..position as usize)?;
                let state = bytes.iter().fold(None, |_, &byte| Some(cursor.read(byte)));
                read = position;
                fitting(word_code(state?))
            });
            if let Some(hit) = hit {
                hits.push(hit);
                (cursor, read, resume) = (start_state, position, position);
            }
        }
    }
}
