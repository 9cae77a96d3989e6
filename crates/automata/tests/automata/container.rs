//! Saved files on disk.

use std::fs;

use automata::container::{self, FileBytes, FileError, HEADER_LEN, Kind};

fn sample() -> Vec<u8> {
    container::to_bytes(Kind::Matcher, &[b"pay", b"", b"load"])
}

fn save(path: impl AsRef<std::path::Path>) -> Result<(), FileError> {
    container::save(path, Kind::Matcher, &[b"payload"])
}

#[test]
fn bytes_that_were_read_outlast_their_file() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("saved");
    save(&path).unwrap();
    let opened = [container::open(&path), container::map(&path)];
    fs::write(&path, "").unwrap();
    for bytes in opened {
        assert_eq!(bytes.unwrap().as_ref(), sample());
    }
}

#[test]
fn open_reads_only_what_the_checks_need_and_map_all() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("saved");
    let mut boastful = sample();
    boastful[16..24].fill(0xff);
    for (bytes, read_len) in [
        (vec![b'x'; 1000], HEADER_LEN),
        ([sample(), vec![0; 1000]].concat(), sample().len() + 1),
        (boastful, sample().len()),
    ] {
        fs::write(&path, &bytes).unwrap();
        assert_eq!(container::open(&path).unwrap().as_ref(), &bytes[..read_len]);
        assert_eq!(container::map(&path).unwrap().as_ref(), bytes);
    }
}

#[test]
#[allow(unsafe_code)]
fn saving_leaves_an_open_map_intact_and_no_litter() {
    fn shareable(bytes: FileBytes) -> impl AsRef<[u8]> + Send + Sync + 'static {
        bytes
    }
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("saved");
    save(&path).unwrap();
    // SAFETY: the directory is this test's own, and saving renames.
    let mapped = shareable(unsafe { container::open_mapped(&path) }.unwrap());
    container::save(&path, Kind::Dfa, &[]).unwrap();
    assert_eq!(mapped.as_ref(), sample());
    assert_eq!(fs::read(&path).unwrap().len(), HEADER_LEN);
    assert_eq!(fs::read_dir(&directory).unwrap().count(), 1);
}

#[test]
fn unusable_paths_are_errors_that_name_no_path() {
    let directory = tempfile::tempdir().unwrap();
    let missing = directory.path().join("nowhere/saved");
    for path in [directory.path(), &missing] {
        for error in [save(path).unwrap_err(), container::map(path).unwrap_err()] {
            assert!(
                matches!(error, FileError::Io(_)) && !error.to_string().contains('/'),
                "{error}"
            );
        }
    }
    let empty = directory.path().join("empty");
    fs::write(&empty, "").unwrap();
    assert_eq!(container::map(&empty).unwrap().as_ref(), b"");
}

#[cfg(unix)]
#[test]
fn permissions_and_links_are_respected() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let directory = tempfile::tempdir().unwrap();
    let [plain, link, target] = ["plain", "link", "target"].map(|name| directory.path().join(name));
    let mode = |path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    fs::write(&plain, "").unwrap();
    symlink("target", &link).unwrap();
    save(&link).unwrap();
    assert_eq!(mode(&target), mode(&plain));
    fs::set_permissions(&target, PermissionsExt::from_mode(0o640)).unwrap();
    save(&link).unwrap();
    assert!(link.is_symlink());
    assert_eq!(
        (mode(&target), fs::read(&target).unwrap()),
        (0o640, sample())
    );
}

#[cfg(unix)]
#[test]
fn a_pipe_is_written_and_read_but_not_replaced() {
    let directory = tempfile::tempdir().unwrap();
    let pipe = directory.path().join("pipe");
    assert!(
        std::process::Command::new("mkfifo")
            .arg(&pipe)
            .status()
            .unwrap()
            .success()
    );
    std::thread::scope(|scope| {
        scope.spawn(|| save(&pipe).unwrap());
        assert_eq!(container::map(&pipe).unwrap().as_ref(), sample());
    });
    assert!(pipe.exists() && !pipe.is_file());
}
