//! Turns operands into texts: walks directories, names what it finds, and opens it.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use dictomata::Text;
use same_file::Handle;
use walkdir::WalkDir;

use crate::input::{self, read_some};
use crate::status::Failure;

/// The files under `directory`, in the order the system lists them. Like grep, this passes over
/// links, devices and pipes. `None` is the working directory, whose files get no `./`.
pub(super) fn walk(directory: Option<&Path>) -> impl Iterator<Item = Result<PathBuf, Failure>> {
    let shown = move |path: &Path| match (directory, path.strip_prefix(".")) {
        (None, Ok(inner)) if inner != Path::new("") => inner.to_owned(),
        _ => path.to_owned(),
    };
    let mut root = directory.unwrap_or(Path::new("."));
    if root.as_os_str().as_encoded_bytes().ends_with(b"//") {
        root = root.components().as_path();
    }
    let entries = WalkDir::new(root).into_iter();
    entries.filter_map(move |entry| match entry {
        Ok(entry) => (entry.file_type().is_file()).then(|| Ok(shown(entry.path()))),
        Err(error) => {
            let place = shown(error.path().unwrap_or(root));
            Some(Err(match error.io_error() {
                Some(cause) => Failure::new(place.display(), cause),
                None => Failure::new(place.display(), error),
            }))
        }
    })
}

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

    pub(super) fn name(self) -> &'p Path {
        match self {
            Self::Stdin => Path::new("(standard input)"),
            Self::File(path) => path,
        }
    }

    /// Refuses the file `output`, in which the search would go on finding what it has printed.
    pub(super) fn open(self, is_raw: bool, output: Option<&Handle>) -> io::Result<Box<dyn Read>> {
        let handle = match self {
            Self::Stdin => Handle::stdin()?,
            Self::File(path) => Handle::from_file(File::open(path)?)?,
        };
        if output == Some(&handle) {
            return Err(io::Error::other("input file is also the output"));
        }
        let may_wait = !is_regular_file(&handle);
        let reader = Box::new(HandleReader(handle));
        // A directory opens, and fails when it is read; grep then still prints its count.
        let reader: Box<dyn Read> = match is_raw || (may_wait && self.is_directory()) {
            true => reader,
            false => Box::new(Text::new(reader)?),
        };
        Ok(match may_wait {
            true => reader,
            false => Box::new(FullReads {
                reader,
                error: None,
            }),
        })
    }

    pub(super) fn is_directory(self) -> bool {
        matches!(self, Self::File(path) if path.is_dir())
    }
}

/// Standard output, if it is a regular file.
pub(super) fn output_file() -> Option<Handle> {
    Handle::stdout().ok().filter(is_regular_file)
}

fn is_regular_file(handle: &Handle) -> bool {
    (handle.as_file().metadata().as_ref()).is_ok_and(fs::Metadata::is_file)
}

struct HandleReader(Handle);

impl Read for HandleReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.as_file().read(buffer)
    }
}

/// Fills each buffer, as GNU grep's reads of a file do, so that both find a zero byte as early.
struct FullReads {
    reader: Box<dyn Read>,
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
