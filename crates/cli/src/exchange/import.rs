//! Reading an automaton from a saved file, AT&T text or JSON.

use std::error::Error;
use std::path::Path;

use acyclic::WordSet;
use automata::container::{self, FileError, Kind};
use automata::{Dfa, Nfa, WordId};
use clap::ValueEnum;
use dictomata::{Case, Matcher};
use wordlist::reverse_complement;

use super::machine::Machine;
use crate::input::{self, UTF8_MARK};
use crate::status::{Failure, InFile};
use crate::{progress, texts};

/// Help for every argument that names an automaton.
pub(crate) const FILE_HELP: &str =
    "A saved DFA, NFA, word set or matcher, AT&T text, or JSON; '-' is standard input";

#[derive(clap::Args)]
pub(crate) struct Import {
    /// The format of a file that is text [default: JSON if it starts as JSON does, or else AT&T]
    #[arg(long, value_name = "FORMAT")]
    from: Option<TextFormat>,

    /// AT&T text is an acceptor even if it looks like a transducer: a fourth field is a weight
    #[arg(long)]
    weighted: bool,

    /// The most states that determinizing an NFA may make
    #[arg(long, value_name = "N", default_value_t = 1_000_000)]
    state_limit: usize,
}

#[derive(Clone, Copy, ValueEnum)]
enum TextFormat {
    /// What OpenFst's 'fstprint --acceptor' writes; label 0 is ε, and label b + 1 is byte b
    Att,
    /// AT&T text from foma or HFST, even if its symbols are all numbers
    AttSymbols,
    /// What '--format json' writes
    Json,
}

impl Import {
    /// The automaton in a file. One from text is a DFA if it is deterministic.
    pub(crate) fn read(&self, path: &Path) -> Result<Machine, Failure> {
        texts::announce("reading", path);
        let machine = self.load(path).in_file(path);
        progress::phase("building from", &texts::name(path));
        machine
    }

    /// As [`read`](Self::read), but an NFA is determinized.
    pub(crate) fn read_dfa(&self, path: &Path) -> Result<Dfa, Failure> {
        self.read(path)?.into_dfa(self.state_limit, path)
    }

    fn load(&self, path: &Path) -> Result<Machine, Box<dyn Error>> {
        // A saved file says how long it is, so it needs no limit.
        if input::is_regular_file(path)
            && let Ok(bytes) = container::open(path)
            && container::kind_of(bytes.as_ref()).is_ok()
        {
            return self.decode(path, bytes);
        }
        self.decode(path, input::read_whole(input::open(path)?)?)
    }

    fn decode(
        &self,
        path: &Path,
        bytes: impl AsRef<[u8]> + Send + Sync + 'static,
    ) -> Result<Machine, Box<dyn Error>> {
        if bytes.as_ref().is_empty() && !matches!(self.from, Some(TextFormat::Json)) {
            // It is valid AT&T text, but also what a failed export leaves.
            texts::warn(path, "it is empty, so it accepts nothing");
        }
        Ok(match container::kind_of(bytes.as_ref()) {
            Err(error @ FileError::NotOurs) if has_damaged_magic(bytes.as_ref()) => {
                return Err(format!("{error}, or one whose first bytes are damaged").into());
            }
            Err(FileError::NotOurs) => self.parse(path, bytes.as_ref())?,
            kind => match kind? {
                Kind::Nfa => Machine::Nfa(Nfa::from_bytes(bytes)?.into()),
                Kind::WordSet | Kind::NumberMap | Kind::BytesMap => {
                    WordSet::from_bytes(bytes)?.to_dfa()?.into()
                }
                Kind::Matcher => language(&Matcher::from_bytes(bytes)?)?.into(),
                _ => Dfa::from_bytes(bytes)?.into(),
            },
        })
    }

    fn parse(&self, path: &Path, text: &[u8]) -> Result<Machine, Box<dyn Error>> {
        let content = text.strip_prefix(UTF8_MARK).unwrap_or(text);
        let detected = match content.trim_ascii_start() {
            [b'{' | b'[', ..] => TextFormat::Json,
            _ => TextFormat::Att,
        };
        let may_be_symbols = || self.from.is_none() && Nfa::from_symbolic_att(text).is_ok();
        if has_only_digits_for_labels(content) && may_be_symbols() {
            texts::warn(
                path,
                "its labels are taken for numbers; for foma's or HFST's digits, say --from att-symbols",
            );
        }
        let nfa = match self.from.unwrap_or(detected) {
            TextFormat::Json => Nfa::from_json(text)?,
            TextFormat::AttSymbols => Nfa::from_symbolic_att(text)?,
            TextFormat::Att if self.weighted => Nfa::from_weighted_att(text)?,
            TextFormat::Att => Nfa::from_att(text).map_err(|error| {
                let helps = Nfa::from_weighted_att(text).is_ok();
                format!("{error}{}", if helps { " (--weighted)" } else { "" })
            })?,
        };
        Ok(match Dfa::try_from(&nfa) {
            Err(automata::Error::Nondeterministic) => Machine::Nfa(nfa.into()),
            dfa => dfa?.into(),
        })
    }
}

/// As numbers those would all be control characters.
fn has_only_digits_for_labels(text: &[u8]) -> bool {
    let lines = text.split(|&byte| byte == b'\n');
    let mut labels = lines
        .filter_map(|line| line.split(|&byte| byte == b'\t').nth(2))
        .peekable();
    labels.peek().is_some() && labels.all(|label| matches!(label, [b'0'..=b'9']))
}

/// Whether a format version follows where the magic should be. No text has its zero bytes.
fn has_damaged_magic(bytes: &[u8]) -> bool {
    (1..=container::FORMAT_VERSION).any(|version| bytes.get(8..12) == Some(&version.to_le_bytes()))
}

/// The minimal automaton that accepts wherever a match ends.
fn language(matcher: &Matcher) -> Result<Dfa, Box<dyn Error>> {
    if matcher.whole_words() {
        return Err(
            "a whole-word matcher has no automaton: a match depends on what follows it".into(),
        );
    }
    if matcher.case() != Case::Sensitive {
        return Err(
            "a matcher that ignores case is not converted; build it without that option".into(),
        );
    }
    let maps = matcher.normalize().is_some()
        || matcher.ignore_accents()
        || matcher.flexible_space()
        || matcher.iupac();
    if maps || matcher.except().next().is_some() {
        return Err("of the matching options, only --both-strands is converted; build it without the others".into());
    }
    let ids = (0..matcher.word_count() as u32).map(WordId::new);
    let words = ids.filter_map(|id| matcher.word(id));
    Ok(match matcher.both_strands() {
        false => brzmin::minimal(words)?,
        true => brzmin::minimal(words.flat_map(|word| [word.to_vec(), reverse_complement(word)]))?,
    })
}
