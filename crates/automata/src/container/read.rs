//! Getting at a file's bytes without copying them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use container::{FileError, HEADER_LEN, declared_length};
use memmap2::Mmap;

/// The bytes of a file, from [`map`].
#[derive(Debug)]
pub struct FileBytes(Storage);

#[derive(Debug)]
enum Storage {
    Mapped(Mmap),
    Read(Vec<u8>),
}

impl AsRef<[u8]> for FileBytes {
    #[inline]
    fn as_ref(&self) -> &[u8] {
        match &self.0 {
            Storage::Mapped(map) => map,
            Storage::Read(bytes) => bytes,
        }
    }
}

/// Maps a saved file into memory, or reads it where it cannot be mapped, as with a pipe.
///
/// Pass the bytes to [`payload`](super::payload) to check them. While they are in use, the file
/// must not be overwritten in place or truncated. [`save`](super::save) does neither.
///
/// # Errors
/// If the file cannot be read, or is a directory.
pub fn map(path: impl AsRef<Path>) -> Result<FileBytes, FileError> {
    let file = File::open(path)?;
    let metadata = file.metadata()?;
    if metadata.is_dir() {
        return Err(io::Error::from(io::ErrorKind::IsADirectory).into());
    }
    if metadata.is_file() && metadata.len() > 0 {
        // SAFETY: the map is read-only, and sound while nobody changes the file in place. No
        // program can enforce that on others, so it is documented above; our own writes rename a
        // new file over the old one, which leaves the mapped one intact.
        #[allow(unsafe_code)]
        let mapped = unsafe { Mmap::map(&file) };
        if let Ok(map) = mapped {
            return Ok(FileBytes(Storage::Mapped(map)));
        }
    }
    Ok(FileBytes(Storage::Read(read(&file)?)))
}

/// Reads no further than the checks need, since a stream may be endless.
fn read(file: &File) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.take(HEADER_LEN as u64).read_to_end(&mut bytes)?;
    if let Ok(length) = declared_length(&bytes) {
        // One byte more reveals trailing bytes.
        file.take(length - HEADER_LEN as u64 + 1)
            .read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}
