//! Where a search gets its words.

use std::error::Error;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use acyclic::WordSet;
use automata::container::{self, Kind};
use dictomata::Matcher;
use wordlist::{Format, Reader};

use crate::input::{self, WORDS_HELP};
use crate::list::ListOptions;
use crate::matching::{Matching, MatchingOptions};
use crate::old_strands::open_matcher;
use crate::status::{Failure, InFile};

/// The most memory that the words of a set may take once they are spelled out.
const MAX_SET_SIZE: usize = 1 << 31;

/// The words, and how they are to match.
#[derive(clap::Args)]
pub(crate) struct Source {
    #[command(flatten)]
    origin: Origin,

    #[command(flatten)]
    matching: MatchingOptions,

    #[command(flatten)]
    options: ListOptions,
}

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
struct Origin {
    #[arg(short = 'f', long = "file", value_name = "WORDS", help = WORDS_HELP)]
    list: Option<PathBuf>,

    /// A word to find; repeat it for more
    #[arg(
        short = 'e',
        long = "word",
        value_name = "WORD",
        allow_hyphen_values = true
    )]
    words: Vec<OsString>,

    /// A saved matcher, compiled again if it lacks an option given here; or a saved word set
    #[arg(short = 'a', long, value_name = "SAVED")]
    saved: Option<PathBuf>,
}

impl Source {
    /// The words with which to search `texts`.
    pub(crate) fn matcher(&self, texts: &[PathBuf]) -> Result<Matcher, Failure> {
        let matching = self.matching.read(&self.options)?;
        if let Some(path) = &self.origin.list {
            if input::is_stdin(path) && texts.iter().any(|text| input::is_stdin(text)) {
                return Err(input::stdin_cannot_hold("the words and a text"));
            }
            compile_list(path, &self.options, &matching)
        } else if let Some(path) = &self.origin.saved {
            open_saved(path, &self.options, &matching)
        } else {
            let words = self.origin.words.iter().map(|word| word.as_encoded_bytes());
            let words = typed_words(words, &self.options)?;
            let entries = words.iter().map(|word| (&word[..], None));
            (matching.compile(entries)).map_err(|error| Failure::new("-e", error))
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
    if container::kind_of(bytes.as_ref())? != Kind::WordSet {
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

/// The words given with -e.
pub(crate) fn typed_words<'w>(
    words: impl Iterator<Item = &'w [u8]>,
    options: &ListOptions,
) -> Result<Vec<Vec<u8>>, Failure> {
    if options.is_default() {
        Ok(words.map(<[u8]>::to_vec).collect())
    } else if options.is_hex_alone() {
        words.map(from_hex).collect()
    } else {
        let cause = "of the word list options only --hex applies; the others need -f";
        Err(Failure::new("-e", cause))
    }
}

fn from_hex(digits: &[u8]) -> Result<Vec<u8>, Failure> {
    match Reader::new().format(Format::Lines).hex(true).parse(digits) {
        Ok(list) if list.word_count() == 1 => Ok(list.iter().flatten().copied().collect()),
        _ => Err(Failure::new(
            format!("-e '{}'", digits.escape_ascii()),
            "expected pairs of hexadecimal digits, such as 4d5a",
        )),
    }
}

pub(crate) fn compile_list(
    path: &Path,
    options: &ListOptions,
    matching: &Matching,
) -> Result<Matcher, Failure> {
    let list = options.read_to_match(path, matching.normalizes())?;
    let entries = (list.iter().enumerate()).map(|(id, word)| (word, list.label(id)));
    matching.compile(entries).in_file(path)
}
