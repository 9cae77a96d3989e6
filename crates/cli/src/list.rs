//! The options that say how a word list is read.

use std::io;
use std::path::Path;

use clap::ValueEnum;
use wordlist::{Column, Encoding, Error, Format, Reader, Warning, WordList};

use crate::input;
use crate::status::{Failure, InFile};

/// Set on each option, as `next_help_heading` would also cover the options that follow these.
const HEADING: &str = "Word list";

#[derive(clap::Args, Clone, Default, PartialEq)]
pub(crate) struct ListOptions {
    /// Read the list in this format, whatever its name and content
    #[arg(long, value_name = "FORMAT", help_heading = HEADING)]
    #[arg(conflicts_with_all = ["column", "label_column", "header", "delimiter"])]
    list_format: Option<ListFormat>,

    /// The list's encoding, such as windows-1252 or shift_jis; 'bytes' for none
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    encoding: Option<Encoding>,

    /// Remove white space from the ends of words and labels
    #[arg(long, help_heading = HEADING)]
    trim: bool,

    /// The words are bytes in hexadecimal, such as 4d5a or '4D 5A'
    #[arg(long, help_heading = HEADING)]
    hex: bool,

    /// The list is CSV or TSV, with the words in this column: a header's name, or a number from 1
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    column: Option<Column>,

    /// The column with the words' labels
    #[arg(long, value_name = "COLUMN", help_heading = HEADING)]
    label_column: Option<Column>,

    /// The first row is a header; without this, there is one only if a column is chosen by name
    #[arg(long, help_heading = HEADING)]
    header: bool,

    /// What separates the columns: a character or 'tab' [default: a detected tab, ',' or ';']
    #[arg(long, value_name = "CHAR", value_parser = delimiter, help_heading = HEADING)]
    delimiter: Option<u8>,

    /// Refuse a list of more MiB than this, once decompressed [default: 1024]
    #[arg(long, value_name = "MIB", help_heading = HEADING)]
    max_list_size: Option<u32>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum ListFormat {
    Lines,
    Fasta,
    Table,
}

impl ListOptions {
    /// Whether no option was given.
    pub(crate) fn is_default(&self) -> bool {
        *self == Self::default()
    }

    /// Whether `--hex` was given, and no other option.
    pub(crate) fn is_hex_alone(&self) -> bool {
        *self
            == Self {
                hex: true,
                ..Self::default()
            }
    }

    /// Reads the list at `path`, or standard input, and prints its warnings.
    pub(crate) fn read(&self, path: &Path) -> Result<WordList, Failure> {
        self.read_to_match(path, false)
    }

    /// The same, for a matcher that `normalizes` or not.
    pub(crate) fn read_to_match(&self, path: &Path, normalizes: bool) -> Result<WordList, Failure> {
        let list = read(self.reader(), path)?;
        let matters = |own: &&Warning| !(normalizes && matches!(own, Warning::Decomposed { .. }));
        report_warnings(list.warnings().iter().filter(matters), path);
        Ok(list)
    }

    /// Only the options that say how words are spelled, and not where they stand.
    pub(crate) fn spelling(&self) -> Self {
        Self {
            encoding: self.encoding,
            trim: self.trim,
            hex: self.hex,
            max_list_size: self.max_list_size,
            ..Self::default()
        }
    }

    fn reader(&self) -> Reader {
        let mut reader = Reader::new()
            .trim(self.trim)
            .hex(self.hex)
            .header(self.header);
        if let Some(format) = self.list_format {
            reader = reader.format(match format {
                ListFormat::Lines => Format::Lines,
                ListFormat::Fasta => Format::Fasta,
                ListFormat::Table => Format::Table,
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
        if let Some(delimiter) = self.delimiter {
            reader = reader.delimiter(delimiter);
        }
        if let Some(mebibytes) = self.max_list_size {
            reader = reader.max_bytes(u64::from(mebibytes) << 20);
        }
        reader
    }
}

/// The options of the commands that only build from a list, and so report no strands.
#[derive(clap::Args)]
pub(crate) struct StrandedList {
    /// The words are DNA or RNA: also take their reverse complements
    #[arg(long)]
    both_strands: bool,

    #[command(flatten)]
    options: ListOptions,
}

impl StrandedList {
    pub(crate) fn is_default(&self) -> bool {
        !self.both_strands && self.options.is_default()
    }

    pub(crate) fn read(&self, path: &Path) -> Result<WordList, Failure> {
        let list = read(
            self.options.reader().reverse_complements(self.both_strands),
            path,
        )?;
        report_warnings(list.warnings(), path);
        Ok(list)
    }
}

fn read(reader: Reader, path: &Path) -> Result<WordList, Failure> {
    let list = if input::is_stdin(path) {
        reader.read(io::stdin().lock())
    } else {
        reader.open(path)
    };
    list.map_err(|error| format!("{error}{}", error_advice(&error)))
        .in_file(path)
}

pub(crate) fn report_warnings<'w>(warnings: impl IntoIterator<Item = &'w Warning>, path: &Path) {
    for warning in warnings {
        let advice = warning_advice(warning);
        Failure::new(path.display(), format_args!("warning: {warning}{advice}")).report();
    }
}

fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        &[byte] if !b"\"\r\n".contains(&byte) => Ok(byte),
        _ => Err("expected 'tab' or one ASCII character, not a quote or a line ending"),
    }
}

/// The option that helps, which the library cannot name.
fn error_advice(error: &Error) -> &'static str {
    match error {
        Error::TooLarge { .. } => "; --max-list-size raises it",
        Error::Malformed { .. } => "; --encoding names the list's encoding",
        Error::AmbiguousDelimiter => "; choose with --delimiter",
        Error::LongRow { .. } => ", or name another --delimiter",
        Error::MissingHeader { .. } => "; --list-format lines reads one word a line",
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
        Warning::TableAsLines { .. } => "; choose a --column, or --list-format lines",
        _ => "",
    }
}
