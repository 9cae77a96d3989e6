//! `dictomata find`.

mod print;
mod search;

use std::error::Error;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use dictomata::{Layout, MatchKind, Matcher, OffsetUnit};

use self::print::{Format, Printer};
use self::search::Search;
use crate::escape;
use crate::input::{self, Found, Storage, Walk};
use crate::near_miss::Lookout;
use crate::output::Output;
use crate::source::Source;
use crate::status::{Failure, Status};
use crate::texts;

const AFTER_HELP: &str = r"Each match is a line of tab-separated fields:
  [path] [record] [line] start end id word [strand] [label]
The path is there with several texts or -r, the record for FASTA or FASTQ, the line with -n,
the strand with --both-strands,
and the label if the list has labels. Offsets count bytes from 0 and the end is excluded. A word's
id is its index in the list, from 0; empty lines take none. The word is spelled as in the list.
Fields are UTF-8, with \\, \t, \n, \r, and \xNN for other control characters and stray bytes.

Kinds:
  overlapping       every occurrence: by end, then longest first, then by id
  earliest          the match that ends first, then on from its end
  leftmost-longest  the match that starts first, the longest there, then on from its end
  leftmost-first    the match that starts first, the lowest id there, then on from its end

Texts are searched as they come, in constant memory. In a FASTA text, matches cross line
breaks but never records, and offsets count the record's letters. A word that is its own reverse
complement is reported on both strands by overlapping, and on '+' by the other kinds.

Examples:
  echo ushers | dictomata find -e he -e she -e hers
  dictomata find -f names.txt -i -w --kind leftmost-longest story.txt
  dictomata find -a names.dma --count monday.log tuesday.log.gz
  dictomata find -f cities.csv --column name --label-column country --json news.txt
  dictomata find -f primers.fa --both-strands -i genome.fa.gz
  dictomata find -f towns.txt -i --ignore-accents --flexible-space --count-words news.txt
  dictomata find -e GAYTAGGCW --iupac --both-strands --bed reads.fastq.gz
  dictomata find --hex -e '4d 5a' --raw disk.img

Exit status: 0 if a word was found, 1 if none was, 2 on an error. A text that cannot be read is
an error, but the others are still searched.";

