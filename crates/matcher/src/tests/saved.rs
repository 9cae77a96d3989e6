//! Saving, opening, and files that are damaged or forged.

use automata::container::{self, HEADER_LEN, Kind};

use super::cases::list;
use crate::testing::variants::tunings;
use crate::testing::{check_forged, payload};
use crate::{FileError, Matcher};

const WORDS: &[&str] = &["he", "she", "hers", "HE", "shepherdess"];
const TEXT: &str = "she ushers thſ shepherdess";

#[test]
fn a_file_opens_to_the_same_matcher() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("words.dma");
    let matcher = Matcher::new(WORDS).unwrap();
    matcher.save(&path).unwrap();
    let saved = std::fs::read(&path).unwrap();
    assert_eq!(saved.len(), matcher.size_in_bytes());
    assert_eq!(saved, Matcher::new(WORDS).unwrap().to_bytes());
    assert_eq!(Matcher::open(&path).unwrap().to_bytes(), saved);
}

#[test]
fn bytes_need_no_alignment() {
    let saved = [vec![0], Matcher::new(WORDS).unwrap().to_bytes()].concat();
    let matcher = Matcher::from_bytes(bytes::Bytes::from(saved).slice(1..)).unwrap();
    assert!(matcher.ends("ushers").eq([4, 6]));
}

#[test]
fn a_cut_payload_is_refused_even_under_a_right_checksum() {
    let saved = Matcher::new(WORDS).unwrap().to_bytes();
    for end in HEADER_LEN..saved.len() {
        let forged = container::to_bytes(Kind::Matcher, &[&saved[HEADER_LEN..end]]);
        assert!(Matcher::from_bytes(forged).is_err(), "cut at {end}");
    }
}

#[test]
fn a_forged_file_is_refused_or_searches_within_the_text() {
    let text = format!("{TEXT} gatcaggc").repeat(3);
    // Each row of tables, with the options in turn, and then words with IUPAC codes.
    for row in 0..=tunings().len() {
        let words = if row < tunings().len() {
            WORDS
        } else {
            &["shy", "hnrs"]
        };
        let choice = (row * (tunings().len() + 1)) as u8;
        let payload = payload(&list(words), choice);
        // Most of a file is long tables in which one entry is as good as another.
        let is_plain = |at: usize| {
            payload[at.saturating_sub(2)..=at]
                .iter()
                .all(|&byte| byte == payload[at])
        };
        for at in (0..payload.len()).filter(|&at| at < 600 || at % 13 == 0 || !is_plain(at)) {
            let mut changed = payload.clone();
            changed[at] ^= 1 << (at % 7 + at / 7 % 2);
            check_forged(&changed, text.as_bytes());
        }
    }
}

#[test]
fn every_cut_and_every_changed_byte_is_refused() {
    let saved = Matcher::new(WORDS).unwrap().to_bytes();
    for at in 0..saved.len() {
        let error = Matcher::from_bytes(saved[..at].to_vec()).unwrap_err();
        assert!(
            at < 8 || matches!(error, FileError::Truncated { .. }),
            "cut at {at}: {error}"
        );
        for flip in (1..=u8::MAX).filter(|&flip| at < 64 || flip == 1 << (at % 8)) {
            let mut changed = saved.clone();
            changed[at] ^= flip;
            let error = Matcher::from_bytes(changed).unwrap_err();
            assert!(
                at < 24 || matches!(error, FileError::Checksum),
                "byte {at}: {error}"
            );
        }
    }
    let error = Matcher::from_bytes(container::to_bytes(Kind::Dfa, &[])).unwrap_err();
    assert!(matches!(error, FileError::WrongKind { .. }), "{error}");
}

fn fixture(name: &str) -> Matcher {
    Matcher::open(format!(
        "{}/../../fixtures/{name}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

#[test]
fn files_of_format_version_1_open_whole() {
    // Only a package has this file, and a package has no fixtures.
    if std::path::Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.cargo_vcs_info.json")).exists() {
        return;
    }
    let (words, text) = (["he", "she", "hers", "he", "shepherdess"], TEXT.repeat(9));
    let builder = Matcher::builder()
        .case(crate::Case::Unicode)
        .whole_words(true);
    let labelled = builder.build_labelled([("Zoë", "person"), ("OSLO", "place")]);
    for (name, fresh, text) in [
        ("matcher-v1.dma", Matcher::new(words), text),
        (
            "matcher-options-v1.dma",
            labelled,
            "ZOË, Czechoslovakia, oslo. ".repeat(9),
        ),
    ] {
        let (saved, fresh) = (fixture(name), fresh.unwrap());
        assert_eq!(
            (saved.case(), saved.whole_words()),
            (fresh.case(), fresh.whole_words())
        );
        for id in (0..6).map(crate::WordId::new) {
            assert_eq!(
                (saved.word(id), saved.label(id)),
                (fresh.word(id), fresh.label(id))
            );
        }
        assert!(saved.is_match(&text), "{name}");
        assert!(saved.to_bytes() == fresh.to_bytes(), "{name}");
    }
}
