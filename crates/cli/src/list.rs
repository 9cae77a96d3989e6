//! The options that say how a word list is read.

use std::io;
use std::path::Path;

use clap::ValueEnum;
use wordlist::{Column, Delimiter, Encoding, Error, Format, Reader, Warning, WordList};

use crate::status::{Failure, InFile};
use crate::{input, progress, texts};

/// Set on each option, as `next_help_heading` would also cover the options that follow these.
const HEADING: &str = "Word list";

#[derive(clap::Args, Clone, Default, PartialEq)]
pub(crate) struct ListOptions {
    /// Read the list in this format, whatever its name and content
    #[arg(long, value_name = "FORMAT", help_heading = HEADING)]
    list_format: Option<ListFormat>,

    /// The list's encoding, such as windows-1252 or shift_jis; 'bytes' for none
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    encoding: Option<Encoding>,

    /// Remove white space from the ends of words and labels
    #[arg(long, help_heading = HEADING)]
    trim: bool,

    /// The words are bytes in hexadecimal, such as 4d5a or '4D 5A'
    #[arg(long, help_heading = HEADING)]
    pub(crate) hex: bool,

    /// Skip the lines that start with '#'
    #[arg(long, help_heading = HEADING)]
    comments: bool,

    /// The list is a table or JSON, with the words in this column: a name, or a number from 1
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    column: Option<Column>,

    /// The column with the words' labels
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    pub(crate) label_column: Option<Column>,

    /// The first row is a header; without this, there is one only if a column is chosen by name
    #[arg(long, help_heading = HEADING)]
    header: bool,

    /// What separates the columns: any string, 'tab', or 'blanks' for runs of spaces and tabs [default: a detected tab, ',' or ';']
    #[arg(long, value_name = "STRING", value_parser = delimiter, allow_hyphen_values = true, help_heading = HEADING)]
    delimiter: Option<Delimiter>,

    /// Refuse a list of more MiB than this, once decompressed [default: 1024]
    #[arg(long, value_name = "MIB", help_heading = HEADING)]
    max_list_size: Option<u32>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum ListFormat {
    Lines,
    Fasta,
    Table,
    Json,
}

/// What the words are for, as far as that bears on reading them.
#[derive(Clone, Copy, Default)]
pub(crate) struct Purpose {
    pub(crate) normalizes: bool,
    pub(crate) compares_lines: bool,
    pub(crate) max_word_bytes: Option<u64>,
    pub(crate) adds_reverse_complements: bool,
}

impl ListOptions {
    /// Whether no option was given.
    pub(crate) fn is_default(&self) -> bool {
        *self == Self::default()
    }

    /// Whether no option but `--hex` was given.
    pub(crate) fn is_hex_at_most(&self) -> bool {
        *self
            == Self {
                hex: self.hex,
                ..Self::default()
            }
    }

    /// Reads the list at `path`, or standard input, and prints its warnings.
    pub(crate) fn read(&self, path: &Path, purpose: Purpose) -> Result<WordList, Failure> {
        let has_columns = self.column.is_some() || self.label_column.is_some();
        let has_rows = self.header || self.delimiter.is_some();
        match self.list_format {
            Some(ListFormat::Lines | ListFormat::Fasta) if has_columns || has_rows => {
                return Err(Failure::new("--list-format", "that format has no columns"));
            }
            Some(ListFormat::Json) if has_rows => {
                return Err(Failure::new(
                    "--list-format",
                    "JSON has no header or delimiter",
                ));
            }
            _ => {}
        }
        let reader = (self.reader().verbatim_lines(purpose.compares_lines))
            .max_word_bytes(purpose.max_word_bytes.unwrap_or(u64::MAX))
            .reverse_complements(purpose.adds_reverse_complements);
        texts::announce("reading", path);
        let list = match input::is_stdin(path) {
            true => reader.read(io::stdin().lock()),
            false => reader.open(path),
        };
        let list =
            (list.map_err(|error| format!("{error}{}", error_advice(&error)))).in_file(path)?;
        let matters =
            |own: &&Warning| !(purpose.normalizes && matches!(own, Warning::Decomposed { .. }));
        report_warnings(list.warnings().iter().filter(matters), path);
        progress::phase("building from", &texts::name(path));
        Ok(list)
    }

