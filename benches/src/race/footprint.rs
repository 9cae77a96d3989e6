//! The time and the peak memory of one build, measured in a process of its own. Linux only.

use std::io::{BufRead, BufWriter, Read, Write};
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};

use super::figure::record;
use crate::engines::ENTRANTS;
use crate::{generated, inputs};

pub(super) struct Footprint {
    seconds: f64,
    /// On top of what the words themselves take.
    pub(super) peak_bytes: f64,
}

/// Runs this program again with `--footprint`, and feeds it the words.
pub(super) fn measure(
    engine: &str,
    words: impl IntoIterator<Item: AsRef<[u8]>>,
) -> Result<Footprint> {
    let mut child = Command::new(std::env::current_exe()?)
        .args(["--footprint", engine])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    let mut input = BufWriter::new(child.stdin.take().context("no pipe")?);
    for word in words {
        input.write_all(&(word.as_ref().len() as u32).to_le_bytes())?;
        input.write_all(word.as_ref())?;
    }
    drop(input.into_inner()?);
    let output = child.wait_with_output()?;
    ensure!(output.status.success(), "building {engine} failed");
    let output = String::from_utf8(output.stdout)?;
    let (seconds, peak_bytes) = output.trim().split_once(' ').context("no figures")?;
    Ok(Footprint {
        seconds: seconds.parse()?,
        peak_bytes: peak_bytes.parse()?,
    })
}

/// The child's side: builds `engine` from the words on standard input, and prints the figures.
pub fn serve(engine: &str) -> Result<()> {
    let (mut input, mut words) = (std::io::stdin().lock(), Vec::new());
    while !input.fill_buf()?.is_empty() {
        let mut len = [0; 4];
        input.read_exact(&mut len)?;
        let mut word = vec![0; u32::from_le_bytes(len) as usize];
        input.read_exact(&mut word)?;
        words.push(word);
    }
    let entrant =
        (ENTRANTS.iter().find(|entrant| entrant.name == engine)).context("no such engine")?;
    let (before, start) = (status_bytes("VmRSS:")?, Instant::now());
    let _built = (entrant.build)(&words)?;
    println!(
        "{} {}",
        start.elapsed().as_secs_f64(),
        status_bytes("VmHWM:")? - before
    );
    Ok(())
}

fn status_bytes(field: &str) -> Result<f64> {
    let status = std::fs::read_to_string("/proc/self/status")?;
    let line = status.lines().find_map(|line| line.strip_prefix(field));
    let kilobytes = line.and_then(|line| line.trim().strip_suffix(" kB"));
    Ok(kilobytes.context("no memory figures")?.parse::<f64>()? * 1024.0)
}

/// Prints the time and the memory to build from a million and from ten million URL-like words.
pub fn scaling() -> Result<()> {
    let vocabulary = inputs::american_words()?;
    for count in [1_000_000, 10_000_000] {
        let footprint = measure("dictomata", generated::urls(count, &vocabulary))?;
        let name = format!("scaling-{count}");
        record(&name, "dictomata", "build", footprint.seconds);
        record(&name, "dictomata", "peak", footprint.peak_bytes);
    }
    Ok(())
}
