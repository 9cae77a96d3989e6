//! grep's flags.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{ArgAction, ValueEnum};

use super::colors::When;
use super::filters::Filters;
use crate::input::{Storage, WORDS_HELP};
use crate::list::ListOptions;
use crate::matching::MatchingOptions;

const USAGE: &str = "\
dictomata grep [OPTIONS] (-e WORD | -f WORDS)... [TEXT]...
       dictomata grep [OPTIONS] -a SAVED [TEXT]...
       dictomata grep [OPTIONS] WORD [TEXT]...";

const AFTER_HELP: &str = "\
The output is that of GNU 'grep -F'. Here -a names a saved matcher, so grep's -a is --text. Blank
lines of a list are skipped, texts are unpacked, and -i and -w follow Unicode in every locale.

Examples:
  dictomata grep -n -f names.txt story.txt
  dictomata grep -riw -e todo -e fixme src
  tail -f access.log | dictomata grep -v -a robots.dma

Exit status: 0 if a line was selected, 1 if none was, 2 on an error. With -q, a selected line
gives 0 even after an error.";

/// Print the lines that hold a word, as 'grep -F' does
#[derive(clap::Args)]
#[command(override_usage = USAGE, after_help = AFTER_HELP)]
#[command(disable_help_flag = true, args_override_self = true)]
#[command(display_name = "dictomata grep", version)]
#[command(mut_arg("ignore_case", |flag| flag.short_alias('y')))]
#[command(mut_arg("whole_words", |flag| flag.alias("word-regexp")))]
pub(crate) struct Grep {
    /// A word to find, or several on lines of their own; may be repeated
    #[arg(short = 'e', long = "word", alias = "regexp", value_name = "WORD")]
    #[arg(allow_hyphen_values = true)]
    pub(super) words: Vec<OsString>,

    #[arg(short = 'f', long = "file", value_name = "WORDS", help = WORDS_HELP)]
    pub(super) lists: Vec<PathBuf>,

    /// A matcher saved by 'dictomata build', or a set saved by 'dictomata set build'
    #[arg(short = 'a', long, value_name = "SAVED", conflicts_with_all = ["words", "lists"])]
    pub(super) saved: Option<PathBuf>,

    #[command(flatten)]
    pub(super) matching: MatchingOptions,

    /// Undo an earlier -i
    #[arg(long, overrides_with_all = ["ignore_case", "ignore_ascii_case"])]
    no_ignore_case: bool,

    /// Lines end with a zero byte, in the texts and in the output
    #[arg(short = 'z', long)]
    pub(super) null_data: bool,

    /// Find whole lines only
    #[arg(short = 'x', long, alias = "line-regexp")]
    pub(super) whole_lines: bool,

    /// Select the lines that hold no word
    #[arg(short = 'v', long)]
    pub(super) invert_match: bool,

    /// Leave each text after N selected lines
    #[arg(short, long, value_name = "N", allow_negative_numbers = true)]
    max_count: Option<isize>,

    /// Print only the number of selected lines in each text
    #[arg(short, long)]
    count: bool,

    /// Print only the names of the texts with a selected line
    #[arg(short = 'l', long, overrides_with = "files_without_match")]
    files_with_matches: bool,

    /// Print only the names of the texts with none
    #[arg(short = 'L', long)]
    files_without_match: bool,

    /// Print nothing, and stop at the first selected line
    #[arg(short, long, alias = "silent")]
    quiet: bool,

    /// Say nothing of texts that cannot be read
    #[arg(short = 's', long)]
    pub(super) no_messages: bool,

    /// Print only the matches, each on a line
    #[arg(short, long)]
    pub(super) only_matching: bool,

    /// Print line numbers, from 1
    #[arg(short = 'n', long)]
    pub(super) line_number: bool,

    /// Print the byte offset of each line, or with -o of each match, from 0
    #[arg(short, long)]
    pub(super) byte_offset: bool,

    /// Print the text's name on each line, as is done for several texts
    #[arg(short = 'H', long, overrides_with = "no_filename")]
    pub(super) with_filename: bool,

    /// Print no names on lines
    #[arg(short = 'h', long)]
    pub(super) no_filename: bool,

    /// The name of standard input
    #[arg(long, value_name = "NAME")]
    pub(super) label: Option<PathBuf>,

    /// Align the numbers, and put a tab before each line's text
    #[arg(short = 'T', long)]
    pub(super) initial_tab: bool,

    /// End each name with a zero byte
    #[arg(short = 'Z', long)]
    pub(super) null: bool,

    /// Print N lines after each selected line
    #[arg(short = 'A', long, value_name = "N")]
    after_context: Option<usize>,

