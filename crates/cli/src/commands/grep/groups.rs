//! Printing the lines of one text, in groups of neighbours, unless they are binary.

use std::io;

use dictomata::{Line, LineRole};

use super::colors::Role;
use super::printer::{Head, Printer};

/// Why the search of a text ended early.
pub(super) enum Stop {
    /// A line of a binary text is selected, and grep says no more than that.
    Binary,
    Failed(io::Error),
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Self::Failed(error)
    }
}

pub(super) struct Groups<'n> {
    name: Option<&'n [u8]>,
    has_separators: bool,
    /// Whether a line was selected before, in this text or another.
    follows_group: bool,
    /// Whether the last line was context before a selected one, which then belongs to its group.
    is_leading_up: bool,
    /// Where in the text the last printed line ended.
    printed_end: Option<u64>,
    /// Whether something was not printed because it is binary.
    pub(super) has_withheld: bool,
}

impl<'n> Groups<'n> {
    pub(super) fn new(name: Option<&'n [u8]>, has_separators: bool, follows_group: bool) -> Self {
        Self {
            name,
            has_separators,
            follows_group,
            is_leading_up: false,
            printed_end: None,
            has_withheld: false,
        }
    }

    #[inline]
    pub(super) fn print(&mut self, line: Line, printer: &mut Printer) -> Result<(), Stop> {
        let is_selected = line.role() == LineRole::Selected;
        if line.is_binary() {
            self.has_withheld |= is_selected;
            return if is_selected {
                Err(Stop::Binary)
            } else {
                Ok(())
            };
        }
        if self.has_separators {
            let may_begin_group = line.role() != LineRole::After && !self.is_leading_up;
            if may_begin_group && self.follows_group && self.printed_end != Some(line.offset()) {
                printer.group_separator();
            }
            self.follows_group |= is_selected;
            self.is_leading_up = line.role() == LineRole::Before;
        }
        let head = Head {
            name: self.name,
            line_number: line.number(),
            byte_offset: line.offset(),
            role: if is_selected {
                Role::Selected
            } else {
                Role::Context
            },
        };
        match printer.line(head, line.bytes()) {
            Ok(()) => self.printed_end = Some(line.offset() + line.bytes().len() as u64 + 1),
            Err(_) => self.has_withheld = true,
        }
        Ok(())
    }
}
