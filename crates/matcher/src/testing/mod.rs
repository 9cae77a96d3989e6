//! What the tests and the fuzz targets share. No ordinary build has it.

pub(crate) mod check;
pub(crate) mod oracle;
pub(crate) mod variants;

use container::{HEADER_LEN, Kind};
use runtime::internal::Overrides;

use crate::{MatchKind, Matcher, Replacement};

/// Checks every table, kernel and way of searching against the oracle, for one choice of options.
#[cfg_attr(not(fuzzing), expect(unreachable_pub))]
pub fn check_search(words: &[Vec<u8>], text: &[u8], choice: u8) {
    let options = variants::EVERY_OPTION[usize::from(choice) % variants::EVERY_OPTION.len()];
    check::check_with(words, text, options);
}

/// The payload of a saved matcher, for one choice of options and tables.
#[cfg_attr(not(fuzzing), expect(unreachable_pub))]
pub fn payload(words: &[Vec<u8>], choice: u8) -> Vec<u8> {
    let (options, tunings, choice) = (
        variants::EVERY_OPTION,
        variants::tunings(),
        usize::from(choice),
    );
    let tuning = &tunings[choice / options.len() % tunings.len()];
    variants::build(words, options[choice % options.len()], tuning)[HEADER_LEN..].to_vec()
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
                assert!(found.start() < found.end() && found.end() <= text.len());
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
