//! `dictomata replace`.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;

use dictomata::{Layout, MatchKind, Replacement};

use crate::input::{self, Storage};
use crate::near_miss::Lookout;
use crate::output::Output;
use crate::source::Source;
use crate::status::{Failure, Status};
use crate::texts;

const AFTER_HELP: &str = "\
The texts go to standard output one after another, as they come and in constant memory. No file is
changed; a text comes out unpacked, and a converted one in UTF-8.
'dictomata find --help' describes the kinds; with
overlapping, no byte of any occurrence is left.

Examples:
  dictomata replace -f secrets.txt --with '[removed]' server.log
  dictomata replace -f rude.txt -i -w --mask '*' comments.txt
  dictomata replace -f names.txt -i --template '<b>{match}</b>' story.txt
  dictomata replace -f spelling.csv --column old --label-column new --with-labels story.txt

Exit status: 0 if a word was replaced, 1 if none was (the text is still copied), 2 on an error.";

/// Copy texts with the words replaced
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub(crate) struct Replace {
    #[command(flatten)]
    source: Source,

    #[command(flatten)]
    substitute: Substitute,

    /// Which matches to replace
    #[arg(long, default_value_t = MatchKind::LeftmostLongest, value_parser = texts::kind_parser())]
    kind: MatchKind,

    /// Take the texts as plain, even if they look like FASTA or FASTQ
    #[arg(long)]
    plain: bool,

    #[command(flatten)]
    storage: Storage,

    /// The files to copy; '-' is standard input
    #[arg(value_name = "TEXT", default_value = input::STDIN)]
    texts: Vec<PathBuf>,
}

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
struct Substitute {
    /// Put this in place of each match; '' deletes them
    #[arg(long, value_name = "STRING", allow_hyphen_values = true)]
    with: Option<OsString>,

    /// Put the word's label in place of each match
    #[arg(long)]
    with_labels: bool,

    /// Put this character in place of each character of a match
    #[arg(long, value_name = "CHAR")]
    mask: Option<char>,

    /// Put this in place of each match, with {match} (as in the text), {word} (as listed), {label} and {id} filled in
    #[arg(long, value_name = "T", allow_hyphen_values = true)]
    template: Option<OsString>,
}

impl Substitute {
    fn replacement(&self) -> Result<Replacement<'_>, Failure> {
        if let Some(string) = &self.with {
            Ok(Replacement::string(string.as_encoded_bytes()))
        } else if let Some(template) = &self.template {
            Replacement::template(template.as_encoded_bytes())
                .map_err(|error| Failure::new("--template", error))
        } else {
            Ok(self.mask.map_or_else(Replacement::label, Replacement::mask))
        }
    }
}

impl Replace {
    pub(crate) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let uses_labels = self.substitute.replacement()?.uses_labels();
        let matcher = self.source.matcher(&self.texts)?;
        if uses_labels && !matcher.has_labels() && matcher.word_count() > 0 {
            let cause = "the words have no labels; they come from --label-column or FASTA names";
            let option = if self.substitute.with_labels {
                "--with-labels"
            } else {
                "--template"
            };
            return Err(Failure::new(option, cause));
        }
        let lookout = Lookout::new(&matcher, !self.storage.raw);
        Ok(texts::search_each(
            self.texts.iter().cloned().map(Ok),
            true,
            output,
            |path, output| {
                let text = self.storage.open(path, !self.plain)?;
                texts::warn_if_packed(path, &text);
                let doubt = match text.layout {
                    Layout::Plain => None,
                    Layout::Fastq | Layout::UnnamedFastq => {
                        Some(("FASTQ", "names and qualities are replaced too"))
                    }
                    _ => Some(("FASTA", "a match across a line break stays")),
                };
                if let Some((format, effect)) = doubt {
                    let warning = format!(
                        "this looks like {format}, but is copied as plain text: {effect}; --plain accepts that"
                    );
                    texts::warn(path, &warning);
                }
                let text = lookout.watch(texts::name(path), text.reader);
                let replacement = self.substitute.replacement().expect("it was made above");
                Ok(matcher.replace_reader(text, Unbuffered(output), self.kind, replacement)?)
            },
        ))
    }
}

/// `Output` reports its own failure, so an error of the copy is always one of the text.
struct Unbuffered<'o>(&'o mut Output);

impl Write for Unbuffered<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.unbuffered(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