    /// Only the options that say how words are spelled, and not where they stand.
    pub(crate) fn spelling(&self) -> Self {
        Self {
            encoding: self.encoding,
            trim: self.trim,
            hex: self.hex,
            comments: self.comments,
            max_list_size: self.max_list_size,
            ..Self::default()
        }
    }

    fn reader(&self) -> Reader {
        let mut reader = Reader::new()
            .trim(self.trim)
            .hex(self.hex)
            .comments(self.comments)
            .header(self.header);
        if let Some(format) = self.list_format {
            reader = reader.format(match format {
                ListFormat::Lines => Format::Lines,
                ListFormat::Fasta => Format::Fasta,
                ListFormat::Table => Format::Table,
                ListFormat::Json => Format::Json,
            });
        }
        if let Some(encoding) = self.encoding {
            reader = reader.encoding(encoding);
        }
        if let Some(column) = &self.column {
            reader = reader.column(column.clone());
        }
        if let Some(column) = &self.label_column {
            reader = reader.label_column(column.clone());
        }
        if let Some(delimiter) = &self.delimiter {
            reader = reader.delimited_by(delimiter.clone());
        }
        if let Some(mebibytes) = self.max_list_size {
            reader = reader.max_bytes(u64::from(mebibytes) << 20);
        }
        reader
    }
}

pub(crate) fn report_warnings<'w>(warnings: impl IntoIterator<Item = &'w Warning>, path: &Path) {
    for warning in warnings {
        let advice = warning_advice(warning);
        Failure::new(path.display(), format_args!("warning: {warning}{advice}")).report();
    }
}

fn delimiter(text: &str) -> Result<Delimiter, &'static str> {
    match text {
        "tab" | "\\t" => Ok(Delimiter::String("\t".into())),
        "blanks" => Ok(Delimiter::Blanks),
        _ if ["", "\""].contains(&text) || text.contains(['\r', '\n']) => {
            Err("expected 'tab', 'blanks' or a string, which is no quote and has no line ending")
        }
        _ => Ok(Delimiter::String(text.into())),
    }
}

/// The option that helps, which the library cannot name.
fn error_advice(error: &Error) -> &'static str {
    match error {
        Error::TooLarge { .. } => "; --max-list-size raises it",
        Error::Malformed { .. } => "; --encoding names the list's encoding",
        Error::AmbiguousDelimiter => "; choose with --delimiter",
        Error::LongRow { .. } => ", or name another --delimiter",
        Error::ShortRow { .. } => "; see --delimiter, --header and --comments",
        Error::UnknownColumn { .. } => "; see --column and --delimiter",
        Error::MissingColumn { .. } => "; choose a --column",
        Error::MissingHeader { .. } | Error::Json { .. } => {
            "; --list-format lines reads one word a line"
        }
        _ => "",
    }
}

fn warning_advice(warning: &Warning) -> &'static str {
    match warning {
        Warning::NotUtf8 { .. } => "; --encoding names its code page",
        Warning::Decomposed { .. } => {
            "; search with --normalize nfc, or confirm it with --encoding utf-8"
        }
        Warning::SpaceAtEnd { .. } => "; --trim removes it",
        Warning::Comment { .. } => "; --comments skips such lines",
        Warning::JsonAsLines { .. } => "; choose --list-format json or lines",
        Warning::LongRow { .. } => {
            "; quote a field that holds the delimiter, or name the --delimiter"
        }
        Warning::TableAsLines { .. } => "; choose a --column, or --list-format lines",
        _ => "",
    }
}
