//! Every small input, and seeded random ones.

use quickcheck::{Arbitrary, Gen, QuickCheck};

use crate::compile::options::Options;
use crate::testing::check::{Checker, check, check_with};
use crate::testing::mapping::map;
use crate::testing::variants::{EVERY_OPTION, combination};

/// The words over {a, b} of these lengths.
fn binary_words(lengths: std::ops::RangeInclusive<u32>) -> Vec<Vec<u8>> {
    let spell = |len, bits: u32| (0..len).map(|at| b'a' + (bits >> at & 1) as u8).collect();
    (lengths.flat_map(|len| (0..1 << len).map(move |bits| spell(len, bits)))).collect()
}

#[test]
fn every_pair_of_short_words_on_every_short_text() {
    let (words, texts) = (binary_words(1..=3), binary_words(0..=5));
    for first in &words {
        for second in &words {
            let list = [first.clone(), second.clone()];
            let checker = Checker::new(&list, Options::default());
            texts.iter().for_each(|text| checker.in_memory(text));
        }
    }
}

#[test]
fn every_set_of_three_short_words_on_a_text_with_every_factor() {
    let (words, text) = (binary_words(1..=3), binary_words(4..=4).concat());
    for set in (0u32..1 << words.len()).filter(|set| set.count_ones() == 3) {
        let members = (0..words.len()).filter(|index| set >> index & 1 == 1);
        let list = Vec::from_iter(members.map(|index| words[index].clone()));
        Checker::new(&list, Options::default()).in_memory(&text);
    }
}

/// Words over a small alphabet, and a text made of their pieces, so that much nearly matches.
#[derive(Clone, Debug)]
struct Search {
    words: Vec<Vec<u8>>,
    text: Vec<u8>,
}

fn below(source: &mut Gen, limit: usize) -> usize {
    let choices = Vec::from_iter(0..limit);
    *source.choose(&choices).unwrap()
}

impl Arbitrary for Search {
    fn arbitrary(source: &mut Gen) -> Self {
        let letter_count = *source.choose(&[1, 2, 3, 4, 30]).unwrap();
        let letters = Vec::from_iter((0..letter_count).map(|_| u8::arbitrary(source)));
        let random_word = |source: &mut Gen, len| {
            Vec::from_iter((0..len).map(|_| *source.choose(&letters).unwrap()))
        };
        let shortest = *source.choose(&[1, 1, 2, 3, 4, 6, 9, 17, 30]).unwrap();
        let mut words: Vec<Vec<u8>> = Vec::new();
        for _ in 0..*source.choose(&[1, 2, 5, 12, 40]).unwrap() {
            let len = shortest + below(source, 9);
            let mut word = random_word(source, len);
            if let Some(other) = source.choose(&words) {
                let shared = &other[below(source, 2)..];
                let shared = &shared[..below(source, shared.len().min(len) + 1)];
                word[..shared.len()].copy_from_slice(shared);
            }
            words.push(word);
        }
        let mut text = Vec::new();
        for _ in 0..below(source, 60) {
            let word = source.choose(&words).unwrap();
            let len = below(source, word.len());
            match below(source, 4) {
                0 => text.extend(word),
                1 => text.extend(&word[..len]),
                2 => text.extend(&word[len..]),
                _ => text.extend(random_word(source, len)),
            }
        }
        Self { words, text }
    }
}

#[test]
fn random_searches_agree_with_the_oracle_and_the_peer() {
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 1))
        .tests(250)
        .quickcheck((|search: Search| check(&search.words, &search.text)) as fn(Search));
}

/// Few pieces, chosen to fold into each other, to change length, and to make and break characters.
const PIECES: &[&[u8]] = &[
    b"k",
    b"K",
    "\u{212A}".as_bytes(),
    b" ",
    b" ",
    b"-",
    b"_",
    "é".as_bytes(),
    "É".as_bytes(),
    "Ⱥ".as_bytes(),
    "ⱥ".as_bytes(),
    "·".as_bytes(),
    "𐐀".as_bytes(),
    b"\xC3",
    b"\xA9",
    b"\xF8",
    b"\xE2\x84",
];

#[derive(Clone, Debug)]
struct UnicodeSearch(Search, Options<'static>);

impl Arbitrary for UnicodeSearch {
    fn arbitrary(source: &mut Gen) -> Self {
        let mut pieces =
            Vec::from_iter((0..2 + below(source, 4)).map(|_| *source.choose(PIECES).unwrap()));
        pieces.extend([&b"k"[..], b" "]);
        let string = |source: &mut Gen, most: usize| {
            Vec::from_iter(
                (0..=below(source, most)).flat_map(|_| source.choose(&pieces).unwrap().to_vec()),
            )
        };
        let words = (0..=below(source, 12)).map(|_| string(source, 5)).collect();
        let text = string(source, 300);
        Self(
            Search { words, text },
            *source.choose(&EVERY_OPTION[1..]).unwrap(),
        )
    }
}

#[test]
fn random_searches_with_options_agree_with_the_oracle() {
    let property =
        |UnicodeSearch(search, options)| check_with(&search.words, &search.text, options);
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 4))
        .tests(400)
        .quickcheck(property as fn(UnicodeSearch));
}

/// Pieces that compose, change places, vanish, become several, or are white space.
const WRITING: &[&str] = &[
    "e",
    "E",
    "é",
    "É",
    "ệ",
    "\u{301}",
    "\u{302}",
    "\u{323}",
    "\u{344}",
    "\u{345}",
    "f",
    "i",
    "ﬁ",
    "İ",
    "ı",
    "½",
    "1",
    "²",
    "=",
    "\u{338}",
    "¨",
    " ",
    "\n",
    "\u{A0}",
    "\u{3000}",
    "-",
    "·",
    "日",
    "か",
    "\u{3099}",
    "ｶ",
    "ﾞ",
    "ก",
    "\u{E38}",
    "\u{E48}",
    "\u{1112}",
    "\u{1161}",
    "\u{11AB}",
    "하",
    "\u{958}",
    "\u{94D}",
    "Я",
    "\u{212A}",
    "🙂",
    "\u{200D}",
    "sea otter",
];

#[test]
fn random_searches_with_each_combination_of_options_agree_with_the_oracle() {
    let rounds = std::env::var("DICTOMATA_ROUNDS").map_or(2, |own| own.parse().unwrap());
    for number in 0..144 * rounds {
        let mut rng = fastrand::Rng::with_seed(number as u64);
        let pieces = (0..rng.usize(2..7)).map(|_| rng.choice(WRITING).unwrap().as_bytes());
        let mut pieces = Vec::from_iter(pieces);
        pieces.extend(
            [&b"e"[..], b" ", b"\xCC"]
                .iter()
                .take(2 + usize::from(number % 7 == 0)),
        );
        let mut string = |most: usize| {
            let parts = (0..rng.usize(1..=most)).map(|_| *rng.choice(&pieces).unwrap());
            Vec::from_iter(parts).concat()
        };
        let mapping = combination(number, &[]).mapping;
        let mut list = |count, most| {
            let words = (0..count).map(|_| string(most));
            Vec::from_iter(words.filter(|word| !map(word, mapping).0.is_empty()))
        };
        let (words, exceptions) = (list(1 + number % 11, 4), list(number / 144 % 2 * 4, 5));
        check_with(&words, &string(200), combination(number, &exceptions));
    }
}
