//! Getting a list's bytes, within a limit.

use std::borrow::Cow;
use std::io::Read;

use crate::Error;

/// Reads one byte more than `limit` at most, which is enough for [`unpack`] to refuse it.
pub(crate) fn read_past(source: impl Read, limit: u64) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source
        .take(limit.saturating_add(1))
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// `bytes`, decompressed if need be. The limit holds both before and after.
pub(crate) fn unpack(bytes: &[u8], limit: u64) -> Result<Cow<'_, [u8]>, Error> {
    let mut bytes = Cow::Borrowed(bytes);
    if input::is_compressed(&bytes) && bytes.len() as u64 <= limit {
        bytes = match input::unpacked(&*bytes).and_then(|reader| read_past(reader, limit)) {
            Ok(plain) => Cow::Owned(plain),
            Err(error) => {
                return Err(match error.downcast() {
                    Ok(input::DataError {
                        name: "gzip",
                        cause,
                    }) => Error::Gzip { cause },
                    Ok(input::DataError { name, cause }) => Error::Compressed { name, cause },
                    Err(other) => other.into(),
                });
            }
        };
    }
    if bytes.len() as u64 > limit {
        return Err(Error::TooLarge { limit });
    }
    input::packed_format(&bytes).map_or(Ok(bytes), |name| Err(Error::Unsupported { name }))
}
