//! AT&T text, as OpenFst's `fstcompile --acceptor` reads it and `fstprint --acceptor` writes it.

use std::io::{self, BufWriter, Write};

use super::draft::Draft;
use super::fields::{is_finite, lines, parse, state};
use super::{ParseError, plain_text, symbols};
use crate::nfa::Label;
use crate::view::{View, labelled_edges};
use crate::{Dfa, Nfa, StateId};

const PROJECT: &str = "'fstproject | fstprint --acceptor' gives its input side";

impl Dfa {
    /// Reads AT&T text, as [`Nfa::from_att`] does, and requires it to be deterministic.
    ///
    /// # Errors
    /// As for [`Nfa::from_att`], and at the first transition that a DFA cannot have.
    pub fn from_att(text: impl AsRef<[u8]>) -> Result<Self, ParseError> {
        Parser::new(true)
            .read(text.as_ref())?
            .unambiguous()?
            .to_dfa()
    }

    /// Writes AT&T text: the start state first, and byte b as label b + 1.
    ///
    /// # Errors
    /// If `writer` fails.
    pub fn write_att(&self, writer: impl Write) -> io::Result<()> {
        write(self, writer)
    }
}

impl Nfa {
    /// Reads an acceptor in AT&T text. Label 0 is ε, and label b + 1 is byte b.
    ///
    /// States are numbered from 0 in the order of their numbers in the text. Weights are dropped,
    /// but an infinite one means "no transition" or "not final".
    ///
    /// A text that plainly has symbols is read as by [`from_symbolic_att`](Self::from_symbolic_att).
    ///
    /// ```
    /// let nfa = automata::Nfa::from_att("0 1 98\n1 0 0\n1\n")?;
    /// assert!(nfa.accepts("aa") && !nfa.accepts(""));
    /// # Ok::<(), automata::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// If a line is malformed, or the text may be a transducer's: see
    /// [`from_weighted_att`](Self::from_weighted_att).
    pub fn from_att(text: impl AsRef<[u8]>) -> Result<Self, ParseError> {
        Parser::new(false)
            .read(text.as_ref())?
            .unambiguous()?
            .to_nfa()
    }

    /// As [`from_att`](Self::from_att), for a text that is known to be an acceptor's.
    ///
    /// With a whole number for a weight on every transition, an acceptor looks like a transducer.
    ///
    /// # Errors
    /// If a line is malformed.
    pub fn from_weighted_att(text: impl AsRef<[u8]>) -> Result<Self, ParseError> {
        Parser::new(false).read(text.as_ref())?.draft.to_nfa()
    }

    /// Reads AT&T text as foma and HFST write it, even if every symbol is a number.
    ///
    /// State 0 is the start. A symbol is its bytes in UTF-8, but `@0@` is ε and `@_SPACE_@` a space.
    ///
    /// ```
    /// let nfa = automata::Nfa::from_symbolic_att("0\t1\t7\t7\n1\t2\té\té\n2\n")?;
    /// assert!(nfa.accepts("7é"));
    /// # Ok::<(), automata::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// If a line is malformed, or has an output that differs from its input, a wildcard or a flag.
    pub fn from_symbolic_att(text: impl AsRef<[u8]>) -> Result<Self, ParseError> {
        symbols::read(utf8(text.as_ref())?, false)?.to_nfa()
    }

    /// Writes AT&T text: the start state first, ε as label 0, and byte b as label b + 1.
    ///
    /// The format has one start state, so several are reached by ε from a new one.
    ///
    /// # Errors
    /// If `writer` fails.
    pub fn write_att(&self, writer: impl Write) -> io::Result<()> {
        write(self, writer)
    }
}

