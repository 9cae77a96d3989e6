//! Checks every way of searching, on every variant, against the oracle.

use std::io::Read;
use std::num::NonZeroUsize;

use super::oracle::{self, Occurrence};
use super::variants::variants;
use crate::compile::options::Options;
use crate::{Match, MatchKind, Matcher, OffsetUnit, Offsets, Replacement};

/// Every variant of the matcher for one list of words.
pub(crate) struct Checker<'w> {
    words: &'w [Vec<u8>],
    options: Options<'w>,
    matchers: Vec<(String, Matcher)>,
}

impl<'w> Checker<'w> {
    #[cfg(test)]
    pub(crate) fn new(words: &'w [Vec<u8>], options: Options<'w>) -> Self {
        Self::chosen(words, options, None)
    }

    /// With `only`, just one variant.
    pub(crate) fn chosen(words: &'w [Vec<u8>], options: Options<'w>, only: Option<usize>) -> Self {
        let matchers = variants(words, options, only);
        Self {
            words,
            options,
            matchers,
        }
    }

    fn describe(&self, text: &[u8]) -> String {
        let words = Vec::from_iter(
            self.words
                .iter()
                .map(|word| word.escape_ascii().to_string()),
        );
        format!(
            "{:?}: {words:?} in \"{}\"",
            self.options,
            text.escape_ascii()
        )
    }

    /// `find_iter`, `ends` and `is_match`.
    pub(crate) fn in_memory(&self, text: &[u8]) {
        let occurrences = oracle::occurrences(self.words, text, self.options);
        for &kind in MatchKind::ALL {
            let expected = oracle::choose(&occurrences, kind);
            for (name, matcher) in &self.matchers {
                // Half by `next` and half by `fold`, which has a loop of its own.
                let mut matches = matcher.find_iter(text, kind);
                let mut found = plain(matches.by_ref().take(expected.len() / 2));
                matches.for_each(|next| found.push(next.into()));
                assert_eq!(found, expected, "{kind}, {name}, {}", self.describe(text));
            }
        }
        let mut ends = Vec::from_iter(occurrences.iter().map(|found| found.end));
        ends.sort_unstable();
        ends.dedup();
        for (name, matcher) in &self.matchers {
            let found = (Vec::from_iter(matcher.ends(text)), matcher.is_match(text));
            assert_eq!(
                found,
                (ends.clone(), !ends.is_empty()),
                "{name}, {}",
                self.describe(text)
            );
        }
    }

    /// The calls for many texts, on `text` cut into rows. Each variant gets one kind, in turn.
    pub(crate) fn in_rows(&self, text: &[u8], row_lens: &[usize]) {
        let (mut rest, mut rows) = (text, Vec::new());
        for &len in row_lens.iter().cycle() {
            rows.push(rest.split_off(..len.min(rest.len())).unwrap());
            if rest.is_empty() {
                break;
            }
        }
        let by_row = rows
            .iter()
            .map(|row| oracle::occurrences(self.words, row, self.options));
        let by_row = Vec::from_iter(by_row);
        for (turn, (name, matcher)) in (text.len()..).zip(&self.matchers) {
            let kind = MatchKind::ALL[turn % MatchKind::ALL.len()];
            let place = || {
                format!(
                    "{kind}, rows of {row_lens:?}, {name}, {}",
                    self.describe(text)
                )
            };
            let expected = Vec::from_iter(by_row.iter().map(|own| oracle::choose(own, kind)));
            let mut found = vec![Vec::<Occurrence>::new(); rows.len()];
            matcher.find_all_many(&rows, kind, |row, own| found[row].push(own.into()));
            assert_eq!(found, expected, "{}", place());
            let counts = Vec::from_iter(expected.iter().map(Vec::len));
            assert_eq!(matcher.count_many(&rows, kind), counts, "{}", place());
            let answers = Vec::from_iter(counts.iter().map(|&count| count > 0));
            assert_eq!(matcher.is_match_many(&rows), answers, "{}", place());

            let mut next = 0;
            matcher.replace_many(&rows, kind, marked(), |row, replaced| {
                let expected = oracle::replaced(&by_row[row], rows[row], kind);
                assert_eq!((row, replaced), (next, &expected[..]), "{}", place());
                next += 1;
            });
            assert_eq!(next, rows.len(), "{}", place());
        }
    }

