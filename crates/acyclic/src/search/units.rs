//! Words as characters, and their cases.

use std::sync::LazyLock;

/// A character, or a byte that is part of none.
pub(super) type Unit = Result<char, u8>;

pub(super) fn units(bytes: &[u8]) -> impl Iterator<Item = Unit> {
    bytes.utf8_chunks().flat_map(|chunk| {
        let strays = chunk.invalid().iter().copied().map(Err);
        chunk.valid().chars().map(Ok).chain(strays)
    })
}

/// How many bytes at the end of `bytes` may yet become a character.
pub(super) fn unfinished_len(bytes: &[u8]) -> usize {
    let last = bytes
        .utf8_chunks()
        .last()
        .map_or(&[][..], |chunk| chunk.invalid());
    match str::from_utf8(last) {
        Err(error) if error.error_len().is_none() => last.len(),
        _ => 0,
    }
}

/// Unicode's simple case folding.
pub(super) fn fold(own: char) -> char {
    let folded = unicode_case_mapping::case_folded(own);
    folded
        .and_then(|code| char::from_u32(code.get()))
        .unwrap_or(own)
}

/// The other characters that fold to `folded`.
pub(super) fn other_cases(folded: char) -> impl Iterator<Item = char> {
    static PAIRS: LazyLock<Vec<(char, char)>> = LazyLock::new(|| {
        // No later plane has letters with case.
        let pairs = ('\0'..='\u{1FFFF}').map(|own| (fold(own), own));
        let mut pairs = Vec::from_iter(pairs.filter(|(folded, own)| folded != own));
        pairs.sort_unstable();
        pairs
    });
    let from = PAIRS[PAIRS.partition_point(|&(own, _)| own < folded)..].iter();
    from.map_while(move |&(own, other)| (own == folded).then_some(other))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_character_that_folds_is_a_case_of_its_folded_form() {
        for own in (char::MIN..=char::MAX).filter(|&own| fold(own) != own) {
            assert!(other_cases(fold(own)).any(|other| other == own), "{own:?}");
        }
    }
}
