//! `Matcher::line_search`.

use std::io::{self, Read};

use dictomata::{LineRole, Matcher};
use fastrand::Rng;

use crate::readers::{Broken, Pipe, random};

type Seen = (Option<u64>, u64, LineRole, Vec<u8>);

fn oracle(
    text: &[u8],
    is_selected: impl Fn(&[u8]) -> bool,
    (before, after): (usize, usize),
    limit: usize,
) -> Vec<Seen> {
    let lines = Vec::from_iter(text.split_inclusive(|&byte| byte == b'\n'));
    let bare = |index: usize| lines[index].strip_suffix(b"\n").unwrap_or(lines[index]);
    let selected = Vec::from_iter(
        (0..lines.len())
            .filter(|&index| is_selected(bare(index)))
            .take(limit),
    );
    let role = |index: usize| match selected.iter() {
        _ if selected.contains(&index) => Some(LineRole::Selected),
        all if all.clone().any(|&at| at < index && index <= at + after) => Some(LineRole::After),
        mut all => all
            .any(|&at| index < at && at <= index + before)
            .then_some(LineRole::Before),
    };
    let seen = |index: usize| {
        let offset = lines[..index].concat().len() as u64;
        Some((
            Some(index as u64 + 1),
            offset,
            role(index)?,
            bare(index).to_vec(),
        ))
    };
    (0..lines.len()).filter_map(seen).collect()
}

#[test]
fn lines_and_their_context_are_those_of_a_loop_over_lines() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..3000 {
        let letters: &[u8] = if rng.u8(..8) == 0 { b"ab\n" } else { b"ab" };
        let words = Vec::from_iter((0..rng.usize(..4)).map(|_| random(&mut rng, letters, 1..4)));
        let text = random(&mut rng, b"aabbc\n\n", 0..120);
        let (whole, invert, limit) = (rng.bool(), rng.bool(), [0, 1, 3, 999][rng.usize(..4)]);
        let context = (rng.usize(..3), rng.usize(..3));
        let holds = |line: &[u8], word: &Vec<u8>| match whole {
            true => line == word,
            false => line.windows(word.len()).any(|part| part == word),
        };
        let expected = oracle(
            &text,
            |line| words.iter().any(|word| holds(line, word)) != invert,
            context,
            limit,
        );
        let count = expected
            .iter()
            .filter(|line| line.2 == LineRole::Selected)
            .count() as u64;

        let matcher = Matcher::new(&words).unwrap();
        let mut search = (matcher.line_search().whole_lines(whole).invert(invert))
            .context(context.0, context.1)
            .limit(limit as u64)
            .line_numbers(true);
        for read_len in [1, 9, 999] {
            let mut seen = Vec::new();
            let selected = search.for_each(Pipe(&text, read_len), |line| {
                seen.push((
                    line.number(),
                    line.offset(),
                    line.role(),
                    line.bytes().to_vec(),
                ));
                io::Result::Ok(())
            });
            assert_eq!(
                (selected.unwrap(), &seen),
                (count, &expected),
                "{words:?} {text:?}"
            );
            assert_eq!(search.count(Pipe(&text, read_len)).unwrap(), count);
        }
    }
}

#[test]
fn an_error_ends_the_search_and_keeps_the_count() {
    let matcher = Matcher::new(["a"]).unwrap();
    let mut search = matcher.line_search();
    let error = search.count(b"a\na\na".chain(Broken)).unwrap_err();
    assert_eq!(
        (&*error.to_string(), search.selected_count()),
        ("broken", 2)
    );
    let error = search
        .for_each(&b"a\na\n"[..], |_| Err(io::Error::other("enough")))
        .unwrap_err();
    assert_eq!(
        (&*error.to_string(), search.selected_count()),
        ("enough", 1)
    );
}

#[test]
fn a_zero_byte_ends_a_line_only_if_binary_is_detected() {
    let matcher = Matcher::new(["a"]).unwrap();
    for (detects, expected) in [
        (true, [(1, false), (1, true)]),
        (false, [(1, false), (3, false)]),
    ] {
        let (mut search, mut seen) = (matcher.line_search().detect_binary(detects), Vec::new());
        let outcome = search.for_each(b"a\n".chain(&b"b\0a\n"[..]), |line| {
            seen.push((line.bytes().len(), line.is_binary()));
            io::Result::Ok(())
        });
        assert_eq!((outcome.unwrap(), &seen[..]), (2, &expected[..]));
    }
}

#[test]
fn a_whole_line_may_be_on_the_reverse_strand() {
    let matcher = Matcher::builder()
        .both_strands(true)
        .build(["AAC"])
        .unwrap();
    let mut search = matcher.line_search().whole_lines(true);
    assert_eq!(search.count(&b"AAC\nGTT\nGTTT\n"[..]).unwrap(), 2);
}
