//! Names a text, and opens it.

use std::fs::{File, Metadata};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::Arc;

use same_file::Handle;

use super::options::Grep;
use crate::input::{self, Opened, Reader, read_some};
use crate::output::FEEDS_ITSELF;

/// Where a text comes from. A walk can find a file called `-`, which is not standard input.
#[derive(Clone, Copy)]
pub(super) enum Origin<'p> {
    Stdin,
    File(&'p Path),
}

impl<'p> Origin<'p> {
    pub(super) fn of_operand(path: &'p Path) -> Self {
        match input::is_stdin(path) {
            true => Self::Stdin,
            false => Self::File(path),
        }
    }

    pub(super) fn name(self, label: Option<&'p Path>) -> &'p Path {
        match self {
            Self::Stdin => label.unwrap_or(Path::new("(standard input)")),
            Self::File(path) => path,
        }
    }

    /// Refuses the file `output`, in which the search would go on finding what it has printed.
    pub(super) fn open(
        self,
        options: &Grep,
        output: Option<&Handle>,
    ) -> io::Result<(Reader, Option<Extent>)> {
        let handle = Arc::new(match self {
            Self::Stdin => Handle::stdin()?,
            Self::File(path) => Handle::from_file(File::open(path)?)?,
        });
        if output == Some(&handle) {
            return Err(io::Error::other(FEEDS_ITSELF));
        }
        let metadata = handle.as_file().metadata().ok();
        let source = Box::new(HandleReader(Arc::clone(&handle)));
        let Some(metadata) = metadata.filter(Metadata::is_file) else {
            // A directory opens, and fails when it is read; grep then still prints its count.
            let text = if self.is_directory() {
                Opened::raw(source)
            } else {
                options.storage.read(source, options.null_data)?
            };
            return Ok((text.reader, None));
        };
        let start = handle.as_file().stream_position().unwrap_or(0);
        let text = options.storage.read(source, options.null_data)?;
        let extent = (text.is_verbatim).then(|| Extent {
            handle,
            start,
            len: metadata.len(),
        });
        let (reader, error) = (text.reader, None);
        Ok((Box::new(FullReads { reader, error }), extent))
    }

    pub(super) fn is_directory(self) -> bool {
        matches!(self, Self::File(path) if path.is_dir())
    }
}

/// Where a text lies in a regular file whose very bytes it has.
pub(super) struct Extent {
    handle: Arc<Handle>,
    start: u64,
    pub(super) len: u64,
}

impl Extent {
    /// Leaves the file at `offset` in the text, for the next program that reads it.
    pub(super) fn seek(&self, offset: u64) -> io::Result<()> {
        let place = SeekFrom::Start((self.start + offset).min(self.len));
        self.handle.as_file().seek(place).map(drop)
    }
}

/// Fails at the read that brings a zero byte, and notes that.
pub(super) struct UntilBinary<R> {
    pub(super) reader: R,
    pub(super) is_on: bool,
    pub(super) is_binary: bool,
}

impl<R: Read> Read for UntilBinary<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.reader.read(buffer)?;
        self.is_binary = self.is_on && memchr::memchr(0, &buffer[..len]).is_some();
        if self.is_binary {
            Err(io::ErrorKind::InvalidData.into())
        } else {
            Ok(len)
        }
    }
}

struct HandleReader(Arc<Handle>);

impl Read for HandleReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.as_file().read(buffer)
    }
}

/// Fills each buffer, as GNU grep's reads of a file do, so that both find a zero byte as early.
struct FullReads {
    reader: Reader,
    /// A read failed after others had brought lines, which are searched first.
    error: Option<io::Error>,
}

impl Read for FullReads {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut filled = 0;
        while filled < buffer.len() && self.error.is_none() {
            match read_some(&mut self.reader, &mut buffer[filled..]) {
                Ok(0) => break,
                Ok(len) => filled += len,
                Err(error) => self.error = Some(error),
            }
        }
        self.error.take_if(|_| filled == 0).map_or(Ok(filled), Err)
    }
}
