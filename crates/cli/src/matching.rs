//! The options that say how words match, and compiling words with them.

use std::error::Error;

use dictomata::{BuildError, Case, Matcher, WordId};

/// The options that are compiled into a matcher.
#[derive(clap::Args, Clone, Copy)]
pub(crate) struct Matching {
    /// Ignore case, by Unicode's simple folding
    #[arg(short = 'i', long)]
    ignore_case: bool,

    /// Ignore the case of A-Z only
    #[arg(long, conflicts_with = "ignore_case")]
    ignore_ascii_case: bool,

    /// Match only where no letter, digit or underscore stands before or after
    #[arg(short = 'w', long)]
    whole_words: bool,

    /// The words are DNA or RNA: also match their reverse complements, as strand '-'
    #[arg(long)]
    both_strands: bool,
}

/// A word of the list, with its label if the list has labels.
pub(crate) type Entry<'a> = (&'a [u8], Option<&'a [u8]>);

impl Matching {
    fn case(self) -> Option<Case> {
        let unicode = self.ignore_case.then_some(Case::Unicode);
        unicode.or(self.ignore_ascii_case.then_some(Case::Ascii))
    }

    pub(crate) fn compile<'a>(
        self,
        entries: impl Iterator<Item = Entry<'a>>,
    ) -> Result<Matcher, Box<dyn Error>> {
        let mut entries = entries.peekable();
        let has_labels = entries.peek().is_some_and(|(_, label)| label.is_some());
        let builder = Matcher::builder()
            .case(self.case().unwrap_or_default())
            .whole_words(self.whole_words)
            .both_strands(self.both_strands);
        let built = if has_labels {
            builder.build_labelled(entries.map(|(word, label)| (word, label.unwrap_or(b""))))
        } else {
            builder.build(entries.map(|(word, _)| word))
        };
        built.map_err(|error| match error {
            BuildError::NotNucleotide { .. } => {
                format!("{error}; --both-strands is for DNA and RNA").into()
            }
            _ => error.into(),
        })
    }

    /// Adds these options to those of `saved`, and compiles its words again if one is new.
    pub(crate) fn apply(self, saved: Matcher) -> Result<Matcher, Box<dyn Error>> {
        let case = self.case().unwrap_or(saved.case());
        let whole_words = self.whole_words || saved.whole_words();
        let both_strands = self.both_strands || saved.both_strands();
        if (case, whole_words, both_strands)
            == (saved.case(), saved.whole_words(), saved.both_strands())
        {
            return Ok(saved);
        }
        let combined = Self {
            ignore_case: case == Case::Unicode,
            ignore_ascii_case: case == Case::Ascii,
            whole_words,
            both_strands,
        };
        let ids = (0..).map(WordId::new);
        combined.compile(ids.map_while(|id| Some((saved.word(id)?, saved.label(id)))))
    }
}
