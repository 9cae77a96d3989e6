//! Writing and checking the header. `docs/formats.md` specifies the bytes.

use alloc::vec::Vec;
use core::cmp::Ordering;

use xxhash_rust::xxh3::Xxh3Default;

use crate::error::FileError;
use crate::kind::{FORMAT_VERSION, Kind};

/// The length of the header in bytes. The payload follows directly.
pub const HEADER_LEN: usize = 32;

/// The high bit and the line ending expose a transfer in text mode.
const MAGIC: [u8; 8] = *b"\x89DICTO\r\n";
const VERSION_AT: usize = 8;
const KIND_AT: usize = 12;
const LENGTH_AT: usize = 16;
const CHECKSUM_AT: usize = 24;

/// The bytes of a file whose payload is `parts`, end to end.
pub fn to_bytes(kind: Kind, parts: &[&[u8]]) -> Vec<u8> {
    [&[&header(kind, parts)[..]], parts].concat().concat()
}

/// The payload of a file, after checking its magic, version, length, checksum and kind.
///
/// # Errors
/// The first of those checks that fails.
pub fn payload(bytes: &[u8], kind: Kind) -> Result<&[u8], FileError> {
    check_length(bytes)?;
    let (header, payload) = bytes.split_at(HEADER_LEN);
    if checksum(header, &[payload]) != u64::from_le_bytes(field(header, CHECKSUM_AT)) {
        return Err(FileError::Checksum);
    }
    match kind_of(bytes)? {
        // Only now, as a damaged kind must not pass for a newer version.
        found if found == kind => version_up_to(kind.version(), bytes).map(|_| payload),
        found => Err(FileError::WrongKind {
            expected: kind,
            found,
            path: None,
        }),
    }
}

/// What a file says it holds. Only the header is read: [`payload`] verifies the checksum.
///
/// # Errors
/// If the magic, version or length is wrong, or the kind is unknown.
pub fn kind_of(bytes: &[u8]) -> Result<Kind, FileError> {
    check_length(bytes)?;
    let code = u32::from_le_bytes(field(bytes, KIND_AT));
    Kind::from_code(code).ok_or(FileError::UnknownKind { code, path: None })
}

/// The format version of a file: from 1 to its kind's [`version`](Kind::version). Only the header
/// is read.
///
/// # Errors
/// If the magic, version or length is wrong.
pub fn version_of(bytes: &[u8]) -> Result<u32, FileError> {
    check_length(bytes)?;
    version_up_to(kind_of(bytes).map_or(FORMAT_VERSION, Kind::version), bytes)
}

/// The header of a file whose payload is `parts`, for a writer that would rather not join them.
pub fn header(kind: Kind, parts: &[&[u8]]) -> [u8; HEADER_LEN] {
    let length: u64 = parts.iter().map(|part| part.len() as u64).sum();
    let mut header = [0; HEADER_LEN];
    header[..VERSION_AT].copy_from_slice(&MAGIC);
    header[VERSION_AT..KIND_AT].copy_from_slice(&kind.version().to_le_bytes());
    header[KIND_AT..LENGTH_AT].copy_from_slice(&(kind as u32).to_le_bytes());
    header[LENGTH_AT..CHECKSUM_AT].copy_from_slice(&length.to_le_bytes());
    let checksum = checksum(&header, parts);
    header[CHECKSUM_AT..].copy_from_slice(&checksum.to_le_bytes());
    header
}

/// The length of the whole file that begins with `bytes`, according to its header.
///
/// # Errors
/// If the header is not whole, or its magic or version is wrong.
pub fn declared_length(bytes: &[u8]) -> Result<u64, FileError> {
    if bytes.is_empty() || !MAGIC.starts_with(&bytes[..bytes.len().min(MAGIC.len())]) {
        return Err(FileError::NotOurs);
    }
    if bytes.len() < HEADER_LEN {
        return Err(FileError::Truncated {
            expected: HEADER_LEN as u64,
            found: bytes.len() as u64,
            path: None,
        });
    }
    version_up_to(FORMAT_VERSION, bytes)?;
    Ok(u64::from_le_bytes(field(bytes, LENGTH_AT)).saturating_add(HEADER_LEN as u64))
}

fn version_up_to(latest: u32, bytes: &[u8]) -> Result<u32, FileError> {
    match u32::from_le_bytes(field(bytes, VERSION_AT)) {
        0 => Err(FileError::malformed("there is no format version 0")),
        found if found > latest => Err(FileError::NewerVersion {
            found,
            latest,
            path: None,
        }),
        found => Ok(found),
    }
}

fn check_length(bytes: &[u8]) -> Result<(), FileError> {
    let (expected, found) = (declared_length(bytes)?, bytes.len() as u64);
    match found.cmp(&expected) {
        Ordering::Less => Err(FileError::Truncated {
            expected,
            found,
            path: None,
        }),
        Ordering::Equal => Ok(()),
        Ordering::Greater => Err(FileError::TrailingBytes {
            expected,
            path: None,
        }),
    }
}

/// Covers every byte of the file but the checksum's own.
fn checksum(header: &[u8], parts: &[&[u8]]) -> u64 {
    let mut hasher = Xxh3Default::new();
    hasher.update(&header[..CHECKSUM_AT]);
    for part in parts {
        hasher.update(part);
    }
    hasher.digest()
}

fn field<const N: usize>(header: &[u8], offset: usize) -> [u8; N] {
    core::array::from_fn(|index| header[offset + index])
}
