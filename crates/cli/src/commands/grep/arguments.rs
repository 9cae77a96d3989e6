//! Rewrites a command line that GNU's getopt would take to one that clap takes alike.
//!
//! | given | becomes |
//! |---|---|
//! | `-ie=b` | `-i --word==b`, where clap would drop the `=` |
//! | `-n12` | `-n --context=12` |
//! | `--inv` | `--invert-match` |

use std::ffi::{OsStr, OsString};

use clap::{Arg, Command};
use clap_lex::OsStrExt;

/// GNU grep's long options. An abbreviation is one of these, if it can be.
const GNU_NAMES: &str = "after-context before-context binary binary-files byte-offset color context count \
    dereference-recursive devices directories exclude exclude-dir file files-with-matches files-without-match \
    fixed-strings group-separator help ignore-case include initial-tab invert-match label line-buffered \
    line-number line-regexp max-count no-filename no-group-separator no-ignore-case no-messages null null-data \
    only-matching quiet recursive regexp silent text version with-filename word-regexp";

/// The arguments of `grep` for clap, and whether `-a` is among them.
pub(crate) fn rewrite(
    grep: &Command,
    given: impl Iterator<Item = OsString>,
) -> (Vec<OsString>, bool) {
    let (mut given, mut all, mut has_a) = (given.peekable(), Vec::new(), false);
    while let Some(argument) = given.next() {
        let wants_value = match argument.as_encoded_bytes() {
            b"--" => {
                all.extend([argument].into_iter().chain(given));
                break;
            }
            // Here that is -e in full, but not where no word follows.
            b"--word" if given.peek().is_none_or(|next| names_words(next)) => {
                all.push("--word-regexp".into());
                false
            }
            [b'-', b'-', ..] => long(grep, &argument, &mut all),
            [b'-', _, ..] => shorts(grep, &argument, &mut all, &mut has_a),
            _ => {
                all.push(argument);
                false
            }
        };
        if wants_value
            && let Some(value) = given.next()
            && let Some(option) = all.last_mut()
        {
            option.extend([OsStr::new("="), &value]);
        }
    }
    (all, has_a)
}

fn names_words(argument: &OsStr) -> bool {
    ["-e", "-f"].iter().any(|&own| argument == own)
        || argument.starts_with("--regexp")
        || argument.starts_with("--file")
}

fn takes_value(option: &Arg) -> bool {
    option.get_action().takes_values() && !option.is_require_equals_set()
}

fn names(option: &Arg) -> impl Iterator<Item = &str> {
    option
        .get_long()
        .into_iter()
        .chain(option.get_all_aliases().into_iter().flatten())
}

/// Returns whether the next argument is its value.
fn long(grep: &Command, argument: &OsStr, all: &mut Vec<OsString>) -> bool {
    let (name, value) = argument
        .split_once("=")
        .map_or((argument, None), |(name, value)| (name, Some(value)));
    let name = &name.to_string_lossy()[2..];
    let only = |fits: &dyn Fn(&str) -> bool| {
        let mut options = grep
            .get_arguments()
            .filter(|option| names(option).any(fits));
        options
            .next()
            .map(|first| options.next().is_none().then_some(first))
    };
    let option = only(&|own| own == name)
        .or_else(|| {
            only(&|own| own.starts_with(name) && GNU_NAMES.split(' ').any(|gnu| gnu == own))
        })
        .or_else(|| only(&|own| own.starts_with(name)))
        .flatten();
    let mut rewritten = OsString::from(format!(
        "--{}",
        option.and_then(Arg::get_long).unwrap_or(name)
    ));
    rewritten.extend(value.into_iter().flat_map(|value| [OsStr::new("="), value]));
    all.push(rewritten);
    value.is_none() && option.is_some_and(takes_value)
}

/// Returns whether the next argument is the value of the last.
fn shorts(grep: &Command, argument: &OsStr, all: &mut Vec<OsString>, has_a: &mut bool) -> bool {
    let (letters, mut at) = (argument.to_string_lossy(), 1);
    while let Some(letter) = letters[at..].chars().next() {
        let digits = letters[at..].bytes().take_while(u8::is_ascii_digit).count();
        if digits > 0 {
            all.push(format!("--context={}", &letters[at..at + digits]).into());
            at += digits;
            continue;
        }
        (at, *has_a) = (at + letter.len_utf8(), *has_a || letter == 'a');
        let option = grep
            .get_arguments()
            .find(|option| option.get_short() == Some(letter));
        let Some(name) = option
            .filter(|own| takes_value(own))
            .and_then(Arg::get_long)
        else {
            all.push(format!("-{letter}").into());
            continue;
        };
        let (mut rewritten, value) = (
            OsString::from(format!("--{name}")),
            argument.strip_prefix(&letters[..at]),
        );
        // Only a pattern keeps its `=`: a file or a number has always been given so here.
        let value = value.map(|own| {
            own.strip_prefix("=")
                .filter(|_| letter != 'e')
                .unwrap_or(own)
        });
        let value = value.filter(|_| at < letters.len());
        rewritten.extend(value.into_iter().flat_map(|value| [OsStr::new("="), value]));
        all.push(rewritten);
        return value.is_none();
    }
    false
}
