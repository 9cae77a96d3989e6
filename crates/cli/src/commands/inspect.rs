//! `dictomata inspect`.

use std::path::PathBuf;

use acyclic::{WordMap, WordSet};
use automata::container::{self, FileError, Kind};
use automata::{Dfa, Nfa};
use dictomata::{Case, Matcher};

use crate::old_strands::open_matcher;
use crate::output::Output;
use crate::status::{Failure, InFile, Status};
use crate::summary;

const AFTER_HELP: &str = "\
Examples:
  dictomata inspect names.dma
  dictomata inspect words.dfa

Exit status: 0 if the file is sound, 2 if it is missing, damaged or not a dictomata file.";

/// Check a saved file and describe what it holds
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub(crate) struct Inspect {
    /// A saved matcher, word set, DFA or NFA
    saved: PathBuf,
}

impl Inspect {
    pub(crate) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        self.describe(output).in_file(&self.saved)?;
        Ok(Status::Success)
    }

    /// Prints nothing until the whole file has passed its checks.
    fn describe(&self, output: &mut Output) -> Result<(), FileError> {
        let bytes = container::open(&self.saved)?;
        let kind = container::kind_of(bytes.as_ref())?;
        let heading = format!("kind: {kind}\nbytes: {}", bytes.as_ref().len());
        match kind {
            Kind::Dfa => {
                let dfa = Dfa::from_bytes(bytes.as_ref())?;
                output.line(&heading);
                summary::dfa(&dfa, output);
            }
            Kind::Nfa => {
                let nfa = Nfa::from_bytes(bytes.as_ref())?;
                output.line(&heading);
                summary::nfa(&nfa, output);
            }
            Kind::Matcher => {
                let matcher = open_matcher(bytes)?;
                output.line(&heading);
                describe_matcher(&matcher, output);
            }
            Kind::WordSet => {
                let set = WordSet::from_bytes(bytes)?;
                output.line(&heading);
                summary::set(&set, output);
            }
            Kind::NumberMap | Kind::BytesMap => {
                let set = match kind {
                    Kind::NumberMap => WordMap::<u64>::from_bytes(bytes)?.to_set(),
                    _ => WordMap::<Vec<u8>>::from_bytes(bytes)?.to_set(),
                };
                output.line(&heading);
                summary::set(&set, output);
            }
            _ => {
                let reason = format!("this command cannot describe a saved {kind}");
                return Err(std::io::Error::other(reason).into());
            }
        }
        Ok(())
    }
}

fn describe_matcher(matcher: &Matcher, output: &mut Output) {
    let case = match matcher.case() {
        Case::Sensitive => "sensitive",
        Case::Ascii => "ignored (ASCII)",
        _ => "ignored (Unicode)",
    };
    output.line(&format!("words: {}", matcher.word_count()));
    output.line(&format!("case: {case}"));
    for (key, holds) in [
        ("whole words", matcher.whole_words()),
        ("labels", matcher.has_labels()),
        ("both strands", matcher.both_strands()),
    ] {
        output.line(&format!("{key}: {}", if holds { "yes" } else { "no" }));
    }
    let form = matcher
        .normalize()
        .map(|form| format!("{form:?}").to_lowercase());
    let yes_if = |holds: bool| holds.then(|| "yes".to_owned());
    let (chars, exceptions) = (matcher.word_chars(), matcher.except().count());
    for (key, value) in [
        (
            "word chars",
            (!chars.is_empty()).then(|| format!("{chars:?}")),
        ),
        ("script boundaries", yes_if(matcher.script_boundaries())),
        ("normalize", form),
        ("ignore accents", yes_if(matcher.ignore_accents())),
        ("IUPAC codes", yes_if(matcher.iupac())),
        ("flexible space", yes_if(matcher.flexible_space())),
        (
            "exceptions",
            (exceptions > 0).then(|| exceptions.to_string()),
        ),
    ] {
        if let Some(value) = value {
            output.line(&format!("{key}: {value}"));
        }
    }
    output.line(matcher.plan().to_string().trim_end());
}
