//! A text to search, from a file or a stream.

use std::fmt;
use std::fs::File;
use std::io::{self, BufRead, Read};
use std::path::Path;

use crate::compression::Unpacked;
use crate::layout::{self, Layout};
use crate::lookahead::Lookahead;
use crate::wide::Guard;

/// A reader of the text that a file or stream holds.
///
/// Gzip is known by its first bytes and unpacked, with all its members. UTF-16 and UTF-32, in which
/// a search for UTF-8 words would find nothing, make one of the first reads fail, with an error
/// that names the encoding. Any other bytes are passed on as they are.
///
/// A read gives what has come, so a slow pipe is not waited for. No error names the path.
pub struct Text<R = File> {
    reader: Lookahead<Guard<Unpacked<R>>>,
    /// What the file's name suggests.
    named: Option<Layout>,
}

impl Text {
    /// Opens a file. It is read and never mapped, so it may change meanwhile.
    ///
    /// # Errors
    /// If the file cannot be opened, and as for [`new`](Self::new).
    pub fn open(path: impl AsRef<Path>) -> io::Result<Self> {
        let text = Self::new(File::open(&path)?)?;
        let named = Layout::from_path(path);
        Ok(Self { named, ..text })
    }
}

impl<R: Read> Text<R> {
    /// Reads the first bytes of `source`, to learn how it is stored. It needs no `BufReader`.
    ///
    /// # Errors
    /// If that fails, or the text is compressed and the feature `compression` is off.
    pub fn new(source: R) -> io::Result<Self> {
        let reader = Lookahead::new(Guard::new(Unpacked::new(source)?));
        Ok(Self {
            reader,
            named: None,
        })
    }

    /// Whether the text is FASTA, by its file's name and up to 64 KiB of the bytes to come. They
    /// are not used up, and no more is read than settles the question.
    ///
    /// # Errors
    /// If a read fails.
    pub fn layout(&mut self) -> io::Result<Layout> {
        layout::detect(&mut self.reader, self.named == Some(Layout::Fasta))
    }
}

impl<R: Read> Read for Text<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.reader.read(buffer)
    }
}

impl<R: Read> BufRead for Text<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.reader.fill_buf()
    }

    fn consume(&mut self, len: usize) {
        self.reader.consume(len);
    }
}

impl<R> fmt::Debug for Text<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Text").finish_non_exhaustive()
    }
}
