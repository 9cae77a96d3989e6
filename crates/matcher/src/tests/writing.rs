//! Text as people write it: marks, forms, accents, spaces and exceptions. The answers are written out, and
//! the oracle must agree on every table.

use std::ops::Range;
use std::process::Command;

use runtime::internal::{Cache, Cpu, Mapped, Mapping};

use super::cases::list;
use crate::MatchKind::{LeftmostLongest, Overlapping};
use crate::compile::options::Options;
use crate::testing::check::{check_with, fed};
use crate::testing::mapping;
use crate::testing::variants::every_mapping;
use crate::{BuildError, Case, MatchKind, Matcher, MatcherBuilder, Normalization, Replacement};

/// The overlapping matches, as `start..end` with spaces between.
fn spans(builder: &MatcherBuilder, words: &[&str], text: &str) -> String {
    let matcher = Matcher::from_bytes(builder.build(words).unwrap().to_bytes()).unwrap();
    let options = Options {
        mapping: Mapping {
            case: matcher.case(),
            normalization: matcher.normalize(),
            ignore_accents: matcher.ignore_accents(),
            flexible_space: matcher.flexible_space(),
            iupac: false,
        },
        whole_words: matcher.whole_words(),
        word_chars: matcher.word_chars(),
        script_boundaries: matcher.script_boundaries(),
        exceptions: &Vec::from_iter(matcher.except().map(<[u8]>::to_vec)),
        ..Options::default()
    };
    check_with(&list(words), text.as_bytes(), options);
    let all = matcher.find_iter(text, Overlapping);
    Vec::from_iter(all.map(|found| format!("{:?}", found.span()))).join(" ")
}

#[test]
fn marks_and_joiners_are_word_characters_and_superscripts_are_not() {
    let whole = Matcher::builder().whole_words(true);
    assert_eq!(spans(&whole, &["या"], "क्या या"), "13..19");
    assert_eq!(spans(&whole, &["दी"], "हिन्दी"), "");
    assert_eq!(spans(&whole, &["cafe"], "cafe\u{301} cafe"), "7..11");
    assert_eq!(spans(&whole, &["می"], "می\u{200C}روم"), "");
    assert_eq!(
        spans(&whole, &["aspirin"], "aspirin² aspirin2 aspirin‿"),
        "0..7"
    );
}

#[test]
fn word_characters_are_those_of_uts_18() {
    let matcher = Matcher::builder().whole_words(true).build(["\0"]).unwrap();
    for own in char::MIN..=char::MAX {
        let is_boundary = matcher
            .find_anchored(&format!("\0{own}"), 0, Overlapping)
            .count()
            == 1;
        assert_eq!(is_boundary, !mapping::is_word_character(own), "{own:?}");
    }
}

#[test]
fn more_characters_can_be_word_characters() {
    let hosts = Matcher::builder().word_chars(".-");
    assert_eq!(
        spans(&hosts, &["ads.example"], "my-ads.example ads.example"),
        "15..26"
    );
    assert_eq!(
        spans(&Matcher::builder().word_chars("’"), &["don"], "don’t don"),
        "8..11"
    );
}

#[test]
fn scripts_without_spaces_have_a_boundary_at_each_character() {
    let builder = Matcher::builder().script_boundaries(true);
    let (words, text) = (["代购", "ad"], "找代购看ad吧 road");
    assert_eq!(spans(&builder, &words, text), "3..9 12..14");
    let matcher = builder.build(words).unwrap();
    let masked = matcher.replace_str(text, LeftmostLongest, Replacement::mask('*'));
    assert_eq!(masked, "找**看**吧 road");
    // A consonant is not parted from its vowel sign, nor a kana from its voicing mark.
    assert_eq!(spans(&builder, &["ก", "กิ", "น"], "กิน"), "0..6 6..9");
    assert_eq!(
        spans(&builder, &["か", "ad"], "か\u{3099}adか"),
        "6..8 8..11"
    );
    for text in ["ລad", "កad", "ကad", "𠮷ad"] {
        assert!(matcher.is_match(text), "{text}");
    }
    assert!(!matcher.is_match("한ad"));
}

