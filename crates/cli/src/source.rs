//! Where a search gets its words.

use std::error::Error;
use std::path::{Path, PathBuf};

use acyclic::WordSet;
use automata::container::{self, Kind};
use dictomata::Matcher;
use wordlist::WordList;

use crate::input;
use crate::list::ListOptions;
use crate::matching::{Matching, MatchingOptions};
use crate::old_strands::open_matcher;
use crate::status::{Failure, InFile};
use crate::words::{self, Words};

/// The most memory that the words of a set may take once they are spelled out.
const MAX_SET_SIZE: usize = 1 << 31;

/// The words, and how they are to match.
#[derive(clap::Args)]
pub(crate) struct Source {
    #[command(flatten)]
    words: Words,

    /// A saved matcher, compiled again if it lacks an option given here; or a saved word set or map
    #[arg(short = 'a', long, value_name = "SAVED")]
    #[arg(required_unless_present_any = words::IDS, conflicts_with_all = words::IDS)]
    saved: Option<PathBuf>,

    #[command(flatten)]
    matching: MatchingOptions,

    #[command(flatten)]
    options: ListOptions,
}

impl Source {
    /// The words with which to search `texts`.
    pub(crate) fn matcher(&self, texts: &[PathBuf]) -> Result<Matcher, Failure> {
        let matching = self.matching.read(&self.options)?;
        if self.words.lists().any(input::is_stdin) && texts.iter().any(|text| input::is_stdin(text))
        {
            return Err(input::stdin_cannot_hold("the words and a text"));
        }
        match &self.saved {
            Some(path) => open_saved(path, &self.options, &matching),
            None => compile(&self.words, &self.options, &matching),
        }
    }
}

pub(crate) fn open_saved(
    path: &Path,
    options: &ListOptions,
    matching: &Matching,
) -> Result<Matcher, Failure> {
    if !options.is_default() {
        let cause = "word list options do not apply to a saved matcher; give them to 'build'";
        return Err(Failure::new("-a", cause));
    }
    load(path, matching).in_file(path)
}

fn load(path: &Path, matching: &Matching) -> Result<Matcher, Box<dyn Error>> {
    let bytes = container::open(path)?;
    if !matches!(
        container::kind_of(bytes.as_ref())?,
        Kind::WordSet | Kind::NumberMap | Kind::BytesMap
    ) {
        return matching.apply(open_matcher(bytes)?);
    }
    let set = WordSet::from_bytes(bytes)?;
    // A tiny set can stand for billions of words, so they are measured before they are kept.
    let mut sizes = set.iter().scan(0, |size, word| {
        *size += word.len() + size_of::<Vec<u8>>();
        Some(*size)
    });
    if set.word_count() > MAX_SET_SIZE / size_of::<Vec<u8>>()
        || sizes.any(|size| size > MAX_SET_SIZE)
    {
        let count = set.word_count();
        let cause = format!(
            "the set's {count} words are too much for a matcher: \
             spelled out, they are over the limit of {MAX_SET_SIZE} bytes"
        );
        return Err(cause.into());
    }
    let words = Vec::from_iter(set.iter());
    matching.compile(words.iter().map(|word| (&word[..], None)))
}

pub(crate) fn compile(
    words: &Words,
    options: &ListOptions,
    matching: &Matching,
) -> Result<Matcher, Failure> {
    let read = |path: &Path| options.read(path, matching.purpose());
    let list = words.read(options, read, |word| Ok(WordList::from_iter([word])))?;
    let entries = (list.iter().enumerate()).map(|(id, word)| (word, list.label(id)));
    matching.compile(entries).in_file(words.place())
}
