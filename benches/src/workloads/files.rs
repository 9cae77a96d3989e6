//! A workload as two files: the text, and the list with one word a line.
//!
//! Words are raw bytes and only LF ends one. A list named `*.hex` has them in hexadecimal.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::workload::Workload;
use crate::inputs;

/// Reads a list and a text. Empty lines and repeated words are dropped, as the engines differ on them.
pub fn read(list_path: &Path, text_path: &Path) -> Result<Workload> {
    let (list, text) = (read_file(list_path)?, read_file(text_path)?);
    let lines = list
        .split(|&byte| byte == b'\n')
        .filter(|line| !line.is_empty());
    let words = if list_path
        .extension()
        .is_some_and(|extension| extension == "hex")
    {
        let words: Option<Vec<_>> = lines.map(from_hex).collect();
        inputs::distinct(
            words.with_context(|| format!("{} is not hexadecimal", list_path.display()))?,
        )
    } else {
        inputs::distinct(lines)
    };
    ensure!(!words.is_empty(), "{} has no words", list_path.display());
    ensure!(!text.is_empty(), "{} is empty", text_path.display());
    Ok(Workload::new(words, text))
}

/// Writes `NAME.text` and `NAME.words`, or `NAME.hex` if a word holds a newline.
pub fn write(folder: &Path, name: &str, workload: &Workload) -> Result<()> {
    let is_hex = workload.words.iter().any(|word| word.contains(&b'\n'));
    let mut list = Vec::new();
    for word in &workload.words {
        match is_hex {
            true => list.extend(
                word.iter()
                    .flat_map(|byte| format!("{byte:02x}").into_bytes()),
            ),
            false => list.extend(word),
        }
        list.push(b'\n');
    }
    fs::create_dir_all(folder).with_context(|| format!("cannot create {}", folder.display()))?;
    for (extension, bytes) in [
        (if is_hex { "hex" } else { "words" }, &list),
        ("text", &workload.text),
    ] {
        let path = folder.join(format!("{name}.{extension}"));
        fs::write(&path, bytes).with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}

pub(super) fn read_file(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

fn from_hex(line: &[u8]) -> Option<Vec<u8>> {
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    let byte = |pair: &[u8]| Some((digit(&pair[0])? << 4 | digit(pair.get(1)?)?) as u8);
    line.chunks(2).map(byte).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_is_written_reads_back() {
        let folder = tempfile::tempdir().unwrap();
        let path = |name| folder.path().join(name);
        for (word, list) in [(&b" \xff\0\r"[..], "job.words"), (b"a\n\x01", "job.hex")] {
            let written = Workload::new(vec![word.to_vec(), b"b".to_vec()], "text\n");
            write(folder.path(), "job", &written).unwrap();
            let found = read(&path(list), &path("job.text")).unwrap();
            assert_eq!((found.words, found.text), (written.words, written.text));
        }
    }

    #[test]
    fn bad_hexadecimal_is_refused() {
        assert_eq!(from_hex(b"0aF"), None);
        assert_eq!(from_hex(b"0g"), None);
    }
}
