//! Long work without the GIL, which Ctrl-C can still stop.

use std::io::{self, Read};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

/// Signals are looked for after about this many bytes.
pub(crate) const STEP_LEN: usize = 4 << 20;

pub(crate) fn check() -> PyResult<()> {
    Python::attach(|py| py.check_signals())
}

/// A reader that fails with the exception of a signal's handler.
pub(crate) struct Interruptible<R> {
    reader: R,
    unchecked_len: usize,
}

impl<R> Interruptible<R> {
    pub(crate) fn new(reader: R) -> Self {
        Self {
            reader,
            unchecked_len: 0,
        }
    }
}

impl<R: Read> Read for Interruptible<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.unchecked_len >= STEP_LEN {
            self.unchecked_len = 0;
            check().map_err(io::Error::other)?;
        }
        self.reader
            .read(buffer)
            .inspect(|len| self.unchecked_len += len)
    }
}

/// Runs work that cannot be cut into steps. After Ctrl-C it goes on in the background, and is thrown away.
pub(crate) fn in_background<T: Send + 'static>(
    py: Python,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    let (sender, outcome) = mpsc::channel();
    thread::Builder::new().spawn(move || drop(sender.send(work())))?;
    py.detach(move || {
        loop {
            match outcome.recv_timeout(Duration::from_millis(50)) {
                Ok(value) => return Ok(value),
                Err(RecvTimeoutError::Timeout) => check()?,
                Err(RecvTimeoutError::Disconnected) => {
                    return Err(PyRuntimeError::new_err("the work failed"));
                }
            }
        }
    })
}
