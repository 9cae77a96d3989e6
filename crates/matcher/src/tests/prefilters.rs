//! Lists and texts that reach each prefilter, and each change of plan, without being forced.

use fastrand::Rng;

use super::cases::list;
use crate::testing::check::{Checker, check, check_with};
use crate::testing::variants::{EVERY_OPTION, options};
use crate::{Case, Matcher};

fn plan(words: &[Vec<u8>]) -> String {
    Matcher::new(words).unwrap().plan().to_string()
}

fn string(rng: &mut Rng, alphabet: &[&str], len: usize) -> Vec<u8> {
    Vec::from_iter((0..len).flat_map(|_| rng.choice(alphabet).unwrap().bytes()))
}

#[test]
fn thousands_of_made_up_words_in_made_up_prose() {
    let rng = &mut Rng::with_seed(3);
    let latin = "a be con de ex fu gi ho in ka ly mo ne op pre qu ra st tion un ve wo";
    let mixed = "a é б в го ρ 日 本 語 の に 𐐀 x - 7 ж ы 中 文 を";
    for (syllables, lens, part_of_plan) in [
        (latin, &[3, 4, 6][..], "Bloom filter"),
        (latin, &[9, 12], "grams"),
        (mixed, &[2, 3, 5], "by characters"),
        ("a b c d e f", &[1, 2, 6, 7, 8], "a DFA"),
    ] {
        let syllables = Vec::from_iter(syllables.split(' '));
        let mut word = |lens: &[usize]| {
            let len = *rng.choice(lens).unwrap();
            string(rng, &syllables, len)
        };
        let words = Vec::from_iter((0..2000).map(|_| word(lens)));
        let text = Vec::from_iter((0..300).map(|index| match index % 5 {
            0 => words[index].clone(),
            _ => word(&[1, 2, 3, 5]),
        }));
        assert!(plan(&words).contains(part_of_plan), "{}", plan(&words));
        check(&words, &text.join(&b' '));
    }
}

/// Every length of word gives the grams another length, stride and offset.
#[test]
fn grams_of_many_shapes_find_a_word_at_every_offset() {
    let (rng, mut shapes) = (&mut Rng::with_seed(4), Vec::new());
    for alphabet in ["A C G T", "0 1 2 3 4 5 6 7 8 9 a b c d e f"] {
        let alphabet = Vec::from_iter(alphabet.split(' '));
        for (count, len) in [3, 4, 5, 6, 8, 9, 11, 14, 17, 24, 40].map(|len| (200 + 20 * len, len))
        {
            let words = Vec::from_iter((0..count).map(|_| string(rng, &alphabet, len)));
            // An odd spacing meets every offset into a vector.
            let gap = " ".repeat(1 + len % 2).into_bytes();
            Checker::new(&words, EVERY_OPTION[0]).in_memory(&words[..130].join(&gap[..]));
            let plan = plan(&words);
            shapes.extend(
                plan.lines()
                    .find(|line| line.starts_with("grams"))
                    .map(String::from),
            );
        }
    }
    shapes.sort();
    shapes.dedup();
    assert!(shapes.len() >= 8, "{shapes:?}");
}

#[test]
fn words_that_begin_alike_are_told_apart_by_what_follows() {
    let url = |scheme: &str, number: u32| {
        let host = number.wrapping_mul(0x9E37_79B9) % 400;
        format!("{scheme}{host}.example/{number}").into_bytes()
    };
    let schemes = ["https://", "http://", "ftp://"];
    let listed = Vec::from_iter((0..1200).map(|number| url(schemes[number as usize % 2], number)));
    let text = (0..90).map(|number| url(schemes[number as usize % 3], 17 * number));
    let text = Vec::from_iter(text).join(&b' ');
    assert!(
        plan(&listed).contains("up to 16 bytes"),
        "{}",
        plan(&listed)
    );
    check(&listed, &text);

    // Where most are much longer than the shortest, the filter goes by several lengths.
    let longer =
        |(index, url): (usize, &Vec<u8>)| [url, &b"/a/longer/path"[..index.min(70) / 5]].concat();
    let graded = Vec::from_iter(listed.iter().enumerate().map(longer));
    assert!(plan(&graded).contains("up to 3"), "{}", plan(&graded));
    check(&graded, &[&text[..400], &graded[..80].join(&b' ')].concat());

    let others = (0..300).map(|number| format!("http{number:03}.example/a/page").into_bytes());
    let mixed = Vec::from_iter(
        listed
            .into_iter()
            .chain(others)
            .chain(list(&["http", "gopher://hi"])),
    );
    check(
        &mixed,
        &[&text[..300], b" http299.example/a/page gopher://hi"].concat(),
    );
}

