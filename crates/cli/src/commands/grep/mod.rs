//! `dictomata grep`.

mod arguments;
mod colors;
mod filters;
mod groups;
mod options;
mod printer;
mod texts;
mod words;

use std::cell::RefCell;
use std::io::{self, Read};
use std::ops::ControlFlow;
use std::path::Path;

use dictomata::LineSearch;
use same_file::Handle;

pub(crate) use self::arguments::rewrite;
use self::groups::{Groups, Stop};
pub(crate) use self::options::Grep;
use self::options::{BinaryFiles, Devices, Directories, Report};
use self::printer::Printer;
use self::texts::{Origin, UntilBinary};
pub(crate) use self::words::NOT_TEXT;
use crate::input::{self, BeforeRead, Found, Walk};
use crate::near_miss::Lookout;
use crate::output::{self, Output};
use crate::status::{Failure, Status};

impl Grep {
    pub(crate) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let (words, texts) = self.words_and_texts()?;
        let texts = Vec::from_iter(texts.iter().map(Path::new));
        let searches_stdin = (texts.is_empty() && self.directories() != Directories::Recurse)
            || texts.iter().any(|path| input::is_stdin(path));
        if searches_stdin && self.lists.iter().any(|path| input::is_stdin(path)) {
            return Err(input::stdin_cannot_hold("the words and a text"));
        }
        let (matcher, has_empty_word) = self.matcher(words)?;
        let matches_all = has_empty_word && !self.whole_lines && !matcher.whole_words();
        let selects_nothing = self.line_limit() == 0
            || matcher.word_count() == 0
                && if self.invert_match {
                    matches_all
                } else {
                    !has_empty_word
                };
        if selects_nothing && self.report() != Report::NameIfNotSelected {
            // Then grep opens no text, and prints no count.
            return Ok(Status::NotFound);
        }
        let may_feed_itself = self.report() == Report::Lines && self.line_limit() > 1;
        let lines = (matcher.line_search())
            .whole_lines(self.whole_lines)
            .empty_word(has_empty_word)
            .null_data(self.null_data)
            .invert(self.invert_match)
            .context(self.lines_before(), self.lines_after())
            .limit(self.line_limit())
            .line_numbers(self.line_number)
            .detect_binary(self.binary_files() == BinaryFiles::Binary);
        let mut run = Run {
            options: self,
            lines,
            lookout: Lookout::new(&matcher, !self.storage.raw && !self.no_messages),
            printer: Printer::new(self, &matcher, output),
            output_file: output::regular_file().filter(|_| may_feed_itself),
            has_selected: false,
            has_failed: false,
        };
        let is_settled = run.search_operands(&texts).is_break();
        Ok(match run.has_selected {
            _ if run.has_failed && !is_settled => Status::Error,
            true => Status::Success,
            false => Status::NotFound,
        })
    }
}

/// What lasts from one text to the next. Its searches break once -q has its answer.
struct Run<'a> {
    options: &'a Grep,
    lines: LineSearch<'a>,
    lookout: Lookout,
    printer: Printer<'a>,
    output_file: Option<Handle>,
    has_selected: bool,
    has_failed: bool,
}

