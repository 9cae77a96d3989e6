//! Standard output, fast enough for tens of millions of lines.

use std::fs::Metadata;
use std::io::{self, Write};
use std::process;

use same_file::Handle;

use crate::status::{Failure, Status};
use crate::{closed_stdout, progress};

/// Why the file that standard output goes to is not searched.
pub(crate) const FEEDS_ITSELF: &str = "input file is also the output";

/// The buffer is written once it holds this much, which is also what a pipe holds.
const FLUSH_AT: usize = 64 * 1024;

/// Numbers below this have the eight digits that fit in a `u64`.
const EIGHT_DIGITS: u64 = 100_000_000;

/// A buffer in front of standard output.
///
/// A failed write ends the process, quietly if the reader has gone. Nothing useful could follow,
/// and the search loops need no error path.
pub(crate) struct Output {
    buffer: Vec<u8>,
    flush_at: usize,
    status_if_closed: Status,
}

impl Output {
    pub(crate) fn new() -> Self {
        Self {
            buffer: Vec::with_capacity(2 * FLUSH_AT),
            flush_at: FLUSH_AT,
            status_if_closed: Status::Success,
        }
    }

    /// Holds its lines until another `Output` appends them.
    pub(crate) fn held() -> Self {
        Self {
            buffer: Vec::new(),
            flush_at: usize::MAX,
            status_if_closed: Status::Success,
        }
    }

    pub(crate) fn into_bytes(self) -> Vec<u8> {
        self.buffer
    }

    pub(crate) fn append(&mut self, held: Self) {
        self.unbuffered(&held.buffer);
    }

    /// How many bytes wait to be written.
    pub(crate) fn waiting_len(&self) -> usize {
        self.buffer.len()
    }

    /// Writes what waits, and then `bytes` without copying them.
    pub(crate) fn unbuffered(&mut self, bytes: &[u8]) {
        self.flush();
        self.write_through(bytes);
    }

    /// As [`bytes`](Self::bytes), for what may be too long to copy.
    #[inline]
    pub(crate) fn long_bytes(&mut self, bytes: &[u8]) -> &mut Self {
        if bytes.len() < self.flush_at {
            return self.bytes(bytes);
        }
        self.unbuffered(bytes);
        self
    }

    /// Writes what is left. A closed pipe will not change `status`.
    pub(crate) fn finish(mut self, status: Status) {
        self.status_if_closed = status;
        self.flush();
    }

    #[inline]
    pub(crate) fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.buffer.extend_from_slice(bytes);
        self
    }

    #[inline]
    pub(crate) fn tab(&mut self) -> &mut Self {
        self.buffer.push(b'\t');
        self
    }

    /// Appends `number` in decimal.
    #[inline]
    pub(crate) fn number(&mut self, number: usize) -> &mut Self {
        self.number64(number as u64)
    }

    /// As [`number`](Self::number), for offsets and counts in a stream, which memory does not bound.
    #[inline]
    pub(crate) fn number64(&mut self, number: u64) -> &mut Self {
        if number >= EIGHT_DIGITS {
            return self.long_number(number);
        }
        let digits = eight_digits(number);
        let leading_zeros = (digits.trailing_zeros() / 8).min(7);
        // Appending eight bytes and taking some back is one store; a varying length would be a call.
        self.bytes(&to_ascii(digits >> (8 * leading_zeros)));
        self.buffer
            .truncate(self.buffer.len() - leading_zeros as usize);
        self
    }

    #[inline(never)]
    fn long_number(&mut self, number: u64) -> &mut Self {
        self.number64(number / EIGHT_DIGITS)
            .bytes(&to_ascii(eight_digits(number % EIGHT_DIGITS)))
    }

    #[inline]
    pub(crate) fn end_line(&mut self) {
        self.end_with(b'\n');
    }

    #[inline]
    pub(crate) fn end_with(&mut self, terminator: u8) {
        self.buffer.push(terminator);
        if self.buffer.len() >= self.flush_at {
            self.flush();
        }
    }

    pub(crate) fn line(&mut self, line: &str) {
        self.bytes(line.as_bytes()).end_line();
    }

    /// Reports a failure that the command outlives. A closed pipe will not hide it.
    pub(crate) fn report(&mut self, failure: &Failure) {
        self.status_if_closed = failure.report();
    }

    pub(crate) fn flush(&mut self) {
        self.write_through(&self.buffer);
        self.buffer.clear();
    }

    fn write_through(&self, bytes: &[u8]) {
        if !bytes.is_empty()
            && let Err(error) = progress::aside_output(bytes, || write_stdout(bytes))
        {
            progress::pause();
            let status = match error.kind() {
                io::ErrorKind::BrokenPipe => self.status_if_closed,
                _ => Failure::new("standard output", error).report(),
            };
            process::exit(status as i32);
        }
    }
}

