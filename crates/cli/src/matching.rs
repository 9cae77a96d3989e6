//! The options that say how words match, and compiling words with them.

use std::error::Error;
use std::path::PathBuf;

use clap::ValueEnum;
use dictomata::{BuildError, Case, Matcher, Normalization, WordId};

use crate::input;
use crate::list::{ListOptions, Purpose};
use crate::status::Failure;

/// Set on each option, as `next_help_heading` would also cover the options that follow these.
const HEADING: &str = "Matching";

/// The options that are compiled into a matcher.
#[derive(clap::Args)]
pub(crate) struct MatchingOptions {
    /// Ignore case, by Unicode's simple folding
    #[arg(short = 'i', long, help_heading = HEADING)]
    ignore_case: bool,

    /// Ignore the case of A-Z only
    #[arg(long, conflicts_with = "ignore_case", help_heading = HEADING)]
    ignore_ascii_case: bool,

    /// Match only where no letter, mark, digit or underscore stands before or after
    #[arg(short = 'w', long, help_heading = HEADING)]
    whole_words: bool,

    /// As -w, and these count as word characters too
    #[arg(long, value_name = "CHARS", allow_hyphen_values = true, help_heading = HEADING)]
    word_chars: Option<String>,

    /// As -w, with a boundary at each character of Chinese, Japanese, Thai, Lao, Khmer and Myanmar
    #[arg(long, help_heading = HEADING)]
    script_boundaries: bool,

    /// Compare words and text in this normalization form
    #[arg(long, value_name = "FORM", ignore_case = true, help_heading = HEADING)]
    normalize: Option<Form>,

    /// Ignore accents and other diacritics
    #[arg(long, help_heading = HEADING)]
    ignore_accents: bool,

    /// Let any run of white space match any other
    #[arg(long, help_heading = HEADING)]
    flexible_space: bool,

    /// Leave out the occurrences that lie inside a word of this list; repeat it for more
    #[arg(long, value_name = "WORDS", help_heading = HEADING)]
    pub(crate) except: Vec<PathBuf>,

    /// The words are DNA or RNA: also match their reverse complements, as strand '-'
    #[arg(long, help_heading = HEADING)]
    both_strands: bool,

    /// The words are DNA or RNA: a code such as N or Y matches each base that it stands for, and T matches U
    #[arg(long, help_heading = HEADING)]
    iupac: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum Form {
    /// A letter with its accent is the same as the two apart
    Nfc,
    /// Besides, ligatures, wide letters and the like are the same as plain ones
    Nfkc,
}

impl MatchingOptions {
    /// Reads the exceptions, which are spelled as `list_options` say.
    pub(crate) fn read(&self, list_options: &ListOptions) -> Result<Matching, Failure> {
        let unicode = self.ignore_case.then_some(Case::Unicode);
        let mut matching = Matching {
            case: unicode.or(self.ignore_ascii_case.then_some(Case::Ascii)),
            whole_words: self.whole_words || self.script_boundaries || self.word_chars.is_some(),
            word_chars: self.word_chars.clone().unwrap_or_default(),
            script_boundaries: self.script_boundaries,
            normalize: self.normalize.map(|form| match form {
                Form::Nfc => Normalization::Nfc,
                Form::Nfkc => Normalization::Nfkc,
            }),
            ignore_accents: self.ignore_accents,
            flexible_space: self.flexible_space,
            exceptions: Vec::new(),
            both_strands: self.both_strands,
            iupac: self.iupac,
        };
        for path in &self.except {
            if input::is_stdin(path) {
                let cause = "the exceptions must be in a file, not on standard input";
                return Err(Failure::new("--except", cause));
            }
            let list = (list_options.spelling()).read(path, matching.purpose())?;
            matching.exceptions.extend(list.iter().map(<[u8]>::to_vec));
        }
        Ok(matching)
    }
}

/// How words are to match.
#[derive(PartialEq)]
pub(crate) struct Matching {
    case: Option<Case>,
    whole_words: bool,
    word_chars: String,
    script_boundaries: bool,
    normalize: Option<Normalization>,
    ignore_accents: bool,
    flexible_space: bool,
    exceptions: Vec<Vec<u8>>,
    both_strands: bool,
    iupac: bool,
}

/// A word of the list, with its label if the list has labels.
pub(crate) type Entry<'a> = (&'a [u8], Option<&'a [u8]>);

impl Matching {
    fn of(saved: &Matcher) -> Self {
        Self {
            case: Some(saved.case()),
            whole_words: saved.whole_words(),
            word_chars: saved.word_chars().to_owned(),
            script_boundaries: saved.script_boundaries(),
            normalize: saved.normalize(),
            ignore_accents: saved.ignore_accents(),
            flexible_space: saved.flexible_space(),
            exceptions: saved.except().map(<[u8]>::to_vec).collect(),
            both_strands: saved.both_strands(),
            iupac: saved.iupac(),
        }
    }