    /// Print N lines before each selected line
    #[arg(short = 'B', long, value_name = "N")]
    before_context: Option<usize>,

    /// Print N lines before and after each selected line; -N does too
    #[arg(short = 'C', long, value_name = "N")]
    context: Option<usize>,

    /// What stands between lines that are not neighbours
    #[arg(long, value_name = "STRING", default_value = "--")]
    pub(super) group_separator: OsString,

    /// Put nothing between them
    #[arg(long, overrides_with = "group_separator")]
    no_group_separator: bool,

    /// Colour the output, as GREP_COLORS says
    #[arg(long, alias = "colour", value_name = "WHEN", ignore_case = true)]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "auto")]
    pub(super) color: Option<When>,

    /// Search directories, and with no TEXT the working directory
    #[arg(short, long, overrides_with = "directories")]
    recursive: bool,

    /// As -r, and follow symbolic links
    #[arg(short = 'R', long, overrides_with = "directories")]
    pub(super) dereference_recursive: bool,

    /// What to do with a directory
    #[arg(short = 'd', long, value_name = "ACTION")]
    directories: Option<Directories>,

    /// What to do with a device or a pipe [default: read it if it is an operand]
    #[arg(short = 'D', long, value_name = "ACTION")]
    pub(super) devices: Option<Devices>,

    #[command(flatten)]
    pub(super) filters: Filters,

    /// What a text with a zero byte counts as [default: binary]
    #[arg(long, value_name = "TYPE")]
    binary_files: Option<BinaryFiles>,

    /// Print the lines of binary files too
    #[arg(long, overrides_with_all = ["binary_files", "skips_binary"])]
    text: bool,

    /// Take binary files to have no match
    #[arg(short = 'I', overrides_with = "binary_files")]
    skips_binary: bool,

    #[command(flatten)]
    pub(super) storage: Storage,

    /// Changes nothing: a carriage return is always kept
    #[arg(short = 'U', long)]
    binary: bool,

    /// Changes nothing: words are always fixed strings
    #[arg(short = 'F', long)]
    fixed_strings: bool,

    /// Changes nothing: output never waits for more input
    #[arg(long)]
    line_buffered: bool,

    /// Print help
    #[arg(long, action = ArgAction::Help)]
    help: Option<bool>,

    /// The files to search; '-' is standard input. Without -e, -f or -a, the word comes first
    #[arg(value_name = "TEXT")]
    pub(super) operands: Vec<OsString>,

    #[command(flatten)]
    pub(super) list_options: ListOptions,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum Directories {
    Read,
    Recurse,
    Skip,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum Devices {
    Read,
    Skip,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum BinaryFiles {
    Binary,
    Text,
    WithoutMatch,
}

/// What is printed for a text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Report {
    Lines,
    Count,
    NameIfSelected,
    NameIfNotSelected,
    Nothing,
}

impl Grep {
    pub(super) fn directories(&self) -> Directories {
        match self.recursive || self.dereference_recursive {
            true => Directories::Recurse,
            false => self.directories.unwrap_or(Directories::Read),
        }
    }

    pub(super) fn binary_files(&self) -> BinaryFiles {
        match self {
            Self { text: true, .. } => BinaryFiles::Text,
            _ if self.skips_binary => BinaryFiles::WithoutMatch,
            _ => self.binary_files.unwrap_or(BinaryFiles::Binary),
        }
    }

    pub(super) fn report(&self) -> Report {
        match self {
            Self { quiet: true, .. } => Report::Nothing,
            _ if self.files_with_matches => Report::NameIfSelected,
            _ if self.files_without_match => Report::NameIfNotSelected,
            _ if self.count => Report::Count,
            _ => Report::Lines,
        }
    }

    /// How many selected lines of a text can change the report.
    pub(super) fn line_limit(&self) -> u64 {
        // A negative count is no limit.
        let given = self.max_count.and_then(|count| count.try_into().ok());
        match self.report() {
            Report::Lines | Report::Count => given.unwrap_or(u64::MAX),
            _ => given.unwrap_or(1).min(1),
        }
    }

    pub(super) fn lines_before(&self) -> usize {
        self.context_len(self.before_context)
    }

    pub(super) fn lines_after(&self) -> usize {
        self.context_len(self.after_context)
    }

    fn context_len(&self, one_side: Option<usize>) -> usize {
        match self.report() {
            Report::Lines => one_side.or(self.context).unwrap_or(0),
            _ => 0,
        }
    }

    /// Whether a separator stands between lines that are not neighbours. A context of 0 asks for it too.
    pub(super) fn separates_groups(&self) -> bool {
        (self.context.or(self.before_context).or(self.after_context)).is_some()
            && !self.no_group_separator
    }
}
