//! Getting at a saved file's bytes: by reading them, which is safe, or by mapping the file.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use container::{FileError, HEADER_LEN, declared_length};
use memmap2::Mmap;

/// The bytes of a file, from [`open`] or [`open_mapped`].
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

/// Reads a saved file into memory. What happens to the file afterwards does not matter.
///
/// Pass the bytes to [`payload`](container::payload) to check them. No more is read than those
/// checks need, since the wrong file may be huge and a pipe endless.
///
/// # Errors
/// If the file cannot be read, is a directory, or does not fit in memory.
pub fn open(path: impl AsRef<Path>) -> Result<FileBytes, FileError> {
    let (file, len) = open_file(path.as_ref())?;
    Ok(read_declared(&file, len)?)
}

/// As [`open`], but all of a regular file is read, whatever it holds.
///
/// In spite of its name it maps nothing, as no safe function can: see [`open_mapped`].
///
/// # Errors
/// As for [`open`].
pub fn map(path: impl AsRef<Path>) -> Result<FileBytes, FileError> {
    let (mut file, len) = open_file(path.as_ref())?;
    if len == 0 {
        return Ok(read_declared(&file, len)?);
    }
    let mut bytes = Vec::new();
    file.read_to_end(&mut bytes)?;
    Ok(FileBytes(Storage::Read(bytes)))
}

/// As [`open`], but maps the file into memory, so that processes share one copy of it. What cannot
/// be mapped, such as a pipe, is read.
///
/// # Safety
/// No process may write to the file or truncate it while the bytes live. Bytes that were checked
/// would change, or reading them would raise `SIGBUS`. Removing the file is fine, and so is
/// renaming another over it, as [`save`](crate::container::save) does.
///
/// # Errors
/// As for [`open`].
#[allow(unsafe_code)]
pub unsafe fn open_mapped(path: impl AsRef<Path>) -> Result<FileBytes, FileError> {
    let (file, len) = open_file(path.as_ref())?;
    if len > 0 {
        // SAFETY: the caller vouches that the file stays as it is.
        if let Ok(map) = unsafe { Mmap::map(&file) } {
            return Ok(FileBytes(Storage::Mapped(map)));
        }
    }
    Ok(read_declared(&file, len)?)
}

/// The file and its length, which is 0 unless it is a regular one.
fn open_file(path: &Path) -> io::Result<(File, u64)> {
    let file = File::open(path)?;
    let metadata = file.metadata()?;
    if metadata.is_dir() {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    Ok((
        file,
        if metadata.is_file() {
            metadata.len()
        } else {
            0
        },
    ))
}

fn read_declared(file: &File, file_len: u64) -> io::Result<FileBytes> {
    let mut bytes = Vec::new();
    file.take(HEADER_LEN as u64).read_to_end(&mut bytes)?;
    if let Ok(declared) = declared_length(&bytes) {
        // A header may claim any length, so only what the file has is reserved. One byte more
        // reveals trailing bytes.
        let rest = |len: u64| len.saturating_sub(HEADER_LEN as u64) + 1;
        let room = rest(declared.min(file_len));
        bytes.try_reserve_exact(usize::try_from(room).unwrap_or(usize::MAX))?;
        file.take(rest(declared)).read_to_end(&mut bytes)?;
    }
    Ok(FileBytes(Storage::Read(bytes)))
}