#[test]
fn a_lexicon_gets_an_acceptor_for_its_words_of_one_character() {
    let (rng, all) = (
        &mut Rng::with_seed(9),
        Vec::from_iter(('一'..'侀').map(String::from)),
    );
    let characters = Vec::from_iter(all.iter().map(String::as_str));
    let mut words = list(&characters[..200]);
    words.extend((0..3000).map(|_| string(rng, &characters, 2)));
    assert!(plan(&words).contains("acceptor"), "{}", plan(&words));
    let checker = Checker::new(&words, EVERY_OPTION[0]);
    for (start, len) in [(0, 1), (0, 30), (200, 2), (200, 30), (190, 25)] {
        checker.in_memory(&string(rng, &characters[start..], len));
    }
}

#[test]
fn a_phrase_among_single_words_goes_to_the_probes() {
    let (rng, letters) = (
        &mut Rng::with_seed(8),
        Vec::from_iter("e t a o i n s r h l".split(' ')),
    );
    let mut words = Vec::from_iter((0..20_000).map(|_| string(rng, &letters, 5)));
    assert!(
        plan(&words).contains("runs: of 5") && !plan(&words).contains("probes:"),
        "{}",
        plan(&words)
    );
    words.push("sea otter".into());
    let described = plan(&words);
    assert!(
        described.contains("runs: of 5") && described.contains("probes:"),
        "{described}"
    );
    Checker::new(&words, EVERY_OPTION[0]).in_memory(&words[19_900..].join(&b' ').repeat(2));
}

#[test]
fn skipping_to_rare_bytes_loses_no_spelling_at_any_distance() {
    let words = list(&["kelvinZ", "sunsetZ", "a mask, a QZ"]);
    for case in [Case::Sensitive, Case::Ascii, Case::Unicode] {
        let matcher = Matcher::builder().case(case).build(&words).unwrap();
        assert!(
            matcher.plan().to_string().contains("rare bytes"),
            "{case:?}"
        );
        let spellings = [
            "kelvinZ",
            "\u{212A}ELVINz",
            "ſunſetZ",
            "A maſ\u{212A}, a qz",
            "Z",
            "a mask, a QZ",
        ];
        let gaps = [2047, 2048, 2049, 8191, 0, 1, 8192, 8500]
            .into_iter()
            .cycle();
        let text = spellings.iter().cycle().zip(gaps).take(24);
        let text: String = text
            .map(|(word, gap)| "é".repeat(gap % 3) + &".".repeat(gap) + word)
            .collect();
        check_with(&words, text.as_bytes(), options(case, false));
    }
}

#[test]
fn a_text_that_changes_its_nature_changes_no_match() {
    let (words, rng) = (
        list(&["ab", "abba", "baaab", "bbbbbbbbbbab"]),
        &mut Rng::with_seed(5),
    );
    let mut text = Vec::new();
    for alphabet in [
        &["a", "b"][..],
        &["x"],
        &["x", "x", "x", "x", "a", "b"],
        &["b"],
        &["a", "b"],
    ] {
        text.extend(string(rng, alphabet, 12_000));
    }
    Checker::new(&words, EVERY_OPTION[0]).in_memory(&text);
}

#[test]
fn only_lists_that_a_text_can_make_slow_need_automata() {
    let rng = &mut Rng::with_seed(6);
    let mut words = Vec::from_iter((0..300).map(|_| string(rng, &["A", "C", "G", "T"], 5000)));
    assert!(plan(&words).contains("forward automaton: not needed"));
    words.push([&b"AC".repeat(2500)[..], b"G"].concat());
    assert!(plan(&words).contains("forward automaton: a double array"));
    assert!(plan(&words).contains("reverse automaton: not needed"));
    words.extend((1..=20).map(|len| b"T".repeat(10 + len)));
    assert!(plan(&words).contains("reverse automaton: a double array"));
}

/// With no automaton to take over, the trie's budget must suffice for the worst text.
#[test]
fn the_deepest_trie_without_an_automaton_finds_every_match() {
    let rng = &mut Rng::with_seed(7);
    let mut words = Vec::from_iter((0..60_000).map(|_| string(rng, &["x", "y", "z", "w"], 12)));
    words.extend((9..=64).map(|len| b"a".repeat(len)));
    words.push([&b"b".repeat(8)[..], &string(rng, &["x", "y"], 3000)].concat());
    let matcher = Matcher::new(&words).unwrap();
    assert!(
        matcher
            .plan()
            .to_string()
            .contains("forward automaton: not needed")
    );
    let text = "a".repeat(5000) + &"b".repeat(20_000) + &"a".repeat(9);
    let expected: usize = (9..=64).map(|len| 5000 + 1 - len).sum();
    assert_eq!(
        matcher
            .find_iter(&text, crate::MatchKind::Overlapping)
            .count(),
        expected + 1
    );
}
