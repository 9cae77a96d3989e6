//! Finds the lines that hold a word.
//!
//! One sweep over many lines is quickest while matches are few, as only the lines around them are
//! ever looked for. Where most lines hold several, it is quicker to ask of each line, and leave it at
//! its first match. Each stretch of text is searched in the way that would have suited the last.

use std::ops::Range;

use super::fingerprints::Fingerprints;
use super::newlines::Newlines;
use crate::{MatchKind, Matcher, WordId};

/// The share of the text in matching lines from which asking line by line can pay.
const DENSE_PERCENT: usize = 75;

/// And the number of matches in such a line, on average.
const DENSE_MATCHES: usize = 4;

/// With more words than this, a sweep costs more than a look at the fingerprint of each line.
const FEW_WORDS: usize = 64;

/// What makes a line one that holds a word.
#[derive(Clone, Copy, Default)]
pub(super) struct Rules {
    pub(super) whole_lines: bool,
    pub(super) has_empty_word: bool,
    pub(super) newlines: Newlines,
}

pub(super) struct LineFinder<'m> {
    matcher: &'m Matcher,
    rules: Rules,
    /// For whole lines, if a match has the very bytes of its word.
    fingerprints: Option<Fingerprints>,
    /// A word with a newline, or with a space that is flexible, would match across lines in a sweep.
    may_sweep: bool,
    is_dense: bool,
}

impl<'m> LineFinder<'m> {
    pub(super) fn new(matcher: &'m Matcher, rules: Rules) -> Self {
        let words = (0..).map_while(|id| matcher.word(WordId::new(id)));
        let fingerprints =
            (rules.whole_lines && matcher.is_verbatim()).then(|| Fingerprints::new(words));
        Self {
            matcher,
            rules,
            may_sweep: !rules.has_empty_word && !matcher.searcher().may_cross(rules.newlines.0),
            is_dense: fingerprints.is_some() && matcher.word_count() > FEW_WORDS,
            fingerprints,
        }
    }

    /// Visits the matching lines of `text`, from the line that starts at `from`.
    #[inline]
    pub(super) fn for_each<E>(
        &mut self,
        text: &[u8],
        from: usize,
        mut visit: impl FnMut(Range<usize>) -> Result<(), E>,
    ) -> Result<(), E> {
        let (mut line_count, mut line_bytes) = (0, 0);
        let mut visit = |line: Range<usize>| {
            (line_count, line_bytes) = (line_count + 1, line_bytes + line.len());
            visit(line)
        };
        if self.is_dense || !self.may_sweep {
            self.rules
                .newlines
                .each(text, from..text.len())
                .filter(|line| self.is_match(&text[line.start..line.end - 1]))
                .try_for_each(&mut visit)?;
            self.is_dense = self.rules.whole_lines || is_most(line_bytes, text.len() - from);
        } else {
            let match_count = self.sweep(text, from, &mut visit)?;
            self.is_dense = match self.rules.whole_lines {
                true => match_count > self.rules.newlines.count(&text[from..]),
                false => {
                    self.has_quick_is_match()
                        && is_most(line_bytes, text.len() - from)
                        && match_count >= DENSE_MATCHES * line_count
                }
            };
        }
        Ok(())
    }

    /// Visits the lines around the matches, and returns the number of matches.
    #[inline]
    fn sweep<E>(
        &self,
        text: &[u8],
        from: usize,
        mut visit: impl FnMut(Range<usize>) -> Result<(), E>,
    ) -> Result<usize, E> {
        let (mut match_count, mut visited) = (0, from);
        for end in self.matcher.ends(&text[from..]) {
            let end = from + end;
            match_count += 1;
            if end <= visited || (self.rules.whole_lines && text[end] != self.rules.newlines.0) {
                continue;
            }
            let line = self.rules.newlines.start(text, end)..self.rules.newlines.end(text, end);
            visited = line.end;
            if !self.rules.whole_lines || self.is_match(&text[line.start..end]) {
                visit(line)?;
            }
        }
        Ok(match_count)
    }

    #[inline]
    fn is_match(&self, line: &[u8]) -> bool {
        let Rules {
            whole_lines,
            has_empty_word,
            ..
        } = self.rules;
        if !whole_lines {
            return has_empty_word && self.matcher.searcher().has_room_for_empty_word(line)
                || self.matcher.is_match(line);
        }
        if line.is_empty() {
            return has_empty_word;
        }
        if self
            .fingerprints
            .as_ref()
            .is_some_and(|fingerprints| !fingerprints.admit(line))
        {
            return false;
        }
        let mut longest = (self.matcher).find_anchored(line, 0, MatchKind::LeftmostLongest);
        longest.any(|found| found.end() == line.len())
    }

    /// With options, a matcher prepares a whole block before it can stop at the first match.
    fn has_quick_is_match(&self) -> bool {
        self.matcher.is_verbatim() && !self.matcher.whole_words()
    }
}

fn is_most(part: usize, whole: usize) -> bool {
    part >= whole / 100 * DENSE_PERCENT
}
