//! The `dictomata` command: arguments and printing. The algorithms are in the libraries.

mod closed_stdout;
mod commands;
mod escape;
mod exchange;
mod input;
mod list;
mod matching;
mod near_miss;
mod old_strands;
mod ordered;
mod output;
mod progress;
mod saving;
mod source;
mod status;
mod stranded;
mod summary;
mod texts;
mod words;

use std::io::{self, IsTerminal};
use std::process::ExitCode;

use clap::{Args, CommandFactory, Parser, Subcommand};

use crate::commands::{
    automaton, borders, build, completions, convert, equivalent, find, grep, inspect, replace,
    scan, set,
};
use crate::output::Output;
use crate::status::{Failure, Status};

const AFTER_HELP: &str = "\
Examples:
  dictomata find -e he -e she story.txt
  dictomata grep -n -f words.txt story.txt
  dictomata build words.txt -o words.dma
  dictomata find -a words.dma --count story.txt
  dictomata replace -a words.dma --mask '*' story.txt
  dictomata automaton words.txt --algorithm minimal

Exit status: 0 if something was found or done, 1 if nothing was found, 2 on an error.";

/// Find many words in text at once, and build their automata
#[derive(Parser)]
#[command(name = "dictomata", version, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Find(find::Find),
    Replace(replace::Replace),
    Grep(Box<grep::Grep>),
    Build(build::Build),
    Automaton(automaton::Automaton),
    Convert(convert::Convert),
    Equivalent(equivalent::Equivalent),
    Scan(scan::Scan),
    Set(set::Set),
    Inspect(inspect::Inspect),
    Borders(borders::Borders),
    Completions(completions::Completions),
}

fn main() -> ExitCode {
    let mut output = Output::new();
    let (mut arguments, mut has_grep_a) = (Vec::from_iter(std::env::args_os()), false);
    if arguments.get(1).is_some_and(|name| name == "grep") {
        let command = grep::Grep::augment_args(clap::Command::new("grep"));
        let rewritten;
        (rewritten, has_grep_a) = grep::rewrite(&command, arguments.drain(2..));
        arguments.extend(rewritten);
    }
    let outcome = match Cli::try_parse_from(arguments) {
        Ok(cli) => run(cli.command, &mut output),
        Err(mistake) if mistake.use_stderr() && has_grep_a => {
            let _ = mistake.print();
            Err(Failure::new("-a", grep::NOT_TEXT))
        }
        Err(mistake) if mistake.use_stderr() => mistake.exit(),
        Err(help) => {
            // Left to itself, clap would ignore a failed write. Only a terminal gets its styles.
            if !(io::stdout().is_terminal() && help.print().is_ok()) {
                output.bytes(help.to_string().as_bytes());
            }
            Ok(Status::Success)
        }
    };
    progress::pause();
    output.finish(*outcome.as_ref().unwrap_or(&Status::Error));
    ExitCode::from(outcome.unwrap_or_else(|failure| failure.report()) as u8)
}

fn run(command: Command, output: &mut Output) -> Result<Status, Failure> {
    match command {
        Command::Find(find) => find.run(output),
        Command::Replace(replace) => replace.run(output),
        Command::Grep(grep) => grep.run(output),
        Command::Build(build) => build.run(output),
        Command::Automaton(automaton) => automaton.run(output),
        Command::Convert(convert) => convert.run(output),
        Command::Equivalent(equivalent) => equivalent.run(output),
        Command::Scan(scan) => scan.run(output),
        Command::Set(set) => set.run(output),
        Command::Inspect(inspect) => inspect.run(output),
        Command::Borders(borders) => borders.run(output),
        Command::Completions(completions) => Ok(completions.run(Cli::command(), output)),
    }
}
