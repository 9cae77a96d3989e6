//! What people who come from other crates look for.

use std::io::ErrorKind;

use dictomata::MatchKind::{LeftmostLongest, Overlapping};
use dictomata::{
    Case, FileError, MatchKind, Matcher, NearMiss, Normalization, OffsetUnit, Offsets, Replacement,
    ValueMatcher, WordId,
};

#[test]
fn the_first_match_and_the_count_follow_the_kind() {
    let matcher = Matcher::new(["ab", "abcd", "b"]).unwrap();
    let answer = |kind| {
        (
            matcher.find("abcd", kind).unwrap().span(),
            matcher.count("abcd", kind),
        )
    };
    assert_eq!(
        [Overlapping, LeftmostLongest].map(answer),
        [(0..2, 3), (0..4, 1)]
    );
    assert_eq!(matcher.find("", Overlapping), None);
}

#[test]
fn a_range_may_be_empty_or_past_the_end() {
    let matcher = Matcher::new(["ab", "abcd"]).unwrap();
    let ends = |found: dictomata::Matches| Vec::from_iter(found.map(|found| found.end()));
    assert_eq!(ends(matcher.find_in("abcd", ..=2, LeftmostLongest)), [2]);
    assert_eq!(ends(matcher.find_in("abcd", ..99, LeftmostLongest)), [4]);
    assert_eq!(ends(matcher.find_in("abcd", 99.., Overlapping)), [0; 0]);
}

#[test]
fn offsets_count_characters_or_utf_16_units() {
    let (matcher, text) = (Matcher::new(["otter"]).unwrap(), "é 🙂 otter");
    let found = matcher.find(text, Overlapping).unwrap();
    let units = [OffsetUnit::Bytes, OffsetUnit::Chars, OffsetUnit::Utf16];
    let spans = units.map(|unit| Offsets::new(text, unit).convert(found).span());
    assert_eq!(spans, [8..13, 4..9, 5..10]);
}

#[test]
fn a_template_has_four_fields_and_refuses_others() {
    let builder = Matcher::builder().case(Case::Unicode);
    let matcher = builder
        .build_labelled([("x", ""), ("otter", "animal")])
        .unwrap();
    let template = Replacement::template("{{{match}|{word}|{label}|{id}}}").unwrap();
    assert_eq!(
        matcher.replace_str("an Otter", LeftmostLongest, template),
        "an {Otter|otter|animal|1}"
    );
    for (template, start) in [
        ("a {name}", "\"{name}\" at byte 2"),
        ("{id", "\"{\" at byte 0"),
        ("a}", "\"}\" at byte 1"),
    ] {
        let error = Replacement::template(template).unwrap_err().to_string();
        assert!(error.starts_with(start), "{error}");
    }
}

#[test]
fn a_string_stays_utf_8_whatever_the_words() {
    let matcher = Matcher::new([&b"\xA9"[..], b"a"]).unwrap();
    assert_eq!(
        matcher.replace_str("éa", Overlapping, Replacement::string("_")),
        "é_"
    );
    assert_eq!(
        matcher.replace_str("a", Overlapping, Replacement::string(b"\xFF")),
        "\u{FFFD}"
    );
}

#[test]
fn a_buffer_and_a_replacement_serve_again() {
    let (matcher, mut out) = (Matcher::new(["<", "&"]).unwrap(), Vec::new());
    let mut escapes = matcher.replacement_by_id(&["&lt;", "&amp;"]).unwrap();
    let counts = ["<<", "a", "&"]
        .map(|text| matcher.replace_into(text, LeftmostLongest, &mut escapes, &mut out));
    assert_eq!((counts, &out[..]), ([2, 0, 1], &b"&lt;&lt;a&amp;"[..]));
    let error = matcher
        .replacement_by_id(&["&lt;"])
        .unwrap_err()
        .to_string();
    assert_eq!(
        error,
        "expected one item for each of the 2 words, but found 1"
    );
}

