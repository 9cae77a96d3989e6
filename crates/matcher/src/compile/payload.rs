//! Chooses a matcher's engines, and writes its file.

use container::HEADER_LEN;
use runtime::Case;
use runtime::internal::MOST_WALKS;

use super::alphabet::Alphabet;
use super::automaton::acceptor::Acceptor;
use super::automaton::choice::{self as automata, Need, Request};
use super::keys::Keys;
use super::list::List;
use super::options::Options;
use super::prefilter::choice::Prefilter;
use super::prefilter::rare_bytes::RareBytes;
use super::seeds::{self, Seeds};
use super::sorted::{Sorted, Word};
use super::text_model::TextModel;
use super::trie::Trie;
use super::tuning::Tuning;
use super::writer::Writer;
use crate::error::BuildError;

/// With this many matches expected for each byte, most positions have a key. Then neither a Bloom filter nor shortcuts pay.
const DENSE: f64 = 0.45;

/// A step by a character costs about as much as this many by bytes.
const LEAST_LETTER_LEN: f64 = 1.8;

/// A shortcut costs about as much as this many steps.
const SHORTCUT_STEPS: f64 = 3.0;

/// A longer word that looks like the text, as URLs look alike, is still not expected in it.
const LONGEST_BY_CHANCE: usize = 6;

/// Dense lists get automata for speed, if those are small. So do few words, as the model knows least
/// of them.
const FEW_WORDS: usize = 200;

/// Blocks grow with the longest word. Past this length only a budget keeps their hits countable.
const LONG_WORD: usize = 64 << 10;

/// The saved form of a matcher for `listed`.
pub(crate) fn compile(
    listed: List,
    labels: Option<List>,
    options: Options,
    tuning: &Tuning,
) -> Result<Vec<u8>, BuildError> {
    let (sought, spellings) = options.words_to_seek(listed)?;
    let exceptions = compile_exceptions(options, tuning)?;
    // Words with codes are found by their seeds, and are in none of the other tables.
    let (empty, iupac) = (List::default(), options.mapping.iupac);
    let literal = if iupac { &empty } else { &sought };
    let sorted = Sorted::new(literal);
    let (words, model) = (&sorted.words, TextModel::new(&sorted.words));

    let mut writer = Writer::new();
    options.write(&mut writer);
    sought.write(&mut writer);
    writer.optional(sorted.duplicates.as_ref(), |links, writer| {
        writer.numbers(links.iter().copied());
    });
    let words_size = writer.len();
    writer.optional(spellings.as_ref(), List::write);
    writer.optional(labels.as_ref(), List::write);
    writer.optional(exceptions, |file, writer| writer.bytes(&file[HEADER_LEN..]));
    drop((spellings, labels));
    let labels_size = writer.len() - words_size;
    let mut is_used = [false; 256];
    (literal.bytes().iter()).for_each(|&byte| is_used[usize::from(byte)] = true);
    if iupac {
        let Seeds { list, places } = Seeds::new(&sought, 1 + usize::from(options.both_strands))?;
        writer.bytes(&compile(list, None, Options::default(), tuning)?[HEADER_LEN..]);
        writer.bytes(places.as_flattened());
        let bases = sought.bytes().iter().flat_map(|&code| seeds::bases(code));
        bases.for_each(|base| is_used[usize::from(base)] = true);
    }
    writer.bytes(&is_used.map(u8::from));
    // If the mapping does more than fold case, no byte is sure to be in the original text.
    let case = (options.mapping.is_case_alone()).then_some(options.mapping.case);
    let rare_bytes = RareBytes::new(words, case.unwrap_or(Case::Sensitive), &model);
    writer.optional(rare_bytes.as_ref(), RareBytes::write);
    let one_byte_words =
        one_byte_words(words, &model).filter(|_| !options.has_conditions() && !iupac);
    writer.optional(one_byte_words, |flags, writer| writer.bytes(&flags));
    let wants_acceptor = !options.has_conditions()
        && !iupac
        && tuning
            .has_acceptor
            .unwrap_or(one_byte_words.is_none() && words.len() > FEW_WORDS);
    let acceptor = wants_acceptor
        .then(|| Acceptor::new(words, &model, tuning.has_acceptor.is_some()))
        .flatten();
    let room = size_limit(sought.len(), sorted.prefix_count);
    writer.optional(
        acceptor.filter(|own| own.size() <= room / 4).as_ref(),
        Acceptor::write,
    );

    let is_dense = density(words, &model) > DENSE;
    let alphabet = alphabet(literal, words, tuning);
    // With wider labels the cells are fewer, so a very long list is left with bytes.
    let trie = alphabet
        .as_ref()
        .and_then(|own| Trie::new(words, Some(own), is_dense).ok());
    let trie = trie.map_or_else(|| Trie::new(words, None, is_dense), Ok)?;
    let keys = Keys::new(words, trie.alphabet.is_some());
    trie.write(&mut writer);
    keys.write_lens(&mut writer);
    writer.optional(
        tuning
            .has_shortcuts
            .unwrap_or(!is_dense && keys.mean_len >= SHORTCUT_STEPS)
            .then_some(&trie),
        |trie, writer| {
            keys.write_shortcuts(words, trie, writer);
        },
    );
    let prefilter = Prefilter::new(words, &keys, &model, is_dense, tuning);
    prefilter.write(words, &keys, &mut writer);
    let need = match () {
        () if words.iter().any(|word| word.bytes.len() > LONG_WORD) => Need::Always,
        () if trie.most_steps > MOST_WALKS => Need::IfWalksOverlap,
        () => Need::Never,
    };
    drop(trie);

    let word_chars = options.mapped_word_chars();
    let boundaries = options.boundaries(&word_chars);
    let request = Request {
        words: literal,
        boundaries: boundaries.as_ref(),
        need,
        are_wanted: !iupac && (is_dense || words.len() <= FEW_WORDS),
        class_count: 1 + is_used.iter().filter(|&&is_used| is_used).count(),
        state_count: sorted.prefix_count,
        room: (room + labels_size).saturating_sub(writer.len()),
    };
    drop(sorted);
    let no_automata = Tuning::default();
    automata::write(
        &request,
        if iupac { &no_automata } else { tuning },
        &mut writer,
    );
    Ok(writer.finish())
}

