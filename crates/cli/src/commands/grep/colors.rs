//! The colours of the output, and the variable `GREP_COLORS` that changes them.

use std::env;
use std::io::{self, IsTerminal};

use crate::output::Output;

/// Why a line is printed. The value is the character after its name and numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Selected = b':' as isize,
    Context = b'-' as isize,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub(super) enum When {
    #[value(aliases = ["no", "none"])]
    Never,
    #[value(aliases = ["yes", "force"])]
    Always,
    #[value(aliases = ["tty", "if-tty"])]
    Auto,
}

impl When {
    pub(super) fn is_now(self) -> bool {
        match self {
            Self::Never => false,
            Self::Always => true,
            Self::Auto => {
                io::stdout().is_terminal() && env::var_os("TERM").is_some_and(|term| term != "dumb")
            }
        }
    }
}

/// The escape sequences around a piece of output; both are empty for no colour.
#[derive(Default)]
pub(super) struct Color {
    on: String,
    off: String,
}

impl Color {
    #[inline]
    pub(super) fn is_set(&self) -> bool {
        !self.on.is_empty()
    }

    pub(super) fn turn_on(&self, output: &mut Output) {
        output.bytes(self.on.as_bytes());
    }

    #[inline]
    pub(super) fn paint(&self, output: &mut Output, write: impl Fn(&mut Output) -> &mut Output) {
        if self.is_set() {
            self.turn_on(output);
            write(output).bytes(self.off.as_bytes());
        } else {
            write(output);
        }
    }
}

#[derive(Default)]
pub(super) struct LineColors {
    pub(super) matches: Color,
    pub(super) rest: Color,
}

#[derive(Default)]
pub(super) struct Colors {
    selected: LineColors,
    context: LineColors,
    pub(super) name: Color,
    pub(super) line_number: Color,
    pub(super) byte_offset: Color,
    pub(super) separator: Color,
}

const DEFAULTS: &str = "mt=01;31:fn=35:ln=32:bn=32:se=36";

impl Colors {
    pub(super) fn new(when: Option<When>, is_inverted: bool) -> Self {
        match when.is_some_and(When::is_now) {
            true => Self::parse(&env::var("GREP_COLORS").unwrap_or_default(), is_inverted),
            false => Self::default(),
        }
    }

    #[inline]
    pub(super) fn of(&self, role: Role) -> &LineColors {
        match role {
            Role::Selected => &self.selected,
            Role::Context => &self.context,
        }
    }

    /// Reads settings such as `ms=01;32:ne`, up to the first that is malformed.
    fn parse(settings: &str, is_inverted: bool) -> Self {
        let is_code = |value: &str| value.chars().all(|c| c.is_ascii_digit() || c == ';');
        let settings: Vec<(&str, &str)> = (DEFAULTS.split(':').chain(settings.split(':')))
            .map(|setting| setting.split_once('=').unwrap_or((setting, "")))
            .take_while(|(_, value)| is_code(value))
            .collect();
        let last = |keys: &[&str]| settings.iter().rfind(|(key, _)| keys.contains(key));
        let erase = last(&["ne"]).map_or("\x1b[K", |_| "");
        let color = |keys: &[&str]| match last(keys) {
            None | Some((_, "")) => Color::default(),
            Some((_, code)) => Color {
                on: format!("\x1b[{code}m{erase}"),
                off: format!("\x1b[m{erase}"),
            },
        };
        let (selected, context) = match is_inverted && last(&["rv"]).is_some() {
            true => ("cx", "sl"),
            false => ("sl", "cx"),
        };
        let line = |matches, rest| LineColors {
            matches: color(&["mt", matches]),
            rest: color(&[rest]),
        };
        Self {
            selected: line("ms", selected),
            context: line("mc", context),
            name: color(&["fn"]),
            line_number: color(&["ln"]),
            byte_offset: color(&["bn"]),
            separator: color(&["se"]),
        }
    }
}
