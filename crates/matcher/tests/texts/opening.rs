//! `Matcher::open` and `Matcher::open_mapped`.

use std::path::Path;

use dictomata::{MatchKind, Matcher, Strand, WordId};

#[test]
#[allow(unsafe_code)]
fn an_open_matcher_outlasts_its_file() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("saved");
    Matcher::new(["he", "hers"]).unwrap().save(&path).unwrap();
    // SAFETY: the directory is this test's own, and the matcher is dropped before the write.
    let mapped = unsafe { Matcher::open_mapped(&path) }.unwrap();
    assert!(mapped.ends("ushers").eq([4, 6]));
    drop(mapped);

    let read = Matcher::open(&path).unwrap();
    std::fs::write(&path, "").unwrap();
    assert!(read.ends("ushers").eq([4, 6]));
}

#[test]
fn both_strands_in_format_version_1_are_pairs_of_ordinary_words() {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    // Only a package has this file, and a package has no fixtures.
    if package.join(".cargo_vcs_info.json").exists() {
        return;
    }
    let matcher = Matcher::open(package.join("../../fixtures/matcher-strands-v1.dma")).unwrap();
    assert!(!matcher.both_strands() && matcher.word_count() == 4);
    let found = matcher
        .find_iter("gtt", MatchKind::Overlapping)
        .next()
        .unwrap();
    assert_eq!(
        (found.id(), found.strand()),
        (WordId::new(1), Strand::Forward)
    );
    assert_eq!(matcher.word(found.id()), Some(&b"GTT"[..]));
    assert_eq!(
        matcher.label(found.id()),
        Some(&b"left (reverse strand)"[..])
    );
}
