//! The meaning of each search, written as plainly as possible.

use super::mapping::{is_whole_word, map, units};
use crate::compile::options::Options;
use crate::{MatchKind, OffsetUnit, WordId};

/// What a [`crate::Match`] says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Occurrence {
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) id: WordId,
}

impl<Offset: Copy + TryInto<usize>> From<crate::Match<Offset>> for Occurrence {
    fn from(found: crate::Match<Offset>) -> Self {
        let [start, end] = [found.start(), found.end()].map(|at| at.try_into().ok().unwrap());
        let id = found.id();
        Self { start, end, id }
    }
}

fn starts_with(text: &[u8], word: &[u8], options: Options) -> bool {
    let stands_for = |(&code, &base): (&u8, &u8)| {
        let sets = "AA CC GG TT UT RAG YCT SCG WAT KGT MAC BCGT DAGT HACT VACG NACGT -- ..";
        let sets = format!("{sets} {}", sets.to_lowercase())
            .replace('T', "TU")
            .replace('t', "tu");
        let set = sets.split(' ').find(|set| set.as_bytes()[0] == code);
        set.is_some_and(|set| set.as_bytes()[1..].contains(&base))
    };
    match options.mapping.iupac {
        true => word.len() <= text.len() && word.iter().zip(text).all(stands_for),
        false => text.starts_with(word),
    }
}

/// Every occurrence that counts.
pub(crate) fn occurrences(words: &[Vec<u8>], text: &[u8], options: Options) -> Vec<Occurrence> {
    let (mapped, offsets) = map(text, options.mapping);
    let of = |words: &[Vec<u8>]| {
        let mut all = Vec::new();
        for (id, word) in (0..).map(WordId::new).zip(words) {
            let (word, _) = map(word, options.mapping);
            for first in
                (0..mapped.len()).filter(|&first| starts_with(&mapped[first..], &word, options))
            {
                if let (Some(start), Some(end)) = (offsets[first], offsets[first + word.len()])
                    && (!options.whole_words
                        || is_whole_word(&mapped, (first, first + word.len()), options))
                {
                    all.push(Occurrence { start, end, id });
                }
            }
        }
        all
    };
    let (mut all, exceptions) = (of(words), of(options.exceptions));
    all.retain(|own| {
        !(exceptions.iter()).any(|outer| outer.start <= own.start && own.end <= outer.end)
    });
    all
}

/// For each offset in `text`, how many of `unit` start before it.
pub(crate) fn counts(text: &[u8], unit: OffsetUnit) -> Vec<usize> {
    let mut counts = vec![0];
    for own in units(text) {
        let (before, len) = (counts[counts.len() - 1], own.map_or(1, char::len_utf8));
        // Inside a character of four bytes, the second starts the second surrogate.
        let is_pair = |byte| unit == OffsetUnit::Utf16 && len == 4 && byte > 0;
        counts.extend((0..len).map(|byte| before + 1 + usize::from(is_pair(byte))));
    }
    counts
}

pub(crate) fn choose(occurrences: &[Occurrence], kind: MatchKind) -> Vec<Occurrence> {
    let mut all = occurrences.to_vec();
    all.sort_by_key(|found| match kind {
        MatchKind::Overlapping | MatchKind::Earliest => (found.end, found.start, found.id),
        MatchKind::LeftmostLongest => (found.start, usize::MAX - found.end, found.id),
        MatchKind::LeftmostFirst => (found.start, 0, found.id),
        _ => unreachable!("the oracle must learn {kind}"),
    });
    let mut chosen: Vec<Occurrence> = Vec::new();
    for found in all {
        let overlaps = chosen.last().is_some_and(|last| found.start < last.end);
        if kind == MatchKind::Overlapping || !overlaps {
            chosen.push(found);
        }
    }
    chosen
}

/// `text` with each match replaced by `<id:bytes>`.
pub(crate) fn replaced(occurrences: &[Occurrence], text: &[u8], kind: MatchKind) -> Vec<u8> {
    let mut matches = choose(occurrences, kind);
    matches.sort_by_key(|found| (found.start, usize::MAX - found.end, found.id));
    let (mut out, mut done) = (Vec::new(), 0);
    for found in matches {
        if found.end > done {
            let start = found.start.max(done);
            out.extend(
                [
                    &text[done..start],
                    format!("<{}:", found.id).as_bytes(),
                    &text[start..found.end],
                    b">",
                ]
                .concat(),
            );
            done = found.end;
        }
    }
    [&out, &text[done..]].concat()
}

/// What the aho-corasick crate reports.
#[cfg(test)]
pub(crate) fn peer_matches(words: &[Vec<u8>], text: &[u8], kind: MatchKind) -> Vec<Occurrence> {
    let peer_kind = match kind {
        MatchKind::Overlapping | MatchKind::Earliest => aho_corasick::MatchKind::Standard,
        MatchKind::LeftmostLongest => aho_corasick::MatchKind::LeftmostLongest,
        MatchKind::LeftmostFirst => aho_corasick::MatchKind::LeftmostFirst,
        _ => unreachable!("the oracle must learn {kind}"),
    };
    let peer = aho_corasick::AhoCorasick::builder()
        .kind(Some(aho_corasick::AhoCorasickKind::NoncontiguousNFA))
        .match_kind(peer_kind)
        .build(words)
        .unwrap();
    let convert = |found: aho_corasick::Match| Occurrence {
        start: found.start(),
        end: found.end(),
        id: WordId::new(found.pattern().as_u32()),
    };
    match kind {
        MatchKind::Overlapping => peer.find_overlapping_iter(text).map(convert).collect(),
        _ => peer.find_iter(text).map(convert).collect(),
    }
}