impl Run<'_> {
    fn search_operands(&mut self, paths: &[&Path]) -> ControlFlow<()> {
        match paths {
            [] if self.options.directories() == Directories::Recurse => self.search_directory(None),
            [] => self.search(Origin::Stdin, false),
            _ => (paths.iter()).try_for_each(|path| self.search_operand(path, paths.len() > 1)),
        }
    }

    fn search_operand(&mut self, path: &Path, is_one_of_many: bool) -> ControlFlow<()> {
        let (options, origin) = (self.options, Origin::of_operand(path));
        let kind = path
            .metadata()
            .ok()
            .filter(|_| !input::is_stdin(path))
            .map(|own| own.file_type());
        let is_skipped = kind.is_some_and(|kind| match kind.is_dir() {
            true => {
                options.directories() == Directories::Skip
                    || !options.filters.admit_directory(path, true)
            }
            false => {
                !kind.is_file() && options.devices == Some(Devices::Skip)
                    || !options.filters.admit_file(path, true)
            }
        });
        match options.directories() {
            _ if is_skipped => ControlFlow::Continue(()),
            Directories::Recurse if origin.is_directory() => self.search_directory(Some(path)),
            _ => self.search(origin, is_one_of_many),
        }
    }

    fn search_directory(&mut self, directory: Option<&Path>) -> ControlFlow<()> {
        let (options, filters) = (self.options, &self.options.filters);
        let walk = Walk {
            sorts: false,
            follows_links: options.dereference_recursive,
            takes_devices: (options.devices)
                .map_or(options.dereference_recursive, |own| own == Devices::Read),
        };
        for found in walk.under(directory, |path| filters.admit_directory(path, false)) {
            match found {
                Found::File(path) if filters.admit_file(&path, false) => {
                    self.search(Origin::File(&path), true)?
                }
                Found::Loop(warning) if !options.no_messages => _ = warning.report(),
                Found::Error(failure) => self.fail(&failure),
                _ => {}
            }
        }
        ControlFlow::Continue(())
    }

    fn search(&mut self, origin: Origin, is_one_of_many: bool) -> ControlFlow<()> {
        let (options, name) = (self.options, origin.name(self.options.label.as_deref()));
        let (place, name) = (name.display(), name.as_os_str().as_encoded_bytes());
        crate::texts::announce("searching", origin.name(Some(Path::new(input::STDIN))));
        // Opening a pipe may wait.
        self.printer.output.flush();
        let (reader, extent) = match origin.open(options, self.output_file.as_ref()) {
            Ok(opened) => opened,
            Err(error) => {
                self.fail(&Failure::new(place, error));
                return ControlFlow::Continue(());
            }
        };
        self.printer.align_for(extent.as_ref().map(|own| own.len));
        let mut text = UntilBinary {
            reader: self.lookout.watch(place.to_string(), reader),
            is_on: options.binary_files() == BinaryFiles::WithoutMatch && !options.null_data,
            is_binary: false,
        };
        let is_named = options.with_filename || (is_one_of_many && !options.no_filename);
        let prefix = is_named.then_some(name);

        let mut groups = Groups::new(prefix, options.separates_groups(), self.has_selected);
        let (mut outcome, mut count) = (
            self.select(&mut text, &mut groups),
            self.lines.selected_count(),
        );
        if text.is_binary {
            (outcome, count) = (Ok(()), 0);
        }
        if let (Origin::Stdin, Some((extent, offset))) =
            (origin, extent.zip(self.lines.offset_at_limit()))
        {
            outcome = outcome.and_then(|()| extent.seek(offset));
        }
        self.has_selected |= count > 0;
        if groups.has_withheld && options.binary_files() == BinaryFiles::Binary {
            self.printer.output.flush();
            Failure::new(&place, "binary file matches").report();
        }
        if let Err(error) = outcome {
            self.fail(&Failure::new(place, error));
        }
        match (options.report(), count) {
            (Report::Count, _) => self.printer.count(prefix, count),
            (Report::NameIfSelected, 1..) | (Report::NameIfNotSelected, 0) => {
                self.printer.name_alone(name);
            }
            (Report::Nothing, 1..) => return ControlFlow::Break(()),
            _ => {}
        }
        ControlFlow::Continue(())
    }

    /// Prints the selected lines of a text, or only counts them.
    fn select(&mut self, text: impl Read, groups: &mut Groups) -> io::Result<()> {
        if self.options.report() != Report::Lines {
            return self.lines.count(text).map(drop);
        }
        let printer = RefCell::new(&mut self.printer);
        let text = BeforeRead(text, || printer.borrow_mut().output.flush());
        match self
            .lines
            .for_each(text, |line| groups.print(line, &mut printer.borrow_mut()))
        {
            Ok(_) | Err(Stop::Binary) => Ok(()),
            Err(Stop::Failed(error)) => Err(error),
        }
    }

    fn fail(&mut self, failure: &Failure) {
        self.has_failed = true;
        if !self.options.no_messages {
            self.printer.output.flush();
            self.printer.output.report(failure);
        }
    }
}
