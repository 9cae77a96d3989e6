//! `dictomata scan`.

use std::io;
use std::path::{Path, PathBuf};

use automata::Dfa;

use crate::exchange::{FILE_HELP, Import};
use crate::input::{self, CHUNK_LEN};
use crate::output::Output;
use crate::status::{Failure, Status};
use crate::{escape, texts};

const AFTER_HELP: &str = "\
The automaton reads each text from its first byte. A line is printed for each offset at which it
accepts what it has read, with the path first if there are several texts. An automaton of A*X (ac,
pseudo, tuples, minimal) so gives the end of every match; one of X gives the words that begin the text.

Examples:
  dictomata automaton words.txt --algorithm minimal -o words.dfa
  dictomata scan words.dfa story.txt
  dictomata scan rules.att --count monday.log.gz

Exit status: 0 if it accepted somewhere, 1 if not, 2 on an error.";

/// Print the offsets in texts at which an automaton accepts
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub(crate) struct Scan {
    #[arg(help = FILE_HELP)]
    saved: PathBuf,

    /// The files to scan; '-' is standard input
    #[arg(value_name = "TEXT", default_value = input::STDIN)]
    texts: Vec<PathBuf>,

    /// Print only the number of offsets in each text
    #[arg(short, long)]
    count: bool,

    #[command(flatten)]
    storage: input::Storage,

    #[command(flatten)]
    import: Import,
}

impl Scan {
    pub(crate) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        if input::is_stdin(&self.saved) && self.texts.iter().any(|text| input::is_stdin(text)) {
            return Err(input::stdin_cannot_hold("the automaton and a text"));
        }
        let dfa = self.import.read_dfa(&self.saved)?;
        Ok(texts::search_each(
            self.texts.iter().cloned().map(Ok),
            !self.count,
            output,
            |path, output| Ok(self.scan(&dfa, path, output)?),
        ))
    }

    fn scan(&self, dfa: &Dfa, path: &Path, output: &mut Output) -> io::Result<u64> {
        let mut reader = self.storage.open(path, false)?.reader;
        let (mut scanner, mut chunk, mut count) = (dfa.scanner(), vec![0; CHUNK_LEN], 0);
        loop {
            let len = input::read_some(&mut reader, &mut chunk)?;
            scanner.feed(&chunk[..len], |end| {
                count += 1;
                if !self.count {
                    self.print(path, end, output);
                }
            });
            if len == 0 || scanner.is_stuck() {
                break;
            }
            // The next piece may be slow to come.
            output.flush();
        }
        if self.count {
            self.print(path, count, output);
        }
        Ok(count)
    }

    fn print(&self, path: &Path, number: u64, output: &mut Output) {
        if self.texts.len() > 1 {
            escape::field(path.as_os_str().as_encoded_bytes(), output);
            output.tab();
        }
        output.number64(number).end_line();
    }
}