/// The saved form of a matcher for the exceptions, if there are any.
fn compile_exceptions(options: Options, tuning: &Tuning) -> Result<Option<Vec<u8>>, BuildError> {
    let own = Options {
        exceptions: &[],
        ..options
    };
    let compiled = (!options.exceptions.is_empty())
        .then(|| compile(List::of_words(options.exceptions)?, None, own, tuning));
    (compiled.transpose()).map_err(|error| BuildError::Exception {
        error: error.into(),
    })
}

/// The alphabet of the words, if steps by characters should be quicker than by bytes.
fn alphabet(sought: &List, words: &[Word], tuning: &Tuning) -> Option<Alphabet> {
    let may_pay = || words.len() > FEW_WORDS && !sought.bytes().is_ascii();
    let alphabet = tuning
        .has_alphabet
        .unwrap_or_else(may_pay)
        .then(|| Alphabet::new(words))?;

    alphabet.filter(|own| tuning.has_alphabet.is_some() || own.mean_len >= LEAST_LETTER_LEN)
}

/// A flag for each word of one byte, if those are all the words or should be in most lines.
fn one_byte_words(words: &[Word], model: &TextModel) -> Option<[u8; 256]> {
    let (mut flags, mut count, mut frequency) = ([0; 256], 0, 0.0);
    for word in words {
        if let &[byte] = word.bytes {
            flags[usize::from(byte)] = 1;
            (count, frequency) = (count + 1, frequency + model.frequency(byte));
        }
    }
    (count == words.len() || frequency > 0.02).then_some(flags)
}

/// How many matches the model expects for each byte of text.
fn density(words: &[Word], model: &TextModel) -> f64 {
    let lens = words.iter().map(|word| word.bytes.len());
    (lens
        .filter(|&len| len <= LONGEST_BY_CHANCE)
        .map(|len| model.occurrences(1, len)))
    .sum()
}

/// The size up to which tables are added for speed alone: what half a second-level cache holds, less
/// for a short list, or a fifth more than a plain automaton of 12 bytes a state and a word.
fn size_limit(word_count: usize, state_count: usize) -> usize {
    let plain = state_count.saturating_add(word_count).saturating_mul(12);
    let small = word_count.saturating_mul(300).clamp(30_000, 500 << 10);
    small.max(plain.saturating_add(plain / 5))
}
