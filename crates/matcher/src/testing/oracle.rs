//! The meaning of each search, written as plainly as possible.

use runtime::internal::Options;

use crate::{Case, MatchKind, WordId};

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

/// A character, or a byte that is part of none.
type Unit = Result<char, u8>;

fn units(text: &[u8]) -> Vec<Unit> {
    let mut units = Vec::new();
    for chunk in text.utf8_chunks() {
        units.extend(chunk.valid().chars().map(Ok));
        units.extend(chunk.invalid().iter().copied().map(Err));
    }
    units
}

/// What is compared, and the offset of each item and of the end.
fn comparable(text: &[u8], case: Case) -> (Vec<Unit>, Vec<usize>) {
    let items = match case {
        Case::Sensitive => text.iter().copied().map(Err).collect(),
        Case::Ascii => text.iter().map(u8::to_ascii_lowercase).map(Err).collect(),
        Case::Unicode => units(text),
        _ => unreachable!("the oracle must learn {case:?}"),
    };
    let mut offsets = vec![0];
    for item in &items {
        offsets.push(offsets[offsets.len() - 1] + item.map_or(1, char::len_utf8));
    }
    let fold = |c| {
        unicode_case_mapping::case_folded(c).map_or(c, |code| char::from_u32(code.get()).unwrap())
    };
    (
        items.into_iter().map(|item| item.map(fold)).collect(),
        offsets,
    )
}

fn is_whole_word(text: &[u8], found: &Occurrence) -> bool {
    let is_word =
        |unit: Option<&Unit>| matches!(unit, Some(Ok(c)) if c.is_alphanumeric() || *c == '_');
    let before = &text[found.start.saturating_sub(4)..found.start];
    let after = &text[found.end..text.len().min(found.end + 4)];
    !is_word(units(before).last()) && !is_word(units(after).first())
}

/// Every occurrence that counts.
pub(crate) fn occurrences(words: &[Vec<u8>], text: &[u8], options: Options) -> Vec<Occurrence> {
    let (items, offsets) = comparable(text, options.case);
    let mut all = Vec::new();
    for (id, word) in (0..).map(WordId::new).zip(words) {
        let (word, _) = comparable(word, options.case);
        for first in (0..items.len()).filter(|&first| items[first..].starts_with(&word)) {
            let (start, end) = (offsets[first], offsets[first + word.len()]);
            all.push(Occurrence { start, end, id });
        }
    }
    all.retain(|found| !options.whole_words || is_whole_word(text, found));
    all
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
