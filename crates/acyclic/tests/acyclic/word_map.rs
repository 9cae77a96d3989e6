//! `WordMap` against a `BTreeMap`.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use acyclic::{Error, FileError, Value, WordMap, WordSet};
use automata::container;
use quickcheck::{Gen, QuickCheck};

use crate::lists::{Lists, Word, sealed};

/// Values for a word and its rank. Between them they get each layout.
const SORTS: [fn(&[u8], u64) -> u64; 6] = [
    |_, _| u64::MAX,
    |word, _| word.last().map_or(0, |&byte| u64::from(byte % 3) << 40),
    |_, rank| (u64::from(rank % 7 == 0) * (rank % 23)) << 58,
    |_, rank| rank * 1000 + rank % 3,
    |_, rank| rank.wrapping_mul(0x9E37_79B9_7F4A_7C15),
    |_, rank| 5_000_000 / (1 + rank * 7919 % 1009),
];

fn entries(words: &[Word], sort: fn(&[u8], u64) -> u64) -> BTreeMap<Word, u64> {
    let set = WordSet::new(words).unwrap();
    (set.iter().zip(0..))
        .map(|(word, rank)| (word.clone(), sort(&word, rank)))
        .collect()
}

fn check(entries: &BTreeMap<Word, u64>, queries: &[Word]) {
    let those = |keeps: &dyn Fn(&Word) -> bool| {
        Vec::from_iter(entries.clone().into_iter().filter(|own| keeps(&own.0)))
    };
    let built = WordMap::new(entries.clone().into_iter().rev()).unwrap();
    let map = WordMap::<u64>::from_bytes(built.to_bytes()).unwrap();
    assert_eq!(
        WordMap::from_sorted(&map).unwrap().to_bytes(),
        built.to_bytes()
    );
    assert_eq!(
        (map.len(), Vec::from_iter(&map)),
        (entries.len(), those(&|_| true))
    );
    let set = WordSet::new(entries.keys()).unwrap().to_bytes();
    assert_eq!(map.to_set().to_bytes(), set);
    assert_eq!(WordSet::from_bytes(map.to_bytes()).unwrap().to_bytes(), set);

    let spelled = |value: u64| value.to_string().repeat(value as usize % 3).into_bytes();
    let of_bytes =
        WordMap::new(entries.iter().map(|(word, &value)| (word, spelled(value)))).unwrap();
    let of_bytes = WordMap::<Vec<u8>>::from_bytes(of_bytes.to_bytes()).unwrap();
    for word in entries.keys().chain(queries) {
        let value = entries.get(word).copied();
        assert_eq!(
            (map.get(word), map.contains(word)),
            (value, value.is_some())
        );
        assert_eq!(of_bytes.get(word), value.map(spelled).as_deref());
    }
    for query in queries.iter().chain([&Word::new()]) {
        assert_eq!(
            Vec::from_iter(map.range::<Word>(query..)),
            those(&|word| word >= query)
        );
        let mut longer = those(&|word| word.starts_with(query));
        assert_eq!(Vec::from_iter(map.with_prefix(query)), longer);
        longer.sort_by_key(|&(_, value)| Reverse(value));
        assert_eq!(Vec::from_iter(map.complete(query)), longer);
    }
    let others = WordSet::new(queries).unwrap().to_dfa().unwrap();
    assert_eq!(
        Vec::from_iter(map.search(&others)),
        those(&|word| queries.contains(word))
    );
}

#[test]
fn random_maps_with_each_sort_of_value() {
    let property = |Lists(words, queries)| {
        SORTS
            .iter()
            .for_each(|&sort| check(&entries(&words, sort), &queries))
    };
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 1))
        .tests(60)
        .quickcheck(property as fn(Lists));
}

fn numerals(count: u32) -> Vec<Word> {
    Vec::from_iter((0..count).map(|number| number.to_string().into_bytes()))
}

#[test]
fn maps_with_several_levels_of_maxima() {
    for count in [32, 33, 1024, 1025, 3000] {
        for sort in SORTS {
            check(
                &entries(&numerals(count), sort),
                &["1", "20", "299", "x"].map(Word::from),
            );
        }
    }
}

#[test]
fn values_that_follow_from_endings_or_ranks_take_almost_no_room() {
    let words = numerals(100_000);
    let size = |sort| WordMap::new(entries(&words, sort)).unwrap().size_in_bytes();
    // The tree of maxima has a node for each 31 words.
    assert!(size(SORTS[1]) < 2_000 && size(|_, rank| 8 * rank) < 16_000);
}

