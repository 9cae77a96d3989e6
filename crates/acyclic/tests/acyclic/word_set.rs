//! `WordSet` against a `BTreeSet`.

use std::collections::BTreeSet;
use std::ops::Bound::{Excluded, Included, Unbounded};
use std::ops::RangeBounds;

use acyclic::{Error, WordSet};
use automata::container::{self, Kind};
use automata::{Alphabet, Dfa, StateId};
use quickcheck::{Gen, QuickCheck};

use crate::lists::{Lists, Word, sealed};

fn check(words: &[Word], queries: &[Word]) {
    let sorted = Vec::from_iter(BTreeSet::from_iter(words.iter().cloned()));
    let those = |keeps: &dyn Fn(&Word) -> bool| {
        Vec::from_iter(sorted.iter().filter(|word| keeps(word)).cloned())
    };
    let built = WordSet::new(words).unwrap();
    let set = WordSet::from_bytes(built.to_bytes()).unwrap();
    assert_eq!(
        (built.word_count(), set.word_count()),
        (sorted.len(), sorted.len())
    );
    assert_eq!(Vec::from_iter(&set), sorted);
    assert_eq!(set.word(sorted.len()), None);

    let (trie, dfa) = (acyclic::trie(words).unwrap(), set.to_dfa().unwrap());
    assert!(dfa.is_isomorphic(&trie.minimize()));
    assert_eq!(
        (set.state_count(), set.transition_count()),
        (dfa.state_count(), dfa.transition_count())
    );
    assert_eq!(
        WordSet::from_dfa(&trie).unwrap().to_bytes(),
        built.to_bytes()
    );
    assert_eq!(
        WordSet::from_sorted(&sorted).unwrap().to_bytes(),
        built.to_bytes()
    );

    for (rank, word) in sorted.iter().enumerate() {
        assert_eq!(
            (set.rank(word), set.word(rank).as_ref()),
            (Some(rank), Some(word))
        );
    }
    for (query, other) in queries.iter().zip(queries.iter().cycle().skip(3)) {
        assert_eq!(set.contains(query), sorted.contains(query));
        assert_eq!(set.rank(query), sorted.binary_search(query).ok());
        assert_eq!(
            Vec::from_iter(set.with_prefix(query)),
            those(&|word| word.starts_with(query))
        );
        let prefixes = those(&|word| query.starts_with(word));
        assert_eq!(Vec::from_iter(set.prefixes_of(query)), prefixes);
        assert_eq!(
            set.longest_prefix_of(query),
            prefixes.last().map(Vec::as_slice)
        );
        for range in [
            (Included(query), Excluded(other)),
            (Excluded(query), Included(other)),
            (Unbounded, Included(query)),
            (Included(query), Unbounded),
        ] {
            assert_eq!(
                Vec::from_iter(set.range::<Word>(range)),
                those(&|word| RangeBounds::<Word>::contains(&range, word))
            );
        }
    }

    let (other, union) = (
        WordSet::new(queries).unwrap(),
        BTreeSet::from_iter([words, queries].concat()),
    );
    assert_eq!(
        set == other,
        BTreeSet::from_iter(queries).into_iter().eq(&sorted)
    );
    assert!(
        set.search(&other.to_dfa().unwrap())
            .eq(those(&|word| queries.contains(word)))
    );
    assert!(set.union(&other).unwrap().iter().eq(union));
    assert_eq!(
        Vec::from_iter(&set.intersection(&other).unwrap()),
        those(&|word| queries.contains(word))
    );
    assert_eq!(
        Vec::from_iter(&set.difference(&other).unwrap()),
        those(&|word| !queries.contains(word))
    );
}

#[test]
fn every_set_of_short_words() {
    let list = |words: &str| Vec::from_iter(words.split(' ').map(Word::from));
    let (words, queries) = (
        list(" b d bb bd db dd bdb ddb"),
        list(" a b c d e bb bc bd db bdb bdbb dde"),
    );
    for set in 0..1 << words.len() {
        let members = (0..words.len()).filter(|index| set >> index & 1 == 1);
        check(
            &Vec::from_iter(members.map(|index| words[index].clone())),
            &queries,
        );
    }
}

#[test]
fn random_sets_with_characters_and_stray_bytes() {
    let property = |Lists(words, queries)| check(&words, &queries);
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 1))
        .tests(150)
        .quickcheck(property as fn(Lists));
}

#[test]
fn all_256_bytes_as_letters() {
    let words = Vec::from_iter((0..=255u8).flat_map(|byte| [vec![byte], vec![byte, !byte, 255]]));
    check(&words, &[vec![0], vec![255, 0], vec![255, 255]]);
}

