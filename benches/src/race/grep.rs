//! `dictomata grep` beside GNU grep and ripgrep, each timed as a whole process.

use std::fs;
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use dictomata::Matcher;

use super::figure::record;
use super::timing::alternate;
use crate::inputs;
use crate::workloads::synthetic;

/// The workloads that give their words.
const LISTS: [&str; 4] = [
    "english-1000",
    "english-10000",
    "english-100000",
    "dictionary",
];

/// Each metric, in seconds, and the flags and the file that it adds. Hardly a line of `prose` is a
/// word, and every line of `column` is.
const TASKS: [(&str, &[&str]); 4] = [
    ("grep-lines", &["prose"]),
    ("grep-count", &["-c", "prose"]),
    ("grep-whole-count", &["-xc", "prose"]),
    ("grep-whole-lines", &["-x", "column"]),
];

/// This many copies of wamerican-insane are as long as the prose.
const COLUMN_COPIES: usize = 6;

/// ripgrep takes too long over more words than this as regular expressions.
const MOST_EXPRESSIONS: usize = 1_000;

#[derive(Clone, Copy)]
struct Entrant<'p> {
    name: &'static str,
    program: &'p Path,
    locale: &'static str,
    arguments: &'static str,
}

/// Prints the time that each program takes on each list.
pub fn race(rounds: usize) -> Result<()> {
    let ours = build_command()?;
    let (grep, ripgrep) = (Path::new("grep"), Path::new("rg"));
    // A few lines of the text are not UTF-8, and only `--text` makes all print them.
    let entrants = [
        ("dictomata", &*ours, "C.UTF-8", "grep -F -f words"),
        ("dictomata-saved", &*ours, "C.UTF-8", "grep -F -a saved"),
        ("grep", grep, "C.UTF-8", "-F -f words"),
        ("grep-c", grep, "C", "-F -f words"),
        (
            "ripgrep",
            ripgrep,
            "C",
            "--no-config --include-zero -j1 -F -f words",
        ),
    ];
    let mut field = Vec::new();
    for (name, program, locale, arguments) in entrants {
        match Command::new(program).arg("--version").output() {
            Ok(_) => field.push(Entrant {
                name,
                program,
                locale,
                arguments,
            }),
            Err(error) => eprintln!("grep: {name} sits out: {error}"),
        }
    }

    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    fs::write(folder.join("prose"), inputs::english_text()?)?;
    let mut column = inputs::sample(inputs::insane_words()?, usize::MAX).join(&b'\n');
    column.push(b'\n');
    fs::write(folder.join("column"), column.repeat(COLUMN_COPIES))?;
    for list in LISTS {
        let words = synthetic::load(list, None)?.words;
        fs::write(folder.join("words"), words.join(&b'\n'))?;
        Matcher::new(&words)?.save(folder.join("saved"))?;
        let whole_line_field = for_whole_lines(&field, folder, words.len())?;
        for (metric, flags) in TASKS {
            let field = if flags[0].starts_with("-x") {
                &whole_line_field
            } else {
                &field
            };
            let mut failure = None;
            let seconds = alternate(field.len(), rounds, |index| {
                let printed = field[index].run(folder, flags);
                printed.map_err(|error| failure = Some(error)).ok()
            });
            failure.map_or(Ok(()), Err)?;
            let seconds = seconds.with_context(|| format!("{list}, {metric}: outputs differ"))?;
            eprintln!("{list} {metric}: {seconds:.3?} s");
            for (entrant, seconds) in field.iter().zip(seconds) {
                record(list, entrant.name, metric, seconds);
            }
        }
    }
    Ok(())
}

/// With `-Fx` and 40 words or more, ripgrep 13 finds nothing, even in the list itself. Such a version
/// takes the words as regular expressions, in which none of their characters is special, or sits out.
fn for_whole_lines<'p>(
    field: &[Entrant<'p>],
    folder: &Path,
    word_count: usize,
) -> Result<Vec<Entrant<'p>>> {
    let mut entrants = Vec::new();
    for &entrant in field {
        if entrant.name != "ripgrep" || entrant.run(folder, &["-xc", "words"])?.0 != b"0\n" {
            entrants.push(entrant);
        } else if word_count <= MOST_EXPRESSIONS {
            let arguments = "--no-config --include-zero -j1 -f words";
            entrants.push(Entrant {
                arguments,
                ..entrant
            });
        } else {
            eprintln!(
                "grep: ripgrep sits out -x on {word_count} words: with -F it misses the lines"
            );
        }
    }
    Ok(entrants)
}

/// Builds the command, which lands beside this program.
fn build_command() -> Result<PathBuf> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--package", "dictomata-cli"]);
    cargo.args((!cfg!(debug_assertions)).then_some("--release"));
    let status = cargo.current_dir(env!("CARGO_MANIFEST_DIR")).status()?;
    ensure!(status.success(), "cannot build the dictomata command");
    let name = format!("dictomata{}", std::env::consts::EXE_SUFFIX);
    Ok(std::env::current_exe()?.with_file_name(name))
}

impl Entrant<'_> {
    /// The first line of the output, which for -c is the count, and the length of the rest.
    ///
    /// The output goes through a pipe: GNU grep stops at the first match if it sees `/dev/null`.
    fn run(self, folder: &Path, flags: &[&str]) -> Result<(Vec<u8>, u64)> {
        let mut child = Command::new(self.program)
            .args(self.arguments.split(' '))
            .arg("--text")
            .args(flags)
            .env("LC_ALL", self.locale)
            .current_dir(folder)
            .stdout(Stdio::piped())
            .spawn()?;
        let pipe = child.stdout.take().context("no pipe")?;
        let (mut output, mut first) = (BufReader::with_capacity(1 << 16, pipe), Vec::new());
        output.read_until(b'\n', &mut first)?;
        let rest_len = io::copy(&mut output, &mut io::sink())?;
        // 1 says that no line matched.
        ensure!(
            matches!(child.wait()?.code(), Some(0 | 1)),
            "{} failed",
            self.name
        );
        Ok((first, rest_len))
    }
}
