//! The form of each line of output.

use std::env;

use dictomata::{MatchKind, Matcher};

use super::colors::{Colors, Role};
use super::options::{BinaryFiles, Grep};
use crate::output::Output;

/// What may stand before a line.
#[derive(Clone, Copy)]
pub(super) struct Head<'n> {
    pub(super) name: Option<&'n [u8]>,
    pub(super) line_number: Option<u64>,
    pub(super) byte_offset: u64,
    pub(super) role: Role,
}

/// The line, or a match in it, was not printed because it is not text.
pub(super) struct Withheld;

pub(super) struct Printer<'a> {
    options: &'a Grep,
    matcher: &'a Matcher,
    colors: Colors,
    /// Whether bytes that are not UTF-8 count as binary.
    needs_utf8: bool,
    /// What ends a line, and how many places a number takes at least.
    terminator: u8,
    number_width: usize,
    pub(super) output: &'a mut Output,
}

impl<'a> Printer<'a> {
    pub(super) fn new(options: &'a Grep, matcher: &'a Matcher, output: &'a mut Output) -> Self {
        Self {
            options,
            matcher,
            colors: Colors::new(options.color, options.invert_match),
            needs_utf8: options.binary_files() != BinaryFiles::Text && locale_is_utf8(),
            terminator: if options.null_data { 0 } else { b'\n' },
            number_width: 0,
            output,
        }
    }

    /// With -T, makes room for the numbers in a text of `len` bytes, or of any length.
    pub(super) fn align_for(&mut self, len: Option<u64>) {
        let most = len.map_or(i64::MAX as u64, |len| {
            len + u64::from(self.options.line_number)
        });
        self.number_width = if self.options.initial_tab {
            most.to_string().len()
        } else {
            0
        };
    }

    /// Prints a line, given without its newline, or with -o its matches.
    #[inline]
    pub(super) fn line(&mut self, head: Head, line: &[u8]) -> Result<(), Withheld> {
        let has_matches = (head.role == Role::Selected) != self.options.invert_match;
        if self.options.only_matching {
            return match has_matches {
                true => self.matches(head, line),
                false => Ok(()),
            };
        }
        self.check(line)?;
        self.head(head, line);
        let (colors, mut printed) = (self.colors.of(head.role), 0);
        if has_matches && colors.matches.is_set() {
            for found in self.matcher.find_iter(line, MatchKind::LeftmostLongest) {
                colors.rest.turn_on(self.output);
                self.output.bytes(&line[printed..found.start()]);
                (colors.matches).paint(self.output, |output| output.bytes(&line[found.span()]));
                printed = found.end();
            }
        }
        if colors.rest.is_set() {
            let rest = &line[printed..];
            let rest = rest.strip_suffix(b"\r").unwrap_or(rest);
            if !rest.is_empty() {
                colors.rest.paint(self.output, |output| output.bytes(rest));
            }
            printed += rest.len();
        }
        self.output
            .long_bytes(&line[printed..])
            .end_with(self.terminator);
        Ok(())
    }

    fn matches(&mut self, head: Head, line: &[u8]) -> Result<(), Withheld> {
        for found in self.matcher.find_iter(line, MatchKind::LeftmostLongest) {
            let (word, byte_offset) =
                (&line[found.span()], head.byte_offset + found.start() as u64);
            self.check(word)?;
            self.head(
                Head {
                    byte_offset,
                    ..head
                },
                word,
            );
            let color = &self.colors.of(head.role).matches;
            color.paint(self.output, |output| output.bytes(word));
            self.output.end_with(self.terminator);
        }
        Ok(())
    }

    pub(super) fn group_separator(&mut self) {
        let separator = self.options.group_separator.as_encoded_bytes();
        (self.colors.separator).paint(self.output, |output| output.bytes(separator));
        self.output.end_line();
    }

    pub(super) fn count(&mut self, name: Option<&[u8]>, count: u64) {
        if let Some(name) = name {
            self.name_field(name, Role::Selected);
        }
        self.output.number64(count).end_line();
    }

    pub(super) fn name_alone(&mut self, name: &[u8]) {
        (self.colors.name).paint(self.output, |output| output.bytes(name));
        (self.output).bytes(if self.options.null { b"\0" } else { b"\n" });
    }

    #[inline]
    fn check(&self, bytes: &[u8]) -> Result<(), Withheld> {
        let is_text = !self.needs_utf8 || bytes.is_ascii() || str::from_utf8(bytes).is_ok();
        is_text.then_some(()).ok_or(Withheld)
    }

    #[inline]
    fn head(&mut self, head: Head, line: &[u8]) {
        let width = self.number_width;
        if let Some(name) = head.name {
            self.name_field(name, head.role);
        }
        if let Some(number) = head.line_number {
            (self.colors.line_number).paint(self.output, |output| padded(number, width, output));
            self.separator(head.role);
        }
        if self.options.byte_offset {
            (self.colors.byte_offset).paint(self.output, |output| {
                padded(head.byte_offset, width, output)
            });
            self.separator(head.role);
        }
        let has_head =
            head.name.is_some() || head.line_number.is_some() || self.options.byte_offset;
        if self.options.initial_tab && has_head && !line.is_empty() {
            self.output.tab();
        }
    }

    fn name_field(&mut self, name: &[u8], role: Role) {
        (self.colors.name).paint(self.output, |output| output.bytes(name));
        if self.options.null {
            self.output.bytes(b"\0");
        } else {
            self.separator(role);
        }
    }

    #[inline]
    fn separator(&mut self, role: Role) {
        (self.colors.separator).paint(self.output, |output| output.bytes(&[role as u8]));
    }
}

#[inline]
fn padded(number: u64, width: usize, output: &mut Output) -> &mut Output {
    match width {
        0 => output.number64(number),
        _ => output.bytes(format!("{number:width$}").as_bytes()),
    }
}

/// Whether the locale's name, such as `en_US.UTF-8` or `C.utf8`, says so.
fn locale_is_utf8() -> bool {
    let mut names = (["LC_ALL", "LC_CTYPE", "LANG"].into_iter()).flat_map(env::var);
    let name = names.find(|name| !name.is_empty()).unwrap_or_default();
    name.to_ascii_lowercase().replace('-', "").contains("utf8")
}
