//! Writing a file so that readers see the old one or the new one, never a mixture.

use std::fs::{self, File, Metadata};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use container::{FileError, Kind, header};

/// As many symbolic links as Linux follows.
const MAX_LINKS: usize = 40;

/// Saves a file whose payload is `parts`, end to end.
///
/// The bytes go to a temporary file in the same directory, which is synced and then renamed.
/// Symbolic links are followed. A file that is replaced keeps its permissions and, as far as the system
/// allows, its owner and group. A device, a pipe or an open descriptor such as `/dev/stdout` is written
/// to, never replaced.
///
/// # Errors
/// If the file cannot be written, or is read-only. An existing regular file is then left as it was.
pub fn save(path: impl AsRef<Path>, kind: Kind, parts: &[&[u8]]) -> Result<(), FileError> {
    let old = match fs::metadata(&path) {
        Ok(metadata) => Some(metadata),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error.into()),
    };
    let is_special = old.as_ref().is_some_and(|old| !old.is_file());
    let Some(path) = follow_links(path.as_ref()).filter(|_| !is_special) else {
        let file = File::options().write(true).append(!is_special).open(path)?;
        return Ok(write(&file, kind, parts)?);
    };
    if let Some(old) = &old {
        check_writable(&path, old)?;
    }
    let directory = directory_of(&path);
    // Creating the file ourselves gives it the usual permissions rather than private ones.
    let temporary = tempfile::Builder::new()
        .prefix(".dictomata-")
        .make_in(directory, |name| File::create_new(name))?;
    if let Some(old) = old {
        keep_owner(temporary.as_file(), &old);
        temporary.as_file().set_permissions(old.permissions())?;
    }
    write(temporary.as_file(), kind, parts)?;
    temporary.as_file().sync_all()?;
    temporary.persist(&path).map_err(|failure| failure.error)?;
    // The new name lasts only once its folder is synced. Not every system can do that.
    if let Ok(folder) = File::open(directory) {
        let is_unsupported = |kind| {
            matches!(
                kind,
                io::ErrorKind::InvalidInput | io::ErrorKind::Unsupported
            )
        };
        (folder.sync_all())
            .or_else(|error| is_unsupported(error.kind()).then_some(()).ok_or(error))?;
    }
    Ok(())
}

fn directory_of(path: &Path) -> &Path {
    let parent = path.parent().filter(|own| !own.as_os_str().is_empty());
    parent.unwrap_or(Path::new("."))
}

/// A rename asks only for the folder's permission, so the file's own is checked here.
fn check_writable(path: &Path, old: &Metadata) -> io::Result<()> {
    let is_denied = |error: io::Error| error.kind() == io::ErrorKind::PermissionDenied;
    if old.permissions().readonly() || File::options().write(true).open(path).is_err_and(is_denied)
    {
        return Err(io::Error::new(
            io::ErrorKind::PermissionDenied,
            "the file is read-only",
        ));
    }
    Ok(())
}

/// Only root may give a file away. Anyone else can still keep a group of their own.
#[cfg(unix)]
fn keep_owner(file: &File, old: &Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};

    let _ = fchown(file, Some(old.uid()), Some(old.gid()))
        .or_else(|_| fchown(file, None, Some(old.gid())));
}

#[cfg(not(unix))]
fn keep_owner(_: &File, _: &Metadata) {}

fn write(file: &File, kind: Kind, parts: &[&[u8]]) -> io::Result<()> {
    let mut writer = BufWriter::new(file);
    writer.write_all(&header(kind, parts))?;
    for part in parts {
        writer.write_all(part)?;
    }
    writer.flush()
}

/// Unlike `fs::canonicalize`, this works when the last link's target does not exist yet. `None` if the way
/// leads through an open descriptor, whose file is not ours to replace.
fn follow_links(path: &Path) -> Option<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        let folder = fs::canonicalize(directory_of(&path)).unwrap_or_default();
        if folder == Path::new("/dev/fd") || folder.starts_with("/proc") && folder.ends_with("fd") {
            return None;
        }
        let Ok(target) = fs::read_link(&path) else {
            break;
        };
        path.pop();
        path.push(target);
    }
    Some(path)
}
