//! Many texts in one call.

use super::cases::list;
use crate::testing::check::Checker;
use crate::testing::variants::EVERY_OPTION;
use crate::{MatchKind, Matcher, TextColumn};

#[test]
fn rows_of_every_size_fill_batches_and_pass_them_by() {
    let (words, text) = (
        list(&["ab", "b", "é a", "ba"]),
        "ab é abba Éa b".repeat(1500),
    );
    for options in [EVERY_OPTION[0], EVERY_OPTION[5]] {
        let checker = Checker::new(&words, options);
        for lens in [&[1, 0, 3][..], &[63, 64, 65, 128], &[4000, 4001, 7, 3999]] {
            checker.in_rows(&text.as_bytes()[..text.len().min(400 * lens[2])], lens);
        }
    }
}

#[test]
fn words_that_leave_no_separator_are_sought_a_row_at_a_time() {
    let text = Vec::from_iter(0..=u8::MAX);
    let words = Vec::from_iter(text.windows(2).map(Vec::from));
    Checker::new(&words, EVERY_OPTION[0]).in_rows(&text, &[1, 2, 9]);
}

#[test]
fn dense_rows_and_then_sparse_ones_get_their_own_answers() {
    let matcher = Matcher::new(["a"]).unwrap();
    let rows = (0..40_000).map(|row| {
        if row < 300 || row % 7 == 0 {
            "aaaaaaaa"
        } else {
            "b"
        }
    });
    let expected = Vec::from_iter(rows.clone().map(|row| row != "b"));
    assert!(matcher.is_match_many(rows) == expected);
    assert!(matcher.is_match_many([""; 0]).is_empty());
}

#[test]
fn a_column_may_be_a_slice_and_have_offsets_of_either_width() {
    let (matcher, values) = (
        Matcher::new(["otter"]).unwrap(),
        b"otterotterotter otterotter",
    );
    let narrow = TextColumn::new(values, &[5i32, 10, 10, 13, 21]).unwrap();
    let wide = TextColumn::new(values, &[5i64, 10, 10, 13, 21]).unwrap();
    assert_eq!(
        matcher.count_many(narrow, MatchKind::Earliest),
        [1, 0, 0, 1]
    );
    assert_eq!(matcher.is_match_many(wide), [true, false, false, true]);
    assert_eq!(
        TextColumn::new(values, &[0u32; 0])
            .unwrap()
            .into_iter()
            .len(),
        0
    );
}

#[test]
fn a_wrong_offset_is_refused_by_its_index() {
    for (offsets, expected) in [
        (
            &[-1, 2][..],
            "offset 0 of the column is not between 0 and 5",
        ),
        (&[0, 3, 2], "offset 2 of the column is not between 3 and 5"),
        (&[0, 6], "offset 1 of the column is not between 0 and 5"),
    ] {
        let error = TextColumn::new(b"otter", offsets).unwrap_err().to_string();
        assert!(error.starts_with(expected), "{error}");
    }
}
