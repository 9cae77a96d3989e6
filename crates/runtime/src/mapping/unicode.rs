//! What the mapping asks of Unicode's tables.

pub(super) use tables::{class, compose, decompose, may_compose};

/// Simple case folding.
pub(super) fn fold(own: char) -> char {
    /// Each character that changes, ascending, with what it becomes.
    static FOLDINGS: &[(char, char)] = include!(concat!(env!("OUT_DIR"), "/foldings.rs"));

    let index = FOLDINGS.binary_search_by_key(&own, |&(from, _)| from);
    index.map_or(own, |index| FOLDINGS[index].1)
}

/// Whether ignoring accents drops it. It goes by the canonical combining class, so most vowel signs, whose
/// class is 0, stay.
pub(super) fn is_diacritic(own: char) -> bool {
    /// The scripts from here on spell vowels as marks, where Hebrew and Arabic only add them.
    const DEVANAGARI: char = '\u{900}';

    match class(own) {
        // A virama tells that a consonant has no vowel, and so is part of the spelling.
        0 | 9 => false,
        10..=36 => true,
        _ => own < DEVANAGARI || !own.is_alphabetic(),
    }
}

#[cfg(feature = "normalization")]
mod tables {
    use unicode_normalization::char::{decompose_canonical, decompose_compatible};
    use unicode_normalization::{IsNormalized, is_nfc_quick};

    pub(crate) use unicode_normalization::char::{canonical_combining_class as class, compose};

    pub(crate) fn decompose(own: char, is_compatible: bool, part: impl FnMut(char)) {
        match is_compatible {
            true => decompose_compatible(own, part),
            false => decompose_canonical(own, part),
        }
    }

    /// Whether it is the second of any pair that composes.
    pub(crate) fn may_compose(own: char) -> bool {
        is_nfc_quick([own].into_iter()) == IsNormalized::Maybe
    }
}

/// Without the feature no matcher that normalizes can be opened, and nothing asks these.
#[cfg(not(feature = "normalization"))]
mod tables {
    pub(crate) fn class(_: char) -> u8 {
        0
    }

    pub(crate) fn compose(_: char, _: char) -> Option<char> {
        None
    }

    pub(crate) fn decompose(own: char, _: bool, mut part: impl FnMut(char)) {
        part(own);
    }

    pub(crate) fn may_compose(_: char) -> bool {
        false
    }
}
