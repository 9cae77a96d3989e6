//! Word boundaries and the match kind, where the forward automaton has named the longest word at each
//! end. Its output links lead to the other words that end there.

use core::hint::select_unpredictable;

use container::WordId;

use super::from_hits::keep_in_turn;
use super::goal::Goal;
use crate::engine::interface::{Block, Buffers, Hit, Output};
use crate::engine::trace::Cursor;
use crate::list::List;
use crate::tables::automaton::{Automaton, Transitions};
use crate::tables::payload::Tables;
use crate::tables::words::{Words, decode, encode};
use crate::text::boundaries::{may_end_word, may_start_word};

/// A matcher whose output links make a longer chain has a reverse automaton for the leftmost kinds.
pub const LONGEST_FORWARD_CHAIN: usize = 16;

/// About this many overlapping matches are made at a time, which bounds the memory.
const BATCH_LEN: usize = 1024;

/// The forward automaton's results for one block.
#[derive(Clone, Copy)]
pub(super) struct AtEnds<'t> {
    pub(super) tables: &'t Tables<'t>,
    pub(super) forward: &'t Automaton<'t>,
    pub(super) window: &'t [u8],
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
        best: &mut List<u32>,
    ) {
        let Buffers { outputs, hits, .. } = buffers;
        hits.clear();
        if self.tables.options.whole_words {
            outputs.retain(|output| {
                may_end_word(self.window, output.position as usize)
                    && (self.longest_that_counts(*output))
                        .map(|hit| output.word = hit.word)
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
            _ if goal.goes_by_start() => self.leftmost(goal, block, outputs, best, hits),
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
    fn counts(self, start: u32) -> bool {
        !self.tables.options.whole_words || may_start_word(self.window, start as usize)
    }

    /// For whole words the output links skip the suffixes that cannot count, so this takes few steps.
    #[inline]
    fn longest_that_counts(
        self,
        Output {
            position: end,
            word,
        }: Output,
    ) -> Option<Hit> {
        self.forward.outputs.chain(word).find_map(|word| {
            let start = end.checked_sub(self.tables.words.len_of(word))?;
            self.counts(start).then_some(Hit { start, end, word })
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
        if self.tables.options.whole_words {
            hits.retain(|hit| self.counts(hit.start));
        }
        done
    }

    /// So many `LINKS` are followed without asking whether the chain has ended, as the answer cannot
    /// be predicted.
    fn expand_by<const LINKS: usize>(self, outputs: &mut [Output], hits: &mut List<Hit>) -> usize {
        let (words, links) = (self.tables.words, self.forward.outputs);
        let room = hits.reset(BATCH_LEN.min(2 * LINKS * outputs.len()));
        let (mut len, mut done) = (0, 0);
        while let Some(output) = outputs.get_mut(done)
            && len + LINKS <= room.len()
        {
            let (end, mut word, mut goes_on) = (output.position, output.word, true);
            for _ in 0..LINKS {
                let next = links.next(word);
                room[len] = ending_at(&words, end, word);
                len += usize::from(goes_on);
                goes_on = next.is_some();
                word = select_unpredictable(goes_on, next.unwrap_or_default(), word);
            }
            if goes_on {
                output.word = word;
            } else {
                done += 1;
            }
        }
        hits.truncate(len);
        done
    }

    /// Notes every occurrence at its start, where a later end is a longer word. That is linear, as the
    /// chains are short wherever there is no reverse automaton.
    fn leftmost(
        self,
        goal: Goal,
        block: &Block,
        outputs: &mut [Output],
        best: &mut List<u32>,
        hits: &mut List<Hit>,
    ) {
        let best = best.reset(self.window.len());
        best.fill(encode(None));
        let mut done = 0;
        while done < outputs.len() {
            done += self.expand(&mut outputs[done..], hits);
            if goal == Goal::LEFTMOST_FIRST {
                for hit in hits.iter() {
                    let best = &mut best[hit.start as usize];
                    *best = best.wrapping_sub(1).min(hit.word.get()) + 1;
                }
            } else {
                (hits.iter()).for_each(|hit| best[hit.start as usize] = encode(Some(hit.word)));
            }
        }
        let (room, mut len) = (hits.reset(block.own.len()), 0);
        for (&code, start) in best[block.own.clone()].iter().zip(block.own.start as u32..) {
            (room[len].start, room[len].word) = (start, WordId::new(code.wrapping_sub(1)));
            len += usize::from(code > 0);
        }
        hits.truncate(len);
        let (words, last) = (self.tables.words, self.window.len() as u32);
        (hits.iter_mut()).for_each(|hit| hit.end = last.min(hit.start + words.len_of(hit.word)));
        keep_in_turn(goal, hits, block.resume);
    }

    /// Where the longest word at an end reaches back into the last match, a second run that started
    /// after that match tells whether a shorter one fits. That run never rereads a byte.
    fn earliest<C: Cursor>(
        self,
        start_state: C,
        word_code: impl Fn(C::State) -> u32,
        block: &Block,
        outputs: &[Output],
        hits: &mut List<Hit>,
    ) {
        let (mut cursor, mut read, mut resume) = (start_state, block.resume, block.resume);
        for &Output { position, word } in outputs {
            let fitting = |word| {
                (self.longest_that_counts(Output { position, word }))
                    .filter(|hit| hit.start >= resume)
            };
            let hit = fitting(word).or_else(|| {
                let bytes = self.window.get(read as usize..position as usize)?;
                let state = bytes.iter().fold(None, |_, &byte| Some(cursor.read(byte)));
                read = position;
                fitting(decode(word_code(state?))?)
            });
            if let Some(hit) = hit {
                hits.push(hit);
                (cursor, read, resume) = (start_state, position, position);
            }
        }
    }
}

#[inline(always)]
fn ending_at(words: &Words, end: u32, word: WordId) -> Hit {
    // Only in a forged file can a word be longer than the text before its end.
    let start = end.saturating_sub(words.len_of(word));
    Hit { start, end, word }
}
