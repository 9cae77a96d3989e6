//! `dictomata grep`.

mod colors;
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

use self::groups::{Groups, Stop};
pub(crate) use self::options::Grep;
use self::options::Report;
use self::printer::Printer;
use self::texts::Origin;
use crate::input::{self, BeforeRead};
use crate::near_miss::Lookout;
use crate::output::Output;
use crate::status::{Failure, Status};

impl Grep {
    pub(crate) fn run(&self, output: &mut Output) -> Result<Status, Failure> {
        let (words, texts) = self.words_and_texts()?;
        let texts = Vec::from_iter(texts.iter().map(Path::new));
        let searches_stdin =
            (texts.is_empty() && !self.recursive) || texts.iter().any(|path| input::is_stdin(path));
        if searches_stdin && self.lists.iter().any(|path| input::is_stdin(path)) {
            return Err(input::stdin_cannot_hold("the words and a text"));
        }
        let matcher = self.matcher(words)?;
        let selects_nothing =
            self.line_limit() == 0 || (matcher.word_count() == 0 && !self.invert_match);
        if selects_nothing && self.report() != Report::NameIfNotSelected {
            // Then grep opens no text, and prints no count.
            return Ok(Status::NotFound);
        }
        let may_feed_itself = self.report() == Report::Lines && self.line_limit() > 1;
        let lines = (matcher.line_search())
            .whole_lines(self.whole_lines)
            .invert(self.invert_match)
            .context(self.lines_before(), self.lines_after())
            .limit(self.line_limit())
            .line_numbers(self.line_number)
            .detect_binary(!self.text);
        let mut run = Run {
            options: self,
            lines,
            lookout: Lookout::new(&matcher, !self.raw && !self.no_messages),
            printer: Printer::new(self, &matcher, output),
            output_file: texts::output_file().filter(|_| may_feed_itself),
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
            [] if self.options.recursive => self.search_directory(None),
            [] => self.search(Origin::Stdin, false),
            _ => paths.iter().try_for_each(|path| {
                let origin = Origin::of_operand(path);
                match self.options.recursive && origin.is_directory() {
                    true => self.search_directory(Some(path)),
                    false => self.search(origin, paths.len() > 1),
                }
            }),
        }
    }

    fn search_directory(&mut self, directory: Option<&Path>) -> ControlFlow<()> {
        for found in texts::walk(directory) {
            match found {
                Ok(path) => self.search(Origin::File(&path), true)?,
                Err(failure) => self.fail(&failure),
            }
        }
        ControlFlow::Continue(())
    }

    fn search(&mut self, origin: Origin, is_one_of_many: bool) -> ControlFlow<()> {
        let (options, place) = (self.options, origin.name().display());
        // Opening a pipe may wait.
        self.printer.output.flush();
        let input = match origin.open(options.raw, self.output_file.as_ref()) {
            Ok(input) => self.lookout.watch(place.to_string(), input),
            Err(error) => {
                self.fail(&Failure::new(place, error));
                return ControlFlow::Continue(());
            }
        };
        let name = origin.name().as_os_str().as_encoded_bytes();
        let is_named = options.with_filename || (is_one_of_many && !options.no_filename);
        let prefix = is_named.then_some(name);

        let mut groups = Groups::new(prefix, options.separates_groups(), self.has_selected);
        let outcome = self.select(input, &mut groups);
        let count = self.lines.selected_count();
        self.has_selected |= count > 0;
        if groups.has_withheld {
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
