//! Gathers the words of every -e and -f into one matcher.

use std::ffi::OsString;

use dictomata::Matcher;

use super::options::{Grep, Report};
use crate::matching::Matching;
use crate::source;
use crate::status::Failure;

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

    pub(super) fn matcher(&self, typed: &[OsString]) -> Result<Matcher, Failure> {
        let matching = self.matching.read(&self.list_options)?;
        if let Some(path) = &self.saved {
            return source::open_saved(path, &self.list_options, &matching);
        }
        let typed = (typed.iter().map(|words| words.as_encoded_bytes()))
            .flat_map(|words| words.split(|&byte| byte == b'\n'));
        if typed.clone().any(<[u8]>::is_empty) {
            let cause = "a word is empty; to select every line, use -v with an empty list";
            return Err(Failure::new("-e", cause));
        }
        // The list options are for the lists, if there are any.
        let typed = match self.lists.is_empty() {
            true => source::typed_words(typed, &self.list_options)?,
            false => typed.map(<[u8]>::to_vec).collect(),
        };
        let lists = self
            .lists
            .iter()
            .map(|path| self.list_options.read_to_match(path, matching.normalizes()));
        let lists = lists.collect::<Result<Vec<_>, _>>()?;
        let listed = lists.iter().flat_map(|list| list.iter());
        let mut words = Vec::from_iter(typed.iter().map(Vec::as_slice).chain(listed));
        if !self.needs_every_word() && matching.finds_words_inside_words() {
            drop_redundant(&matching, &mut words);
        }
        let compiled = matching.compile(words.iter().map(|&word| (word, None)));
        compiled.map_err(|error| Failure::new("the words", error))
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