#[test]
fn a_long_word_needs_no_deep_stack() {
    let word = vec![b'a'; 300_000];
    let set = WordSet::new([&word]).unwrap();
    assert!(set.fuzzy(&word[1..], 1).eq([(word.clone(), 1)]));
    assert!(
        WordSet::from_dfa(&set.to_dfa().unwrap())
            .unwrap()
            .iter()
            .eq([word])
    );
}

/// Accepts every word of `len` letters over {a, b}.
fn all_words(len: u32) -> Dfa {
    let mut dfa = Dfa::new(Alphabet::from_letters(*b"ab"));
    for source in (0..len).map(StateId::new) {
        let target = dfa.add_state().unwrap();
        for letter in *b"ab" {
            dfa.set_transition(source, letter, target).unwrap();
        }
    }
    dfa.set_final(StateId::new(len), true).unwrap();
    dfa
}

#[test]
fn an_automaton_is_converted_without_listing_its_words() {
    let set = WordSet::from_dfa(&all_words(31)).unwrap();
    assert_eq!(
        (set.word_count(), set.rank([b'b'; 31])),
        (1 << 31, Some((1 << 31) - 1))
    );
    for len in [32, 200] {
        let error = WordSet::from_dfa(&all_words(len)).unwrap_err();
        assert!(
            matches!(error, Error::TooManyWords { limit, .. } if limit == u32::MAX as usize - 1)
        );
    }
    let mut cyclic = all_words(2);
    cyclic
        .set_transition(StateId::new(2), b'a', StateId::new(0))
        .unwrap();
    assert!(matches!(
        WordSet::from_dfa(&cyclic),
        Err(Error::Cyclic { .. })
    ));
    assert!(matches!(
        WordSet::from_sorted(["b", "a"]),
        Err(Error::OutOfOrder { index: 1, .. })
    ));
}

const SAVED_WORDS: [&str; 5] = ["", "tap", "taps", "top", "tops"];

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!(
        "{}/../../fixtures/{name}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

#[test]
fn files_of_each_format_version_open_whole() {
    for name in ["set-v1.dma", "set-v2.dma"] {
        let set = WordSet::from_bytes(fixture(name)).unwrap();
        assert!(set.iter().eq(SAVED_WORDS.map(Word::from)));
        assert_eq!((set.rank("top"), set.state_count()), (Some(3), 5));
    }
}

#[test]
fn a_set_is_a_collection() {
    let set = WordSet::new(SAVED_WORDS).unwrap();
    assert_eq!(
        (set.len(), set.is_empty(), WordSet::default().is_empty()),
        (5, false, true)
    );
    assert_eq!(
        serde_json::from_str::<WordSet>(&serde_json::to_string(&set).unwrap()).unwrap(),
        set
    );
    assert!(serde_json::from_str::<WordSet>("[1, 2]").is_err());
}

#[test]
fn a_changed_file_is_refused_and_a_forged_one_is_at_least_consistent() {
    ["set-v1.dma", "set-v2.dma"]
        .map(fixture)
        .into_iter()
        .for_each(change_and_forge);
}

fn change_and_forge(saved: Vec<u8>) {
    let version = container::version_of(&saved).unwrap();
    let forge = |file: &[u8]| WordSet::from_bytes(sealed(Kind::WordSet, version, file));
    for at in 0..saved.len() {
        assert!(
            WordSet::from_bytes(saved[..at].to_vec()).is_err() && forge(&saved[..at]).is_err(),
            "cut at {at}"
        );
        for flip in 1..=u8::MAX {
            let mut changed = saved.clone();
            changed[at] ^= flip;
            if let Ok(set) = forge(&changed) {
                let (words, dfa) = (Vec::from_iter(&set), set.to_dfa().unwrap());
                assert!(words.is_sorted() && set.fuzzy("", 99).count() == words.len());
                assert!(
                    (words.iter().enumerate())
                        .all(|(rank, word)| set.rank(word) == Some(rank) && dfa.accepts(word))
                );
            }
            assert!(WordSet::from_bytes(changed).is_err(), "byte {at}");
        }
    }
}

#[test]
#[allow(unsafe_code)]
fn an_open_set_outlasts_its_file() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("saved");
    WordSet::new(["cat", "dog"]).unwrap().save(&path).unwrap();
    // SAFETY: the directory is this test's own, and the set is dropped before the write.
    let mapped = unsafe { WordSet::open_mapped(&path) }.unwrap();
    assert!(mapped.iter().eq([b"cat", b"dog"]));
    drop(mapped);

    let read = WordSet::open(&path).unwrap();
    std::fs::write(&path, "").unwrap();
    assert!(read.iter().eq([b"cat", b"dog"]));
}