fn write(automaton: &impl View, writer: impl Write) -> io::Result<()> {
    let mut out = BufWriter::new(writer);
    let outline = automaton.outline();
    let is_final = |state: StateId| outline.finals[state.index()];
    let first = match outline.starts[..] {
        [] => return Ok(()),
        // No line would name the start. Nothing is accepted, which an empty text says too.
        [start] if !is_final(start) && automaton.edges(start).next().is_none() => return Ok(()),
        [start] => Some(start),
        _ => {
            for start in &outline.starts {
                writeln!(out, "{}\t{start}\t0", outline.finals.len())?;
            }
            None
        }
    };
    let others = outline.states().filter(|&state| Some(state) != first);
    let members = outline.class_members();
    for source in first.into_iter().chain(others) {
        let mut edges = Vec::from_iter(labelled_edges(automaton, &members, source));
        edges.sort_unstable();
        for (label, target) in edges {
            let label = label.map_or(0, |byte| u16::from(byte) + 1);
            writeln!(out, "{source}\t{target}\t{label}")?;
        }
        if is_final(source) {
            writeln!(out, "{source}")?;
        }
    }
    out.flush()
}

struct Parser {
    draft: Draft,
    is_deterministic: bool,
    /// Whether every transition so far has a fourth field that could be an output label.
    may_have_outputs: bool,
    /// The first line where reading that field as a weight would lose an output.
    first_output: Option<usize>,
}

impl Parser {
    fn new(is_deterministic: bool) -> Self {
        Self {
            draft: Draft::new(is_deterministic),
            is_deterministic,
            may_have_outputs: true,
            first_output: None,
        }
    }

    fn read(mut self, bytes: &[u8]) -> Result<Self, ParseError> {
        let text = String::from_utf8_lossy(plain_text(bytes)?);
        if symbols::are_evident(&text) {
            self.draft = symbols::read(utf8(bytes)?, self.is_deterministic)?;
            return Ok(self);
        }
        let mut fields = Vec::new();
        for (number, line) in (1..).zip(lines(&text)) {
            fields.clear();
            // One field more than a transducer has is enough to refuse the line.
            fields.extend(line.split_whitespace().take(6));
            (self.line(number, &fields)).map_err(|reason| ParseError::new(number, reason))?;
        }
        Ok(self)
    }

    fn line(&mut self, number: usize, fields: &[&str]) -> Result<(), String> {
        let Some((source, rest)) = fields.split_first() else {
            return Ok(());
        };
        let source = state(source)?;
        if self.draft.starts.is_empty() {
            self.draft.starts.insert(source);
        }
        match *rest {
            [] => _ = self.draft.finals.insert(source, true),
            [weight] => _ = self.draft.finals.insert(source, is_finite(weight)?),
            [target, input] => {
                self.may_have_outputs = false;
                self.draft.connect(source, label(input)?, state(target)?)?;
            }
            [target, input, weight] => {
                let (target, label) = (state(target)?, label(input)?);
                self.may_have_outputs &= weight.bytes().all(|byte| byte.is_ascii_digit());
                if weight != input && weight != "0" {
                    self.first_output.get_or_insert(number);
                }
                if is_finite(weight)? {
                    self.draft.connect(source, label, target)?;
                }
            }
            [_, _, _, _] => return Err(format!("five fields make a transducer; {PROJECT}")),
            _ => return Err("too many fields: expected SOURCE TARGET LABEL [WEIGHT]".to_owned()),
        }
        Ok(())
    }

    fn unambiguous(self) -> Result<Draft, ParseError> {
        match self.first_output.filter(|_| self.may_have_outputs) {
            None => Ok(self.draft),
            Some(line) => Err(ParseError::new(
                line,
                format!(
                    "every transition has a whole number as its fourth field, so this looks like \
                     a transducer; {PROJECT}, or read it as weighted if those are weights"
                ),
            )),
        }
    }
}

/// Symbols are bytes of the automaton, so none may be replaced.
fn utf8(bytes: &[u8]) -> Result<&str, ParseError> {
    let bytes = plain_text(bytes)?;
    str::from_utf8(bytes).map_err(|error| {
        let before = String::from_utf8_lossy(&bytes[..error.valid_up_to()]) + "?";
        ParseError::new(lines(&before).count(), "a symbol is not UTF-8")
    })
}

fn label(field: &str) -> Result<Label, String> {
    let expected = "a numeric label ('fstprint --acceptor --numeric' writes no symbols)";
    match parse::<u64>(field, expected)? {
        0 => Ok(None),
        number @ 1..=256 => Ok(Some((number - 1) as u8)),
        number => Err(format!(
            "label {number} is over 256: byte b is label b + 1, and 0 is ε"
        )),
    }
}
