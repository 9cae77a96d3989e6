//! What a *segment* becomes: a character, and those after it that may change places or compose with it.
//!
//! The steps are UAX #15's, with the other options between them: decompose, drop the diacritics, put the
//! marks in order, fold case, compose, and make white space plain. Each part remembers where it came from.

use alloc::vec::Vec;

use super::unicode::{class, compose, decompose, fold, is_diacritic, may_compose};
use crate::options::{Case, Mapping, Normalization};

/// A character that a segment became.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub(super) own: char,
    /// The offsets in the segment of the first and the last character that it came from.
    pub(super) first: usize,
    pub(super) last: usize,
}

fn decompose_for(mapping: Mapping, own: char, mut part: impl FnMut(char)) {
    match mapping.normalizes() {
        true => decompose(
            own,
            mapping.normalization == Some(Normalization::Nfkc),
            part,
        ),
        false => part(own),
    }
}

/// Whether it belongs to the segment of the character before it.
pub(super) fn continues(mapping: Mapping, own: char) -> bool {
    let mut first = None;
    decompose_for(mapping, own, |part| first = first.or(Some(part)));
    mapping.normalizes() && first.is_some_and(|first| class(first) != 0 || may_compose(first))
}

/// Sets `parts` to what `segment` becomes.
pub(super) fn map(mapping: Mapping, segment: &str, parts: &mut Vec<Part>) {
    parts.clear();
    for (at, original) in segment.char_indices() {
        decompose_for(mapping, original, |own| {
            if !(mapping.ignore_accents && is_diacritic(own)) {
                let (first, last) = (at, at);
                parts.push(Part { own, first, last });
            }
        });
    }
    if mapping.normalizes() && parts.len() > 1 {
        for marks in parts.split_mut(|part| class(part.own) == 0) {
            marks.sort_by_key(|part| class(part.own));
        }
    }
    if mapping.case == Case::Unicode {
        for Part { own, .. } in &mut *parts {
            // With its dot gone, İ has become i. So must its Turkish counterpart.
            *own = match *own {
                'ı' if mapping.ignore_accents => 'i',
                other => fold(other),
            };
        }
    }
    if mapping.normalizes() && parts.len() > 1 {
        compose_all(parts);
    }
    for Part { own, .. } in parts {
        if mapping.flexible_space && own.is_whitespace() {
            *own = ' ';
        } else if mapping.case == Case::Ascii {
            // Only now, or É would become é.
            own.make_ascii_lowercase();
        }
    }
}

/// Joins each part to the last starter, unless one of its own class or of none stands between.
fn compose_all(parts: &mut Vec<Part>) {
    let (mut len, mut starter) = (0, None::<usize>);
    for index in 0..parts.len() {
        let (part, own_class) = (parts[index], class(parts[index].own));
        if let Some(starter) = starter
            && (starter == len - 1 || class(parts[len - 1].own) < own_class)
            && let Some(both) = compose(parts[starter].own, part.own)
        {
            let starter = &mut parts[starter];
            (starter.own, starter.last) = (both, starter.last.max(part.last));
            continue;
        }
        if own_class == 0 {
            starter = Some(len);
        }
        (parts[len], len) = (part, len + 1);
    }
    parts.truncate(len);
}
