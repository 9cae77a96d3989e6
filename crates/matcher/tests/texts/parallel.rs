//! `Matcher::find_reader_parallel`, with pieces of the real size.

use std::io::{self, Read};
use std::num::NonZeroUsize;

use dictomata::{MatchKind, Matcher};
use fastrand::Rng;

use crate::readers::{Broken, Pipe, random};

const THREADS: NonZeroUsize = NonZeroUsize::new(4).unwrap();

#[test]
fn the_matches_and_the_error_are_those_of_one_thread() {
    let matcher = Matcher::new(["aa", "abab", "bbbbbb"]).unwrap();
    let mixed = random(&mut Rng::with_seed(4), b"abb", 1_700_000..1_700_001);
    let gapless = [&mixed[..600_000], &vec![b'a'; 1_200_001], b"abab"].concat();
    for (text, kind) in [
        (&mixed, MatchKind::Overlapping),
        (&mixed, MatchKind::LeftmostFirst),
        (&gapless, MatchKind::LeftmostLongest),
    ] {
        let reader = || Pipe(text, 100_000).chain(Broken);
        let mut seen = Vec::new();
        let outcome = matcher.find_reader_parallel(
            reader(),
            kind,
            THREADS,
            |matches| Vec::from_iter(matches.take(1000)),
            |some| {
                seen.extend(some);
                io::Result::Ok(())
            },
        );
        assert_eq!(outcome.unwrap_err().to_string(), "broken");
        assert!(
            matcher
                .find_reader(reader(), kind)
                .map_while(Result::ok)
                .eq(seen),
            "{kind}"
        );
    }
}

#[test]
fn an_error_from_the_caller_ends_an_endless_text() {
    let matcher = Matcher::new(["aa"]).unwrap();
    for kind in [MatchKind::Overlapping, MatchKind::Earliest] {
        let mut total = 0;
        let outcome = matcher.find_reader_parallel(
            b"b".repeat(600_000).chain(io::repeat(b'a')),
            kind,
            THREADS,
            |matches| matches.take(1000).count(),
            |count| {
                total += count;
                if total < 1_000_000 {
                    Ok(())
                } else {
                    Err(io::Error::other("enough"))
                }
            },
        );
        assert_eq!(outcome.unwrap_err().to_string(), "enough");
    }
}

#[test]
fn a_map_that_takes_nothing_is_called_once_for_its_run() {
    let (matcher, mut calls) = (Matcher::new(["a"]).unwrap(), 0);
    let outcome = matcher.find_reader_parallel(
        &b"aaa"[..],
        MatchKind::Overlapping,
        THREADS,
        |_| (),
        |()| {
            calls += 1;
            io::Result::Ok(())
        },
    );
    assert_eq!(outcome.map(|()| calls).unwrap(), 1);
}
