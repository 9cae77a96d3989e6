//! Reading from streams, which may be endless.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::paths::is_stdin;
use crate::status::{Failure, InFile};

/// What a pipe holds. It also stays in the cache between a read and a search.
pub(crate) const CHUNK_LEN: usize = 64 * 1024;

/// The byte order mark, which some editors put before UTF-8.
pub(crate) const UTF8_MARK: &[u8] = b"\xef\xbb\xbf";

/// The most bytes of an automaton, a graph or an array, which are read whole.
const MAX_WHOLE_LEN: usize = 1_000_000_000;

/// The most bytes of a line that has to be kept.
pub(crate) const MAX_LINE_LEN: usize = 2_000_000_000;

/// One read, repeated if a signal interrupts it. It gives 0 only at the end.
pub(crate) fn read_some(reader: &mut dyn Read, buffer: &mut [u8]) -> io::Result<usize> {
    loop {
        match reader.read(buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            outcome => return outcome,
        }
    }
}

/// A reader that first calls a function, to write what is known: a read may wait for ever.
pub(crate) struct BeforeRead<R, F>(pub(crate) R, pub(crate) F);

impl<R: Read, F: FnMut()> Read for BeforeRead<R, F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1();
        self.0.read(buffer)
    }
}

/// All the bytes of a file or of standard input, as they are.
pub(crate) fn bytes(path: &Path) -> Result<Vec<u8>, Failure> {
    if is_stdin(path) {
        read_whole(io::stdin()).map_err(|error| Failure::new("standard input", error))
    } else {
        File::open(path).and_then(read_whole).in_file(path)
    }
}

/// All that `reader` gives, unless it is over the limit.
pub(crate) fn read_whole(reader: impl Read) -> io::Result<Vec<u8>> {
    read_within(reader, MAX_WHOLE_LEN)
}

fn read_within(reader: impl Read, limit: usize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    check_len("the input", bytes.len(), limit)?;
    Ok(bytes)
}

/// Fails if `what`, which has `len` bytes so far, is over `limit`.
pub(crate) fn check_len(what: &str, len: usize, limit: usize) -> io::Result<()> {
    if len <= limit {
        return Ok(());
    }
    let cause = format!("{what} is longer than the limit of {limit} bytes");
    Err(io::Error::other(cause))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_endless_input_is_refused_and_one_at_the_limit_is_not() {
        assert_eq!(read_within(&b"knot"[..], 4).unwrap(), b"knot");
        assert_eq!(
            read_within(io::repeat(0), 4).unwrap_err().to_string(),
            "the input is longer than the limit of 4 bytes"
        );
    }
}