/// Standard output, if it is a regular file.
pub(crate) fn regular_file() -> Option<Handle> {
    let is_regular = |own: &Handle| {
        own.as_file()
            .metadata()
            .as_ref()
            .is_ok_and(Metadata::is_file)
    };
    Handle::stdout().ok().filter(is_regular)
}

fn write_stdout(bytes: &[u8]) -> io::Result<()> {
    if closed_stdout::was_closed() {
        return Err(io::Error::other("it is closed"));
    }
    #[cfg(target_os = "linux")]
    if bytes.len() >= FLUSH_AT {
        widen_pipe();
    }
    if cfg!(unix) {
        // `io::Stdout` reports success on a descriptor that is not open for writing.
        return Handle::stdout()?.as_file().write_all(bytes);
    }
    let mut stdout = io::stdout().lock();
    stdout.write_all(bytes).and_then(|()| stdout.flush())
}

/// With a wider pipe, the two ends wait for each other far less. If standard output is no pipe, or the
/// system refuses, nothing is lost.
#[cfg(target_os = "linux")]
fn widen_pipe() {
    use rustix::pipe::{fcntl_getpipe_size, fcntl_setpipe_size};
    /// The most that Linux grants by default.
    const PIPE_LEN: usize = 1 << 20;
    static ONCE: std::sync::Once = std::sync::Once::new();
    ONCE.call_once(|| {
        if fcntl_getpipe_size(io::stdout()).is_ok_and(|len| len < PIPE_LEN) {
            let _ = fcntl_setpipe_size(io::stdout(), PIPE_LEN);
        }
    });
}

/// For the libraries' writers. It never fails, as a failed write ends the process.
impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.bytes(bytes).buffer.len() >= self.flush_at {
            self.flush();
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Self::flush(self);
        Ok(())
    }
}

/// The digits of a number below 10⁸, one a byte, the most significant in the lowest byte.
///
/// It splits the number in halves, quarters and digits, dividing all parts with one multiplication.
#[inline]
fn eight_digits(number: u64) -> u64 {
    let halves = (number / 10_000) | ((number % 10_000) << 32);
    let hundreds = ((halves * 10_486) >> 20) & 0x0000_007f_0000_007f;
    let quarters = hundreds | ((halves - 100 * hundreds) << 16);
    let tens = ((quarters * 103) >> 10) & 0x000f_000f_000f_000f;
    tens | ((quarters - 10 * tens) << 8)
}

#[inline]
fn to_ascii(digits: u64) -> [u8; 8] {
    (digits | u64::from_le_bytes([b'0'; 8])).to_le_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_print_as_the_standard_library_prints_them() {
        let powers = std::iter::successors(Some(1_u64), |power| power.checked_mul(10));
        let edges = powers.flat_map(|power| [power - 1, power, power + 1]);
        // Every value of each half of eight digits.
        let halves = (0..10_000).flat_map(|half| [half, half * 10_000 + (9_999 - half)]);
        let mut output = Output::new();
        for number in edges.chain(halves).chain([u64::MAX]) {
            output.buffer.clear();
            output.tab().number64(number);
            assert_eq!(output.buffer, format!("\t{number}").as_bytes());
        }
    }
}