    /// Threads, streams, offsets, replacing, ranges and anchored search. Each variant gets one kind and one length
    /// of chunk, in turn.
    pub(crate) fn other_ways(&self, text: &[u8]) {
        let occurrences = oracle::occurrences(self.words, text, self.options);
        let counts = [OffsetUnit::Chars, OffsetUnit::Utf16].map(|unit| oracle::counts(text, unit));
        let is_decidable = (self.words.iter().chain(self.options.exceptions))
            .all(|word| word.len() < 200 && !word.contains(&0));
        for (turn, (name, matcher)) in (text.len()..).zip(&self.matchers) {
            let kind = MatchKind::ALL[turn % MatchKind::ALL.len()];
            let chunk_len = [1, 2, 7, 100, usize::MAX][turn % 5];
            let place = || {
                format!(
                    "{kind}, chunks of {chunk_len}, {name}, {}",
                    self.describe(text)
                )
            };
            let expected = oracle::choose(&occurrences, kind);
            assert_eq!(
                plain(on_threads(matcher, text, kind, 1 + turn % 3)),
                expected,
                "{}",
                place()
            );

            assert_eq!(
                plain(fed(matcher, text.chunks(chunk_len), kind)),
                expected,
                "{}",
                place()
            );
            let read = matcher.find_reader(Trickle { text, chunk_len }, kind);
            assert_eq!(plain(read.map(Result::unwrap)), expected, "{}", place());

            let unit = [OffsetUnit::Chars, OffsetUnit::Utf16][turn / 4 % 2];
            let counts = &counts[turn / 4 % 2];
            let converted = Vec::from_iter(expected.iter().map(|own| Occurrence {
                start: counts[own.start],
                end: counts[own.end],
                id: own.id,
            }));
            let mut offsets = Offsets::new(text, unit);
            let found = matcher
                .find_iter(text, kind)
                .map(|own| offsets.convert(own));
            assert_eq!(plain(found), converted, "{unit:?}, {}", place());

            let read = matcher
                .find_reader(Trickle { text, chunk_len }, kind)
                .offsets(unit);
            let line_of =
                |own: &Occurrence| text[..own.start].split(|&byte| byte == b'\n').count() as u64;
            let lines = read.with_line_numbers().map(|own| own.unwrap().0);
            assert!(lines.eq(expected.iter().map(line_of)), "lines, {}", place());

            // A byte that is in no word decides all that is before it.
            let (mut stream, mut found) = (matcher.owned_stream(kind).offsets(unit), Vec::new());
            for chunk in text
                .chunks(chunk_len)
                .chain(is_decidable.then_some(&b"\0"[..]))
            {
                stream.feed(chunk, |own| found.push(own));
            }
            if !is_decidable {
                stream.finish(|own| found.push(own));
            }
            assert_eq!(plain(found), converted, "{unit:?}, owned, {}", place());

            let (a, b) = (turn * 7 % (text.len() + 1), turn * 13 % (text.len() + 2));
            let range = a.min(b)..a.max(b);
            let mut inside = occurrences.clone();
            inside.retain(|own| range.start <= own.start && own.end <= range.end);
            let found = plain(matcher.find_in(text, range.clone(), kind));
            assert_eq!(
                found,
                oracle::choose(&inside, kind),
                "in {range:?}, {}",
                place()
            );

            let (expected, mut streamed) = (oracle::replaced(&occurrences, text, kind), Vec::new());
            assert_eq!(
                matcher.replace_all(text, kind, marked()),
                expected,
                "{}",
                place()
            );
            (matcher.replace_reader(Trickle { text, chunk_len }, &mut streamed, kind, marked()))
                .unwrap();
            assert_eq!(streamed, expected, "{}", place());

            for at in (0..text.len().min(40)).chain([text.len(), usize::MAX]) {
                let here = Vec::from_iter(
                    occurrences
                        .iter()
                        .copied()
                        .filter(|found| found.start == at),
                );
                let found = plain(matcher.find_anchored(text, at, kind));
                assert_eq!(found, oracle::choose(&here, kind), "at {at}, {}", place());
            }
        }
    }
}

fn plain(matches: impl IntoIterator<Item: Into<Occurrence>>) -> Vec<Occurrence> {
    matches.into_iter().map(Into::into).collect()
}

fn on_threads(matcher: &Matcher, text: &[u8], kind: MatchKind, threads: usize) -> Vec<Match> {
    let (threads, mut found) = (NonZeroUsize::new(threads).unwrap(), Vec::new());
    let gather = |piece| {
        found.extend(piece);
        Ok::<_, std::convert::Infallible>(())
    };
    let Ok(()) = matcher.find_parallel(
        text,
        kind,
        threads,
        |matches| Vec::from_iter(matches),
        gather,
    );
    found
}

pub(crate) fn fed(
    matcher: &Matcher,
    chunks: impl IntoIterator<Item: AsRef<[u8]>>,
    kind: MatchKind,
) -> Vec<Match<u64>> {
    let (mut stream, mut all) = (matcher.stream(kind), Vec::new());
    for chunk in chunks {
        stream.feed(chunk, |found| all.push(found));
    }
    stream.finish(|found| all.push(found));
    all
}

fn marked() -> Replacement<'static> {
    Replacement::with(|found, bytes, out| {
        out.extend([format!("<{}:", found.id()).as_bytes(), bytes, b">"].concat())
    })
}

/// Gives its text a little at a time.
struct Trickle<'t> {
    text: &'t [u8],
    chunk_len: usize,
}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let len = buffer.len().min(self.chunk_len);
        self.text.read(&mut buffer[..len])
    }
}

#[cfg(test)]
pub(crate) fn check_with(words: &[Vec<u8>], text: &[u8], options: Options) {
    let checker = Checker::new(words, options);
    checker.in_memory(text);
    checker.other_ways(text);
    checker.in_rows(text, &[5, 0, 70, 1, 13, 2, 64]);
}

/// With no options, where the aho-corasick crate must agree with the oracle too.
#[cfg(test)]
pub(crate) fn check(words: &[Vec<u8>], text: &[u8]) {
    check_with(words, text, Options::default());
    let occurrences = oracle::occurrences(words, text, Options::default());
    for &kind in MatchKind::ALL {
        assert_eq!(
            oracle::peer_matches(words, text, kind),
            oracle::choose(&occurrences, kind),
            "{kind}"
        );
    }
}
