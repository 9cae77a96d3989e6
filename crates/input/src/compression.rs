//! Knowing compressed data by its first bytes, and unpacking it.

use std::io::{self, Read};
use std::path::Path;

#[cfg(feature = "compression")]
use flate2::bufread::MultiGzDecoder;

use crate::lookahead::Lookahead;

/// The signature, and the only compression method there is.
const GZIP: &[u8] = b"\x1f\x8b\x08";

/// The signatures of compressed files and archives, with their offsets.
const FORMATS: [(usize, &[u8], &str); 9] = [
    (0, GZIP, "gzip"),
    (257, b"ustar\0", "tar"),
    (257, b"ustar  \0", "tar"),
    (0, b"\x28\xb5\x2f\xfd", "Zstandard"),
    (0, b"\xfd7zXZ\0", "xz"),
    (0, b"BZh91AY&SY", "bzip2"),
    (0, b"7z\xbc\xaf\x27\x1c", "7z"),
    (0, b"PK\x03\x04", "zip (as .xlsx and .ods are)"),
    (
        0,
        b"\xd0\xcf\x11\xe0\xa1\xb1",
        "the format of .xls and .doc",
    ),
];

/// The name, for a message, of the compression or archive that `bytes` are in.
pub fn packed_format(bytes: &[u8]) -> Option<&'static str> {
    let is_at =
        |offset: usize, magic: &[u8]| bytes.get(offset..offset + magic.len()) == Some(magic);
    let found = FORMATS
        .iter()
        .find(|(offset, magic, _)| is_at(*offset, magic));
    found.map(|&(_, _, name)| name)
}

/// A file's extension in lower case, before any `.gz`.
pub fn extension(path: &Path) -> Option<String> {
    let name = path.file_name()?.to_string_lossy().to_ascii_lowercase();
    let (_, extension) = name.strip_suffix(".gz").unwrap_or(&name).rsplit_once('.')?;
    Some(extension.to_owned())
}

/// A reader of what `bytes` hold, if they are gzip. Its errors are the decoder's own.
#[cfg(feature = "compression")]
pub fn decompressor(bytes: &[u8]) -> Option<impl Read> {
    bytes.starts_with(GZIP).then(|| MultiGzDecoder::new(bytes))
}

/// A stream, unpacked if it is compressed.
pub(crate) enum Unpacked<R> {
    Plain(Lookahead<R>),
    #[cfg(feature = "compression")]
    Gzip(Box<MultiGzDecoder<Lookahead<R>>>),
}

impl<R: Read> Unpacked<R> {
    pub(crate) fn new(source: R) -> io::Result<Self> {
        let mut source = Lookahead::new(source);
        // Only what may still become the signature is waited for, so a short line is not held up.
        let head = source.peek_while(|head| head.len() < GZIP.len() && GZIP.starts_with(head))?;
        match head.starts_with(GZIP) {
            false => Ok(Self::Plain(source)),
            #[cfg(feature = "compression")]
            true => Ok(Self::Gzip(Box::new(MultiGzDecoder::new(source)))),
            #[cfg(not(feature = "compression"))]
            true => Err(io::Error::new(
                io::ErrorKind::Unsupported,
                "the text is gzip, which needs the Cargo feature 'compression'",
            )),
        }
    }
}

impl<R: Read> Read for Unpacked<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Plain(source) => source.read(buffer),
            #[cfg(feature = "compression")]
            Self::Gzip(decoder) => decoder.read(buffer).map_err(blame_gzip),
        }
    }
}

/// Says that an error is one of the gzip data, which the decoder's own words do not. The decoder
/// makes errors of these two kinds; any other is the source's.
#[cfg(feature = "compression")]
fn blame_gzip(error: io::Error) -> io::Error {
    let cause = match error.kind() {
        _ if error.raw_os_error().is_some() => return error,
        io::ErrorKind::UnexpectedEof => "the gzip data is cut short".to_owned(),
        io::ErrorKind::InvalidInput => format!("the gzip data is damaged: {error}"),
        _ => return error,
    };
    io::Error::new(io::ErrorKind::InvalidData, cause)
}
