//! Probes for the rarest piece of each word, by which a search skips text without cutting it into
//! blocks or folding it.
//!
//! The pieces may lie anywhere in their words: five names that all end in `Z` are found by one
//! comparison. A piece has only bytes that every spelling of the word has, but for ASCII case.

use runtime::Case;
use runtime::internal::MOST_SHRINKING;

use super::probes::{Dealt, MOST_PROBED_WORDS, NARROW, Probes};
use crate::compile::sorted::Word;
use crate::compile::text_model::TextModel;
use crate::compile::writer::Writer;

const LONGEST_PIECE: usize = 5;

/// Pieces are sought this far into a word.
const LAST_OFFSET: usize = 255;

/// Stopping for a piece costs a small block, in cycles.
const STOP: f64 = 300.0;

/// Skipping by lookups is not tried if it should cost more than this for each byte.
const MOST_COST: f64 = 2.0;

pub(in crate::compile) struct RareBytes {
    probes: Probes,
    last_offset: usize,
}

impl RareBytes {
    /// `None` if the words are too many, or have no rare pieces.
    pub(in crate::compile) fn new(words: &[Word], case: Case, model: &TextModel) -> Option<Self> {
        if words.is_empty() || words.len() > MOST_PROBED_WORDS {
            return None;
        }
        // The Kelvin sign folds to `k`, and the long s to `s`.
        let is_stable =
            |byte: &u8| case != Case::Unicode || byte.is_ascii() && !b"ks".contains(byte);
        let rarest = |word: &Word, len: usize| {
            let pieces = word.bytes.windows(len).take(LAST_OFFSET + 1).enumerate();
            let rates =
                pieces
                    .filter(|(_, piece)| piece.iter().all(is_stable))
                    .map(|(offset, piece)| {
                        (
                            piece
                                .iter()
                                .map(|&byte| model.frequency(byte))
                                .product::<f64>(),
                            offset,
                        )
                    });
            rates
                .min_by(|a, b| a.0.total_cmp(&b.0))
                .map(|(_, offset)| offset)
        };
        let (len, offsets) = (1..=LONGEST_PIECE).rev().find_map(|len| {
            let offsets: Option<Vec<_>> = words.iter().map(|word| rarest(word, len)).collect();
            Some((len, offsets?))
        })?;

        let pieces = words.iter().zip(&offsets);
        let mut pieces = Vec::from_iter(pieces.map(|(word, &offset)| &word.bytes[offset..][..len]));
        pieces.sort_unstable();
        let probes =
            Dealt::new(&pieces, model, case != Case::Sensitive).choose(NARROW, model, STOP);
        let growth = if case == Case::Unicode {
            MOST_SHRINKING
        } else {
            1
        };
        // Unless it spares folding, it must beat the prefilter, by one cheap probe.
        let pays = probes.is_cheap() || case != Case::Sensitive && probes.cost(STOP) < MOST_COST;
        (pays && !probes.is_empty()).then_some(Self {
            probes,
            last_offset: growth * offsets.into_iter().max()?,
        })
    }

    pub(in crate::compile) fn write(&self, writer: &mut Writer) {
        self.probes.write(writer);
        writer.number(self.last_offset);
    }
}
