//! `MatcherBuilder::both_strands`.

use dictomata::{BuildError, Match, MatchKind, Matcher, Strand, WordId};
use fastrand::Rng;

use crate::readers::random;

fn reverse_complement(word: &[u8]) -> Vec<u8> {
    let pair = |base: &u8| b"TGCA"["ACGT".find(char::from(*base)).unwrap()];
    word.iter().rev().map(pair).collect()
}

#[test]
fn matches_are_those_of_each_word_followed_by_its_reverse_complement() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..300 {
        let words = Vec::from_iter((0..4).map(|_| random(&mut rng, b"ACGT", 1..4)));
        let text = random(&mut rng, b"ACGT", 0..60);
        let plain = Matcher::new(
            words
                .iter()
                .flat_map(|word| [word.clone(), reverse_complement(word)]),
        )
        .unwrap();
        let built = Matcher::builder().both_strands(true).build(&words).unwrap();
        let both = Matcher::from_bytes(built.to_bytes()).unwrap();
        for &kind in MatchKind::ALL {
            let expected = plain.find_iter(&text, kind).map(|found| {
                assert_eq!(found.strand(), Strand::Forward);
                let id = found.id().index();
                (
                    found.span(),
                    id / 2,
                    [Strand::Forward, Strand::Reverse][id % 2],
                )
            });
            let seen = both
                .find_iter(&text, kind)
                .map(|found| (found.span(), found.id().index(), found.strand()));
            assert_eq!(Vec::from_iter(seen), Vec::from_iter(expected));
            let streamed = both.find_reader(&text[..], kind).map(Result::unwrap);
            assert!(streamed.eq(built.find_iter(&text, kind).map(Match::from)));
        }
    }
}

#[test]
fn words_and_labels_are_those_of_the_list() {
    let builder = Matcher::builder().both_strands(true);
    let built = builder
        .build_labelled([("AAC", "left"), ("GGU", "right")])
        .unwrap();
    for matcher in [Matcher::from_bytes(built.to_bytes()).unwrap(), built] {
        assert!(matcher.both_strands() && matcher.word_count() == 2);
        assert_eq!(matcher.word(WordId::new(1)), Some(&b"GGU"[..]));
        assert_eq!(matcher.label(WordId::new(1)), Some(&b"right"[..]));
        assert_eq!(matcher.word(WordId::new(2)), None);
    }
    assert!(matches!(
        builder.build(["AC", "AxG"]),
        Err(BuildError::NotNucleotide {
            index: 1,
            byte: b'x',
            ..
        })
    ));
    assert!(matches!(
        builder.build(["AC", ""]),
        Err(BuildError::EmptyWord { index: 1, .. })
    ));
}
