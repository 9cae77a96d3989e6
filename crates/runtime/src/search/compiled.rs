//! Everything that a search reads.

use alloc::boxed::Box;

use container::FileError;

use crate::strategy::plan::{Overrides, Plan};
use crate::tables::payload::Tables;
use crate::tables::sections::require;

/// The tables of a matcher, and the plan for them on this CPU.
#[derive(Clone)]
pub(crate) struct Compiled<'t> {
    pub(crate) tables: Tables<'t>,
    pub(crate) plan: Plan,
    /// A matcher for the exceptions, which has none itself. It searches the same mapped text.
    pub(crate) exceptions: Option<Box<Compiled<'t>>>,
}

impl<'t> Compiled<'t> {
    pub(crate) fn read(payload: &'t [u8], overrides: Overrides) -> Result<Self, FileError> {
        let read = |payload| Tables::read(payload, overrides.cpu().has_wide_shuffle());
        let tables = read(payload)?;
        let exceptions = tables.exceptions.map(read).transpose()?;
        require(
            exceptions
                .as_ref()
                .is_none_or(|own| own.exceptions.is_none()),
            "the exceptions have exceptions",
        )?;
        Ok(Self::new(tables, exceptions, overrides))
    }

    fn new(tables: Tables<'t>, exceptions: Option<Tables<'t>>, overrides: Overrides) -> Self {
        let longest_exception = exceptions.as_ref().map_or(0, |own| own.words.longest);
        Self {
            plan: Plan::new(&tables, longest_exception, overrides),
            tables,
            exceptions: exceptions.map(|own| Box::new(Self::new(own, None, overrides))),
        }
    }

    /// Whether a word or an exception has `byte`, once mapped.
    pub(crate) fn lists(&self, byte: u8) -> bool {
        self.tables.listed_bytes.values[usize::from(byte)] != 0
            || self.exceptions.as_ref().is_some_and(|own| own.lists(byte))
    }
}
