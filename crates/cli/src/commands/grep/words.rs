//! Gathers the words of every -e and -f into one matcher.

use std::ffi::OsString;

use dictomata::Matcher;

use super::options::{Grep, Report};
use crate::list::Purpose;
use crate::matching::Matching;
use crate::status::Failure;
use crate::{source, words};

/// For someone who has typed `-a` as in GNU grep.
pub(crate) const NOT_TEXT: &str = "here -a names a saved matcher; for grep's -a, type --text";

/// Words up to this length are few, and are found inside many others.
const SHORT_WORD: usize = 2;

impl Grep {
    /// The words on the command line, and the operands that name texts.
    pub(super) fn words_and_texts(&self) -> Result<(&[OsString], &[OsString]), Failure> {
        if !self.words.is_empty() || !self.lists.is_empty() || self.saved.is_some() {
            return Ok((&self.words, &self.operands));
        }
        let missing = || Failure::new("grep", "no words; give a word, or -e, -f or -a");
        self.operands.split_at_checked(1).ok_or_else(missing)
    }

    /// The matcher, and whether the empty word is listed too.
    pub(super) fn matcher(&self, typed: &[OsString]) -> Result<(Matcher, bool), Failure> {
        let matching = self.matching.read(&self.list_options)?;
        if let Some(path) = &self.saved {
            let saved = source::open_saved(path, &self.list_options, &matching);
            return saved
                .map(|own| (own, false))
                .map_err(|failure| failure.with_advice(NOT_TEXT));
        }
        let typed = (typed.iter().map(|words| words.as_encoded_bytes()))
            .flat_map(|words| words.split(|&byte| byte == b'\n'));
        // The list options are for the lists, if there are any.
        let typed: Vec<_> = match self.lists.is_empty() {
            true => {
                words::check_options_for_typed(&self.list_options)?;
                typed
                    .map(|word| words::typed(word, &self.list_options))
                    .collect::<Result<_, _>>()?
            }
            false => typed.map(<[u8]>::to_vec).collect(),
        };
        let purpose = Purpose {
            compares_lines: self.whole_lines,
            // Many words may yet be dropped.
            max_word_bytes: None,
            ..matching.purpose()
        };
        let lists = self
            .lists
            .iter()
            .map(|path| self.list_options.read(path, purpose));
        let lists = lists.collect::<Result<Vec<_>, _>>()?;
        let listed = lists.iter().flat_map(|list| list.iter());
        let mut words = Vec::from_iter(typed.iter().map(Vec::as_slice).chain(listed));
        let has_empty_word = words.iter().any(|word| word.is_empty());
        // A carriage return is no nucleotide code.
        words.retain(|word| {
            !(word.is_empty() || matching.needs_nucleotides() && word.ends_with(b"\r"))
        });
        if !self.needs_every_word() && matching.finds_words_inside_words() {
            drop_redundant(&matching, &mut words);
        }
        let compiled = matching.compile(words.iter().map(|&word| (word, None)));
        compiled
            .map(|own| (own, has_empty_word))
            .map_err(|error| Failure::new("the words", error))
    }

    /// Whether it matters which words a line holds, and not only that it holds one.
    fn needs_every_word(&self) -> bool {
        let shows_matches = self.only_matching || self.color.is_some_and(|when| when.is_now());
        self.whole_lines || (shows_matches && self.report() == Report::Lines)
    }
}

/// Drops the words that hold a short one: a line with `then` also has `he`. Of a whole dictionary, little
/// is left to compile.
fn drop_redundant(matching: &Matching, words: &mut Vec<&[u8]>) {
    let is_short = |word: &[u8]| word.len() <= SHORT_WORD;
    let short = words.iter().filter(|word| is_short(word));
    if short.clone().next().is_some()
        && let Ok(short) = matching.compile(short.map(|&word| (word, None)))
    {
        words.retain(|word| is_short(word) || !short.is_match(word));
    }
}
