//! Words with IUPAC codes.

use crate::testing::check::check_with;
use crate::testing::variants::combination;
use crate::{BuildError, MatchKind, Matcher, Strand};

#[test]
fn a_code_matches_its_bases_on_both_strands() {
    let matcher = Matcher::builder()
        .iupac(true)
        .both_strands(true)
        .build(["GAYTAGGCW"])
        .unwrap();
    let find = |text| {
        matcher
            .find(text, MatchKind::Overlapping)
            .map(|own| (own.span(), own.strand()))
    };
    assert_eq!(find("TTGACTAGGCATT"), Some((2..11, Strand::Forward)));
    assert_eq!(find("UUGAUUAGGCUUU"), Some((2..11, Strand::Forward)));
    assert_eq!(find("AATGCCTAGTCAA"), Some((2..11, Strand::Reverse)));
    assert_eq!(
        ["GANTAGGCA", "GAYTAGGCW", "gactaggca"].map(find),
        [None, None, None]
    );
    let error = Matcher::builder()
        .iupac(true)
        .build(["A", "AXA"])
        .unwrap_err();
    assert_eq!(
        error,
        BuildError::NotNucleotide {
            index: 1,
            byte: b'X'
        }
    );
}

#[test]
fn many_ns_are_not_spelled_out() {
    let word = format!("ACGT{}TGCA", "N".repeat(40));
    let matcher = Matcher::builder().iupac(true).build([word]).unwrap();
    assert!(matcher.size_in_bytes() < 20_000);
    assert!(
        matcher
            .ends(&format!("AACGT{}TGCAA", "GATC".repeat(10)))
            .eq([49])
    );
}

#[test]
fn random_words_with_codes_agree_with_the_oracle() {
    for seed in 0..72 {
        let mut rng = fastrand::Rng::with_seed(seed as u64);
        let mut string = |letters: &[u8], most: usize| {
            Vec::from_iter((0..rng.usize(1..=most)).map(|_| *rng.choice(letters).unwrap()))
        };
        let codes = [&b"ACGTURYSWKMBDHVNNNNNan-"[..], b"AATNNW", b"NNNNNNNNAt"][seed % 3];
        let words =
            Vec::from_iter((0..1 + seed % 9).map(|_| string(codes, [3, 7, 30][seed / 3 % 3])));
        let exceptions = Vec::from_iter((0..seed % 4 / 3 * 2).map(|_| string(codes, 8)));
        let text = string([&b"ACGTUACGTatN- "[..], b"AAAATTU"][seed % 2], 300);
        let mut options = combination(seed * 7, &exceptions);
        options.mapping.iupac = true;
        options.whole_words &= seed % 5 == 0;
        check_with(&words, &text, options);
    }
}
