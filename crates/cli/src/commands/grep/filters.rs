//! Which files are searched, by their names.

use std::path::Path;

use clap::{Arg, ArgAction, ArgMatches, Command};
use glob::Pattern;

use crate::ordered;

pub(super) struct Filters {
    /// In order, each with whether it excludes.
    files: Vec<(bool, Pattern)>,
    directories: Vec<Pattern>,
}

impl clap::Args for Filters {
    fn augment_args(command: Command) -> Command {
        let option = |name: &'static str| {
            let option = Arg::new(name)
                .long(name)
                .value_name("GLOB")
                .action(ArgAction::Append);
            option.value_parser(|text: &str| {
                Pattern::new(&from_shell(text)).or_else(|_| Pattern::new(&Pattern::escape(text)))
            })
        };
        command
            .arg(option("include").help("Search only the files whose names match"))
            .arg(option("exclude").help(
                "Skip the files whose names match; of these two, the last that matches holds",
            ))
            .arg(option("exclude-dir").help("Skip the directories whose names match"))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Filters {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let directories = matches
            .get_many::<Pattern>("exclude-dir")
            .into_iter()
            .flatten();
        Ok(Self {
            files: ordered::values(matches, ["include", "exclude"]),
            directories: directories.map(without_slashes).collect(),
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|own| *self = own)
    }
}

/// The glob crate knows neither `\`, nor `[^`, nor that `**` is `*`.
fn from_shell(text: &str) -> String {
    let (mut chars, mut pattern) = (text.chars().peekable(), String::new());
    while let Some(own) = chars.next() {
        match own {
            '\\' => pattern += &Pattern::escape(&chars.next().unwrap_or(own).to_string()),
            '[' if chars.next_if_eq(&'^').is_some() => pattern += "[!",
            '*' if chars.peek() == Some(&'*') => {}
            _ => pattern.push(own),
        }
    }
    pattern
}

fn without_slashes(pattern: &Pattern) -> Pattern {
    Pattern::new(pattern.as_str().trim_end_matches('/')).unwrap_or_else(|_| pattern.clone())
}

/// A file that a walk has found goes by its own name. An operand goes by any part of it after a slash.
fn matches(pattern: &Pattern, path: &Path, is_operand: bool) -> bool {
    let path = path.to_string_lossy();
    let mut tails = (path.rmatch_indices('/').map(|(at, _)| &path[at + 1..])).chain([&*path]);
    match is_operand {
        true => tails.any(|tail| pattern.matches(tail)),
        false => tails.next().is_some_and(|name| pattern.matches(name)),
    }
}

impl Filters {
    /// If no pattern matches, the file is searched unless the first of them includes.
    pub(super) fn admit_file(&self, path: &Path, is_operand: bool) -> bool {
        match self
            .files
            .iter()
            .rfind(|(_, pattern)| matches(pattern, path, is_operand))
        {
            Some(&(excludes, _)) => !excludes,
            None => self.files.first().is_none_or(|&(excludes, _)| excludes),
        }
    }

    pub(super) fn admit_directory(&self, path: &Path, is_operand: bool) -> bool {
        !self
            .directories
            .iter()
            .any(|pattern| matches(pattern, path, is_operand))
    }
}
