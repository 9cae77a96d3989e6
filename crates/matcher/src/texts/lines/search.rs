//! The public search by lines: its options, and what it keeps from one text to the next.

use std::fmt;
use std::io::{self, Read};

use super::buffer::LineBuffer;
use super::finder::{LineFinder, Rules};
use super::line::Line;
use super::newlines::Newlines;
use super::selection::{Options, Selection};
use crate::Matcher;

impl Matcher {
    /// A search for the lines that hold a word, as by `grep -F`.
    ///
    /// ```
    /// let matcher = dictomata::Matcher::new(["he", "hers"])?;
    /// let mut search = matcher.line_search().line_numbers(true);
    /// let mut lines = Vec::new();
    /// // Or `Text::open("story.txt.gz")?`.
    /// search.for_each(&b"his\nushers\nit"[..], |line| {
    ///     lines.push((line.number(), line.bytes().to_vec()));
    ///     Ok::<_, std::io::Error>(())
    /// })?;
    /// assert_eq!(lines, [(Some(2), b"ushers".to_vec())]);
    /// assert_eq!(search.invert(true).count(&b"his\nushers\nit"[..])?, 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn line_search(&self) -> LineSearch<'_> {
        LineSearch {
            matcher: self,
            options: Options::default(),
            rules: Rules::default(),
            finder: None,
            buffer: LineBuffer::default(),
            selected_count: 0,
            selected_end: 0,
        }
    }
}

/// Selects lines of texts. See [`Matcher::line_search`].
///
/// A line ends with a line feed or with the text, and no match crosses one. A line and its context
/// are held in memory, up to 2,000,000,000 bytes. Use one search for many texts: it keeps its buffer
/// and what it has learned of the words.
#[must_use]
pub struct LineSearch<'m> {
    matcher: &'m Matcher,
    options: Options,
    rules: Rules,
    /// Making it takes a pass over the words, so that waits until the options are set.
    finder: Option<LineFinder<'m>>,
    buffer: LineBuffer,
    selected_count: u64,
    selected_end: u64,
}

impl LineSearch<'_> {
    /// Counts only a match that is the whole line.
    pub fn whole_lines(mut self, yes: bool) -> Self {
        (self.rules.whole_lines, self.finder) = (yes, None);
        self
    }

    /// Searches as if the empty word were listed too, which no matcher can hold. It is in every line, unless
    /// only whole words or lines count.
    pub fn empty_word(mut self, yes: bool) -> Self {
        (self.rules.has_empty_word, self.finder) = (yes, None);
        self
    }

    /// Ends lines with a zero byte in place of a line feed. No text is then binary.
    pub fn null_data(mut self, yes: bool) -> Self {
        let newlines = if yes {
            Newlines(0)
        } else {
            Newlines::default()
        };
        (self.rules.newlines, self.options.newlines, self.finder) = (newlines, newlines, None);
        self
    }

    /// Selects the lines without a match.
    pub fn invert(mut self, yes: bool) -> Self {
        self.options.invert = yes;
        self
    }

    /// Also hands out this many lines before and after each selected one. No line comes twice.
    pub fn context(mut self, before: usize, after: usize) -> Self {
        (self.options.before, self.options.after) = (before, after);
        self
    }

    /// Stops reading a text after this many selected lines, and the context after the last.
    pub fn limit(mut self, lines: u64) -> Self {
        self.options.limit = Some(lines).filter(|&lines| lines < u64::MAX);
        self
    }

    /// Gives each line its [number](Line::number), which takes a second pass over the bytes.
    pub fn line_numbers(mut self, yes: bool) -> Self {
        self.options.line_numbers = yes;
        self
    }

    /// Takes a text for [binary](Line::is_binary) once a read brings a zero byte. Such bytes then
    /// end lines too, as in GNU grep, which keeps the lines short.
    pub fn detect_binary(mut self, yes: bool) -> Self {
        self.options.detect_binary = yes;
        self
    }

    /// Gives `visit` the selected lines and their context in order, and returns how many were
    /// selected. Lines are visited before the next read, and `reader` needs no `BufReader`.
    ///
    /// # Errors
    /// The first one from `reader` or from `visit`; or a line is too long.
    pub fn for_each<E: From<io::Error>>(
        &mut self,
        mut reader: impl Read,
        visit: impl FnMut(Line<'_>) -> Result<(), E>,
    ) -> Result<u64, E> {
        self.run(&mut reader, self.options, Some(visit))
    }

    /// The number of selected lines. It is quicker than [`for_each`](Self::for_each).
    ///
    /// # Errors
    /// If `reader` fails, or a line is too long.
    pub fn count(&mut self, mut reader: impl Read) -> io::Result<u64> {
        let options = Options {
            before: 0,
            after: 0,
            line_numbers: false,
            ..self.options
        };
        self.run(&mut reader, options, None::<fn(Line<'_>) -> io::Result<()>>)
    }

    /// How many lines were selected in the last text, even if an error ended its search.
    pub fn selected_count(&self) -> u64 {
        self.selected_count
    }

    /// If the [limit](Self::limit) was reached in the last text, the offset just past its last selected line.
    /// That counts a line feed even where the text ends without one.
    #[doc(hidden)]
    pub fn offset_at_limit(&self) -> Option<u64> {
        (self.options.limit == Some(self.selected_count)).then_some(self.selected_end)
    }

    fn run<E: From<io::Error>>(
        &mut self,
        reader: &mut dyn Read,
        options: Options,
        visit: Option<impl FnMut(Line<'_>) -> Result<(), E>>,
    ) -> Result<u64, E> {
        let finder = (self.finder).get_or_insert_with(|| LineFinder::new(self.matcher, self.rules));
        let mut selection = Selection::new(options, visit);
        let outcome = selection.run(finder, &mut self.buffer, reader);
        (self.selected_count, self.selected_end) =
            (selection.selected_count, selection.selected_end);
        outcome.map(|()| self.selected_count)
    }
}

impl fmt::Debug for LineSearch<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("LineSearch").finish_non_exhaustive()
    }
}
