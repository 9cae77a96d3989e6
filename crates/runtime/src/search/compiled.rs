//! Everything that a search reads.

use alloc::boxed::Box;

use container::FileError;

use crate::strategy::plan::{Overrides, Plan};
use crate::tables::payload::Tables;
use crate::tables::sections::require;
use crate::tables::seeds::Seeds;

/// The tables of a matcher, and the plan for them on this CPU.
#[derive(Clone)]
pub(crate) struct Compiled<'t> {
    pub(crate) tables: Tables<'t>,
    pub(crate) plan: Plan,
    /// A matcher for the exceptions, which has none itself. It searches the same mapped text.
    pub(crate) exceptions: Option<Box<Compiled<'t>>>,
    /// A plain matcher for the seeds of words with IUPAC codes.
    pub(crate) seeds: Option<Box<Compiled<'t>>>,
}

impl<'t> Compiled<'t> {
    pub(crate) fn read(payload: &'t [u8], overrides: Overrides) -> Result<Self, FileError> {
        Self::read_within(payload, overrides, 2)
    }

    /// A matcher may hold one for exceptions, and each of those two one for seeds: at most `depth` more.
    fn read_within(
        payload: &'t [u8],
        overrides: Overrides,
        depth: usize,
    ) -> Result<Self, FileError> {
        let tables = Tables::read(payload, overrides.cpu().has_wide_shuffle())?;
        let inner = |payload: Option<&'t [u8]>, depth: Option<usize>| {
            require(
                payload.is_none() || depth.is_some(),
                "its matchers are nested too deeply",
            )?;
            let read =
                |(payload, depth)| Self::read_within(payload, overrides, depth).map(Box::new);
            payload.zip(depth).map(read).transpose()
        };
        let exceptions = inner(tables.exceptions, (depth == 2).then_some(1))?;
        let seeds = inner(
            tables.seeds.map(|own| own.payload),
            (depth > 0).then_some(0),
        )?;
        require(
            tables.seeds.map(Seeds::count) == seeds.as_ref().map(|own| own.tables.words.count()),
            "the seeds and their places differ in number",
        )?;
        let longest_exception = exceptions.as_ref().map_or(0, |own| own.plan.reach);
        Ok(Self {
            plan: Plan::new(&tables, longest_exception, overrides),
            tables,
            exceptions,
            seeds,
        })
    }

    /// Whether a word or an exception has `byte`, once mapped.
    pub(crate) fn lists(&self, byte: u8) -> bool {
        self.tables.listed_bytes.values[usize::from(byte)] != 0
            || self.exceptions.as_ref().is_some_and(|own| own.lists(byte))
    }
}
