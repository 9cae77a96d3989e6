//! Writing a file so that readers see the old one or the new one, never a mixture.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use container::{FileError, Kind, header};

/// As many symbolic links as Linux follows.
const MAX_LINKS: usize = 40;

/// Saves a file whose payload is `parts`, end to end.
///
/// The bytes go to a temporary file in the same directory, which is synced and then renamed.
/// Symbolic links are followed, and a file that is replaced keeps its permissions. A device or a
/// pipe is written to, never replaced.
///
/// # Errors
/// If the file cannot be written. An existing regular file is then left as it was.
pub fn save(path: impl AsRef<Path>, kind: Kind, parts: &[&[u8]]) -> Result<(), FileError> {
    let path = path.as_ref();
    let permissions = match fs::metadata(path) {
        Ok(metadata) if metadata.is_file() => Some(metadata.permissions()),
        Ok(_) => {
            return Ok(write(
                &File::options().write(true).open(path)?,
                kind,
                parts,
            )?);
        }
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error.into()),
    };
    let path = follow_links(path);
    let directory = path.parent().unwrap_or(Path::new("."));
    // Creating the file ourselves gives it the usual permissions rather than private ones.
    let temporary = tempfile::Builder::new()
        .prefix(".dictomata-")
        .make_in(directory, |name| File::create_new(name))?;
    if let Some(permissions) = permissions {
        temporary.as_file().set_permissions(permissions)?;
    }
    write(temporary.as_file(), kind, parts)?;
    temporary.as_file().sync_all()?;
    temporary.persist(&path).map_err(|failure| failure.error)?;
    Ok(())
}

fn write(file: &File, kind: Kind, parts: &[&[u8]]) -> io::Result<()> {
    let mut writer = BufWriter::new(file);
    writer.write_all(&header(kind, parts))?;
    for part in parts {
        writer.write_all(part)?;
    }
    writer.flush()
}

/// Unlike `fs::canonicalize`, this works when the last link's target does not exist yet.
fn follow_links(path: &Path) -> PathBuf {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let Ok(target) = fs::read_link(&path) else {
            break;
        };
        path.pop();
        path.push(target);
    }
    path
}
