//! Case, whole words, labels and streams, on cases whose answers are written out.

use std::io::{self, Read};
use std::ops::Range;

use super::cases::list;
use crate::MatchKind::{LeftmostFirst, LeftmostLongest, Overlapping};
use crate::testing::check::{check_with, fed};
use crate::testing::mapping::is_word_character;
use crate::testing::variants::{EVERY_OPTION, options};
use crate::{Case, MatchKind, Matcher, Replacement, WordId};

fn spans(
    words: &[&str],
    text: &str,
    case: Case,
    whole_words: bool,
    kind: MatchKind,
) -> Vec<Range<usize>> {
    check_with(&list(words), text.as_bytes(), options(case, whole_words));
    let matcher = Matcher::builder()
        .case(case)
        .whole_words(whole_words)
        .build(words)
        .unwrap();
    matcher
        .find_iter(text, kind)
        .map(|found| found.span())
        .collect()
}

#[test]
#[expect(clippy::single_range_in_vec_init)]
fn faults_that_other_tools_have_had() {
    for case in [Case::Ascii, Case::Unicode] {
        assert_eq!(
            spans(&["no", "te", "note"], "NOTE", case, false, Overlapping),
            [0..2, 0..4, 2..4]
        );
        assert_eq!(
            spans(
                &[&"k".repeat(64)],
                &"K".repeat(64),
                case,
                false,
                Overlapping
            ),
            [0..64]
        );
        assert_eq!(spans(&["cat"], "İİ CAT", case, false, Overlapping), [5..8]);
    }
    assert_eq!(
        spans(
            &["to", "tomtoms"],
            "tomtoms",
            Case::Sensitive,
            false,
            LeftmostLongest
        ),
        [0..7]
    );
    assert_eq!(
        spans(&["ve"], "naïve ve", Case::Sensitive, true, Overlapping),
        [7..9]
    );
}

#[test]
#[expect(clippy::single_range_in_vec_init)]
fn folding_is_unicode_simple_folding() {
    let caseless = |word, text| spans(&[word], text, Case::Unicode, false, Overlapping);
    assert_eq!(caseless("σ", "Σσς"), [0..2, 2..4, 4..6]);
    assert_eq!(caseless("ß", "ss ẞ"), [3..6]);
    assert_eq!(caseless("ks", "a \u{212A}ſ ks"), [2..7, 8..10]);
    assert_eq!(caseless("ⱥ", "Ⱥⱥ"), [0..2, 2..5]);
    assert_eq!(caseless("i", "İıI"), [4..5]);
    assert!(spans(&["é"], "É", Case::Ascii, false, Overlapping).is_empty());
}

#[test]
fn no_character_shrinks_by_more_than_is_allowed_for() {
    for original in char::MIN..=char::MAX {
        if let Some(folded) = unicode_case_mapping::case_folded(original) {
            let folded = char::from_u32(folded.get()).unwrap();
            assert!(original.len_utf8() <= runtime::internal::MOST_SHRINKING * folded.len_utf8());
            assert_eq!(
                is_word_character(original),
                is_word_character(folded),
                "{original}"
            );
        }
    }
}

#[test]
fn stray_bytes_match_themselves_and_no_part_of_a_character() {
    let matcher = Matcher::builder()
        .case(Case::Unicode)
        .build([b"\xA9X"])
        .unwrap();
    assert!(matcher.ends(b"\xC3\xA9x \xC3\x89x \xA9x").eq([10]));
}

#[test]
#[expect(clippy::single_range_in_vec_init)]
fn whole_words_are_filtered_before_the_kind_chooses() {
    for kind in [LeftmostLongest, LeftmostFirst] {
        assert_eq!(
            spans(&["new yor", "new"], "new york", Case::Sensitive, true, kind),
            [0..3]
        );
    }
    assert_eq!(
        spans(&["a"], "a_ 1a 日a a·a", Case::Sensitive, true, Overlapping),
        [11..12, 14..15]
    );
}

