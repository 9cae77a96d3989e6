//! Opening a text to search. Nothing is mapped, so a file may change meanwhile.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use dictomata::{Layout, Text};

use super::paths::is_stdin;

/// A file or standard input. No error names the path: `InFile` adds it.
pub(crate) type Reader = Box<dyn Read + Send>;

/// The flags that overrule what a text seems to be.
#[derive(clap::Args)]
pub(crate) struct TextOptions {
    /// Take the texts as plain, even if they look like FASTA
    #[arg(long)]
    plain: bool,

    /// Take the texts' bytes as they are: no gzip, no FASTA, and UTF-16 is not refused
    #[arg(long)]
    pub(crate) raw: bool,
}

impl TextOptions {
    pub(crate) fn open(&self, path: &Path) -> io::Result<(Reader, Layout)> {
        match self {
            Self { raw: true, .. } => Ok((open_raw(path)?, Layout::Plain)),
            Self { plain: true, .. } => Ok((open(path)?, Layout::Plain)),
            _ if is_stdin(path) => with_layout(Text::new(io::stdin())?),
            _ => with_layout(Text::open(path)?),
        }
    }
}

fn with_layout(mut text: Text<impl Read + Send + 'static>) -> io::Result<(Reader, Layout)> {
    let layout = text.layout()?;
    Ok((Box::new(text), layout))
}

/// Opens a file, or standard input for `-`, as a [`Text`].
pub(crate) fn open(path: &Path) -> io::Result<Reader> {
    Ok(Box::new(Text::new(open_raw(path)?)?))
}

/// Opens the bytes as they are, whatever they hold.
pub(crate) fn open_raw(path: &Path) -> io::Result<Reader> {
    Ok(match is_stdin(path) {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(path)?),
    })
}