#[test]
fn a_cloned_stream_goes_its_own_way() {
    let matcher = Matcher::builder()
        .case(Case::Unicode)
        .build(["knot", "knee"])
        .unwrap();
    let mut first = matcher.owned_stream(LeftmostLongest);
    first.feed("a KN", |found| panic!("{found:?}"));
    let (mut second, mut ids) = (first.clone(), Vec::new());
    first.feed("ot", |found| ids.push((found.id().get(), found.span())));
    second.feed("ee", |found| ids.push((found.id().get(), found.span())));
    assert_eq!(ids, [(0, 2..6), (1, 2..6)]);
}

#[test]
fn a_decided_match_does_not_wait_for_a_long_word() {
    let (words, plain) = (
        ["otter".to_owned(), "a very long phrase ".repeat(500)],
        Matcher::builder(),
    );
    for builder in [
        plain.clone(),
        plain.clone().whole_words(true),
        plain.clone().case(Case::Unicode).script_boundaries(true),
        plain
            .clone()
            .normalize(Normalization::Nfkc)
            .ignore_accents(true),
        plain
            .flexible_space(true)
            .except(["otter pup".repeat(9).replace(' ', "")]),
    ] {
        let matcher = builder.build(&words).unwrap();
        for &kind in MatchKind::ALL {
            let (mut stream, mut count) = (matcher.stream(kind), 0);
            for line in 1..=2000 {
                stream.feed("an otter\n", |_| count += 1);
                assert_eq!(count, line, "{kind}, {builder:?}");
            }
        }
    }
}

#[test]
fn serde_carries_a_matcher_and_its_values_and_checks_them() {
    let matcher = Matcher::builder()
        .build_with_values([("he", 1.5), ("she", 2.0)])
        .unwrap();
    let json = serde_json::to_string(&matcher).unwrap();
    let back: ValueMatcher<f64> = serde_json::from_str(&json).unwrap();
    assert!(
        back.find_values("she", Overlapping)
            .map(|(_, &value)| value)
            .eq([2.0, 1.5])
    );
    assert_eq!(back.value(WordId::new(2)), None);
    let error = serde_json::from_str::<ValueMatcher<f64>>(&json.replace("[1.5,", "[")).unwrap_err();
    assert!(
        error.to_string().contains("2 words, but found 1"),
        "{error}"
    );

    let config = bincode::config::standard();
    let mut bytes = bincode::serde::encode_to_vec(&*matcher, config).unwrap();
    let decode = |bytes: &[u8]| bincode::serde::decode_from_slice::<Matcher, _>(bytes, config);
    assert_eq!(decode(&bytes).unwrap().0.to_bytes(), matcher.to_bytes());
    *bytes.last_mut().unwrap() ^= 1;
    assert!(decode(&bytes).unwrap_err().to_string().contains("checksum"));
}

#[test]
fn the_error_of_open_names_the_path_and_keeps_its_variant() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("words.dma");
    let missing = Matcher::open(&path).unwrap_err();
    assert!(matches!(&missing, FileError::Io(error) if error.kind() == ErrorKind::NotFound));
    std::fs::write(&path, &Matcher::new(["a"]).unwrap().to_bytes()[..100]).unwrap();
    let cut = Matcher::open(&path).unwrap_err();
    assert!(matches!(cut, FileError::Truncated { found: 100, .. }));
    for error in [missing, cut] {
        assert!(
            error
                .to_string()
                .starts_with(&format!("{}: ", path.display())),
            "{error}"
        );
    }
}

#[test]
fn a_near_miss_is_a_word_that_looks_present() {
    let why = |word: &str, text: &str| {
        Matcher::new([word])
            .unwrap()
            .near_miss(text)
            .map(|(_, why)| why)
    };
    assert_eq!(why("cafe\u{301}", "café"), Some(NearMiss::Normalization));
    assert_eq!(
        why("한", "\u{1112}\u{1161}\u{11AB}"),
        Some(NearMiss::Normalization)
    );
    assert_eq!(why("sea otter", "sea\u{A0}otter"), Some(NearMiss::Space));
    assert_eq!(why("sea\u{A0}otter", "sea otter"), Some(NearMiss::Space));
    for (word, text) in [
        ("cafe", "café"),
        ("é", "é e\u{323}"),
        ("un cafe", "un café\u{A0}"),
        ("a b", "a b\u{A0}"),
    ] {
        assert_eq!(why(word, text), None, "{word} in {text}");
    }
}
