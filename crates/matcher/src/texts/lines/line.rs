//! One line that a search hands out.

/// Why a line is handed out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LineRole {
    /// It is context before a selected line.
    Before,
    /// It holds a word or, in an inverted search, none.
    Selected,
    /// It is context after a selected line, even if it is also before the next.
    After,
}

/// A line of a text. See [`LineSearch`](crate::LineSearch).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line<'t> {
    pub(super) bytes: &'t [u8],
    pub(super) offset: u64,
    pub(super) number: Option<u64>,
    pub(super) role: LineRole,
    pub(super) is_binary: bool,
}

impl<'t> Line<'t> {
    /// The line without its line feed. A carriage return before that stays.
    #[inline]
    pub fn bytes(&self) -> &'t [u8] {
        self.bytes
    }

    /// The offset of its first byte in the text.
    #[inline]
    pub fn offset(&self) -> u64 {
        self.offset
    }

    /// Its number, from 1, if the search has [line numbers](crate::LineSearch::line_numbers).
    #[inline]
    pub fn number(&self) -> Option<u64> {
        self.number
    }

    /// Whether it is selected, or context.
    #[inline]
    pub fn role(&self) -> LineRole {
        self.role
    }

    /// Whether the search has [found the text binary](crate::LineSearch::detect_binary) by now.
    #[inline]
    pub fn is_binary(&self) -> bool {
        self.is_binary
    }
}