/// Print where words occur in texts
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub(crate) struct Find {
    #[command(flatten)]
    source: Source,

    /// Which matches to report
    #[arg(long, default_value_t = MatchKind::Overlapping, value_parser = texts::kind_parser())]
    kind: MatchKind,

    /// Print only the number of matches in each text
    #[arg(short, long)]
    count: bool,

    /// Print only how often each word was found, as 'count word', in the order of the list
    #[arg(long, conflicts_with_all = ["count", "labels"])]
    count_words: bool,

    /// What start and end count; any but bytes takes one thread
    #[arg(long, value_name = "UNIT", default_value = "bytes")]
    offsets: Unit,

    /// Print JSON Lines: an object for each match, with the fields by name
    #[arg(long)]
    json: bool,

    /// As --json, with strings as they are; one that is not UTF-8 becomes {"hex": "..."}
    #[arg(long)]
    exact_json: bool,

    /// Print BED6 for FASTA or FASTQ: record, start, end, label or word, 0, strand
    #[arg(long, conflicts_with_all = ["json", "exact_json", "count", "count_words", "line_number", "plain", "raw"])]
    bed: bool,

    /// Print the line in which each match starts, from 1; for a record, that of its name
    #[arg(short = 'n', long)]
    line_number: bool,

    /// Search the files in directories, and with no TEXT the working directory
    #[arg(short, long)]
    recursive: bool,

    /// Print the label field even if the list has no labels, as an empty one
    #[arg(long, conflicts_with_all = ["no_labels", "count"])]
    labels: bool,

    /// Leave the label field out
    #[arg(long)]
    no_labels: bool,

    /// Split each file among this many threads, at most one a processor; pipes, records and -n use one
    #[arg(long, value_name = "N", default_value = "1")]
    threads: NonZeroUsize,

    /// Take the texts as FASTA, even if they do not look it
    #[arg(long, conflicts_with_all = ["plain", "raw"])]
    fasta: bool,

    /// Take the texts as FASTQ, whatever their names
    #[arg(long, conflicts_with_all = ["plain", "raw", "fasta"])]
    fastq: bool,

    /// Take the texts as plain, even if they look like FASTA or FASTQ
    #[arg(long)]
    plain: bool,

    #[command(flatten)]
    storage: Storage,

    /// The files to search; '-' is standard input
    #[arg(value_name = "TEXT")]
    texts: Vec<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Unit {
    Bytes,
    /// Code points, as in Python
    Chars,
    /// UTF-16 units, as in Java and JavaScript
    Utf16,
}

impl Find {
    pub(crate) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let stdin = [PathBuf::from(input::STDIN)];
        let operands = if self.texts.is_empty() && !self.recursive {
            &stdin
        } else {
            &self.texts[..]
        };
        let matcher = self.source.matcher(operands)?;
        let lookout = Lookout::new(&matcher, !self.storage.raw);
        let search =
            |path: &Path, output: &mut Output| self.search(&matcher, &lookout, path, output);
        Ok(texts::search_each(
            self.files(operands),
            !self.count && !self.count_words,
            output,
            search,
        ))
    }

    fn files(&self, operands: &[PathBuf]) -> impl Iterator<Item = Result<PathBuf, Failure>> {
        let walk = Walk {
            sorts: true,
            ..Walk::default()
        };
        let roots = operands
            .iter()
            .map(|path| Some(path.as_path()))
            .chain(operands.is_empty().then_some(None));
        roots.flat_map(move |root| {
            let file =
                root.filter(|path| !self.recursive || input::is_stdin(path) || !path.is_dir());
            let found = file
                .is_none()
                .then(|| walk.under(root, |_| true))
                .into_iter()
                .flatten();
            file.map(|path| Ok(path.to_owned()))
                .into_iter()
                .chain(found.map(|found| match found {
                    // A file of that name is not standard input.
                    Found::File(path) if input::is_stdin(&path) => Ok(Path::new(".").join(path)),
                    Found::File(path) => Ok(path),
                    Found::Loop(failure) | Found::Error(failure) => Err(failure),
                }))
        })
    }

    /// The text, and whether it is plain, FASTA or FASTQ.
    fn open(&self, path: &Path) -> Result<(input::Reader, Layout), Box<dyn Error>> {
        let text = self
            .storage
            .open(path, !(self.plain || self.fasta || self.fastq))?;
        texts::warn_if_packed(path, &text);
        let doubt = |format: &str| {
            let option = format.to_lowercase();
            texts::warn(
                path,
                &format!(
                    "this may be {format}, but is searched as plain text; choose --{option} or --plain"
                ),
            );
            Layout::Plain
        };
        let layout = match text.layout {
            _ if self.fasta => Layout::Fasta,
            _ if self.fastq => Layout::Fastq,
            Layout::Unsure if self.bed => Layout::Fasta,
            Layout::UnnamedFastq if self.bed => Layout::Fastq,
            Layout::Plain if self.bed => {
                return Err("--bed needs records; choose --fasta or --fastq".into());
            }
            Layout::Unsure => doubt("FASTA"),
            Layout::UnnamedFastq => doubt("FASTQ"),
            layout => layout,
        };
        Ok((text.reader, layout))
    }

    /// Prints the results for one text, and returns the number of matches.
    fn search(
        &self,
        matcher: &Matcher,
        lookout: &Lookout,
        path: &Path,
        output: &mut Output,
    ) -> Result<u64, Box<dyn Error>> {
        let (text, layout) = self.open(path)?;
        let text = Box::new(lookout.watch(texts::name(path), text));

        let format = match self {
            Self { bed: true, .. } => Format::Bed,
            Self {
                exact_json: true, ..
            } => Format::Json(escape::exact_json),
            Self { json: true, .. } => Format::Json(escape::json),
            _ => Format::Tsv,
        };
        let shows_labels = self.labels || matcher.has_labels() && !self.no_labels;
        let mut printer = Printer::new(matcher, format, shows_labels);
        if (self.texts.len() > 1 || self.recursive) && !self.bed {
            printer = printer.within("path", path.as_os_str().as_encoded_bytes());
        }
        let search = Search {
            matcher,
            kind: self.kind,
            numbers_lines: self.line_number,
            unit: match self.offsets {
                Unit::Bytes => OffsetUnit::Bytes,
                Unit::Chars => OffsetUnit::Chars,
                Unit::Utf16 => OffsetUnit::Utf16,
            },
            printer: (!self.count).then_some(&printer),
        };
        let may_split = self.threads.get() > 1 && input::is_regular_file(path);
        if self.count_words {
            let threads = may_split.then_some(self.threads);
            let counts = search.count_words(text, layout, threads)?;
            printer.word_counts(&counts, output);
            return Ok(counts.iter().sum());
        }
        let count = if layout != Layout::Plain {
            search.records(text, layout, output)?
        } else if self.line_number && !self.count {
            search.numbered(text, &printer, output)?
        } else if may_split && (self.count || search.unit == OffsetUnit::Bytes) {
            search.parallel(text, self.threads, output)?
        } else {
            search.plain(text, output)?
        };
        if self.count {
            printer.count(count, output);
        }
        Ok(count)
    }
}
