//! The automaton of A\*XA\* for the shortest words X of a list: it tells whether a text has one, and
//! stops at the first.
//!
//! Nothing after a match matters, so the final states become one and all that lies past them goes.
//! Pseudo-minimization then merges most of what an exact minimization would, in one pass.

use ac::DictionaryAutomaton;
use runtime::internal::{ROW_UNIT, WordCode, row_len};

use crate::compile::sorted::Word;
use crate::compile::text_model::TextModel;
use crate::compile::writer::Writer;

/// A longer word is seldom the first in a text.
const LONGEST_WORD: usize = 6;

/// With more states its steps would miss the cache as the trie's do.
const MOST_STATES: usize = 600;

/// It pays if the words should give so many matches for each byte of text.
const LEAST_DENSITY: f64 = 0.2;

pub(in crate::compile) struct Acceptor {
    classes: [u8; 256],
    class_count: usize,
    /// For each state but the final one, a target for each class. `None` is the final one.
    targets: Vec<Option<usize>>,
    /// A table names a word in each final state.
    some_word: WordCode,
}

/// The words of up to `len` bytes, if they have few enough proper prefixes.
fn short_words<'w>(words: &[Word<'w>], len: usize) -> Option<Vec<Word<'w>>> {
    let (mut short, mut prefix_count) = (Vec::<Word>::new(), 0);
    for &word in words.iter().filter(|word| word.bytes.len() <= len) {
        let before = short.last().map_or(&[][..], |last| last.bytes);
        let shared = before
            .iter()
            .zip(word.bytes)
            .take_while(|(a, b)| a == b)
            .count();
        if shared == 0 || shared < before.len() {
            prefix_count += word.bytes.len() - 1 - shared;
            short.push(word);
        }
        if prefix_count > MOST_STATES {
            return None;
        }
    }
    Some(short)
}

impl Acceptor {
    /// `None` unless most texts should have one of the shortest words within a few bytes, or it is
    /// wanted `anyway`.
    pub(in crate::compile) fn new(words: &[Word], model: &TextModel, anyway: bool) -> Option<Self> {
        let short = (1..=LONGEST_WORD)
            .map_while(|len| short_words(words, len))
            .last()?;
        let density: f64 = short
            .iter()
            .map(|word| model.occurrences(1, word.bytes.len()))
            .sum();
        let first = short
            .first()
            .filter(|_| anyway || density >= LEAST_DENSITY)?;
        let automaton = DictionaryAutomaton::new(short.iter().map(|word| word.bytes)).ok()?;
        let dfa = pseudomin::minimize(&automaton).ok()?.into_dfa();

        // Breadth-first from the start, and not past a final state.
        let letters = dfa.alphabet().representatives();
        let (mut numbers, mut states, mut targets) =
            (vec![None; dfa.state_count()], vec![dfa.start()], Vec::new());
        numbers[dfa.start().index()] = Some(0);
        while let Some(&state) = states.get(targets.len() / letters.len()) {
            for &letter in letters {
                let next = dfa.next(state, letter).filter(|&next| !dfa.is_final(next));
                targets.push(next.map(|next| {
                    *numbers[next.index()].get_or_insert_with(|| {
                        states.push(next);
                        states.len() - 1
                    })
                }));
            }
        }
        Some(Self {
            classes: *dfa.alphabet().classes(),
            class_count: letters.len(),
            targets,
            some_word: WordCode::new(first.id, first.bytes.len()),
        })
    }

    /// The bytes in its rows.
    pub(in crate::compile) fn size(&self) -> usize {
        2 * (self.targets.len() / self.class_count + 1) * row_len(self.class_count)
    }

    /// As a DFA whose one final state is never left.
    pub(in crate::compile) fn write(&self, writer: &mut Writer) {
        let (row_len, last) = (
            row_len(self.class_count),
            self.targets.len() / self.class_count,
        );
        writer.bytes(&self.classes);
        writer.number(last * row_len / ROW_UNIT);
        let entries = writer.array::<2>((last + 1) * row_len);
        for (row, targets) in entries
            .chunks_mut(row_len)
            .zip(self.targets.chunks(self.class_count))
        {
            for (entry, target) in row[2..].iter_mut().zip(targets) {
                *entry = ((target.unwrap_or(last) * row_len / ROW_UNIT) as u16).to_le_bytes();
            }
        }
        entries[last * row_len..].fill(((last * row_len / ROW_UNIT) as u16).to_le_bytes());
        entries[last * row_len..].as_flattened_mut()[..4]
            .copy_from_slice(&self.some_word.0.to_le_bytes());
    }
}