    pub(crate) fn purpose(&self) -> Purpose {
        Purpose {
            normalizes: self.normalizes(),
            // Mapping may make the words shorter, but they are kept as listed too.
            max_word_bytes: Some(Matcher::MAX_WORD_BYTES),
            ..Purpose::default()
        }
    }

    pub(crate) fn needs_nucleotides(&self) -> bool {
        self.both_strands || self.iupac
    }

    fn normalizes(&self) -> bool {
        self.normalize.is_some() || self.ignore_accents
    }

    /// Whether a word that holds another matches only where that one does, and needs no check of its own.
    pub(crate) fn finds_words_inside_words(&self) -> bool {
        !(self.whole_words || self.needs_nucleotides() || self.normalizes())
            && self.exceptions.is_empty()
    }

    pub(crate) fn compile<'a>(
        &self,
        entries: impl Iterator<Item = Entry<'a>>,
    ) -> Result<Matcher, Box<dyn Error>> {
        let mut entries = entries.peekable();
        let has_labels = entries.peek().is_some_and(|(_, label)| label.is_some());
        let builder = Matcher::builder()
            .case(self.case.unwrap_or_default())
            .whole_words(self.whole_words)
            .word_chars(&self.word_chars)
            .script_boundaries(self.script_boundaries)
            .normalize(self.normalize)
            .ignore_accents(self.ignore_accents)
            .flexible_space(self.flexible_space)
            .except(&self.exceptions)
            .both_strands(self.both_strands)
            .iupac(self.iupac);
        let built = if has_labels {
            builder.build_labelled(entries.map(|(word, label)| (word, label.unwrap_or(b""))))
        } else {
            builder.build(entries.map(|(word, _)| word))
        };
        built.map_err(|error| match error {
            BuildError::NotNucleotide { .. } => {
                let option = if self.both_strands {
                    "--both-strands"
                } else {
                    "--iupac"
                };
                format!("{error}; {option} is for DNA and RNA").into()
            }
            _ => error.into(),
        })
    }

    /// Adds these options to those of `saved`, and compiles its words again if one is new.
    pub(crate) fn apply(&self, saved: Matcher) -> Result<Matcher, Box<dyn Error>> {
        let old = Self::of(&saved);
        let new_chars = self
            .word_chars
            .chars()
            .filter(|&own| !old.word_chars.contains(own));
        let combined = Self {
            case: self.case.or(old.case),
            whole_words: self.whole_words || old.whole_words,
            word_chars: old.word_chars.chars().chain(new_chars).collect(),
            script_boundaries: self.script_boundaries || old.script_boundaries,
            normalize: self.normalize.or(old.normalize),
            ignore_accents: self.ignore_accents || old.ignore_accents,
            flexible_space: self.flexible_space || old.flexible_space,
            exceptions: match self.exceptions == old.exceptions {
                true => old.exceptions.clone(),
                false => [&old.exceptions[..], &self.exceptions].concat(),
            },
            both_strands: self.both_strands || old.both_strands,
            iupac: self.iupac || old.iupac,
        };
        if combined == old {
            return Ok(saved);
        }
        let ids = (0..).map(WordId::new);
        combined.compile(ids.map_while(|id| Some((saved.word(id)?, saved.label(id)))))
    }
}
