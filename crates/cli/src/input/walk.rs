//! The files under a directory.

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::status::Failure;

#[derive(Clone, Copy, Default)]
pub(crate) struct Walk {
    /// Without this they come in the order the system lists them, as in grep.
    pub(crate) sorts: bool,
    pub(crate) follows_links: bool,
    /// Whether devices and pipes are files too.
    pub(crate) takes_devices: bool,
}

pub(crate) enum Found {
    File(PathBuf),
    /// A link to a directory that holds it.
    Loop(Failure),
    Error(Failure),
}

impl Walk {
    /// `None` is the working directory, whose files get no `./`. A directory is entered if `enters` its path.
    pub(crate) fn under(
        self,
        directory: Option<&Path>,
        enters: impl Fn(&Path) -> bool,
    ) -> impl Iterator<Item = Found> {
        let shown = move |path: &Path| match (directory, path.strip_prefix(".")) {
            (None, Ok(inner)) if inner != Path::new("") => inner.to_owned(),
            _ => path.to_owned(),
        };
        let mut root = directory.unwrap_or(Path::new("."));
        if root.as_os_str().as_encoded_bytes().ends_with(b"//") {
            root = root.components().as_path();
        }
        let walk = WalkDir::new(root).follow_links(self.follows_links);
        let walk = if self.sorts {
            walk.sort_by_file_name()
        } else {
            walk
        };
        let is_wanted = move |own: &DirEntry| {
            own.depth() == 0 || !own.file_type().is_dir() || enters(own.path())
        };
        walk.into_iter()
            .filter_entry(is_wanted)
            .filter_map(move |entry| match entry {
                Ok(entry) => {
                    let kind = entry.file_type();
                    let is_device = !kind.is_dir() && !kind.is_symlink();
                    (kind.is_file() || is_device && self.takes_devices)
                        .then(|| Found::File(shown(entry.path())))
                }
                Err(error) => {
                    let place = shown(error.path().unwrap_or(root));
                    Some(match error.io_error() {
                        Some(cause) => Found::Error(Failure::new(place.display(), cause)),
                        None => Found::Loop(Failure::new(
                            place.display(),
                            "warning: recursive directory loop",
                        )),
                    })
                }
            })
    }
}