#[test]
fn many_maps_and_sets_are_merged() {
    let property = |Lists(words, others)| {
        let lists = [
            &words[..],
            &words[words.len() / 3..],
            &[&words[..words.len() / 2], &others].concat(),
        ];
        let all = lists.map(|list| entries(list, SORTS[3]));
        let mut union = BTreeMap::<_, Vec<_>>::new();
        all.iter()
            .flatten()
            .for_each(|(word, &value)| union.entry(word.clone()).or_default().push(value));
        let in_all = Vec::from_iter(
            union
                .clone()
                .into_iter()
                .filter(|(_, values)| values.len() == 3),
        );
        let maps = all.map(|own| WordMap::new(own).unwrap());
        let sets = maps.each_ref().map(WordMap::to_set);
        assert!(WordSet::union_of(&sets).eq(union.keys().cloned()));
        assert!(WordSet::intersection_of(&sets).eq(in_all.iter().map(|own| own.0.clone())));
        assert!(WordMap::union_of(&maps, <[u64]>::to_vec).eq(union));
        assert!(WordMap::intersection_of(&maps, <[u64]>::to_vec).eq(in_all));
    };
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 2))
        .tests(60)
        .quickcheck(property as fn(Lists));
    assert_eq!(
        WordSet::union_of([])
            .chain(WordSet::intersection_of([]))
            .count(),
        0
    );
}

#[test]
fn a_word_may_be_repeated_only_with_its_value() {
    let entries = [("b", 1), ("a", 2), ("b", 1), ("b", 3)];
    assert_eq!(WordMap::new(entries[..3].to_vec()).unwrap().len(), 2);
    assert!(matches!(
        WordMap::new(entries),
        Err(Error::ConflictingValues {
            first_index: 0,
            index: 3,
            ..
        })
    ));
    assert!(matches!(
        WordMap::from_sorted(entries),
        Err(Error::OutOfOrder { index: 1, .. })
    ));
}

#[test]
fn a_map_is_a_collection() {
    let map = WordMap::new([("a", 1)]).unwrap();
    assert!(WordMap::<Vec<u8>>::default().is_empty() && !map.is_empty());
    assert!(map != WordMap::new([("a", 2)]).unwrap() && map != WordMap::new([("b", 1)]).unwrap());
    assert_eq!(
        serde_json::from_str::<WordMap>(&serde_json::to_string(&map).unwrap()).unwrap(),
        map
    );
    assert!(matches!(
        WordMap::<Vec<u8>>::from_bytes(map.to_bytes()),
        Err(FileError::WrongKind { .. })
    ));
}

fn fixture<V: Value>(name: &str) -> WordMap<V> {
    WordMap::open(format!(
        "{}/../../fixtures/{name}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

#[test]
fn files_of_format_version_1_open_whole() {
    for (name, sort) in [
        ("map-states-v1.dma", SORTS[1]),
        ("map-ranks-v1.dma", SORTS[3]),
        ("map-indices-v1.dma", SORTS[2]),
    ] {
        assert!(
            fixture::<u64>(name)
                .iter()
                .eq(entries(&numerals(300), sort)),
            "{name}"
        );
    }
    let map = fixture::<Vec<u8>>("map-bytes-v1.dma");
    assert!(map.iter().eq([
        ("tap".into(), &b"verb"[..]),
        ("taps".into(), b""),
        ("top".into(), b"noun")
    ]));
}

#[test]
fn a_forged_file_is_refused_or_at_least_consistent() {
    fn forge<V: Value>(name: &str, query: impl Fn(&WordMap<V>)) {
        let saved = fixture::<V>(name).to_bytes();
        let kind = container::kind_of(&saved).unwrap();
        for at in container::HEADER_LEN..saved.len() {
            assert!(
                WordMap::<V>::from_bytes(sealed(kind, 1, &saved[..at])).is_err(),
                "cut at {at}"
            );
            for flip in [1, 2, 16, 128, 255] {
                let mut changed = saved.clone();
                changed[at] ^= flip;
                if let Ok(map) = WordMap::<V>::from_bytes(sealed(kind, 1, &changed)) {
                    assert!(map.iter().all(|(word, value)| map.get(word) == Some(value)));
                    assert!(map.to_set().iter().eq(map.words()));
                    query(&map);
                }
            }
        }
    }
    for name in [
        "map-states-v1.dma",
        "map-ranks-v1.dma",
        "map-indices-v1.dma",
    ] {
        forge::<u64>(name, |map| assert_eq!(map.complete("").count(), map.len()));
    }
    forge::<Vec<u8>>("map-bytes-v1.dma", |_| ());
}