#[test]
fn normalization_goes_both_ways_and_splits_no_character() {
    let [nfc, nfkc] =
        [Normalization::Nfc, Normalization::Nfkc].map(|form| Matcher::builder().normalize(form));
    assert_eq!(spans(&nfc, &["café"], "un cafe\u{301}"), "3..9");
    assert_eq!(spans(&nfc, &["cafe\u{301}", "cafe"], "un café"), "3..8");
    assert_eq!(
        spans(&nfc, &["ệ"], "e\u{302}\u{323} ê\u{323}"),
        "0..5 6..10"
    );
    assert_eq!(
        spans(&nfc, &["한"], "\u{1112}\u{1161}\u{11AB} 하\u{11AB}"),
        "0..9 10..16"
    );
    assert_eq!(spans(&nfc, &["file"], "ﬁle"), "");
    assert_eq!(spans(&nfkc, &["file"], "ﬁle ｆｉｌｅ"), "0..5 6..18");
    assert_eq!(spans(&nfkc, &["f", "ile", "fi"], "ﬁle"), "0..3");
    assert_eq!(spans(&nfkc, &["ガ", "a b"], "ｶﾞa\u{A0}b"), "0..6 6..10");
}

#[test]
fn accents_are_ignored_and_vowel_signs_are_not() {
    let accents = Matcher::builder().ignore_accents(true);
    let both = accents.clone().case(Case::Unicode);
    assert_eq!(spans(&both, &["malaga"], "MÁLAGA"), "0..7");
    assert_eq!(spans(&accents, &["malaga"], "MÁLAGA"), "");
    assert_eq!(spans(&accents, &["cafe"], "cafe\u{301}!"), "0..6");
    assert_eq!(
        spans(&both, &["diyarbakir"], "DİYARBAKIR Diyarbakır"),
        "0..11 12..23"
    );
    assert_eq!(spans(&both, &["οδος", "viet"], "ΌΔΌΣ Việt"), "0..8 9..15");
    assert_eq!(
        spans(&accents, &["كتب", "שלום"], "كَتَبَ שָׁלוֹם"),
        "0..12 13..27"
    );
    assert_eq!(spans(&accents, &["कल", "กน"], "काल कुल กิน กุน"), "");
    assert_eq!(spans(&accents, &["하"], "한"), "");
    let error = accents.build(["a", "\u{301}"]).unwrap_err();
    assert_eq!(error, BuildError::OnlyAccents { index: 1 });
}

#[test]
fn any_run_of_white_space_matches_any_other() {
    let flexible = Matcher::builder().flexible_space(true);
    assert_eq!(spans(&flexible, &["sea otter"], "sea \n otter"), "0..11");
    assert_eq!(
        spans(&flexible, &["sea\t otter"], "sea\u{A0}otter seaotter"),
        "0..10"
    );
    assert_eq!(spans(&flexible, &[" a "], "x  a\r\n\u{3000}y"), "1..9");
}

#[test]
fn an_occurrence_inside_an_exception_does_not_count() {
    let class = Matcher::builder().except(["class"]);
    assert_eq!(spans(&class, &["ass"], "class ass"), "6..9");
    assert_eq!(spans(&class, &["class", "sses"], "classes"), "3..7");
    assert_eq!(
        spans(&class.case(Case::Ascii), &["ass"], "CLASS ASS"),
        "6..9"
    );
    let whole = Matcher::builder().whole_words(true).except(["new york"]);
    assert_eq!(spans(&whole, &["york"], "new york, renew york"), "16..20");
    let long = "x".repeat(300) + "ass";
    assert_eq!(
        spans(
            &Matcher::builder().except([&long]),
            &["ass"],
            &format!("{long}ass")
        ),
        "303..306"
    );
    let error = Matcher::builder()
        .except(["a", ""])
        .build(["a"])
        .unwrap_err();
    assert_eq!(
        error.to_string(),
        "among the exceptions, the word at index 1 is empty"
    );
}

