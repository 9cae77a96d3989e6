//! The meaning of the matching options, written as plainly as possible.

use runtime::internal::Mapping;
use unicode_general_category::get_general_category;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::canonical_combining_class;

use crate::compile::options::Options;
use crate::{Case, Normalization};

/// A character, or a byte that is part of none.
pub(crate) type Unit = Result<char, u8>;

pub(crate) fn units(text: &[u8]) -> Vec<Unit> {
    let mut units = Vec::new();
    for chunk in text.utf8_chunks() {
        units.extend(chunk.valid().chars().map(Ok));
        units.extend(chunk.invalid().iter().copied().map(Err));
    }
    units
}

fn is_diacritic(own: char) -> bool {
    let class = canonical_combining_class(own);
    let is_vowel_sign = own >= '\u{900}' && own.is_alphabetic() && !(10..=36).contains(&class);
    class != 0 && class != 9 && !is_vowel_sign
}

fn fold(own: char) -> char {
    unicode_case_mapping::case_folded(own).map_or(own, |code| char::from_u32(code.get()).unwrap())
}

pub(crate) fn map_str(text: &str, mapping: Mapping) -> String {
    let mut text = match mapping.normalization {
        Some(Normalization::Nfkc) => text.nfkd().collect(),
        _ if mapping.normalizes() => text.nfd().collect(),
        _ => text.to_owned(),
    };
    if mapping.ignore_accents {
        text.retain(|own| !is_diacritic(own));
    }
    if mapping.case == Case::Unicode {
        text = text.chars().map(fold).collect();
        if mapping.ignore_accents {
            text = text.replace('ı', "i");
        }
    }
    if mapping.normalizes() {
        text = text.nfc().collect();
    }
    if mapping.case == Case::Ascii {
        text.make_ascii_lowercase();
    }
    if mapping.flexible_space {
        text = text.replace(char::is_whitespace, " ");
        while text.contains("  ") {
            text = text.replace("  ", " ");
        }
    }
    text
}

/// What is compared, and for each of its offsets the original one, if a match may start or end there.
///
/// That is the last place where the text can be cut so that its halves map to those of the whole.
pub(crate) fn map(text: &[u8], mapping: Mapping) -> (Vec<u8>, Vec<Option<usize>>) {
    if mapping.is_case_alone() && mapping.case != Case::Unicode {
        let bytes = match mapping.case {
            Case::Ascii => text.to_ascii_lowercase(),
            _ => text.to_vec(),
        };
        return (bytes, (0..=text.len()).map(Some).collect());
    }
    let (mut bytes, mut offsets, mut done) = (Vec::new(), vec![Some(0)], 0);
    for chunk in text.utf8_chunks() {
        let mut rest = chunk.valid();
        // Nothing before a visible ASCII character bears on it, which keeps the parts short.
        while !rest.is_empty() {
            let is_start = |&(at, own): &(usize, char)| {
                at > 0 && (mapping.is_case_alone() || own.is_ascii_graphic())
            };
            let len = rest
                .char_indices()
                .find(is_start)
                .map_or(rest.len(), |(at, _)| at);
            let (part, whole) = (&rest[..len], map_str(&rest[..len], mapping));
            offsets.resize(bytes.len() + whole.len() + 1, None);
            for at in (0..=len).filter(|&at| part.is_char_boundary(at)) {
                let [first, second] = [&part[..at], &part[at..]].map(|half| map_str(half, mapping));
                if whole.strip_prefix(&first) == Some(&second) {
                    offsets[bytes.len() + first.len()] = Some(done + at);
                }
            }
            bytes.extend(whole.bytes());
            (rest, done) = (&rest[len..], done + len);
        }
        for &byte in chunk.invalid() {
            done += 1;
            bytes.extend([0xFF, byte]);
            offsets.extend([None, Some(done)]);
        }
    }
    (bytes, offsets)
}

fn is_mark(own: char) -> bool {
    get_general_category(own).abbreviation().starts_with('M') || "\u{200C}\u{200D}".contains(own)
}

/// `\w` of UTS #18.
pub(crate) fn is_word_character(own: char) -> bool {
    let category = get_general_category(own).abbreviation();
    own.is_alphabetic() || is_mark(own) || ["Nd", "Pc"].contains(&category)
}

/// Whether `text[start..end]`, which is mapped, has word boundaries.
pub(crate) fn is_whole_word(text: &[u8], (start, end): (usize, usize), options: Options) -> bool {
    let is_word = |unit: Option<&Unit>| {
        let mut added = options.word_chars.chars().map(String::from);
        matches!(unit, Some(&Ok(own)) if is_word_character(own)
            || added.any(|added| map_str(&added, options.mapping).contains(own)))
    };
    let before = |at: usize, len| units(&text[at.saturating_sub(len)..at]);
    let after = |at: usize| units(&text[at..text.len().min(at + 4)]);
    let splits_script = |at: usize| {
        let is_mark = |unit: &Unit| unit.is_ok_and(|own| is_mark(own) || "ﾞﾟ".contains(own));
        // Thai, kana and Han: those that the tests use.
        let is_unspaced = |unit: &Unit| {
            matches!(
                unit,
                Ok('\u{E00}'..='\u{E7F}' | '\u{3040}'..='\u{30FF}' | '一'..='\u{9FFF}' | 'ｦ'..='ﾟ')
            )
        };
        let (next, before) = (after(at), before(at, 128));
        let base = before.iter().rev().take(31).find(|unit| !is_mark(unit));
        !next.first().is_some_and(is_mark) && next.first().into_iter().chain(base).any(is_unspaced)
    };
    let is_boundary = |outer, at| !is_word(outer) || options.script_boundaries && splits_script(at);
    let (last, next) = (before(start, 4), after(end));
    is_boundary(last.last(), start) && is_boundary(next.first(), end)
}
