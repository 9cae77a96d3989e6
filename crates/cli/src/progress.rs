//! A line on the terminal that says what a long run is doing. A pipe or a file never gets it.

use std::io::{self, IsTerminal, Read, Write};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

const DELAY: Duration = Duration::from_secs(1);
const INTERVAL: Duration = Duration::from_millis(200);

/// A longer line could wrap, and then not be erased.
const MOST_NAME_CHARS: usize = 24;

const ERASE: &str = "\r\x1b[K";

struct Line {
    /// Empty while there is nothing to say.
    phase: String,
    is_drawn: bool,
    /// Whether results on the same terminal have stopped in the middle of a line.
    is_mid_line: bool,
}

static LINE: Mutex<Line> = Mutex::new(Line {
    phase: String::new(),
    is_drawn: false,
    is_mid_line: false,
});

static BYTES_READ: AtomicU64 = AtomicU64::new(0);

/// Asking first starts the thread that draws.
static IS_ON: LazyLock<bool> = LazyLock::new(|| {
    io::stderr().is_terminal()
        && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
        && thread::Builder::new().spawn(draw).is_ok()
});

fn line() -> MutexGuard<'static, Line> {
    LINE.lock().unwrap_or_else(PoisonError::into_inner)
}

fn draw() {
    let start = Instant::now();
    thread::sleep(DELAY);
    loop {
        let mut line = line();
        if !line.phase.is_empty() && !line.is_mid_line {
            let amount = match BYTES_READ.load(Relaxed) / 1_000_000 {
                0 => String::new(),
                megabytes => format!("{megabytes} MB, "),
            };
            let seconds = start.elapsed().as_secs();
            line.is_drawn =
                write!(io::stderr(), "{ERASE}{}: {amount}{seconds} s", line.phase).is_ok();
        }
        drop(line);
        thread::sleep(INTERVAL);
    }
}

/// Says from now on that the run is `doing` something to `name`.
pub(crate) fn phase(doing: &str, name: &str) {
    if *IS_ON {
        let skipped = name.chars().count().saturating_sub(MOST_NAME_CHARS);
        let shown = name
            .chars()
            .skip(skipped)
            .map(|own| if own.is_control() { '?' } else { own });
        line().phase = format!("{doing} {}", String::from_iter(shown));
    }
}

/// Erases the line until the next phase.
pub(crate) fn pause() {
    if *IS_ON {
        line().phase.clear();
        aside(|| ());
    }
}

/// Calls `write` with the line erased.
pub(crate) fn aside<T>(write: impl FnOnce() -> T) -> T {
    let mut line = line();
    if std::mem::take(&mut line.is_drawn) {
        let _ = io::stderr().write_all(ERASE.as_bytes());
    }
    write()
}

/// As [`aside`], for writing `bytes` to standard output.
pub(crate) fn aside_output<T>(bytes: &[u8], write: impl FnOnce() -> T) -> T {
    if *IS_ON && io::stdout().is_terminal() {
        line().is_mid_line = true;
        let outcome = aside(write);
        line().is_mid_line = !bytes.ends_with(b"\n");
        return outcome;
    }
    write()
}

/// A reader whose bytes count as progress.
pub(crate) struct Counted<R>(pub(crate) R);

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.0.read(buffer)?;
        BYTES_READ.fetch_add(len as u64, Relaxed);
        Ok(len)
    }
}
