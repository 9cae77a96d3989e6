//! Forged matchers, past the checksum.
//!
//! The input is a byte that chooses a sound matcher, then changes to make to it: three bytes of offset
//! and a new byte each. Whole files from nothing would rarely pass the first check.
#![no_main]

mod version_1;

use std::sync::LazyLock;

use automata::container::{self, HEADER_LEN, Kind};
use dictomata::Matcher;
use dictomata::testing::{check_forged, payload};

/// Payloads with their format versions: each table with several options, and the fixtures.
static PAYLOADS: LazyLock<Vec<(u32, Vec<u8>)>> = LazyLock::new(|| {
    let words = ["he", "she", "hers", "HE", "shepherdess", "é k"].map(Vec::from);
    let primers = ["GAYTAGGCW", "ACGT", "NNRYNNACGTNN"].map(Vec::from);
    let built = (0..63)
        .map(|choice| payload(&words, choice))
        .chain((0..7).map(|choice| payload(&primers, choice)));
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../fixtures");
    let mut files = Vec::from_iter(
        (std::fs::read_dir(folder).unwrap())
            .map(|entry| std::fs::read(entry.unwrap().path()).unwrap())
            .filter(|file| matches!(container::kind_of(file), Ok(Kind::Matcher))),
    );
    files.sort();
    let saved = files.iter().map(|file| {
        let version = container::version_of(file).unwrap();
        (version, file[HEADER_LEN..].to_vec())
    });
    (built.map(|own| (Kind::Matcher.version(), own)))
        .chain(saved)
        .collect()
});

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&choice, changes)) = data.split_first() else {
        return;
    };
    let (version, mut payload) = PAYLOADS[usize::from(choice) % PAYLOADS.len()].clone();
    for &[low, middle, high, byte] in changes.as_chunks().0 {
        let at = u32::from_le_bytes([low, middle, high, 0]) as usize % payload.len();
        payload[at] = byte;
    }
    if version == 1 {
        let file = version_1::as_version_1(container::to_bytes(Kind::Matcher, &[&payload]));
        let Ok(upgraded) = Matcher::from_bytes(file) else {
            return;
        };
        payload = upgraded.to_bytes().split_off(HEADER_LEN);
    }
    let sample = "she ushers thſ shepherdess É \u{212A} GATTAGGCAACGTAA 東京 ";
    check_forged(&payload, &[sample.repeat(4).as_bytes(), changes].concat());
});
