//! AT&T text with symbols for labels, as foma and HFST write it. A symbol is its bytes in UTF-8.

use hashbrown::HashMap;

use super::ParseError;
use super::draft::{Draft, Name};
use super::fields::{is_finite, lines, state, unexpected};

const EPSILONS: [&str; 3] = ["@0@", "@_EPSILON_SYMBOL_@", "<eps>"];

/// How HFST writes what would end a field.
const ESCAPES: [(&str, &str); 3] = [("@_SPACE_@", " "), ("@_TAB_@", "\t"), ("@_COLON_@", ":")];

/// The states inside a symbol of several bytes are numbered from here.
const FIRST_INNER_STATE: Name = 1 << 63;

/// Whether some transition has an input and an output that are no numbers.
pub(super) fn are_evident(text: &str) -> bool {
    let is_number = |field: &str| field.trim().parse::<f64>().is_ok();
    lines(text).any(|line| {
        let mut labels = line.split('\t').skip(2).take(2);
        labels
            .next()
            .zip(labels.next())
            .is_some_and(|(input, output)| {
                [input, output]
                    .iter()
                    .all(|own| !own.is_empty() && !is_number(own))
            })
    })
}

pub(super) fn read(text: &str, is_deterministic: bool) -> Result<Draft, ParseError> {
    let (mut draft, mut inner_states) = (Draft::new(is_deterministic), HashMap::new());
    for (number, line) in (1..)
        .zip(lines(text))
        .filter(|(_, line)| !line.trim().is_empty())
    {
        draft.starts.insert(0);
        add_line(&mut draft, &mut inner_states, line)
            .map_err(|reason| ParseError::new(number, reason))?;
    }
    Ok(draft)
}

/// Symbols that begin alike share their `inner_states`, so that a DFA of characters is one of bytes.
fn add_line(
    draft: &mut Draft,
    inner_states: &mut HashMap<(Name, u8), Name>,
    line: &str,
) -> Result<(), String> {
    let own_state = |field: &str| match state(field.trim())? {
        FIRST_INNER_STATE.. => Err(unexpected(field, "a state's number below 2^63")),
        name => Ok(name),
    };
    let counts = |weight: &[&str]| weight.first().map_or(Ok(true), |own| is_finite(own.trim()));
    match Vec::from_iter(line.trim_end_matches('\t').split('\t').take(6))[..] {
        ["--"] => return Err("a second automaton starts here; write one at a time".to_owned()),
        [name, ref weight @ ..] if weight.len() <= 1 => {
            draft.finals.insert(own_state(name)?, counts(weight)?);
        }
        [source, target, input, output, ref weight @ ..] if weight.len() <= 1 => {
            let (mut source, target, symbol) =
                (own_state(source)?, own_state(target)?, bytes(input)?);
            if symbol != bytes(output)? {
                return Err(format!(
                    "{input:?} becomes {output:?}, so this is a transducer; \
                     foma's 'upper-side' or 'hfst-project' gives its input side"
                ));
            }
            if counts(weight)? {
                for &byte in &symbol.as_bytes()[..symbol.len().saturating_sub(1)] {
                    let fresh = FIRST_INNER_STATE + inner_states.len() as Name;
                    let inner = *inner_states.entry((source, byte)).or_insert(fresh);
                    draft.connect(source, Some(byte), inner)?;
                    source = inner;
                }
                draft.connect(source, symbol.bytes().last(), target)?;
            }
        }
        _ => {
            return Err(
                "expected SOURCE TARGET SYMBOL SYMBOL [WEIGHT], with tabs between".to_owned(),
            );
        }
    }
    Ok(())
}

/// What `symbol` spells, which is nothing for ε.
fn bytes(symbol: &str) -> Result<String, String> {
    if EPSILONS.contains(&symbol) {
        return Ok(String::new());
    }
    let plain = (ESCAPES.iter()).fold(symbol.to_owned(), |own, (escape, plain)| {
        own.replace(escape, plain)
    });
    match plain.as_bytes() {
        [] | [b'@', b'_', .., b'_', b'@'] | [b'@', b'A'..=b'Z', b'.', .., b'@'] => Err(unexpected(
            symbol,
            "a symbol that spells text, and is no wildcard or flag",
        )),
        _ => Ok(plain),
    }
}
