//! The words of every -f and -e, as one list in the order of the command line.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use wordlist::{Format, Reader, WordList};

use crate::input::{self, WORDS_HELP};
use crate::list::ListOptions;
use crate::ordered;
use crate::status::Failure;

/// The ids of the two options.
pub(crate) const IDS: [&str; 2] = ["lists", "words"];

#[derive(Clone)]
enum Part {
    List(PathBuf),
    Typed(OsString),
}

#[derive(Clone)]
pub(crate) struct Words(Vec<Part>);

impl clap::Args for Words {
    fn augment_args(command: Command) -> Command {
        let option = |id| {
            Arg::new(id)
                .action(ArgAction::Append)
                .value_parser(value_parser!(OsString))
        };
        let lists = option(IDS[0]).short('f').long("file").value_name("WORDS");
        let typed = option(IDS[1]).short('e').long("word").value_name("WORD");
        command
            .arg(lists.value_hint(clap::ValueHint::FilePath).help(WORDS_HELP))
            .arg(
                typed
                    .allow_hyphen_values(true)
                    .help("A word; -e and -f may be repeated and mixed"),
            )
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Words {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let part = |(is_typed, value): (bool, OsString)| match is_typed {
            true => Part::Typed(value),
            false => Part::List(value.into()),
        };
        Ok(Self(
            ordered::values(matches, IDS)
                .into_iter()
                .map(part)
                .collect(),
        ))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|own| *self = own)
    }
}

impl Words {
    /// These words, after those of `lists`.
    pub(crate) fn after(&self, lists: &[PathBuf]) -> Self {
        Self(
            lists
                .iter()
                .cloned()
                .map(Part::List)
                .chain(self.0.clone())
                .collect(),
        )
    }

    pub(crate) fn lists(&self) -> impl Iterator<Item = &Path> {
        self.0.iter().filter_map(|part| match part {
            Part::List(path) => Some(path.as_path()),
            Part::Typed(_) => None,
        })
    }

    /// The list, if there is nothing else.
    pub(crate) fn only_list(&self) -> Option<&Path> {
        self.lists().next().filter(|_| self.0.len() == 1)
    }

    /// What a message about all the words names.
    pub(crate) fn place(&self) -> &Path {
        let several = if self.lists().next().is_some() {
            "the words"
        } else {
            "-e"
        };
        self.only_list().unwrap_or(Path::new(several))
    }

    /// Reads each list by `read`, and gives each typed word to `finish`.
    pub(crate) fn read(
        &self,
        options: &ListOptions,
        read: impl Fn(&Path) -> Result<WordList, Failure>,
        finish: impl Fn(Vec<u8>) -> Result<WordList, Failure>,
    ) -> Result<WordList, Failure> {
        if self.lists().filter(|path| input::is_stdin(path)).count() > 1 {
            return Err(input::stdin_cannot_hold("one list and another"));
        }
        if self.lists().next().is_none() {
            check_options_for_typed(options)?;
        }
        let mut all = WordList::default();
        for part in &self.0 {
            all.append(match part {
                Part::List(path) => read(path)?,
                Part::Typed(word) => finish(typed(word.as_encoded_bytes(), options)?)?,
            });
        }
        Ok(all)
    }
}

/// For when there is no list.
pub(crate) fn check_options_for_typed(options: &ListOptions) -> Result<(), Failure> {
    let cause = "of the word list options only --hex applies; the others need -f, and a text's encoding is --text-encoding";
    (options.is_hex_at_most().then_some(())).ok_or_else(|| Failure::new("-e", cause))
}

/// A word given with -e.
pub(crate) fn typed(word: &[u8], options: &ListOptions) -> Result<Vec<u8>, Failure> {
    if !options.hex {
        return Ok(word.to_vec());
    }
    match Reader::new().format(Format::Lines).hex(true).parse(word) {
        Ok(list) if list.word_count() == 1 => Ok(list.iter().flatten().copied().collect()),
        _ => Err(Failure::new(
            format!("-e '{}'", word.escape_ascii()),
            "expected pairs of hexadecimal digits, such as 4d5a",
        )),
    }
}
