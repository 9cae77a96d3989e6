//! Knowing compressed data and archives by their first bytes.

use std::path::Path;

/// A compression that is unpacked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Compression {
    Gzip,
    Xz,
    Bzip2,
    Zstandard,
}

/// Each byte of a signature lies between those of two strings.
const SIGNATURES: [(&[u8], &[u8], Compression); 6] = [
    (b"\x1f\x8b\x08", b"\x1f\x8b\x08", Compression::Gzip),
    (b"\xfd7zXZ\0", b"\xfd7zXZ\0", Compression::Xz),
    // The level, and then the first block or else the end.
    (b"BZh11AY&SY", b"BZh91AY&SY", Compression::Bzip2),
    (b"BZh1\x17rE8P\x90", b"BZh9\x17rE8P\x90", Compression::Bzip2),
    (
        b"\x28\xb5\x2f\xfd",
        b"\x28\xb5\x2f\xfd",
        Compression::Zstandard,
    ),
    // A frame to be skipped, with which pzstd begins.
    (
        b"\x50\x2a\x4d\x18",
        b"\x5f\x2a\x4d\x18",
        Compression::Zstandard,
    ),
];

/// The signatures of what is not unpacked, with their offsets.
const OTHERS: [(usize, &[u8], &str); 8] = [
    (257, b"ustar\0", "tar"),
    (257, b"ustar  \0", "tar"),
    (0, b"7z\xbc\xaf\x27\x1c", "7z"),
    (0, b"\x5d\0\0\x80\0", "LZMA"),
    (0, b"\x04\x22\x4d\x18", "LZ4"),
    (0, b"\x1f\x9d\x90", "the format of compress (.Z)"),
    (0, b"PK\x03\x04", "zip (as .xlsx and .ods are)"),
    (
        0,
        b"\xd0\xcf\x11\xe0\xa1\xb1",
        "the format of .xls and .doc",
    ),
];

/// The signatures that `head` agrees with, as far as both go, each with its length.
fn agreeing(head: &[u8]) -> impl Iterator<Item = (usize, Compression)> {
    SIGNATURES.into_iter().filter_map(|(low, high, format)| {
        let mut bytes = head.iter().zip(low.iter().zip(high));
        (bytes.all(|(byte, (low, high))| (low..=high).contains(&byte)))
            .then_some((low.len(), format))
    })
}

impl Compression {
    pub(crate) fn of(head: &[u8]) -> Option<Self> {
        agreeing(head).find_map(|(len, format)| (len <= head.len()).then_some(format))
    }

    /// Whether more bytes could make a signature of `head`.
    pub(crate) fn is_undecided(head: &[u8]) -> bool {
        agreeing(head).any(|(len, _)| len > head.len())
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Gzip => "gzip",
            Self::Xz => "xz",
            Self::Bzip2 => "bzip2",
            Self::Zstandard => "Zstandard",
        }
    }
}

/// Whether `bytes` are in a compression that is unpacked.
pub fn is_compressed(bytes: &[u8]) -> bool {
    Compression::of(bytes).is_some()
}

/// The name of the archive or the other compression that `bytes` are in.
pub fn packed_format(bytes: &[u8]) -> Option<&'static str> {
    let is_at =
        |offset: usize, magic: &[u8]| bytes.get(offset..offset + magic.len()) == Some(magic);
    let found = OTHERS
        .iter()
        .find(|(offset, magic, _)| is_at(*offset, magic));
    found.map(|&(_, _, name)| name)
}

/// A file's extension in lower case, before any that names a compression.
pub fn extension(path: &Path) -> Option<String> {
    let name = path.file_name()?.to_string_lossy().to_ascii_lowercase();
    let (_, after_stem) = name.split_once('.')?;
    let is_compression = |own: &&str| ["gz", "bgz", "xz", "bz2", "zst", "zstd"].contains(own);
    (after_stem.rsplit('.').find(|own| !is_compression(own))).map(str::to_owned)
}
