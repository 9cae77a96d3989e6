//! What the tests and the fuzz targets share. No ordinary build has it.

pub(crate) mod check;
pub(crate) mod mapping;
pub(crate) mod oracle;
pub(crate) mod variants;

use container::{HEADER_LEN, Kind};
use runtime::internal::Overrides;

use crate::{MatchKind, Matcher, Replacement};

/// Checks searching against the oracle, for one choice of options: with every table and kernel, or `only` one
/// of each. With `row_lens` it checks the calls for rows of those lengths, and else every way of searching.
#[cfg_attr(not(fuzzing), expect(unreachable_pub))]
pub fn check_search(
    words: &[Vec<u8>],
    text: &[u8],
    choice: u8,
    only: Option<usize>,
    row_lens: Option<&[usize]>,
) {
    let (exceptions, words) = words.split_at(usize::from(choice / 144).min(words.len()));
    let options = variants::combination(choice.into(), exceptions);
    // The oracle does not know that 30 marks end a segment, and knows only some scripts.
    let is_known = |text: &[u8]| {
        let mut runs = text.split(u8::is_ascii);
        (!options.mapping.normalizes() || runs.all(|run| run.len() <= 40))
            && (!options.script_boundaries || text.iter().all(|&byte| byte < 0xE0))
    };
    let is_word =
        |word: &Vec<u8>| is_known(word) && !mapping::map(word, options.mapping).0.is_empty();
    if is_known(text) && words.iter().chain(exceptions).all(is_word) {
        let checker = check::Checker::chosen(words, options, only);
        checker.in_rows(text, row_lens.unwrap_or(&[5, 0, 70, 1, 13, 2, 64]));
        if row_lens.is_none() {
            checker.in_memory(text);
            checker.other_ways(text);
        }
    }
}

/// The payload of a saved matcher, for one choice of options and tables.
#[cfg_attr(not(fuzzing), expect(unreachable_pub))]
pub fn payload(words: &[Vec<u8>], choice: u8) -> Vec<u8> {
    let (tunings, choice) = (variants::tunings(), usize::from(choice));
    let exceptions = &words[..usize::from(choice % 4 == 3).min(words.len())];
    let mut options = variants::combination(choice / tunings.len() * 29, exceptions);
    options.mapping.ignore_accents &= words.iter().all(|word| word.is_ascii());
    options.mapping.iupac = words
        .concat()
        .iter()
        .all(|&byte| input::is_nucleotide(byte));
    variants::build(words, options, &tunings[choice % tunings.len()])[HEADER_LEN..].to_vec()
}

/// Checks that `payload`, under a right checksum, is refused or else searches within the text.
#[cfg_attr(not(fuzzing), expect(unreachable_pub))]
pub fn check_forged(payload: &[u8], text: &[u8]) {
    let file = bytes::Bytes::from(container::to_bytes(Kind::Matcher, &[payload]));
    // As planned, by the trie, and by the automata.
    for (block_len, steps_per_byte) in [(None, None), (Some(30), Some(100)), (Some(600), Some(0))] {
        let overrides = Overrides {
            cpu: None,
            block_len,
            steps_per_byte,
        };
        let Ok(matcher) = Matcher::from_file(file.clone(), overrides) else {
            return;
        };
        for &kind in MatchKind::ALL {
            for found in (matcher.find_iter(text, kind)).chain(matcher.find_anchored(text, 0, kind))
            {
                assert!(found.start() <= found.end() && found.end() <= text.len());
                assert!(matcher.word(found.id()).is_some());
            }
            matcher.replace_all(text, kind, Replacement::label());
            (matcher.replace_reader(text, std::io::sink(), kind, Replacement::label())).unwrap();
        }
        let (rows, kind) = (Vec::from_iter(text.chunks(7)), MatchKind::Overlapping);
        matcher.find_all_many(&rows, kind, |row, found| {
            assert!(found.start() <= found.end() && found.end() <= rows[row].len());
        });
        matcher.replace_many(&rows, kind, Replacement::label(), |_, _| {});
        assert!(matcher.ends(text).all(|end| end <= text.len()));
        std::hint::black_box(matcher.is_match(text));
    }
}