#[test]
fn a_million_marks_or_spaces_are_searched_in_every_way() {
    let builder = Matcher::builder()
        .flexible_space(true)
        .script_boundaries(true);
    let threads = std::num::NonZeroUsize::new(2).unwrap();
    for (builder, run, word) in [
        (builder.clone(), " \n", "sea otter"),
        (
            builder.clone().ignore_accents(true),
            "\u{301}\u{323}",
            "seaotter",
        ),
        (
            builder.normalize(Normalization::Nfkc),
            "\u{301}\u{323}",
            "seaotter",
        ),
    ] {
        let text = format!("sea{}otter {word} ", run.repeat(500_000));
        let (matcher, end) = (builder.build([word]).unwrap(), text.len() - 1);
        let mut expected = vec![0..end - word.len() - 1, end - word.len()..end];
        expected.drain(..usize::from(matcher.normalize().is_some()));
        for &kind in MatchKind::ALL {
            let narrow = |own: &crate::Match<u64>| own.start() as usize..own.end() as usize;
            let streamed = fed(&matcher, text.as_bytes().chunks(1000), kind);
            assert_eq!(Vec::from_iter(streamed.iter().map(narrow)), expected);
            let mut all = Vec::<Range<usize>>::new();
            let map = |matches: crate::Matches| Vec::from_iter(matches.map(|own| own.span()));
            let gather = |some: Vec<_>| {
                all.extend(some);
                std::io::Result::Ok(())
            };
            matcher
                .find_parallel(&text, kind, threads, map, gather)
                .unwrap();
            assert_eq!(all, expected);
        }
    }
}

fn mapped(text: &[u8], mapping: Mapping, cpu: Cpu, cache: &mut Cache) -> Vec<u8> {
    let mut mapped = Mapped::default();
    mapped.set(mapping, (cpu, cache), text);
    mapped.bytes().to_vec()
}

/// Each character stands among others, at all offsets into a vector.
#[test]
fn every_character_maps_as_the_oracle_says() {
    let mut text = String::new();
    for (index, own) in ('\0'..='\u{3400}')
        .chain('\u{9F00}'..='\u{1FFFF}')
        .enumerate()
    {
        text.extend(
            ["Ж", "Яz", "日", "", "A  b"][index % 7 % 5]
                .chars()
                .chain([own]),
        );
    }
    for mapping in every_mapping().filter(|own| own.case != Case::Ascii) {
        let expected = mapping::map_str(&text, mapping);
        for cpu in [Cpu::detect(), Cpu::PORTABLE] {
            let found = mapped(text.as_bytes(), mapping, cpu, &mut Cache::default());
            let first = found
                .iter()
                .zip(expected.bytes())
                .position(|(&a, b)| a != b);
            assert_eq!((first, found.len()), (None, expected.len()), "{mapping:?}");
        }
    }
}

#[test]
fn normalization_passes_unicode_s_own_test() {
    const PATH: &str = "/usr/share/unicode/NormalizationTest.txt.bz2";
    let output = Command::new("bzcat").arg(PATH).output();
    let Some(output) = output.ok().filter(|own| own.status.success()) else {
        let notice = "NormalizationTest is left out: it needs Debian's unicode-data and bzip2";
        assert!(
            std::env::var_os("DICTOMATA_REQUIRE_TOOLS").is_none(),
            "{notice}"
        );
        return eprintln!("{notice}");
    };
    let character = |code| char::from_u32(u32::from_str_radix(code, 16).unwrap()).unwrap();
    let (file, mut cache, mut count) = (
        String::from_utf8(output.stdout).unwrap(),
        Cache::default(),
        0,
    );
    for line in file.lines().filter(|line| !line.starts_with(['#', '@'])) {
        let columns = line.split(';').take(5);
        let columns =
            Vec::from_iter(columns.map(|own| String::from_iter(own.split(' ').map(character))));
        for (form, results) in [
            (Normalization::Nfc, [1, 1, 1, 3, 3]),
            (Normalization::Nfkc, [3; 5]),
        ] {
            let mapping = Mapping {
                normalization: Some(form),
                ..Mapping::default()
            };
            for (column, result) in columns.iter().zip(results) {
                let found = mapped(column.as_bytes(), mapping, Cpu::detect(), &mut cache);
                assert_eq!(found, columns[result].as_bytes(), "{form:?}: {line}");
            }
        }
        count += 1;
    }
    assert!(count > 18_000);
}
