//! Getting a list's bytes, within a limit.

use std::borrow::Cow;
use std::io::{ErrorKind, Read};

use crate::Error;

/// Reads one byte more than `limit` at most, which is enough for [`unpack`] to refuse it.
pub(crate) fn read_past(source: impl Read, limit: u64) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source
        .take(limit.saturating_add(1))
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// `bytes`, decompressed if they are gzip. The limit holds both before and after.
pub(crate) fn unpack(bytes: &[u8], limit: u64) -> Result<Cow<'_, [u8]>, Error> {
    let decompressor = input::decompressor(bytes);
    let mut bytes = Cow::Borrowed(bytes);
    if let Some(decompressor) = decompressor
        && bytes.len() as u64 <= limit
    {
        bytes = match read_past(decompressor, limit) {
            Ok(plain) => Cow::Owned(plain),
            Err(cause) if cause.kind() == ErrorKind::OutOfMemory => return Err(cause.into()),
            Err(cause) => return Err(Error::Gzip { cause }),
        };
    }
    if bytes.len() as u64 > limit {
        return Err(Error::TooLarge { limit });
    }
    match input::packed_format(&bytes) {
        Some("gzip") => Err(Error::Unsupported {
            name: "gzip within gzip",
        }),
        Some(name) => Err(Error::Unsupported { name }),
        None => Ok(bytes),
    }
}
