//! Opening a text to search. Nothing is mapped, so a file may change meanwhile.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use dictomata::{Layout, Text, TextEncoding, WideText};

use super::paths::is_stdin;
use crate::progress::Counted;

/// A file or standard input. No error names the path: `InFile` adds it.
pub(crate) type Reader = Box<dyn Read + Send>;

/// The flags that overrule how a text seems to be stored.
#[derive(clap::Args)]
pub(crate) struct Storage {
    /// Convert the texts from this encoding, such as windows-1252 or utf-16le; offsets count their UTF-8
    #[arg(long, value_name = "NAME", value_parser = encoding, conflicts_with = "raw")]
    text_encoding: Option<TextEncoding>,

    /// Take the texts' bytes as they are: nothing is unpacked, converted, refused or read as records
    #[arg(long)]
    pub(crate) raw: bool,
}

fn encoding(name: &str) -> Result<TextEncoding, &'static str> {
    TextEncoding::for_label(name)
        .ok_or("no encoding has that name; try windows-1252, shift_jis or utf-16le")
}

/// A text, and what was learnt in opening it.
pub(crate) struct Opened {
    pub(crate) reader: Reader,
    /// Plain, unless it was asked for.
    pub(crate) layout: Layout,
    pub(crate) unsupported_format: Option<&'static str>,
    /// Whether its offsets are those of the file.
    pub(crate) is_verbatim: bool,
}

impl Storage {
    pub(crate) fn open(&self, path: &Path, wants_layout: bool) -> io::Result<Opened> {
        match self.raw {
            true => Ok(Opened::raw(open_raw(path)?)),
            false if is_stdin(path) => self.prepare(Text::new(io::stdin())?, wants_layout),
            false => self.prepare(Text::open(path)?, wants_layout),
        }
    }

    /// For a plain text, whose lines end with a zero byte if it is `null_data`.
    pub(crate) fn read(&self, source: Reader, null_data: bool) -> io::Result<Opened> {
        match self.raw {
            true => Ok(Opened::raw(source)),
            false if null_data => self.prepare(Text::new(source)?.null_data(), false),
            false => self.prepare(Text::new(source)?, false),
        }
    }

    fn prepare(
        &self,
        mut text: Text<impl Read + Send + 'static>,
        wants_layout: bool,
    ) -> io::Result<Opened> {
        if let Some(encoding) = self.text_encoding {
            text = text.encoding(encoding);
        }
        Ok(Opened {
            layout: if wants_layout {
                text.layout().map_err(advise)?
            } else {
                Layout::Plain
            },
            unsupported_format: text.unsupported_format(),
            is_verbatim: text.is_verbatim(),
            reader: Box::new(Counted(Advised(text))),
        })
    }
}

impl Opened {
    pub(crate) fn raw(source: Reader) -> Self {
        Self {
            reader: Box::new(Counted(source)),
            layout: Layout::Plain,
            unsupported_format: None,
            is_verbatim: true,
        }
    }
}

/// Adds the option that helps, which the library cannot name.
fn advise(error: io::Error) -> io::Error {
    match error
        .get_ref()
        .and_then(|cause| cause.downcast_ref::<WideText>())
    {
        Some(cause) if cause.is_convertible() => {
            io::Error::new(error.kind(), format!("{cause} with --text-encoding"))
        }
        _ => error,
    }
}

struct Advised<R>(R);

impl<R: Read> Read for Advised<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(advise)
    }
}

/// Opens a file, or standard input for `-`, as a [`Text`].
pub(crate) fn open(path: &Path) -> io::Result<Reader> {
    Ok(Box::new(Text::new(open_raw(path)?)?))
}

fn open_raw(path: &Path) -> io::Result<Reader> {
    Ok(match is_stdin(path) {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(path)?),
    })
}
