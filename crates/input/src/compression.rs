//! Unpacking a stream, as often as it has been compressed.

use std::io::{self, Read};

#[cfg(feature = "compression")]
use crate::decompressor::Decompressor;
use crate::formats::Compression;
use crate::lookahead::Lookahead;

/// There are files that unpack to themselves.
const MOST_LAYERS: usize = 4;

/// A stream, unpacked if it is compressed.
pub(crate) enum Unpacked<R: Read> {
    Plain(R),
    #[cfg(feature = "compression")]
    Packed(Box<Decompressor<Lookahead<Unpacked<R>>>>),
}

impl<R: Read> Unpacked<R> {
    /// Also gives whether it was compressed.
    pub(crate) fn new(source: R) -> io::Result<(Lookahead<Self>, bool)> {
        let mut source = Lookahead::new(Self::Plain(source));
        for layers in 0..=MOST_LAYERS {
            // Only what may still become a signature is waited for, so a short line is not held up.
            match Compression::of(source.peek_while(Compression::is_undecided)?) {
                Some(format) => source = Lookahead::new(Self::packed(format, source)?),
                None => return Ok((source, layers > 0)),
            }
        }
        let cause = format!("the data is compressed more than {MOST_LAYERS} times over");
        Err(io::Error::new(io::ErrorKind::InvalidData, cause))
    }

    #[cfg(feature = "compression")]
    fn packed(format: Compression, source: Lookahead<Self>) -> io::Result<Self> {
        Decompressor::new(format, source).map(|own| Self::Packed(Box::new(own)))
    }

    #[cfg(not(feature = "compression"))]
    fn packed(format: Compression, _: Lookahead<Self>) -> io::Result<Self> {
        let name = format.name();
        let cause = format!("the text is {name}, which needs the Cargo feature 'compression'");
        Err(io::Error::new(io::ErrorKind::Unsupported, cause))
    }
}

impl<R: Read> Read for Unpacked<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Plain(source) => source.read(buffer),
            #[cfg(feature = "compression")]
            Self::Packed(decompressor) => decompressor.read(buffer),
        }
    }
}

/// A reader of what `source` holds, unpacked if it is compressed.
///
/// # Errors
/// If its first bytes cannot be read or unpacked.
pub fn unpacked(source: impl Read) -> io::Result<impl Read> {
    Unpacked::new(source).map(|(reader, _)| reader)
}
