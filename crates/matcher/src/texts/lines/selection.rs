//! The search of one text: which lines are selected, and which are handed out around them.

use std::io::{self, Read};
use std::ops::Range;

use super::buffer::LineBuffer;
use super::finder::LineFinder;
use super::line::{Line, LineRole};
use super::newlines::Newlines;

#[derive(Clone, Copy, Default)]
pub(super) struct Options {
    pub(super) invert: bool,
    pub(super) before: usize,
    pub(super) after: usize,
    pub(super) limit: Option<u64>,
    pub(super) line_numbers: bool,
    pub(super) detect_binary: bool,
    pub(super) newlines: Newlines,
}

/// Why no more lines are selected.
enum Stop<E> {
    AtLimit,
    Failed(E),
}

/// Positions are offsets into the buffer's lines, unless said otherwise.
pub(super) struct Selection<V> {
    options: Options,
    /// `None` if lines are only counted.
    visit: Option<V>,
    limit: u64,
    pub(super) selected_count: u64,
    /// Where in the text the last selected line ends. Without a limit or a visitor it may lag.
    pub(super) selected_end: u64,
    is_binary: bool,
    /// How many bytes of the text came before the buffer.
    origin: u64,
    /// Lines before this have had their turn to be visited.
    passed: usize,
    /// How many lines after the last selected one are still to be visited.
    context_owed: usize,
    /// The number of the line at `passed`. The lines between are counted only when one is needed.
    line_number: u64,
}

impl<V: FnMut(Line<'_>) -> Result<(), E>, E: From<io::Error>> Selection<V> {
    pub(super) fn new(options: Options, visit: Option<V>) -> Self {
        Self {
            options,
            visit,
            limit: options.limit.unwrap_or(u64::MAX),
            selected_count: 0,
            selected_end: 0,
            is_binary: false,
            origin: 0,
            passed: 0,
            context_owed: 0,
            line_number: 1,
        }
    }

    pub(super) fn run(
        &mut self,
        finder: &mut LineFinder,
        buffer: &mut LineBuffer,
        reader: &mut dyn Read,
    ) -> Result<(), E> {
        buffer.reset(self.options.newlines, self.options.detect_binary);
        while buffer.advance(self.forget(buffer.lines()), reader)? {
            let text = buffer.lines();
            self.is_binary = buffer.is_binary();
            if let Err(Stop::Failed(error)) = self.select_lines(finder, text, buffer.fresh_start())
            {
                return Err(error);
            }
            self.visit_owed_context(text, text.len())?;
            if self.selected_count == self.limit && self.context_owed == 0 {
                break;
            }
        }
        Ok(())
    }

    /// Gives up the lines that cannot become context, and returns their length.
    fn forget(&mut self, text: &[u8]) -> usize {
        let len = self
            .options
            .newlines
            .last(text, self.passed..text.len(), self.options.before);
        self.count_lines(text, len);
        (self.origin, self.passed) = (self.origin + len as u64, 0);
        len
    }

    fn select_lines(
        &mut self,
        finder: &mut LineFinder,
        text: &[u8],
        from: usize,
    ) -> Result<(), Stop<E>> {
        self.add_selected(0)?;
        if !self.options.invert {
            return finder.for_each(text, from, |line| self.select(text, line));
        }
        let mut gap_start = from;
        finder.for_each(text, from, |line| {
            let gap = std::mem::replace(&mut gap_start, line.end)..line.start;
            self.select_each(text, gap)
        })?;
        self.select_each(text, gap_start..text.len())
    }

    fn select_each(&mut self, text: &[u8], stretch: Range<usize>) -> Result<(), Stop<E>> {
        match self.visit.is_some() || self.options.limit.is_some() {
            true => self
                .options
                .newlines
                .each(text, stretch)
                .try_for_each(|line| self.select(text, line)),
            false => self.add_selected(self.options.newlines.count(&text[stretch])),
        }
    }

    #[inline]
    fn select(&mut self, text: &[u8], line: Range<usize>) -> Result<(), Stop<E>> {
        let within_limit = self.add_selected(1);
        self.selected_end = self.origin + line.end as u64;
        if self.visit.is_some() {
            if self.options.before > 0 || self.options.after > 0 {
                self.visit_context_before(text, line.start)
                    .map_err(Stop::Failed)?;
            }
            self.visit(text, line, LineRole::Selected)
                .map_err(Stop::Failed)?;
        }
        within_limit
    }

    #[inline]
    fn add_selected(&mut self, count: usize) -> Result<(), Stop<E>> {
        self.selected_count = self.limit.min(self.selected_count + count as u64);
        match self.selected_count == self.limit {
            true => Err(Stop::AtLimit),
            false => Ok(()),
        }
    }

    /// Visits the context between the last selected line and the one at `start`.
    fn visit_context_before(&mut self, text: &[u8], start: usize) -> Result<(), E> {
        self.visit_owed_context(text, start)?;
        self.context_owed = self.options.after;
        let first = self
            .options
            .newlines
            .last(text, self.passed..start, self.options.before);
        self.options
            .newlines
            .each(text, first..start)
            .try_for_each(|line| self.visit(text, line, LineRole::Before))
    }

    fn visit_owed_context(&mut self, text: &[u8], end: usize) -> Result<(), E> {
        for line in self
            .options
            .newlines
            .each(text, self.passed..end)
            .take(self.context_owed)
        {
            self.visit(text, line, LineRole::After)?;
            self.context_owed -= 1;
        }
        Ok(())
    }

    #[inline]
    fn visit(&mut self, text: &[u8], span: Range<usize>, role: LineRole) -> Result<(), E> {
        self.count_lines(text, span.start);
        let line = Line {
            bytes: &text[span.start..span.end - 1],
            offset: self.origin + span.start as u64,
            number: self.options.line_numbers.then_some(self.line_number),
            role,
            is_binary: self.is_binary,
        };
        (self.passed, self.line_number) = (span.end, self.line_number + 1);
        self.visit.as_mut().map_or(Ok(()), |visit| visit(line))
    }

    #[inline]
    fn count_lines(&mut self, text: &[u8], end: usize) {
        if self.options.line_numbers && self.passed < end {
            self.line_number += self.options.newlines.count(&text[self.passed..end]) as u64;
        }
    }
}
