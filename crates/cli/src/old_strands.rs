//! Matchers of format version 1 that were saved with `--both-strands`.
//!
//! That format has no such option. Instead each word is followed by its reverse complement, whose
//! label ends in a mark.

use automata::container::{self, FileBytes, FileError};
use dictomata::{Matcher, WordId};
use wordlist::reverse_complement;

const REVERSE_MARK: &[u8] = b"(reverse strand)";

/// The matcher in a saved file. One with marked pairs is compiled again from its first list.
pub(crate) fn open_matcher(bytes: FileBytes) -> Result<Matcher, FileError> {
    let is_version_1 = matches!(container::version_of(bytes.as_ref()), Ok(1));
    let saved = Matcher::from_bytes(bytes)?;
    Ok(is_version_1
        .then(|| unpaired(&saved))
        .flatten()
        .unwrap_or(saved))
}

fn unpaired(saved: &Matcher) -> Option<Matcher> {
    let word = |id| saved.word(WordId::new(id));
    let label = |id| saved.label(WordId::new(id));
    let is_pair = |first| {
        label(first + 1).is_some_and(|label| label.ends_with(REVERSE_MARK))
            && word(first).map(reverse_complement).as_deref() == word(first + 1)
    };
    let firsts = (0..saved.word_count() as u32).step_by(2);
    if !firsts.clone().all(is_pair) {
        return None;
    }
    let builder = Matcher::builder()
        .case(saved.case())
        .whole_words(saved.whole_words())
        .both_strands(true);
    match label(1)? {
        REVERSE_MARK => builder.build(firsts.filter_map(word)).ok(),
        _ => builder
            .build_labelled(firsts.filter_map(|id| word(id).zip(label(id))))
            .ok(),
    }
}
