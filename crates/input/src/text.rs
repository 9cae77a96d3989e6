//! A text to search, from a file or a stream.

use std::fmt;
use std::fs::File;
use std::io::{self, BufRead, Read};
use std::path::Path;

use crate::compression::Unpacked;
use crate::formats::packed_format;
use crate::layout::{self, Layout};
use crate::lookahead::Lookahead;
use crate::wide::Guard;
#[cfg(feature = "encodings")]
use crate::{converter::Converter, encoding::TextEncoding};

/// A reader of the text that a file or stream holds.
///
/// Gzip, xz, bzip2 and Zstandard are known by their first bytes and unpacked. UTF-16 with a byte order
/// mark is converted to UTF-8. Other UTF-16 and UTF-32, in which a search for UTF-8 words would find
/// nothing, make one of the first reads fail, with an error that names the encoding. Any other bytes
/// are passed on as they are.
///
/// A read gives what has come, so a slow pipe is not waited for. No error names the path.
pub struct Text<R: Read = File> {
    reader: Lookahead<Decoded<R>>,
    was_compressed: bool,
    archive: Option<&'static str>,
    /// What the file's name suggests.
    named: Option<Layout>,
}

struct Decoded<R: Read> {
    source: Lookahead<Unpacked<R>>,
    decoding: Decoding,
}

enum Decoding {
    /// The bytes are passed on, unless they turn out to be UTF-16 or UTF-32.
    Unknown(Option<Guard>),
    #[cfg(feature = "encodings")]
    Converted(Box<Converter>),
}

impl<R: Read> Read for Decoded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match &mut self.decoding {
            Decoding::Unknown(guard) => {
                let len = self.source.read(buffer)?;
                guard
                    .iter_mut()
                    .try_for_each(|guard| guard.check(&buffer[..len]))?;
                Ok(len)
            }
            #[cfg(feature = "encodings")]
            Decoding::Converted(converter) => converter.read(&mut self.source, buffer),
        }
    }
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
        let (mut source, was_compressed) = Unpacked::new(source)?;
        let is_undecided =
            |head: &[u8]| matches!(head, [] | [0xFE | 0xFF] | [0xFF, 0xFE] | [0xFF, 0xFE, 0]);
        let head = source.peek_while(is_undecided)?;
        let archive = packed_format(head).filter(|&name| name != "tar");
        #[cfg(feature = "encodings")]
        let marked = TextEncoding::for_mark(head)
            .ok()
            .flatten()
            .filter(|own| !own.is_utf8());
        let decoding = Decoding::Unknown(Some(Guard::default()));
        let reader = Lookahead::new(Decoded { source, decoding });
        let text = Self {
            reader,
            was_compressed,
            archive,
            named: None,
        };
        #[cfg(feature = "encodings")]
        if let Some(marked) = marked {
            return Ok(text.encoding(marked));
        }
        Ok(text)
    }

    /// Converts the text from `encoding` to UTF-8, unless a byte order mark names another. Bytes that are not
    /// valid in it make a read fail. Call it before anything is read. It needs the feature `encodings`.
    #[cfg(feature = "encodings")]
    #[must_use]
    pub fn encoding(mut self, encoding: TextEncoding) -> Self {
        self.reader.source.decoding = Decoding::Converted(Box::new(Converter::new(encoding)));
        self
    }

    /// Says that zero bytes end its lines, so that they are no sign of UTF-16 or UTF-32.
    #[must_use]
    #[doc(hidden)]
    pub fn null_data(mut self) -> Self {
        if matches!(self.reader.source.decoding, Decoding::Unknown(_)) {
            self.reader.source.decoding = Decoding::Unknown(None);
        }
        self
    }

    /// Whether its offsets are those of the source, which is neither unpacked nor converted.
    #[doc(hidden)]
    pub fn is_verbatim(&self) -> bool {
        !self.was_compressed && matches!(self.reader.source.decoding, Decoding::Unknown(_))
    }

    /// The name of a packed format, such as zip, that the text seems to be in and that is not unpacked.
    #[doc(hidden)]
    pub fn unsupported_format(&self) -> Option<&'static str> {
        self.archive
    }

    /// Whether the text is FASTA or FASTQ, by its file's name and up to 64 KiB of the bytes to come. They
    /// are not used up, and no more is read than settles the question.
    ///
    /// # Errors
    /// If a read fails.
    pub fn layout(&mut self) -> io::Result<Layout> {
        layout::detect(&mut self.reader, self.named)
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

impl<R: Read> fmt::Debug for Text<R> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Text").finish_non_exhaustive()
    }
}
