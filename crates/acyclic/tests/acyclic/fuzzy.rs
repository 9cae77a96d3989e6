//! Fuzzy search and completion against the textbook edit distance.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use acyclic::{Query, WordMap, WordSet};
use quickcheck::{Gen, QuickCheck};

use crate::lists::{Lists, Word};

#[derive(Clone, Copy, Debug, Default)]
struct Options {
    transpositions: bool,
    prefix: bool,
    ignore_case: bool,
}

fn edit_distance(word: &[u8], query: &[u8], options: Options) -> usize {
    let units = |word: &[u8]| {
        let mut units = Vec::new();
        for chunk in word.utf8_chunks() {
            // On the letters of these tests, that is the simple folding.
            let valid = if options.ignore_case {
                chunk.valid().to_lowercase()
            } else {
                chunk.valid().into()
            };
            units.extend(valid.chars().map(Ok));
            units.extend(chunk.invalid().iter().copied().map(Err));
        }
        units
    };
    let (a, b) = (units(word), units(query));
    let mut table = vec![vec![0; b.len() + 1]; a.len() + 1];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            table[i][j] = match i.min(j) {
                0 => i.max(j),
                _ => (table[i - 1][j].min(table[i][j - 1]) + 1)
                    .min(table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1])),
            };
            if options.transpositions
                && i.min(j) > 1
                && (a[i - 1], a[i - 2]) == (b[j - 2], b[j - 1])
            {
                table[i][j] = table[i][j].min(table[i - 2][j - 2] + 1);
            }
        }
    }
    let rows = if options.prefix {
        &table[..]
    } else {
        &table[a.len()..]
    };
    rows.iter().map(|row| row[b.len()]).min().unwrap()
}

fn check(words: &[Word], queries: &[Word]) {
    let entries: BTreeMap<_, _> = words
        .iter()
        .cloned()
        .zip((0..).map(|index| index * 7 % 5))
        .collect();
    let (set, map) = (
        WordSet::new(words).unwrap(),
        WordMap::new(entries.clone()).unwrap(),
    );
    for (word, bits) in queries
        .iter()
        .flat_map(|word| (0..8).map(move |bits| (word, bits)))
    {
        let options = Options {
            transpositions: bits & 1 != 0,
            prefix: bits & 2 != 0,
            ignore_case: bits & 4 != 0,
        };
        let all = Vec::from_iter(
            entries
                .iter()
                .map(|(own, &value)| (own.clone(), value, edit_distance(own, word, options))),
        );
        for limit in [0, 1, 2, usize::MAX] {
            let query = Query::new(word).distance(limit).prefix(options.prefix);
            let query = query
                .transpositions(options.transpositions)
                .ignore_case(options.ignore_case);
            let mut near = Vec::from_iter(all.iter().filter(|own| own.2 <= limit).cloned());
            let words = |near: &[(Word, u64, usize)]| {
                Vec::from_iter(near.iter().map(|own| (own.0.clone(), own.2)))
            };
            if bits == 0 {
                assert_eq!(
                    Vec::from_iter(set.fuzzy(word, limit)),
                    words(&near),
                    "{query:?}"
                );
            }
            near.sort_by_key(|&(_, _, distance)| distance);
            assert_eq!(
                Vec::from_iter(set.fuzzy_with(&query)),
                words(&near),
                "{query:?}"
            );
            assert_eq!(Vec::from_iter(map.fuzzy_with(&query)), near, "{query:?}");
            if options.prefix {
                near.sort_by_key(|&(_, value, distance)| (distance, Reverse(value)));
                assert_eq!(
                    Vec::from_iter(map.complete_with(&query.prefix(false))),
                    near
                );
            }
        }
    }
}

#[test]
fn every_short_word_against_every_other() {
    let mut words = vec![Word::new()];
    for index in 0..1 + 3 + 9 + 27 {
        words.extend(["a", "ж", "Ж"].map(|letter| [&words[index], letter.as_bytes()].concat()));
    }
    check(&words, &words);
}

#[test]
fn random_lists_in_several_scripts() {
    let property = |Lists(words, queries)| check(&words, &queries);
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 1))
        .tests(150)
        .quickcheck(property as fn(Lists));
}