#[test]
fn options_do_not_multiply_the_size() {
    let words = ["K".repeat(64)];
    let plain = Matcher::new(&words).unwrap().to_bytes().len();
    for options in EVERY_OPTION {
        let builder = Matcher::builder()
            .case(options.mapping.case)
            .whole_words(options.whole_words);
        assert!(builder.build(&words).unwrap().to_bytes().len() < plain + 128);
    }
}

#[test]
fn a_saved_matcher_keeps_its_spellings_labels_and_options() {
    let builder = Matcher::builder().case(Case::Unicode).whole_words(true);
    let saved = builder
        .build_labelled([("Zoë", "person"), ("OSLO", "")])
        .unwrap()
        .to_bytes();
    let matcher = Matcher::from_bytes(saved).unwrap();
    assert_eq!(
        (matcher.case(), matcher.whole_words(), matcher.has_labels()),
        (Case::Unicode, true, true)
    );
    assert_eq!(matcher.word(WordId::new(0)), Some("Zoë".as_bytes()));
    assert_eq!(matcher.label(WordId::new(2)), None);
    assert_eq!(
        matcher.replace_all("ZOË in oslo.", Overlapping, Replacement::label()),
        b"person in ."
    );

    let unlabelled = builder.build(["Oslo"]).unwrap();
    assert_eq!(unlabelled.label(WordId::new(0)), None);
    assert_eq!(
        unlabelled.replace_all("OSLO", Overlapping, Replacement::label()),
        b"Oslo"
    );
}

#[test]
fn every_way_of_cutting_a_text_gives_the_same_matches() {
    for (words, text, expected) in [(["knot"], "a knot", 2..6), (["né"], "é né é", 3..6)] {
        for options in EVERY_OPTION {
            let builder = Matcher::builder()
                .case(options.mapping.case)
                .whole_words(options.whole_words);
            let matcher = builder.build(words).unwrap();
            for (cuts, &kind) in (0..1 << text.len())
                .flat_map(|cuts| MatchKind::ALL.iter().map(move |kind| (cuts, kind)))
            {
                let mut is_cut = (0..).map(|at| cuts >> at & 1 == 1);
                let chunks = text.as_bytes().split_inclusive(|_| is_cut.next().unwrap());
                let found =
                    Vec::from_iter(fed(&matcher, chunks, kind).iter().map(|found| found.span()));
                assert_eq!(found, std::slice::from_ref(&expected));
            }
        }
    }
}

#[test]
fn a_match_is_reported_as_soon_as_its_last_byte_is_fed() {
    let matcher = Matcher::new(["knot", "a much longer word"]).unwrap();
    let (mut stream, mut ends) = (matcher.stream(Overlapping), Vec::new());
    stream.feed("a kno", |found| ends.push(found.end()));
    stream.feed("t", |found| ends.push(found.end()));
    assert_eq!(ends, [6]);
}

/// Fails once, then is empty.
struct Stumble(Option<io::ErrorKind>);

impl Read for Stumble {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        self.0.take().map_or(Ok(0), |kind| Err(kind.into()))
    }
}

#[test]
fn a_reader_error_is_passed_on_and_loses_nothing() {
    let matcher = Matcher::new(["knot"]).unwrap();
    let [interrupted, timed_out] =
        [io::ErrorKind::Interrupted, io::ErrorKind::TimedOut].map(|kind| Stumble(Some(kind)));
    let reader = b"a k"
        .chain(interrupted)
        .chain(&b"n"[..])
        .chain(timed_out)
        .chain(&b"ot"[..]);
    let results = matcher.find_reader(reader, Overlapping).map(|result| {
        result
            .map(|found| found.span())
            .map_err(|error| error.kind())
    });
    assert_eq!(
        Vec::from_iter(results),
        [Err(io::ErrorKind::TimedOut), Ok(2..6)]
    );
}
