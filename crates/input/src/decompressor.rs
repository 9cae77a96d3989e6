//! The decompressors behind one reader, whose errors say whose they are.

use std::io::{self, BufRead, ErrorKind, Read};
use std::{error, fmt};

use flate2::bufread::GzDecoder;

use crate::formats::Compression;

/// What `zstd --long=31` needs, or as much as can be addressed.
const ZSTANDARD_WINDOW_LOG: u32 = if usize::BITS < 64 { 30 } else { 31 };

/// Reads all the members, streams or frames that follow each other.
pub(crate) enum Decompressor<R: BufRead> {
    /// `None` after the last member.
    Gzip(Option<GzDecoder<Source<R>>>),
    Xz(Box<lzma_rust2::XzReader<Source<R>>>),
    Bzip2(bzip2::bufread::MultiBzDecoder<Source<R>>),
    Zstandard(zstd::Decoder<'static, Source<R>>),
}

impl<R: BufRead> Decompressor<R> {
    pub(crate) fn new(format: Compression, source: R) -> io::Result<Self> {
        let source = Source(source);
        Ok(match format {
            Compression::Gzip => Self::Gzip(Some(GzDecoder::new(source))),
            Compression::Xz => Self::Xz(Box::new(lzma_rust2::XzReader::new(source, true))),
            Compression::Bzip2 => Self::Bzip2(bzip2::bufread::MultiBzDecoder::new(source)),
            Compression::Zstandard => {
                let mut decoder = zstd::Decoder::with_buffer(source)?;
                decoder.window_log_max(ZSTANDARD_WINDOW_LOG)?;
                Self::Zstandard(decoder)
            }
        })
    }
}

impl<R: BufRead> Read for Decompressor<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let (outcome, format) = match self {
            Self::Gzip(member) => (read_members(member, buffer), Compression::Gzip),
            Self::Xz(decoder) => (decoder.read(buffer), Compression::Xz),
            Self::Bzip2(decoder) => (decoder.read(buffer), Compression::Bzip2),
            Self::Zstandard(decoder) => (decoder.read(buffer), Compression::Zstandard),
        };
        outcome.map_err(|error| blame(format, error))
    }
}

/// Zeros may follow a member, as tapes and `dd` leave them.
fn read_members<R: BufRead>(
    member: &mut Option<GzDecoder<R>>,
    buffer: &mut [u8],
) -> io::Result<usize> {
    while let Some(decoder) = member.as_mut().filter(|_| !buffer.is_empty()) {
        if let len @ 1.. = decoder.read(buffer)? {
            return Ok(len);
        }
        let rest = decoder.get_mut().fill_buf()?;
        match rest.iter().take_while(|&&byte| byte == 0).count() {
            _ if rest.is_empty() => *member = None,
            0 => *member = member.take().map(|own| GzDecoder::new(own.into_inner())),
            zeros => decoder.get_mut().consume(zeros),
        }
    }
    Ok(0)
}

/// Says that an error is one of the compressed data, which the decoders' own words do not.
fn blame(format: Compression, error: io::Error) -> io::Error {
    match error.downcast::<SourceError>() {
        Ok(SourceError(error)) => error,
        Err(error) if error.kind() == ErrorKind::OutOfMemory => error,
        Err(cause) => io::Error::new(
            ErrorKind::InvalidData,
            DataError {
                name: format.name(),
                cause,
            },
        ),
    }
}

/// Compressed data does not unpack.
#[derive(Debug)]
pub struct DataError {
    /// That of the compression.
    pub name: &'static str,
    /// What the decoder said.
    pub cause: io::Error,
}

impl fmt::Display for DataError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, cause } = self;
        match cause.kind() {
            ErrorKind::UnexpectedEof => write!(formatter, "the {name} data is cut short"),
            _ => write!(formatter, "the {name} data is damaged: {cause}"),
        }
    }
}

impl error::Error for DataError {}

/// A reader whose errors can be told from the decoder's own.
pub(crate) struct Source<R>(R);

#[derive(Debug)]
struct SourceError(io::Error);

impl SourceError {
    fn wrap(error: io::Error) -> io::Error {
        io::Error::new(error.kind(), Self(error))
    }
}

impl fmt::Display for SourceError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl error::Error for SourceError {}

impl<R: Read> Read for Source<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(SourceError::wrap)
    }
}

impl<R: BufRead> BufRead for Source<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.0.fill_buf().map_err(SourceError::wrap)
    }

    fn consume(&mut self, len: usize) {
        self.0.consume(len);
    }
}
